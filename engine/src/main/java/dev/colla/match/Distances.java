package dev.colla.match;

/** How far apart two whole sequences are. */
public final class Distances {
    private Distances() {}

    /** The edit distance between sequences of any symbols, in O(m n) time and O(m) space. */
    public static double edit(int[] pattern, int[] text, Costs costs) {
        EditColumn column = EditColumn.whole(pattern, costs);
        for (int symbol : text) {
            column.advance(symbol);
        }
        return column.distance();
    }

    /** The edit distance between sequences of pitches at unit costs, 64 cells at a time. */
    public static int edit(int[] pattern, int[] text) {
        long[][] places = Pitches.places(Pitches.checked(pattern), 0, 0, Pitches.COUNT - 1);
        if (pattern.length == 0) {
            return text.length;
        }
        CellColumn column = new CellColumn(pattern.length, true, Integer.MAX_VALUE);
        int distance = pattern.length;
        for (int pitch : Pitches.checked(text)) {
            distance = column.advance(places[pitch], 1);
        }
        return distance;
    }

    /** The length of the longest common subsequence of two sequences of pitches, 64 cells at a time. */
    public static int lcs(int[] one, int[] other) {
        return Lcts.lengths(one, other, 0, Transpositions.NONE, Lcts.Packing.CELLS)[0];
    }
}
