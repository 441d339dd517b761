package dev.colla.analysis.find;

import dev.colla.score.Note;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The chords of one hand, one part or a whole score, in the order that they are played. */
public final class ChordLine {
    /** Notes that are nearer than this to the first of them are a chord. It is less than a 64th. */
    private static final double CHORD_QUARTERS = 0.04;

    private static final Comparator<Note> PLAYING_ORDER = (one, other) -> one.quarter() != other.quarter()
            ? Double.compare(one.quarter(), other.quarter())
            : Integer.compare(other.grace(), one.grace());

    private final List<int[]> chords = new ArrayList<>();
    private final int[] chordsInMeasure;
    private double[] quarters = new double[64];
    private int[] measures = new int[64];

    /** Goes through the notes' measures in the given order. */
    public ChordLine(List<Note> notes, List<Integer> measureOrder) {
        List<Note> sorted = new ArrayList<>(notes);
        sorted.sort(PLAYING_ORDER);
        List<List<Note>> firstNotes = new ArrayList<>();
        List<List<int[]>> pitches = new ArrayList<>();
        for (int at = 0; at < sorted.size(); ) {
            Note first = sorted.get(at);
            int end = at + 1;
            while (end < sorted.size()
                    && sorted.get(end).quarter() < first.quarter() + CHORD_QUARTERS
                    && sorted.get(end).grace() == first.grace()) {
                end++;
            }
            while (pitches.size() <= first.measure()) {
                firstNotes.add(new ArrayList<>());
                pitches.add(new ArrayList<>());
            }
            firstNotes.get(first.measure()).add(first);
            pitches.get(first.measure()).add(distinctPitches(sorted, at, end));
            at = end;
        }
        chordsInMeasure = pitches.stream().mapToInt(List::size).toArray();
        for (int measure : measureOrder) {
            for (int i = 0; i < chordsIn(measure); i++) {
                add(pitches.get(measure).get(i), firstNotes.get(measure).get(i));
            }
        }
    }

    private static int[] distinctPitches(List<Note> notes, int from, int to) {
        int[] pitches = new int[to - from];
        for (int i = 0; i < pitches.length; i++) {
            pitches[i] = notes.get(from + i).pitch();
        }
        Arrays.sort(pitches);
        int count = 1;
        for (int pitch : pitches) {
            if (pitch != pitches[count - 1]) {
                pitches[count++] = pitch;
            }
        }
        return Arrays.copyOf(pitches, count);
    }

    private void add(int[] chord, Note first) {
        if (length() == quarters.length) {
            quarters = Arrays.copyOf(quarters, 2 * length());
            measures = Arrays.copyOf(measures, 2 * length());
        }
        quarters[length()] = first.quarter();
        measures[length()] = first.measure();
        chords.add(chord);
    }

    /** How many chords there are. */
    public int length() {
        return chords.size();
    }

    /** How many chords one time through a measure has. */
    public int chordsIn(int measure) {
        return measure < chordsInMeasure.length ? chordsInMeasure[measure] : 0;
    }

    /** A chord's pitches from low to high, not to be changed. */
    public int[] chord(int index) {
        return chords.get(index);
    }

    /** A chord's written place. */
    public double quarter(int index) {
        return quarters[index];
    }

    /** The index of a chord's measure. */
    public int measure(int index) {
        return measures[index];
    }
}
