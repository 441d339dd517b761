package dev.colla.bench.synth;

import dev.colla.midi.Messages;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A generated tutti: a piano and fourteen parts, all playing all the time, the strings and the piano in semiquavers. */
public final class Orchestra {
    private static final long SEMIQUAVER_NANOS = 125_000_000;
    private static final int SEMIQUAVERS = 560;
    private static final int[] TRIAD = {0, 4, 7, 12};
    private static final int[] ROOTS = {0, 5, 7, 0, -3, 2, -5, 0};

    /** Each part's program, lowest pitch, notes at once, and the length of each in semiquavers. */
    private static final int[][] PARTS = {
        {0, 48, 4, 1}, {73, 72, 2, 2}, {68, 60, 2, 4}, {71, 60, 2, 4}, {70, 36, 2, 2}, {60, 48, 2, 8}, {56, 60, 2, 4},
        {57, 48, 2, 8}, {47, 41, 1, 2}, {40, 72, 1, 1}, {48, 60, 2, 1}, {41, 55, 1, 1}, {42, 36, 1, 2}, {43, 29, 1, 2},
        {45, 48, 1, 4}
    };

    private Orchestra() {}

    /** Seventy seconds of it, as a MIDI file. */
    public static byte[] midi() {
        Take.Builder take = Take.builder();
        List<int[]> messages = new ArrayList<>();
        for (int part = 0; part < PARTS.length; part++) {
            int channel = part < Messages.DRUM_CHANNEL ? part : part + 1;
            int length = PARTS[part][3];
            take.add(0, Messages.PROGRAM | channel, PARTS[part][0], 0);
            for (int at = 0; at < SEMIQUAVERS; at += length) {
                for (int voice = 0; voice < PARTS[part][2]; voice++) {
                    int pitch =
                            PARTS[part][1] + ROOTS[at / 8 % ROOTS.length] + TRIAD[(at / length + voice) % TRIAD.length];
                    messages.add(new int[] {at, Messages.NOTE_ON | channel, pitch});
                    messages.add(new int[] {at + length, Messages.NOTE_OFF | channel, pitch});
                }
            }
        }
        messages.sort(Comparator.comparingInt((int[] each) -> each[0]).thenComparingInt(each -> each[1]));
        messages.forEach(each -> take.add(each[0] * SEMIQUAVER_NANOS, each[1], each[2], 100));
        return take.build().toBytes();
    }
}
