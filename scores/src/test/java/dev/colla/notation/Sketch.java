package dev.colla.notation;

import dev.colla.score.Hand;
import dev.colla.score.Measure;
import dev.colla.score.Note;
import dev.colla.score.Ornament;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Tempo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Builds scores that have only times and pitches, as MIDI files do. */
final class Sketch {
    private final int beats;
    private final int beatType;
    private final List<Part> parts = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private double end;

    Sketch(int beats, int beatType) {
        this.beats = beats;
        this.beatType = beatType;
    }

    /** Notes such as "C4 E4+G4:2 r:1/3", from a time on. Each lasts as long as the one before, unless it says. */
    Sketch line(Hand hand, double from, String music) {
        double at = from;
        double length = 1;
        for (String word : music.split(" ", -1)) {
            String[] halves = word.split(":", -1);
            if (halves.length > 1) {
                String[] fraction = (halves[1] + "/1").split("/", -1);
                length = Double.parseDouble(fraction[0]) / Double.parseDouble(fraction[1]);
            }
            for (String name : halves[0].equals("r") ? new String[0] : halves[0].split("\\+", -1)) {
                note(hand, at, length, key(name));
            }
            at += length;
        }
        return this;
    }

    Sketch right(String music) {
        return line(Hand.RIGHT, 0, music);
    }

    Sketch note(Hand hand, double quarter, double length, int pitch) {
        int bar = (int) ((quarter + 1e-6) / barQuarters());
        notes.add(new Note(quarter, length, bar, pitch, 80, hand, 1, 0, Ornament.NONE, false));
        end = Math.max(end, quarter + length);
        return this;
    }

    /** Makes a part of the notes so far. */
    Sketch part(String name, int program) {
        notes.sort(Comparator.comparingDouble(Note::quarter).thenComparing(Note::pitch));
        parts.add(new Part(parts.size() + 1, name, program, false, notes, List.of()));
        notes.clear();
        return this;
    }

    Score score() {
        if (!notes.isEmpty()) {
            part("Piano", 0);
        }
        List<Integer> order = IntStream.range(0, (int) Math.ceil(end / barQuarters() - 1e-6))
                .boxed()
                .toList();
        List<Measure> measures = order.stream()
                .map(bar -> new Measure("" + (bar + 1), bar * barQuarters(), barQuarters(), beats, beatType, bar == 0))
                .toList();
        return new Score("Sketch", parts, measures, List.of(new Tempo(0, 100)), List.of(), List.of(), order);
    }

    Engraving written(View view) {
        return new Engraving(Notation.of(score()).write(view));
    }

    Engraving written() {
        return written(View.WHOLE);
    }

    private double barQuarters() {
        return 4.0 * beats / beatType;
    }

    private static int key(String name) {
        int alter = name.contains("#") ? 1 : name.contains("b") ? -1 : 0;
        return 12 * (name.charAt(name.length() - 1) - '0' + 1) + "C D EF G A B".indexOf(name.charAt(0)) + alter;
    }
}
