package dev.colla.bench.engine;

import dev.colla.engine.sim.SimulatedPlayer;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.util.Random;
import java.util.stream.IntStream;

/** Simulated playing that keeps the follower following, or keeps it searching. */
final class Playing {
    private static final int SCRAPS = 500;
    private static final int SCRAP_NOTES = 8;
    private static final long PAUSE_NANOS = 2_000_000_000L;
    private static final long HELD_NANOS = 60_000_000;

    private Playing() {}

    /** From the start to the end, with rubato and a slip in fifty notes. */
    static Take through(Score score, Solo solo) {
        return new SimulatedPlayer(score, solo, 1).slips(0.02).perform();
    }

    /** A few notes from anywhere in a take, a pause, and so on; each scrap in any key within so many semitones. */
    static Take scraps(Take take, int semitones) {
        int[] strikes = IntStream.range(0, take.size()).filter(take::isNoteOn).toArray();
        Random random = new Random(1);
        Take.Builder scraps = Take.builder();
        long start = 0;
        for (int scrap = 0; scrap < SCRAPS; scrap++) {
            int first = random.nextInt(Math.max(1, strikes.length - SCRAP_NOTES));
            int key = random.nextInt(2 * semitones + 1) - semitones;
            long at = start;
            for (int i = first; i < Math.min(strikes.length, first + SCRAP_NOTES); i++) {
                int pitch = Math.max(0, Math.min(127, take.data1(strikes[i]) + key));
                at = start + take.nanos(strikes[i]) - take.nanos(strikes[first]);
                scraps.add(at, 0x90, pitch, take.data2(strikes[i])).add(at + HELD_NANOS, 0x80, pitch, 0);
            }
            start = at + PAUSE_NANOS;
        }
        return scraps.build();
    }
}
