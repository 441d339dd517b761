package dev.colla.app.piece;

import dev.colla.form.Sections;
import dev.colla.problem.Problem;
import dev.colla.problem.Remedy;
import dev.colla.score.CollaException;
import dev.colla.score.Measure;
import dev.colla.score.Movement;
import dev.colla.score.Score;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Measures as people name them: by printed bar number, by section or by movement.
 *
 * @param first the index of the first measure
 * @param last the index of the last
 */
public record Bars(int first, int last) {
    private static final List<String> ROMAN =
            List.of("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII");

    /** As {@link #parse(Score, String, int)}, from the top of the score. */
    public static Bars parse(Score score, String text) {
        return parse(score, text, 0);
    }

    /**
     * Reads a bar, a section or a movement, or two of them with a hyphen between. A movement is its Roman numeral or its
     * title, or its number and a colon. Bars may follow the colon, as in {@code 2:5-8}.
     *
     * @param near a measure in whose movement a bare bar number is looked for first
     */
    public static Bars parse(Score score, String text, int near) {
        int colon = text.indexOf(':');
        Optional<Bars> movement =
                colon > 0 ? movement(score, text.substring(0, colon).strip(), true) : Optional.empty();
        if (movement.isPresent()) {
            String bars = text.substring(colon + 1);
            return bars.isBlank() ? movement.get() : movement.get().within(score, bars);
        }
        Bars all = new Bars(0, score.measures().size() - 1);
        return of(score.movements().get(score.movementOf(near)))
                .range(text, (name, in) -> in.labelled(score, name))
                .or(() -> all.range(
                        text,
                        (name, in) -> in.labelled(score, name)
                                .or(() -> Sections.named(Sections.of(score), name)
                                        .map(section -> new Bars(section.firstMeasure(), section.lastMeasure())))
                                .or(() -> movement(score, name, false))))
                .orElseThrow(
                        () -> new CollaException(notFound(score, all).after("'" + text + "' is not in the score, ")));
    }

    private static Problem notFound(Score score, Bars all) {
        int movements = score.movements().size();
        return movements == 1
                ? new Problem("whose bars are " + all.labels(score), Remedy.SEE_SECTIONS)
                : new Problem(
                        "which has " + movements + " movements; write 2:5 for bar 5 of the second",
                        Remedy.SEE_MOVEMENTS);
    }

    /** The bars of a movement. */
    public static Bars of(Movement movement) {
        return new Bars(movement.firstMeasure(), movement.lastMeasure());
    }

    /** The first and last printed numbers, such as "1 to 32". */
    public String labels(Score score) {
        return score.measures().get(first).label() + " to "
                + score.measures().get(last).label();
    }

    /** Bars of this movement. Where a file numbers straight through, a part's own numbers from 1 are understood too. */
    private Bars within(Score score, String text) {
        return range(text, (name, in) -> in.labelled(score, name))
                .or(() -> range(text, (name, in) -> counted(score, name)))
                .orElseThrow(() -> new CollaException("'" + text.strip() + "' is not in movement "
                        + (score.movementOf(first) + 1) + "; its bars are " + labels(score)));
    }

    /** One name, or two with a hyphen between. The second is looked for from the first on, and then anywhere. */
    private Optional<Bars> range(String text, BiFunction<String, Bars, Optional<Bars>> find) {
        Optional<Bars> whole = find.apply(text.strip(), this);
        for (int dash = text.indexOf('-', 1); whole.isEmpty() && dash > 0; dash = text.indexOf('-', dash + 1)) {
            String end = text.substring(dash + 1).strip();
            whole = find.apply(text.substring(0, dash).strip(), this)
                    .flatMap(from -> find.apply(end, new Bars(from.first, last))
                            .or(() -> find.apply(end, this))
                            .map(to -> new Bars(from.first, to.last)));
        }
        return whole;
    }

    /** The first of these bars with a printed number. A bar that a repeat sign splits is taken whole. */
    private Optional<Bars> labelled(Score score, String name) {
        List<Measure> measures = score.measures();
        for (int from = first; from <= last; from++) {
            if (measures.get(from).label().equals(name)) {
                int to = from;
                while (to < last && measures.get(to + 1).label().equals(name)) {
                    to++;
                }
                return Optional.of(new Bars(from, to));
            }
        }
        return Optional.empty();
    }

    /** One of these bars by counting from 1, or from 0 at a pickup. */
    private Optional<Bars> counted(Score score, String name) {
        Measure opening = score.measures().get(first);
        int index = name.matches("\\d{1,6}")
                ? first + Integer.parseInt(name) - (opening.lengthQuarters() < opening.meterQuarters() - 1e-3 ? 0 : 1)
                : -1;
        return index >= first && index <= last ? Optional.of(new Bars(index, index)) : Optional.empty();
    }

    private static Optional<Bars> movement(Score score, String name, boolean byNumber) {
        for (int i = 0; i < score.movements().size() && !name.isEmpty(); i++) {
            Movement movement = score.movements().get(i);
            if ((byNumber && name.equals(Integer.toString(i + 1)))
                    || (i < ROMAN.size() && name.equalsIgnoreCase(ROMAN.get(i)))
                    || name.equalsIgnoreCase(movement.title())) {
                return Optional.of(of(movement));
            }
        }
        return Optional.empty();
    }
}
