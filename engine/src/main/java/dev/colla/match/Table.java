package dev.colla.match;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A whole DP table in O(m √n) space, to be read from its last column to its first. One column in every √n is kept, and
 * those between are worked out again when they are wanted.
 */
final class Table {
    private final int[] text;
    private final IntConsumer advance;
    private final double[][] live;
    private final int stride;
    private final List<double[][]> kept = new ArrayList<>();
    private final double[][][] block;
    private final double[] lastRow;
    private int blockStart = -1;

    /**
     * Runs through the text once.
     *
     * @param advance moves the arrays of {@code live} on by one symbol
     * @param live the layers of the current column; the first holds the results
     */
    Table(int[] text, IntConsumer advance, double[]... live) {
        this.text = text;
        this.advance = advance;
        this.live = live;
        int rows = live[0].length;
        stride = 1 + (int) Math.sqrt(text.length);
        block = new double[stride + 1][live.length][rows];
        lastRow = new double[text.length + 1];
        for (int column = 0; column <= text.length; column++) {
            if (column % stride == 0) {
                kept.add(copy(live, new double[live.length][rows]));
            }
            lastRow[column] = live[0][rows - 1];
            if (column < text.length) {
                advance.accept(text[column]);
            }
        }
    }

    double lastRow(int column) {
        return lastRow[column];
    }

    /** Makes a column, and the one before it, readable. */
    void turnTo(int column) {
        int start = Math.max(0, column - 1) / stride * stride;
        if (start != blockStart) {
            blockStart = start;
            copy(kept.get(start / stride), live);
            copy(live, block[0]);
            for (int at = start; at < Math.min(text.length, start + stride); at++) {
                advance.accept(text[at]);
                copy(live, block[at - start + 1]);
            }
        }
    }

    double cell(int layer, int row, int column) {
        return block[column - blockStart][layer][row];
    }

    private static double[][] copy(double[][] from, double[][] to) {
        for (int layer = 0; layer < from.length; layer++) {
            System.arraycopy(from[layer], 0, to[layer], 0, from[layer].length);
        }
        return to;
    }
}
