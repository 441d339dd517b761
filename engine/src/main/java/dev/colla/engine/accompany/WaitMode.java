package dev.colla.engine.accompany;

import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.follow.PositionEstimate;
import dev.colla.score.Ornament;

/** The learner's mode: the accompaniment goes on only when every note of the next onset has been played. */
public final class WaitMode {
    /** So many right notes at least two bars away show that the player has chosen to go elsewhere. */
    private static final int PROOF = 6;

    private final SoloLine line;
    private final Accompanist accompanist;
    private final PositionFilter filter;
    private int onset = -1;
    private long heard;
    private int refused;
    private int note;

    public WaitMode(SoloLine line, Accompanist accompanist, PositionFilter filter) {
        this.line = line;
        this.accompanist = accompanist;
        this.filter = filter;
    }

    /** The onset that is waited for. */
    public int onset() {
        int awaited = accompanist.awaited();
        if (awaited != onset) {
            onset = awaited;
            heard = 0;
        }
        return onset;
    }

    /** A bit for each note of that onset that is still needed, its first in bit 0. */
    public long needed() {
        long needed = 0;
        for (int first = line.firstNote[onset()], i = 0; i < line.size(onset); i++) {
            needed |= line.grace[first + i] || !accompanist.canPlay(first + i) ? 0 : 1L << i;
        }
        return needed & ~heard;
    }

    /** Takes a played note, and says whether it was one that is awaited, or a stroke of an ornament. */
    public boolean hear(PositionEstimate estimate, double now, int pitch, int velocity) {
        filter.note(estimate);
        int written = pitch - accompanist.transposition();
        int ornament = accompanist.doubtful().key(accompanist.reached(), written, now);
        if (ornament >= 0 && isStroke(written)) {
            note = ornament;
            return true;
        }
        boolean right = false;
        note = line.firstNote[onset()];
        for (int i = 0; i < line.size(onset); i++) {
            int candidate = line.firstNote[onset] + i;
            if (line.accepts(candidate, written) || beginsOrnament(candidate, written)) {
                right = true;
                heard |= 1L << i;
                note = candidate;
            }
        }
        if (right) {
            accompanist.hear(note, velocity, now);
            goOnIfComplete(now);
            return true;
        }
        if (++refused >= PROOF && isElsewhere(estimate)) {
            refused = 0;
            note = estimate.note();
            accompanist.transpose(estimate.key());
            accompanist.join(estimate.onset(), now, estimate.pace());
            return true;
        }
        return accompanist.reached() >= 0 && line.alternatives.has(accompanist.reached(), written);
    }

    /** Whether a key that fits an ornament is, for now, no more than a stroke of it. */
    private boolean isStroke(int pitch) {
        if (!line.has(onset(), pitch)) {
            return true;
        }
        // In a chord it counts as heard, and the other notes decide.
        return Long.bitCount(needed()) == 1 && accompanist.doubtful().defersStroke(onset);
    }

    private void goOnIfComplete(double now) {
        if (needed() != 0) {
            return;
        }
        refused = Math.max(0, refused - 1);
        heard = 0;
        if (onset > accompanist.reached() && line.position[onset] >= accompanist.position() - 1e-3) {
            accompanist.arrive(onset, now);
        } else {
            accompanist.join(onset, now, Double.NaN);
        }
    }

    /** A trill or a turn may start on its neighbour. */
    private boolean beginsOrnament(int candidate, int pitch) {
        Ornament ornament = line.note[candidate].ornament();
        return switch (ornament.kind()) {
            case TRILL, TURN, INVERTED_TURN -> pitch == ornament.upperPitch() || pitch == ornament.lowerPitch();
            default -> false;
        };
    }

    private boolean isElsewhere(PositionEstimate estimate) {
        return !estimate.lost()
                && filter.proven(estimate, PROOF)
                && accompanist.loop().holds(line.position[estimate.onset()])
                && (Math.abs(line.bar[estimate.onset()] - line.bar[onset]) >= 2
                        || estimate.key() != accompanist.transposition());
    }

    /** The solo line's note that was last played, or that was awaited instead. */
    public int note() {
        return note;
    }
}
