package dev.colla.engine.chart;

import dev.colla.score.Markings.Vamp;
import java.util.Map;
import java.util.TreeMap;

/** The stretches of the route that go round until the player comes in. */
public final class Vamps {
    /** What {@link #between} finds where there is no vamp. */
    public static final int NONE = -1;

    // For each vamp, in order: where its first and its last written pass start, and where that ends.
    private final double[] firsts;
    private final double[] starts;
    private final double[] ends;

    Vamps(Route route) {
        Map<Integer, int[]> found = new TreeMap<>();
        for (Vamp vamp : route.score().markings().vamps()) {
            int length = vamp.lastMeasure() - vamp.firstMeasure() + 1;
            for (int bar : route.barsOf(vamp.firstMeasure())) {
                int[] before = found.remove(bar);
                if (bar + length <= route.bars() && route.measureIndex(bar + length - 1) == vamp.lastMeasure()) {
                    found.put(bar + length, new int[] {before == null ? bar : before[0], bar});
                }
            }
        }
        firsts = found.values().stream()
                .mapToDouble(bars -> route.start(bars[0]))
                .toArray();
        starts = found.values().stream()
                .mapToDouble(bars -> route.start(bars[1]))
                .toArray();
        ends = found.keySet().stream().mapToDouble(route::start).toArray();
    }

    /** The last vamp that ends at or before one position and begins after another. */
    public int between(double after, double before) {
        int vamp = ends.length == 0 ? -1 : Sorted.lastAtMost(ends, ends.length, before + Route.SAME);
        return vamp >= 0 && ends[vamp] <= before + Route.SAME && starts[vamp] > after + Route.SAME ? vamp : NONE;
    }

    /** Whether a position is in any pass of a vamp. */
    public boolean holds(int vamp, double position) {
        return position > firsts[vamp] - Route.SAME && position < ends[vamp] - Route.SAME;
    }

    /** Where a vamp goes back to. */
    public double start(int vamp) {
        return starts[vamp];
    }

    public double end(int vamp) {
        return ends[vamp];
    }
}
