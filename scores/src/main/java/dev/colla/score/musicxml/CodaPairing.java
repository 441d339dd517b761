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
    static void find(List<WrittenBar> bars, Map<Integer, Integer> codas) {
        int first = bars.get(0).index;
        TreeSet<Integer> backs = new TreeSet<>();
        for (WrittenBar bar : bars) {
            if (bar.back != null) {
                backs.add(bar.index);
            }
        }
        TreeSet<Integer> arrivals = new TreeSet<>();
        Map<String, Integer> named = new HashMap<>();
        List<WrittenBar> exits = new ArrayList<>();
        int waitingSince = -1;
        for (WrittenBar bar : bars) {
            boolean sign = bar.codaSignEarly || bar.codaSignLate || bar.coda != null;
            Integer back = backs.lower(bar.index);
            boolean due = waitingSince >= 0 && (backs.isEmpty() || (back != null && back >= waitingSince));
            if (bar.toCoda != null) {
                exits.add(bar);
                waitingSince = bar.index;
            } else if ((sign || bar.codaWord) && (due || backs.ceiling(bar.index) == null)) {
                arrivals.add(bar.index);
                waitingSince = -1;
            } else if (sign && waitingSince < 0 && (bar.coda == null || back == null)) {
                exits.add(
                        bar.codaSignLate || bar.coda != null || bar.index == first
                                ? bar
                                : bars.get(bar.index - first - 1));
                waitingSince = bar.index;
            }
            if (bar.coda != null) {
                named.putIfAbsent(bar.coda, bar.index);
            }
        }
        for (WrittenBar exit : exits) {
            Integer back = backs.ceiling(exit.index);
            Integer to = exit.toCoda == null ? null : named.get(exit.toCoda);
            if (to == null || to <= exit.index) {
                to = arrivals.higher(back == null ? exit.index : back);
            }
            if (to == null && back != null && back + 1 < first + bars.size()) {
                to = back + 1;
            }
            if (to != null) {
                codas.put(exit.index, to);
            }
        }
    }
}
