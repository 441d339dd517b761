package dev.colla.score;

import java.util.List;

/**
 * A piece as it is written. Repeats are not unrolled: they are {@link #jumps()}.
 *
 * @param title its title on one line, or the file's name where it has none
 * @param parts at least one
 * @param measures at least one, in file order, covering every note
 * @param tempos by quarter; the first is at 0
 * @param fermatas by quarter
 * @param jumps every written way of leaving a measure other than into the next
 * @param playOrder the indices of the measures in the order that the signs ask for, with every repeat taken
 * @param composer the composer's name on one line; empty where the file does not say
 * @param movements at least one, in file order, covering every measure
 * @param markings its vamps, breaths and swing, and each Fine in mid-bar
 * @param warnings what was wrong with the file and what was done about it, one line each, for the user to see
 */
public record Score(
        String title,
        List<Part> parts,
        List<Measure> measures,
        List<Tempo> tempos,
        List<Fermata> fermatas,
        List<Jump> jumps,
        List<Integer> playOrder,
        String composer,
        List<Movement> movements,
        Markings markings,
        List<String> warnings) {
    /** Copies the lists. */
    public Score {
        parts = List.copyOf(parts);
        measures = List.copyOf(measures);
        tempos = List.copyOf(tempos);
        fermatas = List.copyOf(fermatas);
        jumps = List.copyOf(jumps);
        playOrder = List.copyOf(playOrder);
        movements = List.copyOf(movements);
        warnings = List.copyOf(warnings);
    }

    /** A score in one movement, with no composer, markings or warnings. */
    public Score(
            String title,
            List<Part> parts,
            List<Measure> measures,
            List<Tempo> tempos,
            List<Fermata> fermatas,
            List<Jump> jumps,
            List<Integer> playOrder) {
        this(
                title,
                parts,
                measures,
                tempos,
                fermatas,
                jumps,
                playOrder,
                "",
                List.of(new Movement("", 0, measures.size() - 1, false)),
                Markings.NONE,
                List.of());
    }

    /** Where the last measure ends. */
    public double lengthQuarters() {
        return measures.get(measures.size() - 1).endQuarter();
    }

    /** The index of the measure that holds a place; the first or last for a place outside the score. */
    public int measureAt(double quarter) {
        int low = 0;
        int high = measures.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (measures.get(middle).quarter() <= quarter + 1e-6) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The index of the movement that holds a measure. */
    public int movementOf(int measure) {
        int low = 0;
        for (int high = movements.size() - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (movements.get(middle).lastMeasure() < measure) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
