package dev.colla.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A cheapest way from a pattern to a text. Finding one takes O(m n) time and O(m √n) space.
 *
 * @param cost the sum of the steps' costs; infinite, with no steps, where the costs allow no way
 * @param steps in order
 */
public record Alignment(double cost, List<Step> steps) {
    /**
     * Two symbols that are paired, or one that is passed over.
     *
     * @param patternIndex the place in the pattern, or -1 for an insertion
     * @param textIndex the place in the text, or -1 for a deletion
     */
    public record Step(int patternIndex, int textIndex) {}

    /** Copies the list. */
    public Alignment {
        steps = List.copyOf(steps);
    }

    /** Aligns the whole of both. */
    public static Alignment of(int[] pattern, int[] text, Costs costs) {
        EditColumn column = EditColumn.whole(pattern, costs);
        Table table = new Table(text, column::advance, column.best, column.inserting);
        return traceBack(pattern, text, costs, table, text.length, false);
    }

    /** Aligns the pattern with the stretch of the text that suits it best, the first to end if there are several. */
    public static Alignment within(int[] pattern, int[] text, Costs costs) {
        EditColumn column = EditColumn.search(pattern, costs);
        Table table = new Table(text, column::advance, column.best, column.inserting);
        int end = 0;
        for (int at = 1; at <= text.length; at++) {
            end = table.lastRow(at) < table.lastRow(end) ? at : end;
        }
        return traceBack(pattern, text, costs, table, end, true);
    }

    private static Alignment traceBack(int[] pattern, int[] text, Costs costs, Table table, int end, boolean anywhere) {
        if (table.lastRow(end) == Double.POSITIVE_INFINITY) {
            return new Alignment(Double.POSITIVE_INFINITY, List.of());
        }
        List<Step> steps = new ArrayList<>();
        int row = pattern.length;
        int column = end;
        while (row > 0 || (column > 0 && !anywhere)) {
            table.turnTo(column);
            double here = table.cell(0, row, column);
            if (row > 0
                    && column > 0
                    && here
                            == table.cell(0, row - 1, column - 1)
                                    + costs.pair().of(pattern[row - 1], text[column - 1])) {
                steps.add(new Step(--row, --column));
            } else if (column > 0 && here == table.cell(1, row, column)) {
                do {
                    table.turnTo(column);
                    steps.add(new Step(-1, --column));
                } while (table.cell(1, row, column) < table.cell(0, row, column) + costs.opening());
            } else {
                for (int top = topOfDeletions(table, pattern, costs, row, column); row > top; ) {
                    steps.add(new Step(--row, -1));
                }
            }
        }
        Collections.reverse(steps);
        return new Alignment(table.lastRow(end), steps);
    }

    /** The row at which the cheapest run of deletions that ends in a cell starts. */
    private static int topOfDeletions(Table table, int[] pattern, Costs costs, int row, int column) {
        double deleting = Double.POSITIVE_INFINITY;
        int top = 0;
        for (int i = 0; i < row; i++) {
            double opened = table.cell(0, i, column) + costs.opening();
            if (opened < deleting) {
                deleting = opened;
                top = i;
            }
            deleting += costs.delete().applyAsDouble(pattern[i]);
        }
        return top;
    }
}
