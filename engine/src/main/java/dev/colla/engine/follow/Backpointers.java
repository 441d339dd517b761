package dev.colla.engine.follow;

import dev.colla.engine.review.Reading;
import java.util.Arrays;
import java.util.List;

/** Every step that any cell has taken, so that the best account can be traced back. It grows: not for live use. */
final class Backpointers {
    /** The step before the first. */
    static final int NONE = -1;

    private static final int FIELDS = 6;
    private static final List<Reading> READINGS = List.of(Reading.values());
    private int[] steps = new int[FIELDS * 1024];
    private int size;

    /** Records how each cell of a column read the played note {@code number}. */
    void extend(Column column, long number) {
        for (int i = 0; i < column.size(); i++) {
            Cell cell = column.get(i);
            if (size == steps.length) {
                steps = Arrays.copyOf(steps, 2 * size);
            }
            steps[size] = cell.step;
            steps[size + 1] = (int) number;
            steps[size + 2] = cell.note;
            steps[size + 3] = READINGS.indexOf(cell.reading);
            steps[size + 4] = cell.key;
            steps[size + 5] = (int) cell.origin;
            cell.step = size;
            size += FIELDS;
        }
    }

    /** The account that ends with a step, over {@code notes} played notes. */
    BestPath traceBack(int last, int notes) {
        BestPath account = new BestPath(notes);

        for (int step = last; step != NONE; step = steps[step]) {
            int number = steps[step + 1];
            account.note[number] = steps[step + 2];
            account.reading[number] = READINGS.get(steps[step + 3]);
            account.key[number] = steps[step + 4];
            account.startsStretch[number] = steps[step + 5] == number;
        }
        return account;
    }
}
