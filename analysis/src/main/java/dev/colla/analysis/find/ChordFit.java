package dev.colla.analysis.find;

import dev.colla.analysis.find.SearchText.Lead;
import java.util.Arrays;
import java.util.List;

/**
 * The exact distance of a passage from the music around a lead, with the notes of a chord in any order.
 *
 * <p>Each chord takes a run of the passage's notes. A note of the run that is not in the chord is extra, a note of the
 * chord that is not in the run is missing, and one of each makes one wrong note. The first and last chords may be cut
 * short for nothing. A tune needs only one note of each chord.
 *
 * <p>A cell holds the distance, then the blur, then the chord where the match began, so that one comparison orders all.
 */
final class ChordFit {
    private static final long MISTAKE = 1L << 44;
    private static final long HIDDEN = 1L << 32;
    /** How far beyond the lead the match may end, in chords. */
    private static final int SLACK = 4;
    /** A larger chord is a cadenza written as one, or a tutti. Any run of notes would fit a part of it. */
    private static final int FINGERS = 10;

    private ChordFit() {}

    static Hit of(int[] notes, boolean tune, Lead lead) {
        ChordLine line = lead.line();
        int[] written =
                Arrays.stream(notes).map(pitch -> pitch - lead.transposition()).toArray();
        int from = lead.chord();
        for (int covered = 0; from > 0 && covered < 3 * notes.length / 2 + SLACK; from--) {
            covered += tune ? 1 : line.chord(from).length;
        }
        long[] before = new long[notes.length + 1];
        long[] after = new long[notes.length + 1];
        Arrays.fill(before, Long.MAX_VALUE / 2);
        long best = Long.MAX_VALUE;
        int last = from;
        for (int chord = from; chord < Math.min(line.length(), lead.chord() + SLACK); chord++) {
            for (int i = 0; i <= notes.length; i++) {
                before[i] = Math.min(before[i], i * MISTAKE + Integer.MAX_VALUE - chord);
            }
            advance(written, line.chord(chord), tune, before, after);
            if (after[notes.length] >> 32 < best >> 32) {
                best = after[notes.length];
                last = chord;
            }
            long[] spare = before;
            before = after;
            after = spare;
        }
        int first = Integer.MAX_VALUE - (int) best;
        int blur = (int) (best % MISTAKE / HIDDEN);
        return new Hit(lead.piece(), line, first, last, lead.transposition(), (int) (best / MISTAKE), blur, List.of());
    }

    private static void advance(int[] notes, int[] chord, boolean tune, long[] before, long[] after) {
        int needed = tune ? 1 : chord.length;
        long[] ranks = new long[notes.length];
        for (int i = 0; i < notes.length; i++) {
            int rank = Arrays.binarySearch(chord, notes[i]);
            ranks[i] = rank < 0 ? 0 : 1L << rank;
        }
        after[0] = before[0] + needed * MISTAKE;
        for (int end = 1; end <= notes.length; end++) {
            long least = Math.min(before[end] + needed * MISTAKE, after[end - 1] + MISTAKE);
            long heard = 0;
            for (int start = end - 1; start >= Math.max(0, end - (tune ? 1 : needed + 2)); start--) {
                heard |= ranks[start];
                int right = Long.bitCount(heard);
                int missing = needed - (start == 0 || end == notes.length ? Math.max(right, FINGERS) : right);
                boolean hidden = tune && right > 0 && notes[start] != chord[chord.length - 1];
                long cost = Math.max(end - start - right, missing) * MISTAKE + (hidden ? HIDDEN : 0);
                least = Math.min(least, before[start] + cost);
            }
            after[end] = least;
        }
    }
}
