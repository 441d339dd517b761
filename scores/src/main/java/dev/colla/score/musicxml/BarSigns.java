package dev.colla.score.musicxml;

import dev.colla.score.read.Glossary;
import org.jspecify.annotations.Nullable;

/** The signs of form on one bar. They are evidence: {@link FormFinder} tries other readings on copies of them. */
final class BarSigns {
    /** A way back by D.C. or D.S. */
    static final class Return {
        boolean toSegno;
        String segnoName = "";
        boolean withRepeats;
        /** Whether a playback attribute asks for it, and not only words. */
        boolean stated;
        /** Whether its words say more than a jump's do, so that they may be a remark. */
        boolean wordy;
        /** Whether its words stand before the first note of the bar. */
        boolean early;

        boolean toFine;
        boolean toCoda;
        /** The kind of piece that its words name, as in "Menuetto da capo"; see {@link Headings#kind}. */
        int named = Glossary.UNKNOWN;

        Return(boolean toSegno) {
            this.toSegno = toSegno;
        }

        String name() {
            return toSegno ? "D.S." : "D.C.";
        }
    }

    boolean repeatStart;
    /** How often the passage that ends here is played; 0 if no repeat ends here. */
    int repeatTimes;

    boolean repeatAfterJump;
    boolean endingStart;
    /** A bit for each time through that takes the ending that starts here. */
    long endingPasses;
    /** Whether the bracket that starts here has words such as "no pedal" where its number would be. */
    boolean endingRemark;

    boolean endingStop;

    @Nullable
    String segno;
    /** Where in the bar a printed segno stands. */
    double segnoQuarters;
    /** Whether it has a lone character that a music font would show as a segno. */
    boolean likeSegno;

    @Nullable
    String coda;

    @Nullable
    String toCoda;
    /** A coda sign or the word, which may mean "leave here" or "arrive here": in the first or second half. */
    boolean codaSignEarly;

    boolean codaSignLate;
    boolean codaWord;
    boolean fine;
    /** Where in the bar a playback attribute puts the Fine, or where its word stands. */
    double fineQuarters;

    boolean fineStated;
    /** Whether its Fine or way to the coda is taken on the last time through the repeat around it. */
    boolean leavesRepeat;

    @Nullable
    Return back;
    /** A jump that words only seem to mention, as in "tacet on D.C.". */
    @Nullable
    Return mentioned;

    BarSigns copy() {
        BarSigns copy = new BarSigns();
        copy.repeatStart = repeatStart;
        copy.repeatTimes = repeatTimes;
        copy.repeatAfterJump = repeatAfterJump;
        copy.endingStart = endingStart;
        copy.endingPasses = endingPasses;
        copy.endingRemark = endingRemark;
        copy.endingStop = endingStop;
        copy.segno = segno;
        copy.segnoQuarters = segnoQuarters;
        copy.likeSegno = likeSegno;
        copy.coda = coda;
        copy.toCoda = toCoda;
        copy.codaSignEarly = codaSignEarly;
        copy.codaSignLate = codaSignLate;
        copy.codaWord = codaWord;
        copy.fine = fine;
        copy.fineQuarters = fineQuarters;
        copy.fineStated = fineStated;
        copy.leavesRepeat = leavesRepeat;
        copy.back = back;
        copy.mentioned = mentioned;
        return copy;
    }

    /** Whether it has a coda sign or the word, as the start of a coda does. */
    boolean mayBeginCoda() {
        return coda != null || codaWord || codaSignEarly;
    }
}
