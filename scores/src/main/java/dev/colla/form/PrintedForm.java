package dev.colla.form;

import dev.colla.score.Jump;
import dev.colla.score.Measure;
import dev.colla.score.Score;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/**
 * What the page says about the form, in quarters.
 *
 * @param repeats the stretches between repeat signs, with their endings
 * @param cuts where a section must start: around repeats, at a segno and a coda, and after Fine
 * @param marks where one may start: double bars, rehearsal marks and new keys
 */
record PrintedForm(List<Span> repeats, TreeSet<Double> cuts, TreeSet<Double> marks) {
    /** From one place up to another. */
    record Span(double start, double end) {}

    static PrintedForm none() {
        return new PrintedForm(List.of(), new TreeSet<>(), new TreeSet<>());
    }

    static PrintedForm of(Score score) {
        List<Measure> measures = score.measures();
        TreeSet<Integer> starts = new TreeSet<>(List.of(0, measures.size()));
        for (Jump jump : score.jumps()) {
            if (jump.kind() != Jump.Kind.ENDING) {
                starts.add(jump.toMeasure());
            }
        }
        if (!score.playOrder().isEmpty()) {
            starts.add(score.playOrder().get(score.playOrder().size() - 1) + 1);
        }
        List<Span> repeats = new ArrayList<>();
        TreeSet<Integer> ends = new TreeSet<>();
        for (Jump jump : score.jumps()) {
            if (jump.kind() == Jump.Kind.REPEAT) {
                int end = endOf(jump, score, starts);
                repeats.add(new Span(
                        measures.get(jump.toMeasure()).quarter(),
                        measures.get(end - 1).endQuarter()));
                ends.add(end);
            } else if (jump.kind() == Jump.Kind.DA_CAPO || jump.kind() == Jump.Kind.DAL_SEGNO) {
                ends.add(jump.fromMeasure() + 1);
            }
        }
        PrintedForm signs = new PrintedForm(repeats, new TreeSet<>(), new TreeSet<>());
        for (int index = 1; index < measures.size(); index++) {
            Measure measure = measures.get(index);
            if (starts.contains(index) || ends.contains(index)) {
                signs.cuts.add(measure.quarter());
            } else if (measure.opensSection()) {
                signs.marks.add(measure.quarter());
            }
        }
        return signs;
    }

    /** The measure after a repeat's last ending, which is taken to be no longer than the first, or than two bars. */
    private static int endOf(Jump repeat, Score score, TreeSet<Integer> starts) {
        int lastEnding = -1;
        int length = 2;
        for (Jump jump : score.jumps()) {
            if (jump.kind() == Jump.Kind.ENDING
                    && jump.fromMeasure() >= repeat.toMeasure()
                    && jump.fromMeasure() < repeat.fromMeasure()
                    && jump.toMeasure() > repeat.fromMeasure()) {
                lastEnding = Math.max(lastEnding, jump.toMeasure());
                length = Math.min(length, jump.toMeasure() - jump.fromMeasure() - 1);
            }
        }
        if (lastEnding < 0) {
            return repeat.fromMeasure() + 1;
        }
        Integer ceiling = starts.ceiling(lastEnding);
        int next = ceiling == null ? lastEnding : ceiling;
        return next - lastEnding <= length + 1 ? next : lastEnding + length;
    }
}
