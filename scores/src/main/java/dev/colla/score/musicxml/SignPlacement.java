package dev.colla.score.musicxml;

import dev.colla.score.Fermata;
import java.util.List;

/** Moves signs of form from where their words happen to start to where a musician takes them to be. */
final class SignPlacement {
    /** Long words such as "Menuetto da capo" start up to this many bars before the end that they belong to. */
    private static final int EARLY_BARS = 2;

    private SignPlacement() {}

    /** Works on bars that are laid out, before movements are found. */
    static void tidy(List<WrittenBar> bars) {
        for (int at = bars.size() - 1; at >= 0; at--) {
            WrittenBar bar = bars.get(at);
            if (bar.back != null && !bar.closesSection) {
                moveReturn(bar, bars);
            }
            // A word that stands on a double bar line is often written after it.
            if (bar.fine
                    && !bar.fineStated
                    && bar.fineQuarters == 0
                    && !bar.closesSection
                    && at > 0
                    && at + 1 < bars.size()
                    && bars.get(at - 1).closesSection) {
                bar.fine = false;
                bars.get(at - 1).fine = true;
            }
        }
        int times = 0;
        for (WrittenBar bar : bars) {
            times = bar.timesInWords > 0 ? bar.timesInWords : bar.repeatStart ? 0 : times;
            if (bar.repeatTimes > 0) {
                bar.repeatTimes = bar.repeatTimes == 2 && times > 2 ? times : bar.repeatTimes;
                times = 0;
            }
        }
    }

    private static void moveReturn(WrittenBar from, List<WrittenBar> bars) {
        for (int at = from.index + 1; at <= from.index + EARLY_BARS && at < bars.size(); at++) {
            WrittenBar bar = bars.get(at);
            if (bar.coda != null
                    || bar.codaWord
                    || bar.codaSignEarly
                    || bar.repeatStart
                    || bar.fine
                    || !bar.heading.isEmpty()) {
                return;
            }
            if (bar.closesSection || bar.back != null || at == bars.size() - 1) {
                // A playback attribute stands where it is meant to, unless that is inside a repeat.
                if (from.back != null && (!from.back.stated || bar.repeatTimes > 0 || bar.back != null)) {
                    bar.back = bar.back == null ? from.back : bar.back;
                    from.back = null;
                }
                return;
            }
        }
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
            if (bar.fineStated && bar.fineQuarters > 0) {
                end = bar.fineQuarters;
            } else if (upbeat > 0
                    && bar.fineQuarters <= bar.lengthQuarters - upbeat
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
