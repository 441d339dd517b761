package dev.colla.analysis.find;

import dev.colla.score.CollaException;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A passage to look for: notes in order, some of them struck together. */
public final class Query {
    /** Keys that go down within this time of the first of them are a chord. */
    private static final long CHORD_NANOS = 45_000_000;

    private static final Pattern NAME = Pattern.compile("([A-Ga-g])([#♯]{0,2}|[b♭]{1,2})(-1|[0-9])?");
    private static final int[] SEMITONES_ABOVE_C = {9, 11, 0, 2, 4, 5, 7};

    private final List<Integer> pitches = new ArrayList<>();
    private final List<Long> times = new ArrayList<>();

    /** The notes of a take. */
    public static Query of(Take take) {
        Query query = new Query();
        for (int i = 0; i < take.size(); i++) {
            if (take.isNoteOn(i)) {
                query.add(take.nanos(i), take.data1(i));
            }
        }
        return query;
    }

    /**
     * Reads names such as {@code "C4 E G Bb C+E+G"}, or MIDI numbers. C4 is middle C. A name with no octave is the
     * nearest to the note before it, or in a chord the next above.
     *
     * @throws CollaException if a word is not a note
     */
    public static Query parse(String names) {
        Query query = new Query();
        int previous = 66;
        long nanos = 0;
        for (String chord : names.strip().split("[\\s,|]+", -1)) {
            if (chord.isEmpty()) {
                continue;
            }
            String[] words = chord.split("\\+", -1);
            previous = pitch(words[0], previous - 6 + (query.size() == 0 ? 0 : 1));
            query.add(nanos, previous);
            for (int i = 1, below = previous; i < words.length; i++) {
                below = pitch(words[i], below + 1);
                query.add(nanos, below);
            }
            nanos += 2 * CHORD_NANOS;
        }
        return query;
    }

    /** A name with no octave is in the octave that starts at {@code lowest}. */
    private static int pitch(String word, int lowest) {
        Matcher name = NAME.matcher(word);
        int pitch = word.matches("[0-9]{1,3}") ? Integer.parseInt(word) : -1;
        if (name.matches()) {
            String signs = name.group(2);
            int step = SEMITONES_ABOVE_C[Character.toUpperCase(word.charAt(0)) - 'A']
                    + signs.length() * (signs.matches("[b♭]+") ? -1 : 1);
            pitch = name.group(3) == null
                    ? lowest + Math.floorMod(step - lowest, 12)
                    : 12 * (Integer.parseInt(name.group(3)) + 1) + step;
        }
        if (pitch < 0 || pitch > 127) {
            throw new CollaException("'" + word
                    + "' is not a note from C-1 to G9; write notes like \"C4 Eb G F#5\" and chords like C+E+G");
        }
        return pitch;
    }

    /** Adds a note, which is no earlier than the last. */
    public void add(long nanos, int pitch) {
        times.add(nanos);
        pitches.add(pitch);
    }

    /** How many notes there are. */
    public int size() {
        return pitches.size();
    }

    /** The notes from one index up to another. */
    public Query slice(int from, int to) {
        Query slice = new Query();
        slice.pitches.addAll(pitches.subList(from, to));
        slice.times.addAll(times.subList(from, to));
        return slice;
    }

    /** Every note, in the order struck. */
    public int[] notes() {
        return pitches.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The highest note of each chord. */
    int[] topLine() {
        int[] tops = new int[size()];
        int count = 0;
        long chordNanos = 0;
        for (int i = 0; i < size(); i++) {
            if (count == 0 || times.get(i) - chordNanos > CHORD_NANOS) {
                chordNanos = times.get(i);
                count++;
            }
            tops[count - 1] = Math.max(tops[count - 1], pitches.get(i));
        }
        return Arrays.copyOf(tops, count);
    }

    /** How many different pairs of neighbouring notes there are: a measure of how much the passage says. */
    long differentPairs() {
        return IntStream.range(1, size())
                .map(i -> pitches.get(i - 1) << 7 | pitches.get(i))
                .distinct()
                .count();
    }

    /** Whether it is single notes, but for the odd key that was caught by mistake. */
    boolean isTune() {
        return topLine().length >= 0.85 * size();
    }
}
