package dev.colla.analysis.compare;

import dev.colla.analysis.compare.Figures.Figure;
import dev.colla.analysis.compare.ScoreOrTake.Stroke;
import dev.colla.match.Distances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the drills whose tries differ in length: the player stops, and starts at the same notes again and again. */
final class Restarts {
    /** How many notes of two tries are compared, and how many of them may differ. */
    private static final int OPENING = 12;

    private static final int SLIPS = 3;
    private static final int LONGEST_TRY = 200;
    private static final int FEWEST_TRIES = 3;
    /** A stop is a silence this long, and also this many times the longest gap among the next few notes. */
    private static final double STOP_SECONDS = 0.5;

    private static final double STOP_RATIO = 1.3;

    private Restarts() {}

    static List<Figure> drills(List<Stroke> strokes) {
        int[] pitches = strokes.stream().mapToInt(Stroke::pitch).toArray();
        int[] starts = IntStream.rangeClosed(0, pitches.length - OPENING)
                .filter(at -> at == 0 || followsStop(strokes, at))
                .toArray();
        List<Figure> drills = new ArrayList<>();
        for (int index = 0; index < starts.length; index++) {
            int first = starts[index];
            int[] opening = Arrays.copyOfRange(pitches, first, first + OPENING);
            List<Integer> tries = new ArrayList<>(List.of(first));
            int lastIndex = index;
            for (int next = index + 1;
                    next < starts.length && starts[next] - starts[lastIndex] <= LONGEST_TRY;
                    next++) {
                int at = starts[next];
                if (at - starts[lastIndex] >= OPENING / 2
                        && Distances.edit(opening, Arrays.copyOfRange(pitches, at, at + OPENING)) <= SLIPS) {
                    tries.add(at);
                    lastIndex = next;
                }
            }
            if (tries.size() >= FEWEST_TRIES) {
                drills.add(drill(strokes, pitches, tries));
                index = lastIndex;
            }
        }
        return drills;
    }

    private static boolean followsStop(List<Stroke> strokes, int at) {
        double longest = IntStream.range(at + 1, at + OPENING / 2)
                .mapToDouble(i -> gap(strokes, i))
                .max()
                .orElse(0);
        return gap(strokes, at) >= Math.max(STOP_SECONDS, STOP_RATIO * longest);
    }

    private static double gap(List<Stroke> strokes, int at) {
        return strokes.get(at).seconds() - strokes.get(at - 1).seconds();
    }

    private static Figure drill(List<Stroke> strokes, int[] pitches, List<Integer> tries) {
        int steadiest = tries.get(0);
        double least = Double.MAX_VALUE;
        for (int i = 1; i < tries.size(); i++) {
            int from = tries.get(i - 1);
            int at = tries.get(i);
            int[] again = Arrays.copyOfRange(pitches, at, Math.min(pitches.length, 2 * at - from));
            double unlike = (double) Distances.edit(Arrays.copyOfRange(pitches, from, at), again) / (at - from);
            if (unlike < least) {
                least = unlike;
                steadiest = from;
            }
        }
        return new Figure(
                Figures.Kind.DRILL,
                "From a stop",
                strokes.get(tries.get(0)).quarter(),
                strokes.get(tries.get(tries.size() - 1) + OPENING - 1).quarter(),
                Arrays.stream(pitches, steadiest, steadiest + OPENING).boxed().toList(),
                tries.size(),
                0,
                strokes.get(steadiest).quarter());
    }
}
