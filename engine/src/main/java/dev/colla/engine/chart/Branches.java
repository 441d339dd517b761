package dev.colla.engine.chart;

import dev.colla.score.Jump;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The written ways off the route, as edges between solo onsets: a repeat left out or taken once more, a later ending,
 * a da capo passed by. Beside them are the slips of memory that keep the beat: a bar or two dropped or played again.
 */
public final class Branches {
    private record Edge(int from, int to, double gap, boolean slip) {}

    /** For each onset, and one past the end: the index of its first edge. */
    public final int[] first;

    /** For each edge: the onset that it leads to. */
    public final int[] target;

    /** For each edge: the written seconds that it takes. */
    public final double[] gap;

    /** For each edge: whether it is a slip, not a written way. */
    public final boolean[] slip;

    Branches(Route route, double[] positions, int[] bars) {
        int measures = route.score().measures().size();
        List<List<Integer>> successors = new ArrayList<>();
        for (int measure = 0; measure < measures; measure++) {
            successors.add(new ArrayList<>(measure + 1 < measures ? List.of(measure + 1) : List.of()));
        }
        for (Jump jump : route.score().jumps()) {
            successors.get(jump.fromMeasure()).add(jump.toMeasure());
        }
        int[] onsetsBefore = new int[route.bars() + 1];
        for (int bar = 0, onset = 0; bar <= route.bars(); bar++) {
            while (onset < bars.length && bars[onset] < bar) {
                onset++;
            }
            onsetsBefore[bar] = onset;
        }
        List<Edge> edges = new ArrayList<>();
        for (int bar = 0; bar < route.bars(); bar++) {
            int from = onsetsBefore[bar + 1] - 1;
            for (int measure : successors.get(route.measureIndex(bar))) {
                if (from < 0 || (bar + 1 < route.bars() && route.measureIndex(bar + 1) == measure)) {
                    continue;
                }
                int entered = entry(route, bar, measure);
                int to = onsetsBefore[entered];
                if (to < positions.length) {
                    double seconds = route.end(bar) - positions[from] + positions[to] - route.start(entered);
                    edges.add(new Edge(from, to, seconds, false));
                }
            }
            for (int entered : new int[] {bar - 1, bar, bar + 2, bar + 3}) {
                if (from >= onsetsBefore[bar]
                        && entered >= 0
                        && entered < route.bars()
                        && onsetsBefore[entered] < onsetsBefore[entered + 1]) {
                    int to = onsetsBefore[entered];
                    double seconds = route.end(bar) - positions[from] + positions[to] - route.start(entered);
                    edges.add(new Edge(from, to, seconds, true));
                }
            }
        }
        edges.sort(Comparator.comparingInt(Edge::from));
        first = new int[positions.length + 1];
        target = new int[edges.size()];
        gap = new double[edges.size()];
        slip = new boolean[edges.size()];
        for (int i = 0; i < target.length; i++) {
            first[edges.get(i).from() + 1]++;
            target[i] = edges.get(i).to();
            gap[i] = edges.get(i).gap();
            slip[i] = edges.get(i).slip();
        }
        for (int onset = 0; onset < positions.length; onset++) {
            first[onset + 1] += first[onset];
        }
    }

    /** The pass through a measure that the route itself enters the same way: the next one, or else the latest. */
    private static int entry(Route route, int bar, int measure) {
        int found = -1;
        for (int pass : route.barsOf(measure)) {
            if (pass > 0 && route.measureIndex(pass - 1) == route.measureIndex(bar) && found <= bar) {
                found = pass;
            }
        }
        return found >= 0 ? found : route.barFrom(bar + 1, measure);
    }
}
