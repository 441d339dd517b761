package dev.colla.engine.accompany;

import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.follow.PositionEstimate;
import dev.colla.score.Ornament;

/** The learner's mode: the accompaniment goes on only when every note of the next onset has been played. */
public final class WaitMode {
    /** So many right notes at least two bars away show that the player has chosen to go elsewhere. */
    private static final int PROOF = 6;

    /** An ornament's strokes are at most this many seconds apart, and fill at least this share of its note. */
    private static final double STROKE_SECONDS = 0.25;

    private static final double ORNAMENT_SHARE = 0.8;

    private final SoloLine line;
    private final Accompanist accompanist;
    private final PositionFilter filter;
    private int onset = -1;
    private long heard;
    private int refused;
    private int note;
    private double lastTime;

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
        int ornament = now - lastTime < STROKE_SECONDS ? ornamentFor(written) : -1;
        lastTime = now;
        if (ornament >= 0 && (!line.has(onset(), written) || isStillSounding(ornament, now))) {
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

    /** The ornamented note, sounding at the latest onset that was played, of which a pitch can be a stroke; or -1. */
    private int ornamentFor(int pitch) {
        int reached = accompanist.reached();
        for (int slot = 2 * reached; reached >= 0 && slot < 2 * reached + 2; slot++) {
            if (line.ornaments[slot] >= 0 && line.adorns(line.ornaments[slot], pitch)) {
                return line.ornaments[slot];
            }
        }
        return -1;
    }

    /** Whether it is too soon for the awaited note, so that its pitch is one more stroke. */
    private boolean isStillSounding(int ornament, double now) {
        double start = line.position[accompanist.reached()];
        double end = line.position[onset];
        return line.onsetOf[ornament] < onset
                && end > start + Route.SAME
                && now < accompanist.timeAt(start + ORNAMENT_SHARE * (end - start));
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
