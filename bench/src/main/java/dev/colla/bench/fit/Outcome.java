package dev.colla.bench.fit;

import dev.colla.engine.Event;
import dev.colla.engine.Replay;
import dev.colla.engine.tuning.Tuning;
import dev.colla.midi.Messages;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One replay of a case, set beside what the people played. The figures are those that the manual defines. */
final class Outcome {
    /** A note further than this from when it is due does not count as played. */
    static final double REACH_MILLIS = 250;

    private static final double SAME_QUARTERS = 0.011;
    private static final double EARLY_MILLIS = 80;
    private static final int NEVER_RECOVERED = 999;

    /** A note of the accompaniment, at the time that it is heard. */
    static final class Sound {
        double millis;
        int pitch;
        int velocity;
        double quarter;
        boolean matched;
    }

    private record Pairing(int wanted, Sound sound, double rank) {}

    final CorpusCase played;
    final List<Sound> sounds = new ArrayList<>();

    /** For each of the partner's notes: the sound that answers to it. */
    final @Nullable Sound[] answers;

    final Map<String, Double> figures = new LinkedHashMap<>();
    final List<Double> quarters = new ArrayList<>();

    /** After each jump: which played note begins five in a row within a quarter of the truth. */
    final List<Integer> recoveries = new ArrayList<>();

    Outcome(CorpusCase played, Tuning tuning) {
        this.played = played;
        answers = new Sound[played.partner.size()];
        Take sent = Replay.run(played.tuned(tuning), played.controls, played.take, this::on);
        scorePlaces();
        if (played.suite.matches("beginners|stumbling")) {
            scoreLeaps();
        } else if (played.partner.isEmpty()) {
            figures.put("unwanted", 100.0 * sounds.size() / played.solo.size());
        } else {
            pair();
            scoreSound();
            TakeEnds.score(this, sent);
            if (played.suite.startsWith("duet")) {
                scoreFirstSounds();
            }
        }
    }

    private void on(Event event) {
        if (event.kind() == Event.Kind.SOLO) {
            quarters.add(event.hasPlace() ? event.quarter() : Double.POSITIVE_INFINITY);
        } else if (event.kind() == Event.Kind.ACCOMP) {
            Sound sound = new Sound();
            sound.millis = event.nanos() / 1e6 + played.delayMillis;
            sound.pitch = event.data1();
            sound.velocity = event.data2();
            sound.quarter = event.quarter();
            sounds.add(sound);
        }
    }

    private void scorePlaces() {
        Mean exact = new Mean();
        Mean lost = new Mean();
        int jump = 0;
        int runStart = 0;
        int run = 0;
        for (int i = 0; i < played.solo.size(); i++) {
            double distance = Double.POSITIVE_INFINITY;
            for (double quarter : played.solo.get(i).quarters) {
                distance = Math.min(distance, Math.abs(quarters.get(i) - quarter));
            }
            if (played.solo.get(i).jump && played.suite.equals("rehearsal")) {
                recoveries.add(NEVER_RECOVERED);
                jump = i;
                run = 0;
            }
            if (played.solo.get(i).written()) {
                runStart = run == 0 ? i : runStart;
                run = distance <= 1 ? run + 1 : 0;
                if (run == 5 && !recoveries.isEmpty()) {
                    int last = recoveries.size() - 1;
                    recoveries.set(last, Math.min(recoveries.get(last), runStart - jump + 1));
                }
                exact.count(distance < SAME_QUARTERS);
                lost.count(distance > 4);
            }
        }
        exact.into(figures, "exact");
        lost.into(figures, "lost");
    }

    /** The figures for a beginner, whose accompaniment has no human to be set beside. */
    private void scoreLeaps() {
        int leaps = 0;
        for (int i = 1; i < sounds.size(); i++) {
            leaps += sounds.get(i).quarter - sounds.get(i - 1).quarter > 4 ? 1 : 0;
        }
        double notes = played.solo.size() / 100.0;
        figures.put("leaps", leaps / notes);
        figures.put("placed", quarters.stream().filter(Double::isFinite).count() / notes);
        figures.put("sounded", sounds.size() / notes);
    }

    /** Pairs sounds with the partner's notes of the same pitch, the nearest first. */
    private void pair() {
        List<List<Sound>> byPitch = new ArrayList<>();
        for (int pitch = 0; pitch < Messages.KEYS; pitch++) {
            byPitch.add(new ArrayList<>());
        }
        sounds.forEach(sound -> byPitch.get(sound.pitch).add(sound));
        int[] first = new int[Messages.KEYS];
        List<Pairing> pairings = new ArrayList<>();
        for (int i = 0; i < answers.length; i++) {
            TrueNote note = played.partner.get(i);
            List<Sound> same = byPitch.get(note.pitch);
            while (first[note.pitch] < same.size() && same.get(first[note.pitch]).millis < note.millis - 1000) {
                first[note.pitch]++;
            }
            for (int j = first[note.pitch]; j < same.size() && same.get(j).millis < note.millis + 1000; j++) {
                double distance = Math.abs(note.lateness(same.get(j).millis));
                if (distance < REACH_MILLIS) {
                    pairings.add(new Pairing(i, same.get(j), distance + (note.written() ? 0 : REACH_MILLIS)));
                }
            }
        }
        pairings.sort(Comparator.comparingDouble(Pairing::rank));
        for (Pairing pairing : pairings) {
            if (answers[pairing.wanted()] == null && !pairing.sound().matched) {
                answers[pairing.wanted()] = pairing.sound();
                pairing.sound().matched = true;
            }
        }
    }

    /** Whether one of the partner's notes is judged. */
    boolean counts(int wanted) {
        TrueNote note = played.partner.get(wanted);
        return note.written() && played.soloistIsIn(note.millis);
    }

    private void scoreSound() {
        Mean covered = new Mean();
        Mean apart = new Mean();
        Mean early = new Mean();
        Mean loudness = new Mean();
        Mean stray = new Mean();
        for (int i = 0; i < answers.length; i++) {
            TrueNote note = played.partner.get(i);
            Sound sound = answers[i];
            if (counts(i)) {
                double late = sound == null ? REACH_MILLIS : note.lateness(sound.millis);
                covered.count(sound != null);
                apart.add(Math.abs(late));
                if (note.shared) {
                    early.count(late < -EARLY_MILLIS);
                }
                if (sound != null) {
                    loudness.add(Math.abs(sound.velocity - note.velocity));
                }
            }
        }
        sounds.stream().filter(sound -> played.soloistIsIn(sound.millis)).forEach(sound -> stray.count(!sound.matched));
        covered.into(figures, "covered");
        stray.into(figures, "stray");
        apart.into(figures, "apart");
        early.into(figures, "early");
        loudness.into(figures, "loudness");
    }

    /** The figures that go by the first sound for each written note, wherever in time it is. */
    private void scoreFirstSounds() {
        Map<Long, Sound> first = new HashMap<>();
        Map<Long, Boolean> twice = new HashMap<>();
        for (Sound sound : sounds) {
            long key = key(sound.quarter, sound.pitch);
            twice.put(key, first.putIfAbsent(key, sound) != null);
        }
        Mean together = new Mean();
        Mean near = new Mean();
        Mean fairlyNear = new Mean();
        Mean missing = new Mean();
        Mean doubled = new Mean();
        for (TrueNote note : played.partner) {
            List<TrueNote> chord = played.chordWith(note);
            if (!chord.isEmpty() || (note.written() && played.soloistIsIn(note.millis, 0))) {
                Sound sound = first.get(key(note.quarters[0], note.pitch));
                double millis = sound == null ? Double.POSITIVE_INFINITY : sound.millis;
                double distance = Math.abs(millis - note.millis);
                missing.count(sound == null);
                if (!chord.isEmpty()) {
                    together.count(
                            millis >= chord.get(0).millis - 30 && millis <= chord.get(chord.size() - 1).millis + 30);
                } else {
                    near.count(distance <= 50);
                    fairlyNear.count(distance <= 100);
                }
            }
        }
        twice.values().forEach(doubled::count);
        together.into(figures, "together30");
        near.into(figures, "between50");
        fairlyNear.into(figures, "between100");
        missing.into(figures, "missing");
        doubled.into(figures, "doubled");
    }

    private static long key(double quarter, int pitch) {
        return Math.round(quarter * 96 + 0.17) * Messages.KEYS + pitch;
    }
}
