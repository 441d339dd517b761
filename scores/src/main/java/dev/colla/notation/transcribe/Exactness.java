package dev.colla.notation.transcribe;

import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Score;
import java.util.Arrays;

/**
 * How closely a score's notes keep to the beats of its bars.
 *
 * @param hasBeat false for playing that was recorded without a click, whose bars mean nothing
 * @param exact whether a program placed the notes, so that even small differences of time are meant
 * @param lateQuarters how late the notes are on average, where they are not exact
 */
record Exactness(boolean hasBeat, boolean exact, double lateQuarters) {
    /** Notes that all lie on a grid score 1, and n notes at random about 1 / sqrt(n). */
    private static final double LEAST_AGREEMENT = 0.3;

    private static final double EXACT_QUARTERS = 0.004;
    private static final double EXACT_SHARE = 0.7;
    private static final double LATEST_QUARTERS = 0.1;

    static Exactness of(Score score) {
        double[] offsets = score.parts().stream()
                .map(Part::notes)
                .flatMap(notes -> notes.stream())
                .mapToDouble(note -> offset(score, note))
                .toArray();
        long onGrid = Arrays.stream(offsets)
                .filter(offset -> isOn(offset, 24) || isOn(offset, 5) || isOn(offset, 7))
                .count();
        if (onGrid >= EXACT_SHARE * offsets.length) {
            return new Exactness(true, true, 0);
        }
        double best = 0;
        double late = 0;
        for (int division : new int[] {1, 2, 3, 4, 6, 8, 12}) {
            // Each note is an arrow whose angle is its place between two grid lines. On a beat, the arrows agree.
            double x = 0;
            double y = 0;
            for (double offset : offsets) {
                x += Math.cos(2 * Math.PI * division * offset);
                y += Math.sin(2 * Math.PI * division * offset);
            }
            double agreement = Math.hypot(x, y) / offsets.length;
            double shift = Math.atan2(y, x) / (2 * Math.PI * division);
            if (agreement > best && Math.abs(shift) < Math.min(LATEST_QUARTERS, 0.25 / division)) {
                best = agreement;
                late = shift;
            }
        }
        return new Exactness(
                best >= Math.max(LEAST_AGREEMENT, Math.min(0.8, 3 / Math.sqrt(offsets.length))), false, late);
    }

    private static boolean isOn(double offset, int division) {
        return Math.abs(offset - Math.rint(offset * division) / division) < EXACT_QUARTERS;
    }

    private static double offset(Score score, Note note) {
        return note.quarter() - score.measures().get(note.measure()).quarter();
    }
}
