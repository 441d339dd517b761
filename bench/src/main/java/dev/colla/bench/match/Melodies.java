package dev.colla.bench.match;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** Generated one-voice music, the same in every run. */
public final class Melodies {
    static final int TEXT_NOTES = 50_000;

    private static final int[] MAJOR = {0, 2, 4, 5, 7, 9, 11};

    private Melodies() {}

    /** Steps and small leaps over four octaves, in a key that changes now and then. */
    static int[] melody(int length, long seed) {
        Random random = new Random(seed);
        int[] pitches = new int[length];
        int degree = 14;
        int key = 0;
        for (int i = 0; i < length; i++) {
            key = i % 200 == 0 ? random.nextInt(12) : key;
            degree += random.nextInt(4) == 0 ? random.nextInt(9) - 4 : random.nextBoolean() ? 1 : -1;
            degree = degree < 0 ? -degree : degree > 27 ? 54 - degree : degree;
            pitches[i] = 36 + key + 12 * (degree / 7) + MAJOR[degree % 7];
        }
        return pitches;
    }

    static int[] text() {
        return melody(TEXT_NOTES, 1);
    }

    /** A stretch from near the end of the text, with every tenth note a semitone sharp. */
    static int[] pattern(int[] text, int length) {
        int[] pattern = new int[length];
        for (int i = 0; i < length; i++) {
            pattern[i] = text[text.length - 2000 + i] + (i % 10 == 5 ? 1 : 0);
        }
        return pattern;
    }

    /** Writes the text and the patterns into a folder, a byte for each note, for other programs to be timed on. */
    public static void main(String[] args) throws IOException {
        int[] text = text();
        write(Path.of(args[0], "text"), text);
        for (int i = 1; i < args.length; i++) {
            write(Path.of(args[0], args[i]), pattern(text, Integer.parseInt(args[i])));
        }
    }

    private static void write(Path file, int[] pitches) throws IOException {
        byte[] bytes = new byte[pitches.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) pitches[i];
        }
        Files.write(file, bytes);
    }
}
