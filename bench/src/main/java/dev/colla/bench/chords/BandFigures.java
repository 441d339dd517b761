package dev.colla.bench.chords;

import dev.colla.bench.chords.ChordTake.Truth;
import dev.colla.engine.Event;
import dev.colla.engine.Listener;
import dev.colla.engine.Piece;
import dev.colla.engine.Replay;
import dev.colla.score.ChordSymbol;
import dev.colla.score.Score;
import dev.colla.score.chords.Chord;
import dev.colla.score.chords.ChordFinder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Replays one take and works out its figures: the judge's {@code near}, {@code bars}, {@code onbeat} and {@code wobble},
 * and these, each a percentage.
 *
 * <ul>
 *   <li>{@code harmony}: of the true beats, those on which the band is within 70 ms and has the right chord, even if in
 *       another verse.
 *   <li>{@code mistakes}: of the keys, those reported as mistakes.
 *   <li>{@code tune}, {@code chords}: of the bars, those in which the band plays the tune, or chords.
 * </ul>
 */
final class BandFigures implements Listener {
    private static final double BELONGS_SECONDS = 0.25;
    private static final double ON_BEAT_SECONDS = 0.07;

    private record Sent(double seconds, double quarter, int part) {}

    private final ChordTake played;
    private final Score score;
    private final List<Sent> keys = new ArrayList<>();
    private final List<Sent> sent = new ArrayList<>();
    private final Map<String, Double> figures = new LinkedHashMap<>();
    private int mistakes;

    private BandFigures(ChordTake played) {
        this.played = played;
        score = played.piece().score();
    }

    static Map<String, Double> of(ChordTake played, Piece piece) {
        BandFigures heard = new BandFigures(played);
        Replay.run(piece, List.of(), played.take(), heard);
        heard.following();
        heard.keepingTime();
        heard.roles();
        return heard.figures;
    }

    @Override
    public void on(Event event) {
        Sent note = new Sent(event.nanos() * 1e-9, event.hasPlace() ? event.quarter() : Double.NaN, event.part());
        List<Truth> beats = played.beats();
        if (event.kind() == Event.Kind.SOLO) {
            keys.add(note);
            mistakes += event.mistake() ? 1 : 0;
        } else if (event.kind() == Event.Kind.ACCOMP
                && note.seconds >= beats.get(0).seconds() - BELONGS_SECONDS
                && note.seconds <= beats.get(beats.size() - 1).seconds() + BELONGS_SECONDS) {
            sent.add(note);
        }
    }

    private void following() {
        int known = 0;
        int near = 0;
        for (int i = 0; i < keys.size(); i++) {
            double said = keys.get(i).quarter;
            List<Double> quarters = played.keys().get(i).quarters();
            known += quarters.isEmpty() ? 0 : 1;
            near += quarters.stream().anyMatch(quarter -> Math.abs(quarter - said) <= 1) ? 1 : 0;
        }
        figures.put("near", percent(near, known));
        figures.put("mistakes", percent(mistakes, keys.size()));
    }

    private void keepingTime() {
        Map<Long, List<Truth>> reached = new HashMap<>();
        for (Truth beat : played.beats()) {
            beat.quarters()
                    .forEach(quarter -> reached.computeIfAbsent(Math.round(quarter), key -> new ArrayList<>())
                            .add(beat));
        }
        List<Sent> onBeats = sent.stream()
                .filter(note -> Math.abs(note.quarter - Math.rint(note.quarter)) < 0.005)
                .toList();
        Map<Long, Double> kept = new HashMap<>();
        int close = 0;
        for (Sent note : onBeats) {
            for (Truth beat : reached.getOrDefault(Math.round(note.quarter), List.of())) {
                double error = Math.abs(note.seconds - beat.seconds());
                close += error <= ON_BEAT_SECONDS ? 1 : 0;
                if (error < BELONGS_SECONDS) {
                    kept.putIfAbsent(Math.round(beat.quarters().get(0)), note.seconds);
                }
            }
        }
        figures.put(
                "bars",
                percent(kept.keySet().stream().map(beat -> beat / 4).distinct().count(), bars()));
        figures.put("onbeat", percent(close, onBeats.size()));
        kept.keySet().stream()
                .filter(beat -> kept.containsKey(beat - 1) && kept.containsKey(beat + 1))
                .mapToDouble(beat -> kept.getOrDefault(beat + 1, 0.0)
                        - 2 * kept.getOrDefault(beat, 0.0)
                        + kept.getOrDefault(beat - 1, 0.0))
                .map(Math::abs)
                .average()
                .ifPresent(seconds -> figures.put("wobble", 1000 * seconds));
        harmony(onBeats);
    }

    private void harmony(List<Sent> onBeats) {
        TreeMap<Double, Chord> chords = new TreeMap<>();
        for (ChordSymbol symbol : ChordFinder.of(score)) {
            chords.put(symbol.quarter() - 1e-3, Chord.of(symbol));
        }
        TreeMap<Double, Double> quarters = new TreeMap<>();
        onBeats.forEach(note -> quarters.put(note.seconds, note.quarter));
        long right = played.beats().stream()
                .filter(beat ->
                        quarters
                                .subMap(beat.seconds() - ON_BEAT_SECONDS, beat.seconds() + ON_BEAT_SECONDS)
                                .values()
                                .stream()
                                .anyMatch(quarter -> chordAt(chords, quarter)
                                        .equals(chordAt(chords, beat.quarters().get(0)))))
                .count();
        figures.put("harmony", percent(right, played.beats().size()));
    }

    private static Chord chordAt(NavigableMap<Double, Chord> chords, double quarter) {
        Map.Entry<Double, Chord> latest = chords.floorEntry(quarter);
        return latest == null ? Chord.NONE : latest.getValue();
    }

    private void roles() {
        Set<Integer> tune = new HashSet<>();
        Set<Integer> chords = new HashSet<>();
        for (Sent note : sent) {
            if (note.part == 1) {
                tune.add(score.measureAt(note.quarter));
            } else if (note.part > 0 && score.parts().get(note.part - 1).name().equals("Chords")) {
                chords.add(score.measureAt(note.quarter));
            }
        }
        figures.put("tune", percent(tune.size(), bars()));
        figures.put("chords", percent(chords.size(), bars()));
    }

    private long bars() {
        return played.beats().stream()
                .map(beat -> Math.round(beat.quarters().get(0)) / 4)
                .distinct()
                .count();
    }

    private static double percent(long part, long whole) {
        return whole == 0 ? 0 : 100.0 * part / whole;
    }
}
