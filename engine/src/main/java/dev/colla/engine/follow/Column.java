package dev.colla.engine.follow;

import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.review.Reading;

/** One column of the DP, holding only the cells within a beam of the best. Cells that agree on the present merge. */
final class Column {
    private final SoloLine line;
    private final Cell[] cells;
    private final long[] signatures;
    private Cell draft = new Cell();
    private int size;
    private double beam;
    private double limit;

    Column(SoloLine line, int capacity) {
        this.line = line;
        cells = new Cell[capacity];
        signatures = new long[capacity];
        for (int i = 0; i < capacity; i++) {
            cells[i] = new Cell();
        }
    }

    /** Empties the column. It will take no cell that costs more than {@code ceiling}. */
    void clear(double beam, double ceiling) {
        this.beam = beam;
        limit = ceiling;
        size = 0;
    }

    int size() {
        return size;
    }

    /** After {@link #settle}, cell 0 is the best. */
    Cell get(int index) {
        return cells[index];
    }

    /** The cost above which a cell is of no interest. */
    double limit() {
        return limit;
    }

    /** A copy of a cell at a new cost, to be changed and then passed to {@link #keepDraft}. */
    Cell draft(Cell from, double cost) {
        draft.copy(from);
        draft.cost = cost;
        return draft;
    }

    void keepDraft() {
        Cell cell = draft;
        long signature = (cell.open & 0xFFFF)
                | (long) line.writtenId[cell.onset] << 16
                | (long) (cell.key & 0xFF) << 40
                | (long) ((cell.onset - line.onsetOf[cell.note]) & 0xF) << 48
                | (cell.reading == Reading.RIGHT ? 0 : cell.reading == Reading.WRONG ? 1L : 2L) << 52;
        int slot = 0;
        while (slot < size && signatures[slot] != signature) {
            slot++;
        }
        if (slot == cells.length) {
            slot = worst();
        }
        if (slot == size) {
            size++;
        } else if (cells[slot].cost <= cell.cost) {
            return;
        }
        draft = cells[slot];
        cells[slot] = cell;
        signatures[slot] = signature;
        limit = Math.min(limit, cell.cost + beam);
    }

    /** Drops the cells that have fallen out of the beam, and puts the best first. */
    void settle() {
        for (int i = size - 1; i >= 0; i--) {
            if (cells[i].cost > limit) {
                swap(i, --size);
            }
        }
        for (int i = 1; i < size; i++) {
            if (cells[i].cost < cells[0].cost) {
                swap(i, 0);
            }
        }
    }

    private int worst() {
        int worst = 0;
        for (int i = 1; i < size; i++) {
            if (cells[i].cost > cells[worst].cost) {
                worst = i;
            }
        }
        return worst;
    }

    private void swap(int a, int b) {
        Cell cell = cells[a];
        cells[a] = cells[b];
        cells[b] = cell;
        long signature = signatures[a];
        signatures[a] = signatures[b];
        signatures[b] = signature;
    }
}
