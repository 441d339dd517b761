package dev.colla.app.latency;

import dev.colla.engine.sim.SimulatedPlayer;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/**
 * Generated music of any length, the same in every run. Part 1 is a running melody with a chord on each beat, about
 * eight notes a second. Part 2 moves in eighths, so some of its notes fall with the solo's and some between them.
 */
public final class Etude {
    private static final long SIXTEENTH_NANOS = 125_000_000;
    private static final int[] MAJOR = {0, 2, 4, 5, 7, 9, 11};

    /** Ways to fill a beat, in sixteenths. */
    private static final int[][] RHYTHMS = {{4}, {3, 1}, {1, 2, 1}, {1, 2, 1}, {2, 2}, {1, 1, 1, 1}};

    private static final int BEATS_IN_A_KEY = 64;
    private static final int ONSETS_BETWEEN_RESTARTS = 150;

    private record Message(long sixteenth, int status, int pitch) {}

    private final List<Message> messages = new ArrayList<>();
    private int key;

    private Etude() {}

    /** A MIDI file whose solo has this many onsets. A longer one begins like a shorter one. */
    public static byte[] midi(int onsets) {
        return new Etude().compose(onsets).toBytes();
    }

    /** The score of {@link #midi}. */
    public static Score score(int onsets) {
        return Scores.read("etude.mid", midi(onsets));
    }

    /** The solo of such a score. */
    public static Solo solo(Score score) {
        return Solo.parse(score, "1");
    }

    /** A simulated rehearsal of the first so many onsets: rubato, a slip in thirty notes, two restarts a minute. */
    public static Take rehearsal(Score score, Solo solo, int onsets) {
        return new SimulatedPlayer(score, solo, 1)
                .slips(1.0 / 30)
                .onsets(onsets)
                .restarts(onsets / ONSETS_BETWEEN_RESTARTS)
                .perform();
    }

    private Take compose(int onsets) {
        Random random = new Random(1);
        int degree = 35;
        for (int beat = 0, left = onsets; left > 0; beat++) {
            key = beat % BEATS_IN_A_KEY == 0 ? random.nextInt(12) - 6 : key;
            long at = 4L * beat;
            int root = 25 + random.nextInt(7);
            add(0, at, 4, root);
            if (random.nextBoolean()) {
                add(0, at, 4, root + 2);
            }
            add(1, at, 2, root - 7);
            add(1, at + 2, 2, root - 3);
            for (int length : RHYTHMS[random.nextInt(RHYTHMS.length)]) {
                degree += random.nextInt(4) == 0 ? random.nextInt(9) - 4 : random.nextBoolean() ? 1 : -1;
                degree = degree < 35 ? 70 - degree : degree > 52 ? 104 - degree : degree;
                if (left-- > 0) {
                    add(0, at, length, degree);
                }
                at += length;
            }
        }
        messages.sort(Comparator.comparingLong(Message::sixteenth).thenComparingInt(Message::status));
        Take.Builder take = Take.builder();
        messages.forEach(each -> take.add(each.sixteenth() * SIXTEENTH_NANOS, each.status(), each.pitch(), 72));
        return take.build();
    }

    private void add(int channel, long sixteenth, int length, int degree) {
        int pitch = key + 12 * (degree / 7) + MAJOR[degree % 7];
        messages.add(new Message(sixteenth, 0x90 | channel, pitch));
        messages.add(new Message(sixteenth + length, 0x80 | channel, pitch));
    }
}
