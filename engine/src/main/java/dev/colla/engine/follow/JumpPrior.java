package dev.colla.engine.follow;

import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.tuning.FollowerCosts;
import dev.colla.score.Measure;
import java.util.BitSet;

/** Where a player who leaves one position is likely to start again. */
final class JumpPrior {
    /** A note after a rest or long note of this length starts a phrase, and is as good as a bar line. */
    private static final double PHRASE_GAP_SECONDS = 1.0;

    /** A bar or so can be dropped or played twice without a stop. This is its distance, in nats. */
    private static final double SLIP_DISTANCE = 0.35;

    private static final int NOWHERE = -2;

    private final SoloLine line;
    private final FollowerCosts costs;
    private final float[] landmark;

    /** For each onset: how many restarts there had been when it last was one; 0 for never. */
    private final int[] restartAt;

    private int restarts;
    private int expected;
    private int lastRestart = NOWHERE;
    private int lastLeft = NOWHERE;
    private boolean begun;

    /** @param sections the indices of measures that start a section, beyond those that the page marks */
    JumpPrior(SoloLine line, BitSet sections, FollowerCosts costs) {
        this.costs = costs;
        this.line = line;
        landmark = new float[line.onsets];

        restartAt = new int[line.onsets];
        for (int onset = 0; onset < line.onsets; onset++) {
            Measure measure = line.measure(onset);
            double beats = (line.note[line.firstNote[onset]].quarter() - measure.quarter()) / measure.beatQuarters();
            double cost;
            if (onset == 0 || line.bar[onset] != line.bar[onset - 1]) {
                boolean opens = measure.opensSection() || sections.get(line.route.measureIndex(line.bar[onset]));
                cost = opens ? -costs.sectionStart : 0;
            } else if (line.gap[onset] >= PHRASE_GAP_SECONDS) {
                cost = costs.onBeat / 2;
            } else {
                cost = Math.abs(beats - Math.rint(beats)) < 0.02 ? costs.onBeat : 2 * costs.onBeat;
            }
            landmark[onset] = (float) cost;
        }
    }

    /** The player has not begun, and is expected at this onset. */
    void expect(int onset) {
        expected = onset;
        begun = false;
    }

    /** Takes over what the prior for another solo knows. */
    void resume(JumpPrior other) {
        begun = other.begun;
        expected = translate(other, other.expected);
        lastRestart = translate(other, other.lastRestart);
        lastLeft = translate(other, other.lastLeft);
    }

    private int translate(JumpPrior other, int onset) {
        return onset == NOWHERE ? NOWHERE : Math.min(line.onsets - 1, line.onsetFrom(other.line.position[onset]));
    }

    int expected() {
        return expected;
    }

    boolean begun() {
        return begun;
    }

    /** Whether this is where the player broke off last time, as they will again if they are drilling the passage. */
    boolean endsDrill(int onset) {
        return Math.abs(onset - lastLeft) <= 1;
    }

    /** The player is known to have started at an onset, having left another. */
    void restarted(int left, int onset) {
        lastLeft = begun && onset < left ? left : NOWHERE;
        if (begun || onset > 0) {
            lastRestart = onset;
            restartAt[onset] = ++restarts;
        }
        begun = true;
    }

    /** The least that {@link #cost} can be. */
    double least() {
        return begun ? Math.min(costs.target - costs.sectionStart, Math.min(costs.goOn, costs.sameRestart)) : 0;
    }

    /** What it costs to start at an onset with a played note. */
    double cost(PlayedNote played, int to) {
        int from = played.before.onset;
        double seconds = line.position[to] - line.position[begun ? from : expected];
        double distance = FastLog.of(1 + Math.abs(seconds) / costs.nearSeconds);
        double cost = costs.target + landmark[to] + costs.distance * distance;
        if (!begun) {
            return to == expected ? 0 : cost + costs.startElsewhere;
        }

        cost += seconds > Route.SAME ? costs.forward + costs.stumblerSkips * played.before.stumbling : 0;

        if (restartAt[to] > 0) {
            cost = Math.min(cost, costs.sameRestart + costs.earlierRestart * FastLog.of(1 + restarts - restartAt[to]));
        }
        if (to == lastRestart && endsDrill(from)) {
            return Math.min(cost, costs.sameRestart);
        } else if (to == lastRestart) {
            cost = Math.min(cost, costs.sameRestart);
        } else if (to == 0) {
            // After the last bars, or a long silence, the top is where most players go.
            double ending = line.route.end() - line.position[from] < costs.nearSeconds ? costs.sectionStart : 0;
            cost = Math.min(
                    cost,
                    Math.max(
                            least(),
                            costs.startElsewhere - 2 * ending - FastLog.of(1 + played.gap / costs.nearSeconds)));
        }
        // A player who has not stopped is still near where they were, however like some other passage it sounds.
        double strayed =
                FastLog.of(1 + Math.abs(seconds - played.strayedSeconds) / (costs.nearSeconds + played.strayedSeconds));
        cost += (1 - played.stopped)
                        * played.rooted
                        * costs.distanceInStride
                        * Math.max(0, Math.min(distance, strayed) - SLIP_DISTANCE)
                + played.settled;
        // Someone who stops where they stopped last time is likelier to go round again.
        double goOn = costs.goOn * (endsDrill(from) ? 2 : 1);
        return played.goesOnAt(to, played.before.key)
                ? Math.min(
                        cost,
                        goOn
                                + (to - from - 1)
                                        * (costs.miss * played.missScale
                                                + costs.stumblerSkips * played.before.stumbling))
                : cost;
    }
}
