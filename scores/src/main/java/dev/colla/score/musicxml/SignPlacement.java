package dev.colla.score.musicxml;

import dev.colla.score.Fermata;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Moves signs of form from where their words happen to start to where a musician takes them to be. */
final class SignPlacement {
    /** Long words such as "Menuetto da capo" start up to this many bars before the end that they belong to. */
    private static final int EARLY_BARS = 2;

    private SignPlacement() {}

    /** Works on bars that are laid out, before movements are found. */
    static void tidy(List<WrittenBar> bars, List<Doubt> doubts) {
        for (int at = bars.size() - 1; at >= 0; at--) {
            WrittenBar bar = bars.get(at);
            if (bar.signs.back != null) {
                placeReturn(bar, bar.signs.back, bars, doubts);
            }
            if (bar.signs.endingRemark && !mayBeEnding(at, bars)) {
                bar.signs.endingStart = false;
                doubts.add(
                        new Doubt(at, 0, "the bracket has a remark for its number, so it is not taken for an ending"));
            }
            // A segno after the last note of a bar stands on its bar line.
            if (bar.signs.segno != null
                    && bar.signs.segnoQuarters >= bar.lengthQuarters
                    && at + 1 < bars.size()
                    && bars.get(at + 1).signs.segno == null
                    && !hasSegnoBefore(at, bars)) {
                bars.get(at + 1).signs.segno = bar.signs.segno;
                bars.get(at + 1).opensSection = true;
                bar.signs.segno = null;
            }
            // A word that stands on a double bar line is often written after it.
            if (bar.signs.fine
                    && !bar.signs.fineStated
                    && bar.signs.fineQuarters == 0
                    && !bar.closesSection
                    && at > 0
                    && at + 1 < bars.size()
                    && bars.get(at - 1).closesSection) {
                bar.signs.fine = false;
                bars.get(at - 1).signs.fine = true;
            }
        }
        int times = 0;
        for (WrittenBar bar : bars) {
            times = bar.timesInWords > 0 ? bar.timesInWords : bar.signs.repeatStart ? 0 : times;
            if (bar.signs.repeatTimes > 0) {
                bar.signs.repeatTimes = bar.signs.repeatTimes == 2 && times > 2 ? times : bar.signs.repeatTimes;
                times = 0;
            }
        }
    }

    private static boolean hasSegnoBefore(int at, List<WrittenBar> bars) {
        int before = at - 1;
        while (before >= 0 && bars.get(before).signs.segno == null) {
            before--;
        }
        return before >= 0;
    }

    /** Whether a bracket follows an ending that leads back, or is drawn up to a repeat sign and has a number or a sequel. */
    private static boolean mayBeEnding(int first, List<WrittenBar> bars) {
        if (first > 0 && bars.get(first - 1).signs.repeatTimes > 0 && bars.get(first - 1).signs.endingStop) {
            return true;
        }
        int last = first;
        while (last + 1 < bars.size()
                && !bars.get(last).signs.endingStop
                && bars.get(last).signs.repeatTimes == 0
                && !bars.get(last + 1).signs.endingStart) {
            last++;
        }
        boolean sequel = last + 1 < bars.size() && bars.get(last + 1).signs.endingStart;
        return bars.get(last).signs.repeatTimes > 0 && (sequel || bars.get(first).signs.endingPasses != 0);
    }

    /** A jump belongs at the end of a section. Anywhere else, a sentence with more in it only mentions one. */
    private static void placeReturn(WrittenBar from, BarSigns.Return back, List<WrittenBar> bars, List<Doubt> doubts) {
        WrittenBar end = sectionEnd(from, back, bars);
        from.signs.back = null;
        if (!back.stated && ((back.wordy && end == null) || (from.index == 0 && back.early && !from.closesSection))) {
            from.signs.mentioned = back;
            return;
        }
        WrittenBar to = end == null ? from : end;
        if (back.wordy && to.signs.back == null) {
            doubts.add(new Doubt(to.index, 0, "the words about a " + back.name() + " are taken to ask for one"));
        }
        to.signs.back = to.signs.back == null ? back : to.signs.back;
    }

    private static @Nullable WrittenBar sectionEnd(WrittenBar from, BarSigns.Return back, List<WrittenBar> bars) {
        if (back.early && from.signs.mayBeginCoda() && from.index > 0 && bars.get(from.index - 1).closesSection) {
            return bars.get(from.index - 1);
        }
        for (int at = from.index; at <= from.index + EARLY_BARS; at++) {
            WrittenBar bar = bars.get(at);
            boolean later = at > from.index;
            if (later
                    && (bar.signs.mayBeginCoda()
                            || bar.signs.repeatStart
                            || bar.signs.fine
                            || !bar.heading.isEmpty())) {
                return at == from.index + 1 && bar.signs.mayBeginCoda() ? from : null;
            }
            boolean last = at == bars.size() - 1;
            if (last && later && back.toCoda) {
                return from;
            }
            if (bar.closesSection
                    || (later && bar.signs.back != null)
                    || last
                    || (bar.signs.endingStop && bars.get(at + 1).signs.endingStart)) {
                // A playback attribute stands where it is meant to, unless that is inside a repeat.
                return !back.stated || bar.signs.repeatTimes > 0 || bar.signs.back != null ? bar : from;
            }
        }
        return null;
    }

    /**
     * Where in its bar the music ends at a Fine. The word may stand over the last note or after it, so other evidence
     * comes first: a bar line, a fermata, or the upbeat that the piece starts with.
     */
    static double fineQuarters(WrittenBar bar, WrittenBar opening, List<Fermata> fermatas) {
        double end = bar.lengthQuarters;
        double upbeat = opening.lengthQuarters < opening.meterQuarters() ? opening.lengthQuarters : 0;
        if (bar.middleLineQuarters > 0) {
            end = bar.middleLineQuarters;
        } else if (!bar.closesSection) {
            if (bar.signs.fineStated && bar.signs.fineQuarters > 0) {
                end = bar.signs.fineQuarters;
            } else if (upbeat > 0
                    && bar.signs.fineQuarters <= bar.lengthQuarters - upbeat
                    && bar.lengthQuarters >= bar.meterQuarters()) {
                end = bar.lengthQuarters - upbeat;
            }
            for (Fermata fermata : fermatas) {
                if (fermata.quarter() >= bar.quarter
                        && fermata.endQuarter() > bar.quarter
                        && fermata.quarter() < bar.endQuarter()) {
                    end = fermata.endQuarter() - bar.quarter;
                }
            }
        }
        // With nothing struck after it, the rest of the bar is the last note's or silence.
        return end > 0 && end <= bar.lastOnsetQuarters + 1e-6 ? end : bar.lengthQuarters;
    }
}
