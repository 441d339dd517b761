package dev.colla.form;

import dev.colla.form.ApproximateRepeats.Echo;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Music spelt as symbols that can be compared one for one, which is what {@link Hierarchy} needs. New music gets a new
 * symbol for each chord. An echo is spelt with the symbols of its source, whatever notes it adds or drops.
 */
final class SymbolSequence {
    /** Fewer agreeing notes than this are a turn of phrase, not a return. */
    private static final int SHORTEST_ECHO = 14;
    /** Longer music gets several chords to a symbol. */
    private static final int MOST_NEW_SYMBOLS = 4000;
    /** Music with more pairs of equal symbols than this is spelt again without its shorter echoes. */
    private static final int MOST_PAIRS = 100_000;

    private final double[] quarters;
    private final int[] symbols;
    private final int[] firstNotes;
    private int length;

    /** Spells notes that are ordered by place and then by pitch. The notes of a chord have the same place. */
    static SymbolSequence of(int[] pitches, double[] quarters) {
        List<Echo> echoes = ApproximateRepeats.in(pitches, SHORTEST_ECHO);
        echoes.sort(new BestFirst());
        for (int shortest = SHORTEST_ECHO; ; shortest *= 2) {
            SymbolSequence spelling = new SymbolSequence(quarters, echoes, shortest);
            if (spelling.pairs() <= MOST_PAIRS) {
                return spelling;
            }
        }
    }

    private SymbolSequence(double[] quarters, List<Echo> echoes, int shortest) {
        this.quarters = quarters;
        int count = quarters.length;
        symbols = new int[2 * count];
        firstNotes = new int[2 * count];
        List<Echo> used = new ArrayList<>();
        int[] owner = new int[count];
        Arrays.fill(owner, -1);
        for (Echo echo : echoes) {
            if (echo.score >= shortest && echo.start() - echo.source >= shortest) {
                for (int note = echo.start(); note < echo.end(); note++) {
                    owner[note] = owner[note] < 0 ? used.size() : owner[note];
                }
                used.add(echo);
            }
        }
        int notesPerSymbol = 1 + count / (2 * MOST_NEW_SYMBOLS);
        int note = 0;
        while (note < count) {
            int end = note + 1;
            if (owner[note] >= 0) {
                while (end < count && owner[end] == owner[note]) {
                    end++;
                }
                copy(used.get(owner[note]), note, end);
            } else if (note == 0
                    || (quarters[note] != quarters[note - 1] && note - firstNotes[length - 1] >= notesPerSymbol)) {
                add(length, note);
            }
            note = end;
        }
    }

    private void copy(Echo echo, int start, int end) {
        int sourceEnd = echo.source + echo.counterparts.length - 1;
        for (int at = 0; at < length && firstNotes[at] < sourceEnd; at++) {
            if (firstNotes[at] >= echo.source) {
                int note = echo.counterparts[firstNotes[at] - echo.source];
                if (note >= start && note < end) {
                    add(symbols[at], note);
                }
            }
        }
    }

    private void add(int symbol, int note) {
        if (length <= 2 * note) {
            symbols[length] = symbol;
            firstNotes[length++] = note;
        }
    }

    private long pairs() {
        int[] seen = new int[length];
        long pairs = 0;
        for (int at = 0; at < length; at++) {
            pairs += seen[symbols[at]]++;
        }
        return pairs;
    }

    int[] symbols() {
        return Arrays.copyOf(symbols, length);
    }

    /** Where a symbol starts. */
    double quarterOf(int index) {
        return quarters[firstNotes[index]];
    }

    /** The first symbol at or after a place, or the number of symbols. */
    int indexAt(double quarter) {
        int low = 0;
        int high = length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (quarterOf(middle) < quarter - 1e-4) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static final class BestFirst implements Comparator<Echo> {
        @Override
        public int compare(Echo one, Echo other) {
            return Integer.compare(other.score, one.score);
        }
    }
}
