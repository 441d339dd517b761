package dev.colla.analysis.review;

import dev.colla.analysis.rhythm.Fault;
import dev.colla.analysis.rhythm.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/** What a teacher would say of a take's rhythm and tempo. */
final class Remarks {
    /** A tempo must differ by this factor to be worth a word. */
    private static final double DRIFT = 1.12;

    private static final int FEWEST_IN_A_RUN = 4;
    private static final int FEWEST_BARS_FOR_A_TREND = 6;

    private final Review review;

    private Remarks(Review review) {
        this.review = review;
    }

    /** The faults, those in most bars first, and then the drifts. */
    static List<String> of(Review review) {
        Remarks remarks = new Remarks(review);
        List<String> lines = new ArrayList<>(remarks.faults());
        remarks.runs().ifPresent(lines::add);
        remarks.trend().ifPresent(lines::add);
        return lines;
    }

    private List<String> faults() {
        Map<Fault, SortedSet<Integer>> bars = new EnumMap<>(Fault.class);
        for (StraightRun line : review.lines) {
            for (Step step : line.judged) {
                if (step.fault() != null) {
                    bars.computeIfAbsent(step.fault(), fault -> new TreeSet<>()).add(review.barOf(step));
                }
            }
        }
        return bars.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .map(entry -> sentence(entry.getKey(), entry.getValue()))
                .toList();
    }

    private String sentence(Fault fault, SortedSet<Integer> bars) {
        String where = ReportWording.bars(review, bars);
        boolean one = bars.size() == 1;
        return switch (fault) {
            case EVENED -> "The dotted rhythm in " + where + " was played even.";
            case CUT_SHORT -> one ? "A note in " + where + " was cut short." : "Notes in " + where + " were cut short.";
            case REST_SKIPPED ->
                one ? "The rest in " + where + " was skipped." : "The rests in " + where + " were skipped.";
            case EARLY -> "You came early in " + where + ".";
            case LATE -> "You came late in " + where + ".";
            case HELD_TOO_LONG -> "You added a beat in " + where + ".";
            case HESITATION -> "You hesitated in " + where + ".";
            case AHEAD -> "You were ahead of the beat in " + where + ".";
            case BEHIND -> "You were behind the beat in " + where + ".";
        };
    }

    /** Compares runs of quick notes with all else. A quick note lasts half a beat or less. */
    private Optional<String> runs() {
        List<Step> quick = new ArrayList<>();
        List<Step> others = new ArrayList<>();
        for (StraightRun line : review.lines) {
            List<Step> steps = line.judged;
            for (int from = 0, to = 0; from < steps.size(); from = to = Math.max(to, from + 1)) {
                while (to < steps.size() && isQuick(steps.get(to))) {
                    to++;
                }
                (to - from >= FEWEST_IN_A_RUN ? quick : others).addAll(steps.subList(from, Math.max(to, from + 1)));
            }
        }
        if (quick.size() < 2 * FEWEST_IN_A_RUN || others.size() < 2 * FEWEST_IN_A_RUN) {
            return Optional.empty();
        }
        double usual = median(others, Step::pace);
        double slower = median(quick, Step::pace) / usual;
        if (slower < DRIFT && slower > 1 / DRIFT) {
            return Optional.empty();
        }
        SortedSet<Integer> bars = new TreeSet<>();
        quick.stream()
                .filter(step -> slower > 1 ? step.pace() > usual * DRIFT : step.pace() < usual / DRIFT)
                .forEach(step -> bars.add(review.barBefore(step)));
        return Optional.of((slower > 1 ? "You slow down in the runs, in " : "You rush the runs, in ")
                + ReportWording.bars(review, bars) + ".");
    }

    private boolean isQuick(Step step) {
        return step.quarters() < review.score.measures().get(step.onset().bar()).beatQuarters() / 2 + 1e-3;
    }

    /** Compares the first third of the longest run with its last. */
    private Optional<String> trend() {
        List<Step> steps = review.lines.stream()
                .map(line -> line.judged)
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        int third = steps.size() / 3;
        if (third == 0
                || steps.get(steps.size() - 1).onset().bar()
                                - steps.get(0).onset().bar()
                        < FEWEST_BARS_FOR_A_TREND) {
            return Optional.empty();
        }
        double early = median(steps.subList(0, third), Step::pulse);
        double late = median(steps.subList(steps.size() - third, steps.size()), Step::pulse);
        if (late / early < DRIFT && early / late < DRIFT) {
            return Optional.empty();
        }
        double written = review.writtenTempo(steps.get(0).onset().bar());
        return Optional.of("You " + (late > early ? "slow down" : "speed up") + " as you go, from "
                + Math.round(written / early) + " to " + Math.round(written / late) + ".");
    }

    private static double median(List<Step> steps, ToDoubleFunction<Step> value) {
        return Tally.median(steps.stream().map(value::applyAsDouble).toList());
    }
}
