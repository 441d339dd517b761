package dev.colla.device.synth;

import dev.colla.midi.Messages;
import java.util.Collection;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Measures how long instruments take to speak, by playing them to nobody. A note is heard to begin when it comes within
 * about 10 dB of its peak (Vos and Rasch found 6 to 15), which a piano does at once and bowed strings do not.
 */
public final class Attacks {
    private static final int CHANNEL = 15;
    private static final int VELOCITY = 80;
    private static final float HEARD = 1 / 3f;
    private static final double BLOCK_MILLIS = 1000.0 * Gervill.BLOCK_FRAMES / Gervill.FRAMES_PER_SECOND;

    /** The peak is sought in the first 0.3 s, the length of a middling note. */
    private static final int BLOCKS = 132;

    private static final int MOST_BLOCKS_TO_FADE = 1500;
    private static final float SILENT = 1e-4f;

    /** Less than this is the synth's own lag, and no attack. */
    private static final int LEAST_MILLIS = 8;

    /** A pad swells for longer, but to start it earlier than this would sound wrong under quick notes. */
    private static final int MOST_MILLIS = 120;

    private final Gervill synth;
    private final float[] block = new float[2 * Gervill.BLOCK_FRAMES];

    private Attacks(Gervill synth) {
        this.synth = synth;
    }

    /** The milliseconds of those programs that are slow. Nothing else may use the synth meanwhile. */
    public static SortedMap<Integer, Integer> measure(Gervill synth, Collection<Integer> programs) {
        Attacks attacks = new Attacks(synth);
        SortedMap<Integer, Integer> slow = new TreeMap<>();
        attacks.send(Messages.CONTROL, Messages.REVERB, 0);
        for (int program : programs) {
            attacks.send(Messages.PROGRAM, program, 0);
            int middle = middleKey(program);
            // Each sample has an attack of its own, so the middle one of three is taken.
            int[] blocks = IntStream.of(middle - 5, middle, middle + 5)
                    .map(attacks::blocksToSpeak)
                    .sorted()
                    .toArray();
            int millis = (int) Math.round(blocks[1] * BLOCK_MILLIS);
            if (millis >= LEAST_MILLIS) {
                slow.put(program, Math.min(MOST_MILLIS, millis));
            }
        }
        synth.forgetProgram(CHANNEL);
        attacks.send(Messages.CONTROL, Messages.REVERB, Seating.ROOM);
        return slow;
    }

    /** A key in the middle of what a program usually plays. */
    static int middleKey(int program) {
        return switch (program) {
            case 32, 33, 34, 35, 36, 37, 38, 39, 43, 58 -> 41; // Basses and the tuba.
            case 42, 47, 57, 67, 70 -> 50; // Cello, timpani, trombone, baritone saxophone and bassoon.
            case 8, 9, 10, 13, 40, 68, 72, 73, 74, 78, 79 -> 76; // Bells, violin, oboe and flutes.
            default -> 62;
        };
    }

    private int blocksToSpeak(int key) {
        send(Messages.NOTE_ON, key, VELOCITY);
        float[] peaks = new float[BLOCKS];
        float peak = 0;
        for (int i = 0; i < BLOCKS; i++) {
            peaks[i] = nextPeak();
            peak = Math.max(peak, peaks[i]);
        }
        send(Messages.CONTROL, Messages.ALL_SOUND_OFF, 0); // It would pass over a note that had been released.
        for (int quiet = 0, i = 0; quiet < 10 && i < MOST_BLOCKS_TO_FADE; i++) {
            quiet = nextPeak() < SILENT ? quiet + 1 : 0;
        }
        int blocks = 0;
        while (peaks[blocks] < HEARD * peak) {
            blocks++;
        }
        return blocks;
    }

    private float nextPeak() {
        synth.render(block);
        float peak = 0;
        for (float sample : block) {
            peak = Math.max(peak, Math.abs(sample));
        }
        return peak;
    }

    private void send(int command, int data1, int data2) {
        synth.send(Gervill.NOW, command | CHANNEL, data1, data2);
    }
}
