package dev.colla.engine.accompany;

import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.follow.Verdict;

/** The learner's mode: the accompaniment goes on only when every note of the next onset has been played. */
public final class Gate {
    /** So many right notes at least two bars away show that the player has chosen to go elsewhere. */
    private static final int PROOF = 6;

    private final SoloLine line;
    private final Accompanist accompanist;
    private final Ear ear;
    private final Mixer mixer;
    private int onset = -1;
    private long heard;
    private int refused;
    private int note;

    public Gate(SoloLine line, Accompanist accompanist, Ear ear, Mixer mixer) {
        this.line = line;
        this.accompanist = accompanist;
        this.ear = ear;
        this.mixer = mixer;
    }

    /** Takes a played note, and says whether it was one that is awaited. */
    public boolean hear(Verdict verdict, double now, int pitch, int velocity) {
        ear.note(verdict);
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
            if (onset > accompanist.reached() && line.place[onset] >= accompanist.place() - 1e-3) {
                accompanist.arrive(onset, now);
            } else {
                accompanist.join(onset, now, Double.NaN);
            }
        } else if (!right && ++refused >= PROOF && isElsewhere(verdict)) {
            refused = 0;
            note = verdict.note();
            accompanist.transpose(verdict.key());
            accompanist.join(verdict.onset(), now, verdict.pace());
            return true;
        }
        return right;
    }

    private boolean isElsewhere(Verdict verdict) {
        return !verdict.lost()
                && ear.proven(verdict, PROOF)
                && accompanist.loop().holds(line.place[verdict.onset()])
                && (Math.abs(line.bar[verdict.onset()] - line.bar[onset]) >= 2
                        || verdict.key() != accompanist.transposition());
    }

    /** The solo line's note that was last played, or that was awaited instead. */
    public int note() {
        return note;
    }
}
