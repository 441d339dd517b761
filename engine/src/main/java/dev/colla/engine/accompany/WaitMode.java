package dev.colla.engine.accompany;

import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.follow.PositionEstimate;

/** The learner's mode: the accompaniment goes on only when every note of the next onset has been played. */
public final class WaitMode {
    /** So many right notes at least two bars away show that the player has chosen to go elsewhere. */
    private static final int PROOF = 6;

    private final SoloLine line;
    private final Accompanist accompanist;
    private final PositionFilter filter;
    private final Mixer mixer;
    private int onset = -1;
    private long heard;
    private int refused;
    private int note;

    public WaitMode(SoloLine line, Accompanist accompanist, PositionFilter filter, Mixer mixer) {
        this.line = line;
        this.accompanist = accompanist;
        this.filter = filter;
        this.mixer = mixer;
    }

    /** Takes a played note, and says whether it was one that is awaited. */
    public boolean hear(PositionEstimate estimate, double now, int pitch, int velocity) {
        filter.note(estimate);
        int awaited = accompanist.awaited() < line.onsets ? accompanist.awaited() : 0;
        if (awaited != onset) {
            onset = awaited;
            heard = 0;
        }
        boolean right = false;
        boolean complete = true;
        note = line.firstNote[onset];
        for (int i = 0; i < line.size(onset); i++) {
            int written = line.firstNote[onset] + i;
            if (line.pitch[written] + accompanist.transposition() == pitch) {
                right = true;
                heard |= 1L << i;
                note = written;
            }
            complete &= line.grace[written] || (heard >>> i & 1) != 0;
        }
        if (right) {
            mixer.hear(velocity, line.note[note].velocity());
        }
        if (right && complete) {
            refused = Math.max(0, refused - 1);
            heard = 0;
            if (onset > accompanist.reached() && line.position[onset] >= accompanist.position() - 1e-3) {
                accompanist.arrive(onset, now);
            } else {
                accompanist.join(onset, now, Double.NaN);
            }
        } else if (!right && ++refused >= PROOF && isElsewhere(estimate)) {
            refused = 0;
            note = estimate.note();
            accompanist.transpose(estimate.key());
            accompanist.join(estimate.onset(), now, estimate.pace());
            return true;
        }
        return right;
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
