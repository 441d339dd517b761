package dev.colla.analysis.find;

import dev.colla.match.Chords;
import dev.colla.match.Search;
import dev.colla.match.Transpositions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The lines of some pieces, end to end, as one text: the packed searches are fastest on a long one. */
final class SearchText {
    /** A place that deserves a closer look: a chord of a line, at which the passage may end. */
    record Lead(IndexedScore piece, ChordLine line, int chord, int transposition, int distance) {}

    /** Ends that are this near, in one transposition, are one lead. */
    private static final int NEAR = 8;

    private final List<IndexedScore> owners = new ArrayList<>();
    private final List<ChordLine> lines = new ArrayList<>();
    private final int[] lineAt;
    private final int[] chordAt;
    private final Chords text;

    /**
     * Lays the pieces out.
     *
     * @param everyNote whether a chord gets a position for each of its notes, so that they can come in any order; else
     *     it gets one, as a tune takes one note from it
     */
    SearchText(List<IndexedScore> pieces, boolean everyNote) {
        List<int[]> chords = new ArrayList<>();
        for (IndexedScore piece : pieces) {
            for (ChordLine line : piece.lines) {
                owners.add(piece);
                lines.add(line);
                for (int chord = 0; chord < line.length(); chord++) {
                    for (int copies = everyNote ? line.chord(chord).length : 1; copies > 0; copies--) {
                        chords.add(line.chord(chord));
                    }
                }
            }
        }
        text = new Chords(chords);
        lineAt = new int[chords.size()];
        chordAt = new int[chords.size()];
        int at = 0;
        for (int index = 0; index < lines.size(); index++) {
            ChordLine line = lines.get(index);
            for (int chord = 0; chord < line.length(); chord++) {
                for (int copies = everyNote ? line.chord(chord).length : 1; copies > 0; copies--) {
                    lineAt[at] = index;
                    chordAt[at++] = chord;
                }
            }
        }
    }

    /**
     * The best places within a distance, best first.
     *
     * @param range the transpositions from the score to the passage
     * @param most how many are wanted in all
     * @param mostInLine how many of them one line may have, so that a repetitive piece hides no other
     */
    List<Lead> leads(Search search, Transpositions range, int limit, int most, int mostInLine) {
        Ends ends = new Ends(limit, 64 * most);
        search.find(text, new Transpositions(-range.highest(), -range.lowest()), limit, ends);
        Arrays.sort(ends.keys, 0, ends.count);
        List<List<Lead>> byLine = new ArrayList<>();
        lines.forEach(line -> byLine.add(new ArrayList<>()));
        List<Lead> leads = new ArrayList<>();
        for (int i = 0; i < ends.count && leads.size() < most; i++) {
            long key = ends.keys[i];
            int index = lineAt[(int) key];
            int size = (int) (key >> 33 & 127);
            Lead lead = new Lead(
                    owners.get(index), lines.get(index), chordAt[(int) key], (key >> 32 & 1) == 0 ? -size : size, (int)
                            (key >> 40));
            if (byLine.get(index).size() < mostInLine && isNew(lead, byLine.get(index))) {
                byLine.get(index).add(lead);
                leads.add(lead);
            }
        }
        return leads;
    }

    private static boolean isNew(Lead lead, List<Lead> others) {
        for (Lead other : others) {
            if (other.transposition == lead.transposition && Math.abs(other.chord - lead.chord) < NEAR) {
                return false;
            }
        }
        return true;
    }

    /** Keeps the best ends in bounded space, as numbers that sort by distance, size of transposition and position. */
    private static final class Ends implements Search.Listener {
        final long[] keys;
        int count;
        private long worst;

        Ends(int limit, int kept) {
            keys = new long[2 * kept];
            worst = (limit + 1L) << 40;
        }

        @Override
        public void found(int end, int transposition, int distance) {
            long key = (long) distance << 40 | (2L * Math.abs(transposition) + (transposition < 0 ? 1 : 0)) << 32 | end;
            if (key < worst) {
                keys[count++] = key;
                if (count == keys.length) {
                    Arrays.sort(keys);
                    count /= 2;
                    worst = keys[count];
                }
            }
        }
    }
}
