package dev.colla.engine.review;

import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.follow.BestPath;
import dev.colla.engine.follow.Follower;
import dev.colla.engine.follow.FollowerCosts;
import dev.colla.score.Take;
import java.util.Arrays;
import java.util.BitSet;

/** Runs the follower over a whole take, in any key, and traces its best account back from the end. */
final class OfflineFollower {
    /** For each played note: its index in the take. */
    final int[] messages;

    final BestPath account;

    OfflineFollower(SoloLine line, BitSet sections, Take take) {
        Follower follower = new Follower(line, sections, new FollowerCosts(), true);
        follower.transpose(0, true);
        int[] struck = new int[take.size()];
        int notes = 0;
        for (int i = 0; i < take.size(); i++) {
            double time = take.nanos(i) * 1e-9;
            if (take.isNoteOn(i)) {
                struck[notes++] = i;
                follower.press(time, take.data1(i), take.data2(i), Double.POSITIVE_INFINITY);
            } else if (take.status(i) < 0xA0) {
                follower.release(time, take.data1(i));
            }
        }
        messages = Arrays.copyOf(struck, notes);
        account = follower.account();
    }
}
