package dev.colla.engine.accompany;

import dev.colla.engine.Mode;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.follow.PositionEstimate;
import dev.colla.engine.review.Reading;

/**
 * Decides which of the follower's estimates the accompanist acts on. The follower gives its best guess at once; a
 * sounded note cannot be taken back, so a guess far from where the two of them are has to prove itself first.
 */
public final class PositionFilter {
    /** Onsets this near are the same passage. */
    private static final int NEAR = 8;

    private static final double SURE_OF_ONSET = 0.45;
    private static final double SURE_OF_WRONG_NOTE = 0.8;
    private static final double SURE_OF_JUMP = 0.9;
    /** From this probability on, it is worth allowing that the player is an onset further. */
    private static final double DOUBT = 0.04;

    /** How many right notes in a row prove a jump, and how many prove a return from being lost. */
    private static final int PROOF = 3;

    private static final int PROOF_AFTER_LOST = 5;
    private static final int MORE_PROOF_IN_DOUBT = 4;
    private static final int LONG_STRAY = 60;
    private static final double FRESH_START_SECONDS = 1;

    /** Notes further apart than this are not one chord. */
    private static final double CHORD_SECONDS = 0.25;

    /** A grace note this much before its time is before the beat, and the accompaniment waits for the main note. */
    private static final double EARLY_GRACE_SECONDS = 0.06;

    private final SoloLine line;
    private final Accompanist accompanist;
    private final Mixer mixer;

    // The estimate that was last acted on.
    private long stretch = -1;
    private int turns;
    private int onset = -1;

    private int rightNotes;
    private int wrongNotes;
    private int strayNotes;
    private double heardTime;
    private boolean lost;
    private int chordNotes;
    private double chordTime;
    private double noteTime;

    public PositionFilter(SoloLine line, Accompanist accompanist, Mixer mixer) {
        this.line = line;
        this.accompanist = accompanist;
        this.mixer = mixer;
    }

    /** Whether the playing was last not in the piece, and has not yet proved to be back. */
    public boolean lost() {
        return lost;
    }

    /** Gives the next note a fresh hearing. */
    public void forget() {
        lost = false;
        stretch = -1;
        onset = -1;
    }

    /** Whether the latest notes leave no doubt of where the player is. */
    public boolean proven(PositionEstimate estimate, int notes) {
        // Passages that are alike stay in doubt for as long as they are, but then either will do.
        int needed = estimate.confidence() > SURE_OF_JUMP ? notes : notes + MORE_PROOF_IN_DOUBT;
        return Math.min(rightNotes, estimate.stretchNotes()) >= needed;
    }

    /** Takes note of an estimate without acting on it. */
    public void note(PositionEstimate estimate) {
        boolean right =
                !estimate.lost() && (estimate.reading() == Reading.RIGHT || estimate.reading() == Reading.ORNAMENT);
        // A stretch that the search has just found comes with right notes that were heard as wrong at the time.
        boolean found = right && wrongNotes > 0 && estimate.stretch() != stretch;
        rightNotes = found ? (int) Math.min(wrongNotes + 1, estimate.stretchNotes()) : right ? rightNotes + 1 : 0;
        wrongNotes = right ? 0 : wrongNotes + 1;
    }

    /** Acts on an estimate. */
    public void hear(PositionEstimate estimate, double now, int velocity) {
        note(estimate);
        strayNotes = now - heardTime > FRESH_START_SECONDS
                ? 0
                : Math.min(2 * LONG_STRAY, Math.max(0, strayNotes + (estimate.lost() ? 2 : -1)));
        heardTime = now;
        if (estimate.lost()) {
            lost = true;
            stretch = -1;
            if (accompanist.mode() != Mode.STEADY) {
                accompanist.stop();
            }
            return;
        }
        int at = estimate.onset();
        int note = estimate.note();
        accompanist.mayBeBehind(estimate.further() > DOUBT);
        boolean sameStretch = estimate.stretch() == stretch;
        boolean right = estimate.reading() == Reading.RIGHT;
        if (sameStretch && at == onset && estimate.turns() == turns) {
            if (right) {
                mixer.hear(velocity, line.note[note].velocity());
            }
            if (right && line.onsetOf[note] == at && at == accompanist.reached()) {
                fillChord(now, line.grace[note]);
            }
            return;
        }
        int from = accompanist.reached() >= 0 ? accompanist.reached() + 1 : line.onsetFrom(accompanist.position());
        boolean underWay = sameStretch && accompanist.reached() >= 0;
        boolean turned = underWay && estimate.turns() != turns;
        boolean goesOn = !turned
                && estimate.key() == accompanist.transposition()
                && (underWay ? Math.abs(at - from) <= 4 * NEAR : (at >= from && at < from + NEAR / 2));
        if (!believable(estimate, sameStretch, goesOn, at == from, now)) {
            return;
        }
        lost = false;
        stretch = estimate.stretch();
        turns = estimate.turns();
        onset = at;
        if (!accompanist.loop().holds(line.position[at])) {
            return;
        }
        if (right) {
            mixer.hear(velocity, line.note[note].velocity());
        }
        chordNotes = right && !line.grace[note] ? 1 : 0;
        chordTime = now;
        noteTime = now;
        accompanist.transpose(estimate.key());
        if (goesOn) {
            accompanist.arrive(at, now);
        } else {
            accompanist.join(at, now, sameStretch ? Double.NaN : estimate.pace());
        }
    }

    private boolean believable(PositionEstimate estimate, boolean sameStretch, boolean near, boolean next, double now) {
        int at = estimate.onset();
        if (lost) {
            // The longer other music goes on, the more of its runs will fit the piece by chance.
            return proven(estimate, PROOF_AFTER_LOST + Math.max(0, strayNotes - LONG_STRAY / 2) / 12);
        }
        if (!sameStretch && !near && !next) {
            // While the accompaniment is silent, there is less to spoil.
            return proven(estimate, accompanist.running() ? PROOF : PROOF - 1);
        }
        if (estimate.reading() == Reading.WRONG) {
            return sameStretch
                    && wrongNotes <= 2
                    && estimate.confidence() > SURE_OF_ONSET / 2
                    && estimate.onsetConfidence() > SURE_OF_WRONG_NOTE;
        }
        if (estimate.reading() == Reading.EXTRA) {
            return false;
        }
        boolean earlyGrace = line.grace[estimate.note()]
                && !line.grace[line.firstNote[at + 1] - 1]
                && accompanist.running()
                && now < accompanist.timeAt(line.position[at]) - EARLY_GRACE_SECONDS;
        if (!sameStretch
                && !proven(estimate, PROOF)
                && estimate.confidence() < (next ? SURE_OF_ONSET / 2 : SURE_OF_WRONG_NOTE)) {
            return false;
        }
        return !earlyGrace && estimate.onsetConfidence() > SURE_OF_ONSET;
    }

    /** An onset's time is the mean of its main notes'. */
    private void fillChord(double now, boolean grace) {
        if (now - noteTime > CHORD_SECONDS) {
            chordNotes = 0;
        }
        if (!grace || chordNotes == 0) {
            chordTime += (now - chordTime) / (chordNotes + 1);
            chordNotes += grace ? 0 : 1;
            accompanist.revise(chordTime);
        }
        noteTime = now;
    }
}
