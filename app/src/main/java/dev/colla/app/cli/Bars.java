package dev.colla.app.cli;

import dev.colla.form.Sections;
import dev.colla.score.CollaException;
import dev.colla.score.Measure;
import dev.colla.score.Score;
import java.util.List;
import java.util.Optional;

/**
 * Measures as people name them: by printed bar number or by section.
 *
 * @param first the index of the first measure
 * @param last the index of the last
 */
record Bars(int first, int last) {
    /** Reads a bar, a section, or two of them with a hyphen between. */
    static Bars parse(Score score, String text) {
        Optional<Bars> whole = named(score, text, 0);
        for (int dash = text.indexOf('-', 1); whole.isEmpty() && dash > 0; dash = text.indexOf('-', dash + 1)) {
            String end = text.substring(dash + 1);
            whole = named(score, text.substring(0, dash), 0)
                    .flatMap(from -> named(score, end, from.first)
                            .or(() -> named(score, end, 0))
                            .map(to -> new Bars(from.first, to.last)));
        }
        List<Measure> measures = score.measures();
        return whole.orElseThrow(() -> new CollaException("'" + text + "' is not in the score, whose bars are "
                + measures.get(0).label() + " to "
                + measures.get(measures.size() - 1).label()
                + "; 'colla structure' names its sections"));
    }

    /** The first bar or section of this name from a measure on. A bar that a repeat sign splits is taken whole. */
    private static Optional<Bars> named(Score score, String text, int from) {
        List<Measure> measures = score.measures();
        String name = text.strip();
        for (int first = from; first < measures.size(); first++) {
            if (measures.get(first).label().equals(name)) {
                int last = first;
                while (last + 1 < measures.size()
                        && measures.get(last + 1).label().equals(name)) {
                    last++;
                }
                return Optional.of(new Bars(first, last));
            }
        }
        return Sections.named(Sections.of(score), name)
                .map(section -> new Bars(section.firstMeasure(), section.lastMeasure()));
    }
}
