package dev.colla.score.players;

/**
 * The cost of each class of each of the {@link HandFeatures}, a row for each. {@code HandFit}, among the tests, fits them
 * to the staves of piano scores and prints this table.
 */
final class HandCosts {
    static final float[] FITTED = parse("""
            SIDE 9 7 4 1 0 -1 -2 -1 -8 -9
            NEAR_EDGE -8 -7 -5 2 19 0 0 0 1 -5 -10 -4 9 6 3 0 -2 2 -4 -7 -2 1 3 9
            FAR_EDGE -8 -4 1 3 4 1 3 0 -8 -6 -3 1 4 6 8 -1 -5 -2 -5 1 0 3 4 5
            KEYS 3 -22 3 -2 0 17 1 1 17 -2 -8 -10 -6 8
            SPAN 30 -11 -10 -9 -14 -9 -1 3 19 -7 -2 -3 -6 -5 -8 0 17 13
            LENGTH 1 3 1 -9 -2 4 -11 2 -3 0 0 11
            NEIGHBOURS 18 0 -3 -5 -7 -5 -4 -3 -18 0 3 5 7 5 4 3 13 0 2 4 -2 1 -7 -7 -13 0 -2 -4 2 -1 7 7
            SEQUEL 4 6 3 0 7 -15 -2 -4 5 -3 -6 -10 0 8 -5 3
            LEAP 4 -2 0 0 4 7 14 18 -4 -10 -5 -1 -1 -3 2 5 0 -5 -3 -5 0 -5 -4 -6 2 -3 2 -1 -1 6 0 -10
            HASTE -3 0 -2 -3 -9 -10 -9 1 6 2 2 -3 -7 -1 -4 0 2 7 2 4 3 1 6 12
            DRIFT -3 -3 -4 -2 0 2 3 5 -4 -4 -5 -5 0 4 3 11
            REACH 1 -3 -4 -3 -6 -5 -8 -1 0
            CLEARANCE -1 1 8 5 6 2 1 0 1 0 -1 -3 0 -8 -7 -12 -7 -7 -3 -5
            LIKENESS 3 5 -1 -3 8 -4 1 -14
            SAME_KEY -1 1 -4 4
            IDLE -5 -6 1 3 3 9 -3 0 -14 1 4 8 3 10 -5 -6
            DESERTED 7 10 5 11 11 12 8 9
            """);

    private HandCosts() {}

    private static float[] parse(String table) {
        float[] costs = new float[HandFeatures.CLASSES];
        int next = 0;
        for (String word : table.replace('\n', ' ').split(" ", -1)) {
            if (!word.isEmpty() && !Character.isLetter(word.charAt(0))) {
                costs[next++] = Integer.parseInt(word);
            }
        }
        return costs;
    }
}
