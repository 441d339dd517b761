package dev.colla.engine.review;

import dev.colla.engine.accompany.RehearsedTiming;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.follow.BestPath;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Learns from earlier takes how a player times each gap between solo onsets.
 *
 * <p>The logarithm of a gap's pace is taken to be the level of its stretch of playing plus the player's habit at that
 * position, so a slow drill teaches the same shape as a run at tempo. Stumbles are left out, and a long gap is believed
 * only as far as other takes bear it out.
 */
public final class TimingLearner {
    /** A shorter stretch is a false start. */
    private static final int FEWEST_GAPS = 8;

    private static final int LONGEST_SPAN = 4;

    /** The habit at a position is judged against that of this many gaps on each side. */
    private static final int NEIGHBOURS = 6;

    /** How far a single take can stretch a gap beyond its neighbours, as a logarithm. */
    private static final double LONE_STRETCH = 0.45;

    /** One timed gap of one stretch. */
    private record Gap(int onset, int stretch, double logPace) {}

    private final SoloLine line;
    private final List<Gap> gaps = new ArrayList<>();
    private int stretches;

    private TimingLearner(SoloLine line) {
        this.line = line;
    }

    /** The timing to expect, or null if the takes hold nothing of this piece. */
    public static @Nullable RehearsedTiming plan(SoloLine line, BitSet sections, List<Take> takes) {
        TimingLearner habits = new TimingLearner(line);
        takes.forEach(take -> habits.read(take, new OfflineFollower(line, sections, take)));
        return habits.gaps.isEmpty() ? null : habits.fit();
    }

    private void read(Take take, OfflineFollower hindsight) {
        BestPath account = hindsight.account;
        List<double[]> onsets = new ArrayList<>();
        int mistakes = 0;
        for (int i = 0; i < account.note.length; i++) {
            int note = account.note[i];
            if (note < 0 || account.startsStretch[i]) {
                addStretch(onsets);
                onsets.clear();
            }
            if (note < 0 || account.reading[i] != Reading.RIGHT) {
                mistakes += account.reading[i] == Reading.ORNAMENT ? 0 : 1;
                continue;
            }
            double[] last = onsets.isEmpty() ? null : onsets.get(onsets.size() - 1);
            int onset = line.onsetOf[note];
            double time = take.nanos(hindsight.messages[i]) * 1e-9;
            if (last == null || onset > last[0] || onset < last[0] - 2 * LONGEST_SPAN) {
                // The onset, the mean time of its main notes, their number, and the mistakes just before it.
                onsets.add(new double[] {onset, time, line.grace[note] ? 0 : 1, mistakes});
                mistakes = 0;
            } else if (onset == last[0] && !line.grace[note]) {
                last[1] += (time - last[1]) / ++last[2];
            }
        }
        addStretch(onsets);
    }

    private void addStretch(List<double[]> onsets) {
        if (onsets.size() <= FEWEST_GAPS) {
            return;
        }
        for (int i = 1; i < onsets.size(); i++) {
            int from = (int) onsets.get(i - 1)[0];
            int to = (int) onsets.get(i)[0];
            double written = line.position[to] - line.position[from];
            double played = onsets.get(i)[1] - onsets.get(i - 1)[1];
            if (to > from && to - from <= LONGEST_SPAN && written > 1e-3 && played > 0.01 && onsets.get(i)[3] < 2) {
                for (int onset = from; onset < to; onset++) {
                    gaps.add(new Gap(onset, stretches, Math.log(played / written)));
                }
            }
        }
        stretches++;
    }

    private RehearsedTiming fit() {
        double[] levels = new double[stretches];
        double[] habits = new double[line.onsets];
        List<List<Double>> byOnset = List.of();
        for (int round = 0; round < 4; round++) {
            List<List<Double>> byStretch = lists(stretches);
            gaps.forEach(gap -> byStretch.get(gap.stretch()).add(gap.logPace() - habits[gap.onset()]));
            Arrays.setAll(levels, stretch -> median(byStretch.get(stretch)));
            List<List<Double>> found = lists(line.onsets);
            gaps.forEach(gap -> found.get(gap.onset()).add(gap.logPace() - levels[gap.stretch()]));
            Arrays.setAll(habits, onset -> median(found.get(onset)));
            byOnset = found;
        }
        borrowFromOtherPasses(byOnset, habits);
        double usual = median(gaps.stream().map(gap -> levels[gap.stretch()]).toList());
        double[] paces = new double[line.onsets];
        double[] variations = new double[line.onsets];
        for (int onset = 0; onset < line.onsets; onset++) {
            List<Double> around = new ArrayList<>();
            for (int i = Math.max(0, onset - NEIGHBOURS); i <= Math.min(line.onsets - 1, onset + NEIGHBOURS); i++) {
                if (!byOnset.get(i).isEmpty()) {
                    around.add(habits[i]);
                }
            }
            List<Double> seen = byOnset.get(onset);
            double habit = believed(seen, median(around));
            paces[onset] = Math.exp(usual + habit);
            variations[onset] = seen.size() < 2
                    ? Double.NaN
                    : seen.stream()
                                    .mapToDouble(logPace -> Math.abs(logPace - habit))
                                    .sum()
                            / (seen.size() - 1);
        }
        return new RehearsedTiming(line.position, paces, variations, Math.exp(usual));
    }

    /** A repeat that was not taken in rehearsal will be played much as the pass that was. */
    private void borrowFromOtherPasses(List<List<Double>> byOnset, double[] habits) {
        int[] known = new int[line.onsets];
        Arrays.fill(known, -1);
        for (int onset = 0; onset < line.onsets; onset++) {
            known[line.writtenId[onset]] = byOnset.get(onset).isEmpty() ? known[line.writtenId[onset]] : onset;
        }
        for (int onset = 0; onset < line.onsets; onset++) {
            int other = known[line.writtenId[onset]];
            if (byOnset.get(onset).isEmpty() && other >= 0) {
                byOnset.set(onset, byOnset.get(other));
                habits[onset] = habits[other];
            }
        }
    }

    /** The habit at one position: the mean of the takes that agree, drawn towards its surroundings when they are few. */
    private static double believed(List<Double> seen, double around) {
        double middle = median(seen);
        if (seen.size() < 3) {
            // With no majority, take the shorter gap: a hesitation only ever makes one longer.
            middle = seen.stream().min(Double::compare).orElse(around);
            if (seen.size() == 1 && middle > around + LONE_STRETCH) {
                return around;
            }
        }
        double sum = 0;
        for (double logPace : seen) {
            sum += Math.max(middle - 0.15, Math.min(middle + 0.15, logPace)) - around;
        }
        return around + sum / (seen.size() + 0.5);
    }

    private static List<List<Double>> lists(int count) {
        List<List<Double>> lists = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            lists.add(new ArrayList<>());
        }
        return lists;
    }

    private static double median(List<Double> values) {
        double[] sorted = values.stream().mapToDouble(value -> value).sorted().toArray();
        return sorted.length == 0 ? 0 : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
