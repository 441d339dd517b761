package dev.colla.engine.accompany;

import dev.colla.engine.Mode;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.follow.PositionEstimate;
import dev.colla.engine.review.Reading;
import dev.colla.engine.tuning.AccompanistTuning;

/**
 * Decides which of the follower's estimates the accompanist acts on. The follower gives its best guess at once; a
 * sounded note cannot be taken back, so a guess far from where the two of them are has to prove itself first.
 */
public final class PositionFilter {
    /** Onsets this near are the same passage. */
    private static final int NEAR = 8;

    /** More right notes than this after a stop say no more of where the player is. */
    private static final int MOST_NOTES = 4;

    private static final int LONG_STRAY = 60;
    private static final double FRESH_START_SECONDS = 1;

    private final AccompanistTuning tuning = AccompanistTuning.IN_USE;
    private final SoloLine line;
    private final Accompanist accompanist;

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

    public PositionFilter(SoloLine line, Accompanist accompanist) {
        this.line = line;
        this.accompanist = accompanist;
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

    /** Takes an estimate that has been proved by other means, and has been acted on. */
    public void accept(PositionEstimate estimate, double now) {
        lost = false;
        stretch = estimate.stretch();
        turns = estimate.turns();
        onset = estimate.onset();
        rightNotes = (int) Math.min((long) tuning.proof, estimate.stretchNotes());
        wrongNotes = 0;
        chordNotes = 1;
        chordTime = now;
        noteTime = now;
    }

    /** Whether the latest notes leave no doubt of where the player is. */
    public boolean proven(PositionEstimate estimate, double notes) {
        // Passages that are alike stay in doubt for as long as they are, but then either will do.
        double needed = estimate.confidence() > tuning.sureOfJump ? notes : notes + tuning.proofInDoubt;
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
    public void hear(PositionEstimate estimate, double now, int pitch, int velocity) {
        note(estimate);
        boolean stroke =
                accompanist.doubtful().key(accompanist.reached(), pitch - accompanist.transposition(), now) >= 0;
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
        accompanist.doubtful().keepUpTo(estimate.stretch() == stretch ? at : -1);
        accompanist.policy().heard(estimate.further() > tuning.doubt, estimate.errorRate());
        boolean sameStretch = estimate.stretch() == stretch;
        boolean right = estimate.reading() == Reading.RIGHT;
        if (sameStretch && at == onset && estimate.turns() == turns) {
            if (right) {
                accompanist.hear(note, velocity, now);
            }
            if (right && !stroke && line.onsetOf[note] == at && at == accompanist.reached()) {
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
        boolean unsure = estimate.reading() == Reading.WRONG
                || (estimate.onsetConfidence() < tuning.certainOfOnset
                        && line.gap[at] * accompanist.pace() > tuning.slowNote);
        boolean resolves = stroke && underWay && goesOn && right && at == from && line.onsetOf[note] == at;
        if (resolves
                ? accompanist.doubtful().defersStroke(at)
                : !believable(estimate, sameStretch, goesOn, at == from, now)) {
            return;
        }
        if (!resolves
                && underWay
                && goesOn
                && at >= from
                && unsure
                && accompanist.running()
                && accompanist.loop().holds(line.position[at])
                && accompanist.doubtful().defersUnsure(at)) {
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
            accompanist.hear(note, velocity, now);
        }
        chordNotes = right && !line.grace[note] ? 1 : 0;
        chordTime = now;
        noteTime = now;
        accompanist.transpose(estimate.key());
        if (goesOn && at == accompanist.reached()) {
            // A key that was held back has played it.
            return;
        }
        if (goesOn) {
            accompanist.arrive(at, now);
        } else {
            accompanist.join(at, now, sameStretch ? Double.NaN : estimate.pace());
        }
    }

    private boolean believable(PositionEstimate estimate, boolean sameStretch, boolean near, boolean next, double now) {
        int at = estimate.onset();
        boolean restart =
                !sameStretch && estimate.startedAfterStop() && estimate.isRight() && strayNotes < LONG_STRAY / 4;
        if (restart
                && !near
                && estimate.confidence()
                        > tuning.sureAfterStop
                                * Math.pow(
                                        tuning.surerEachNote,
                                        Math.min(MOST_NOTES, Math.min(rightNotes, estimate.stretchNotes())) - 1.0)) {
            return true;
        }
        if (sameStretch
                && estimate.afterBreak()
                && (!estimate.isRight() || estimate.confidence() < tuning.sureOfGoingOn)) {
            // The first note after a stop may be from anywhere.
            return false;
        }
        if (lost) {
            // The longer other music goes on, the more of its runs will fit the piece by chance.
            return proven(estimate, tuning.proofAfterLost + Math.max(0, strayNotes - LONG_STRAY / 2) / 12.0);
        }
        if (!sameStretch && !near && !next) {
            // While the accompaniment is silent, there is less to spoil.
            return proven(estimate, accompanist.running() ? tuning.proof : tuning.proofInSilence);
        }
        if (estimate.reading() == Reading.WRONG) {
            return sameStretch
                    && wrongNotes <= 2
                    && estimate.confidence() > tuning.sureOfOnset / 2
                    && estimate.onsetConfidence() > tuning.sureOfWrongNote;
        }
        if (estimate.reading() == Reading.EXTRA) {
            return false;
        }
        boolean earlyGrace = line.grace[estimate.note()]
                && !line.grace[line.firstNote[at + 1] - 1]
                && accompanist.running()
                && now < accompanist.timeAt(line.position[at]) - tuning.earlyGrace;
        if (!sameStretch
                && !proven(estimate, tuning.proof)
                && estimate.confidence() < (next ? tuning.sureOfOnset / 2 : tuning.sureOfStart)) {
            return false;
        }
        return !earlyGrace && estimate.onsetConfidence() > tuning.sureOfOnset;
    }

    /** An onset's time is the mean of its main notes', or in a chord that is rolled, that of its last. */
    private void fillChord(double now, boolean grace) {

        if (!grace || chordNotes == 0) {
            chordTime +=
                    (now - chordTime) * Math.max(1.0 / (chordNotes + 1), Math.min(1, (now - noteTime) / tuning.rolled));
            chordNotes += grace ? 0 : 1;
            accompanist.revise(chordTime);
        }
        noteTime = now;
    }
}
