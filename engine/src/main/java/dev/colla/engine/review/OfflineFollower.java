package dev.colla.engine.review;

import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.follow.BestPath;
import dev.colla.engine.follow.Follower;
import dev.colla.engine.follow.KeyboardInput;
import dev.colla.engine.tuning.Tuning;
import dev.colla.score.Take;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Runs the follower over a whole take, in any key, and traces its best path back from the end. */
public final class OfflineFollower {
    /** This many notes of a take show what was played in it. */
    private static final int OPENING_NOTES = 150;

    /** For each played note: its index in the take. */
    final int[] messages;

    /** For each played note: the first onset of the loop that was set then, or -1. */
    final int[] loopTops;

    final BestPath account;
    private final double cost;

    OfflineFollower(SoloLine line, BitSet sections, Take take) {
        this(line, sections, take, Integer.MAX_VALUE);
    }

    private OfflineFollower(SoloLine line, BitSet sections, Take take, int mostNotes) {
        // A hand that is left out must count against a solo when solos are compared.
        Follower follower = new Follower(
                line,
                sections,
                new Follower.Latitude(mostNotes == Integer.MAX_VALUE, true),
                true,
                Tuning.STANDARD.follower());
        follower.transpose(0, true);
        KeyboardInput keyboard = new KeyboardInput();
        int[] struck = new int[take.size()];
        int[] tops = new int[take.size()];
        TakeMoves moves = new TakeMoves(line, follower, take);
        int notes = 0;
        for (int i = 0; i < take.size() && notes < mostNotes; i++) {
            double time = take.nanos(i) * 1e-9;
            double silence = keyboard.silence(time);
            KeyboardInput.Kind kind = keyboard.take(time, take.status(i), take.data1(i), take.data2(i));
            if (kind == KeyboardInput.Kind.STRIKE || kind == KeyboardInput.Kind.FIRST_STRIKE) {
                tops[notes] = moves.before(i);
                struck[notes++] = i;
                keyboard.followed(follower.press(time, take.data1(i), take.data2(i), silence, Double.POSITIVE_INFINITY)
                        .isRight());
            }
        }
        messages = Arrays.copyOf(struck, notes);
        loopTops = Arrays.copyOf(tops, notes);
        account = follower.account();
        cost = follower.cost();
    }

    /** The solo that best explains how some takes begin; the first of those that do equally well. */
    public static SoloLine bestFit(List<SoloLine> lines, BitSet sections, List<Take> takes) {
        SoloLine best = lines.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (SoloLine line : lines.size() > 1 ? lines : List.<SoloLine>of()) {
            double cost = 0;
            for (Take take : takes) {
                cost += new OfflineFollower(line, sections, take, OPENING_NOTES).cost;
            }
            if (cost < least - 1) {
                least = cost;
                best = line;
            }
        }
        return best;
    }
}
