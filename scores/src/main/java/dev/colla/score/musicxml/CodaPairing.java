package dev.colla.score.musicxml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Pairs each "to coda" of a movement with its coda. */
final class CodaPairing {
    private CodaPairing() {}

    /** A bare coda sign before a D.C. or D.S. is where the music leaves, and the one after it is where it arrives. */
    static void find(List<WrittenBar> bars, Map<Integer, Integer> codas, List<Doubt> doubts) {
        int first = bars.get(0).index;
        TreeSet<Integer> backs = new TreeSet<>();
        int lastSign = -1;
        for (WrittenBar bar : bars) {
            lastSign = bar.signs.mayBeginCoda() || bar.signs.codaSignLate ? bar.index : lastSign;
            if (bar.signs.back != null) {
                backs.add(bar.index);
            }
        }
        TreeSet<Integer> arrivals = new TreeSet<>();
        Map<String, Integer> named = new HashMap<>();
        List<WrittenBar> exits = new ArrayList<>();
        int waitingSince = -1;
        for (WrittenBar bar : bars) {
            boolean sign = bar.signs.codaSignEarly || bar.signs.codaSignLate || bar.signs.coda != null;
            Integer back = backs.floor(bar.signs.mayBeginCoda() ? bar.index - 1 : bar.index);
            boolean due = waitingSince >= 0 && (backs.isEmpty() || (back != null && back >= waitingSince));
            if (bar.signs.toCoda != null) {
                exits.add(bar);
                waitingSince = bar.index;
            } else if ((sign || bar.signs.codaWord)
                    && (due
                            || (backs.ceiling(bar.index) == null
                                    && (!sign || !backs.isEmpty() || bar.index == lastSign)))) {
                // A sign after the last note of a bar stands on its bar line.
                boolean late = !bar.signs.mayBeginCoda() && bar.closesSection && bar.index + 1 < first + bars.size();
                arrivals.add(bar.index + (late ? 1 : 0));
                waitingSince = -1;
            } else if (sign && waitingSince < 0 && (bar.signs.coda == null || back == null)) {
                exits.add(
                        bar.signs.codaSignLate || bar.signs.coda != null || bar.index == first
                                ? bar
                                : bars.get(bar.index - first - 1));
                waitingSince = bar.index;
            }
            if (bar.signs.coda != null) {
                named.putIfAbsent(bar.signs.coda, bar.index);
            }
        }
        for (WrittenBar exit : exits) {
            Integer back = backs.ceiling(exit.index);
            Integer to = exit.signs.toCoda == null ? null : named.get(exit.signs.toCoda);
            if (to == null || to <= exit.index) {
                to = arrivals.higher(back == null ? exit.index : back);
            }
            if (to == null && back != null && back + 1 < first + bars.size()) {
                to = back + 1;
                doubts.add(new Doubt(to, 0, "the coda is not marked, so it is taken to start here"));
            }
            if (to == null) {
                doubts.add(new Doubt(exit.index, 1, "no coda follows, so the way to it is ignored"));
            } else if (to > exit.index + 1 || back != null) {
                codas.put(exit.index, to);
            }
        }
    }
}
