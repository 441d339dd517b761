package dev.colla.analysis.find;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Tells when two files hold the same piece in the same key, with or without its repeats and ornaments written out. */
final class Duplicates {
    /** How many notes in a row make a fingerprint. */
    private static final int RUN = 6;
    /** Duplicates share at least this much of each one's fingerprints. */
    private static final double SHARED = 0.7;

    private Duplicates() {}

    /** One of each piece: MusicXML before MIDI, since it has the signs, and otherwise the first. */
    static Library without(Library library) {
        List<IndexedScore> pieces = new ArrayList<>(library.pieces());
        pieces.sort(Comparator.comparing(Duplicates::isMidi));
        List<IndexedScore> kept = new ArrayList<>();
        List<long[]> keptPrints = new ArrayList<>();
        for (IndexedScore piece : pieces) {
            long[] prints = fingerprints(piece.lines.get(0));
            if (keptPrints.stream().noneMatch(other -> alike(prints, other))) {
                kept.add(piece);
                keptPrints.add(prints);
            }
        }
        return new Library(kept);
    }

    static boolean isMidi(IndexedScore piece) {
        return !piece.file().toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(mxl|musicxml|xml)");
    }

    /** The different runs of notes, sorted. */
    private static long[] fingerprints(ChordLine line) {
        long[] prints = new long[line.length()];
        long run = 0;
        for (int chord = 0; chord < line.length(); chord++) {
            for (int pitch : line.chord(chord)) {
                run = (run << 8 | pitch) & ((1L << (8 * RUN)) - 1);
            }
            prints[chord] = run;
        }
        return Arrays.stream(prints).sorted().distinct().toArray();
    }

    private static boolean alike(long[] one, long[] other) {
        int needed = (int) Math.ceil(SHARED * Math.max(one.length, other.length));
        int shared = 0;
        int i = 0;
        int j = 0;
        while (shared < needed && shared + Math.min(one.length - i, other.length - j) >= needed) {
            int order = Long.compare(one[i], other[j]);
            shared += order == 0 ? 1 : 0;
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return shared >= needed;
    }
}
