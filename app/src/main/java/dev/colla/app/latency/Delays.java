package dev.colla.app.latency;

import dev.colla.score.Take;
import java.util.HashSet;
import java.util.Set;
import org.HdrHistogram.Histogram;

/**
 * What one path did to the time, in nanoseconds.
 *
 * @param keys from when a key was meant to be struck until its echo reached the device
 * @param scheduled from when a note that no key set off was due until it reached the device
 */
public record Delays(Histogram keys, Histogram scheduled) {
    static Delays none() {
        return new Delays(new Histogram(3), new Histogram(3));
    }

    /**
     * Adds one run. Keys count from the timetable and not from when they were really sent, so a stall that holds up the
     * measuring thread too is charged to every note that it touched.
     *
     * @param meant the keys on their timetable
     * @param sent the same keys, as they were stamped
     * @param due what the handler played, on its clock
     * @param left what left the output
     */
    void add(StrikeLog meant, StrikeLog sent, StrikeLog due, StrikeLog left, long startNanoTime) {
        Set<Long> keyTicks = new HashSet<>();
        for (int i = 0; i < sent.size(); i++) {
            keyTicks.add((sent.nanos(i) - startNanoTime) / Take.TICK_NANOS);
        }
        // The output drops a strike that is very late, and the engine one that it takes for its own come back.
        for (int i = 0, nextDue = 0, nextKey = 0; i < left.size(); i++) {
            int played = due.find(nextDue, left, i);
            nextDue = Math.max(nextDue, played + 1);
            if (left.channel(i) == 0) {
                int key = meant.find(nextKey, left, i);
                if (key >= 0) {
                    keys.recordValue(Math.max(0, left.nanos(i) - meant.nanos(key)));
                    nextKey = key + 1;
                }
            } else if (played >= 0 && !keyTicks.contains(due.nanos(played) / Take.TICK_NANOS)) {
                scheduled.recordValue(Math.max(0, left.nanos(i) - startNanoTime - due.nanos(played)));
            }
        }
    }
}
