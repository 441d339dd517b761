package dev.colla.analysis.rhythm;

import java.util.Arrays;
import java.util.List;

/**
 * The player's own tempo around one step, and how freely they treat it. It is read from note to note, from beat to beat
 * and from bar to bar, and the steadiest reading holds. So a wrong rhythm that comes in every bar is not taken for rubato.
 *
 * @param pace played time as a factor of written time
 * @param looseness how far the pace usually strays there, as a logarithm
 */
record LocalPulse(double pace, double looseness) {
    /** How many steps on each side are always looked at, and how many at most. */
    private static final int FEWEST_STEPS = 6;

    private static final int MOST_STEPS = 48;
    private static final int FEWEST_SPANS = 3;

    private static final double NEAR_BARS = 1.5;
    private static final double FAR_BARS = 4.5;

    /** What each reading's straying is multiplied by: longer spans even out more, whoever plays. */
    private static final double[] SCALES = {1, 1.3, 2};

    private static final double FAR_SCALE = 1.2;

    /** The looseness is what this share of the spans stay within, so the rest may be faults. */
    private static final double USUAL_SHARE = 0.6;

    /** For a step with too little around it to tell. */
    static final LocalPulse UNKNOWN = new LocalPulse(Double.NaN, Double.POSITIVE_INFINITY);

    /** For each onset, the pulse of the step that leads to it. {@code free} says which steps have no set length. */
    static LocalPulse[] along(List<PlayedOnset> onsets, boolean[] free, WrittenTiming written) {
        double[][] levels = {
            paces(onsets, free, written, 0), paces(onsets, free, written, 1), paces(onsets, free, written, 2)
        };
        LocalPulse[] pulses = new LocalPulse[onsets.size()];
        Arrays.fill(pulses, UNKNOWN);
        for (int step = 1; step < pulses.length; step++) {
            double reach = NEAR_BARS * written.measure(onsets.get(step)).meterQuarters();
            int from = edge(onsets, step - 1, -1, reach);
            int to = edge(onsets, step, 1, reach);
            for (int level = 0; level < levels.length; level++) {
                LocalPulse reading = of(levels[level], from, to, level == 0 ? step - 1 : -1, SCALES[level]);
                pulses[step] = reading.looseness < pulses[step].looseness ? reading : pulses[step];
            }
            // Where several faults come together, the playing further off still shows the pulse.
            double far = FAR_BARS / NEAR_BARS * reach;
            LocalPulse wide =
                    of(levels[0], edge(onsets, step - 1, -1, far), edge(onsets, step, 1, far), step - 1, FAR_SCALE);
            pulses[step] = wide.looseness < pulses[step].looseness ? wide : pulses[step];
        }
        return pulses;
    }

    private static int edge(List<PlayedOnset> onsets, int from, int direction, double quarters) {
        int at = from;
        for (int steps = 0; steps < MOST_STEPS && at + direction >= 0 && at + direction < onsets.size(); steps++) {
            if (steps >= FEWEST_STEPS
                    && Math.abs(onsets.get(at).quarter() - onsets.get(from).quarter()) >= quarters) {
                break;
            }
            at += direction;
        }
        return at;
    }

    /** The logarithm of the pace from each onset to the next, to one a beat on, or to one a bar on; NaN for none. */
    private static double[] paces(List<PlayedOnset> onsets, boolean[] free, WrittenTiming written, int level) {
        double[] paces = new double[onsets.size()];
        Arrays.fill(paces, Double.NaN);
        for (int i = 0; i < paces.length; i++) {
            PlayedOnset from = onsets.get(i);
            double span = level == 2 ? written.measure(from).meterQuarters() : level * written.countQuarters(from);
            for (int j = i + 1; j < paces.length && !free[j]; j++) {
                PlayedOnset to = onsets.get(j);
                if (to.quarter() - from.quarter() > span - WrittenTiming.SAME) {
                    double seconds = Math.max(0.01, to.seconds() - from.seconds());
                    paces[i] = Math.log(seconds / (written.seconds(to.quarter()) - written.seconds(from.quarter())));
                    break;
                }
            }
        }
        return paces;
    }

    private static LocalPulse of(double[] paces, int from, int to, int without, double scale) {
        double[] near = new double[to - from];
        int count = 0;
        for (int i = from; i < to; i++) {
            if (i != without && !Double.isNaN(paces[i])) {
                near[count++] = paces[i];
            }
        }
        if (count < FEWEST_SPANS) {
            return UNKNOWN;
        }
        Arrays.sort(near, 0, count);
        double median = (near[(count - 1) / 2] + near[count / 2]) / 2;
        for (int i = 0; i < count; i++) {
            near[i] = Math.abs(near[i] - median);
        }
        Arrays.sort(near, 0, count);
        return new LocalPulse(Math.exp(median), scale * near[(int) (USUAL_SHARE * count)]);
    }
}
