package dev.colla.analysis.compare;

import dev.colla.analysis.compare.ScoreOrTake.Stroke;
import dev.colla.match.Alignment;
import dev.colla.match.Costs;
import java.util.Arrays;
import java.util.List;

/** Which note of one version is which note of another. */
final class Pairing {
    /** Opening a gap costs enough to keep a skipped repeat in one piece, and more than a wrong note instead of it. */
    private static final Costs COSTS = Costs.constant(1, 1, 4).withOpening(1.5);
    /** How many notes out of order a note may be, as in a spread chord or where the hands drift apart. */
    private static final int OUT_OF_ORDER = 8;
    /** A pair is chance unless most of this many notes, before it or after it, are paired too. */
    private static final int AROUND = 24;

    private Pairing() {}

    /** For each note of the first, its index in the second or -1. The first is moved by the transposition. */
    static int[] of(List<Stroke> first, List<Stroke> second, int transposition) {
        int[] one = first.stream()
                .mapToInt(stroke -> stroke.pitch() + transposition)
                .toArray();
        int[] other = second.stream().mapToInt(Stroke::pitch).toArray();
        int[] partners = new int[one.length];
        int[] backwards = new int[other.length];
        Arrays.fill(partners, -1);
        Arrays.fill(backwards, -1);
        for (Alignment.Step step : Alignment.of(one, other, COSTS).steps()) {
            if (step.patternIndex() >= 0
                    && step.textIndex() >= 0
                    && one[step.patternIndex()] == other[step.textIndex()]) {
                partners[step.patternIndex()] = step.textIndex();
                backwards[step.textIndex()] = step.patternIndex();
            }
        }
        int[] inOrder = partners.clone();
        for (int i = 0; i < one.length; i++) {
            if (inOrder[i] >= 0 && isChance(inOrder, i, Math.min(one.length, other.length))) {
                backwards[inOrder[i]] = -1;
                partners[i] = -1;
            }
        }
        inOrder = partners.clone();
        for (int i = 0; i < one.length; i++) {
            int expected = inOrder[i] < 0 ? expected(inOrder, i) : -1;
            for (int reach = 0; expected >= 0 && partners[i] < 0 && reach <= 2 * OUT_OF_ORDER; reach++) {
                int at = expected + (reach % 2 == 0 ? reach / 2 : -(reach + 1) / 2);
                if (at >= 0 && at < other.length && backwards[at] < 0 && other[at] == one[i]) {
                    partners[i] = at;
                    backwards[at] = i;
                }
            }
        }
        return partners;
    }

    private static boolean isChance(int[] partners, int index, int shorter) {
        int before = 0;
        int after = 0;
        for (int i = Math.max(0, index - AROUND); i <= Math.min(partners.length - 1, index + AROUND); i++) {
            if (partners[i] >= 0 && Math.abs(partners[i] - partners[index]) <= AROUND) {
                before += i < index ? 1 : 0;
                after += i > index ? 1 : 0;
            }
        }
        return Math.max(before, after) < Math.min(3 * AROUND / 5, shorter / 4);
    }

    /** Where the nearest pair says that a note should be, or -1 if none is near. */
    private static int expected(int[] partners, int index) {
        for (int away = 1; away <= OUT_OF_ORDER; away++) {
            if (index - away >= 0 && partners[index - away] >= 0) {
                return partners[index - away] + away;
            }
            if (index + away < partners.length && partners[index + away] >= 0) {
                return Math.max(0, partners[index + away] - away);
            }
        }
        return -1;
    }
}
