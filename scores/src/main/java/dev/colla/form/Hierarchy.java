package dev.colla.form;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The resemblances within a sequence of symbols at every scale, and labels that sum them up. */
public final class Hierarchy {
    private Hierarchy() {}

    /**
     * All pairwise matches, longest first, then by first and second start. A match neither starts nor ends on a
     * mismatch, crosses no end of a match found before it, and does not lie within both halves of one. With p pairs of
     * equal symbols, it takes O(n + p) space and about O(p n) time.
     *
     * @param errorRate the share of a match's symbols that may differ, from 0 to 1
     * @param minLength the shortest match of interest, at least 1
     * @param boundaries indices that no match may cross
     */
    public static List<Match> matches(int[] symbols, double errorRate, int minLength, int... boundaries) {
        if (!(errorRate >= 0 && errorRate <= 1) || minLength < 1) {
            throw new IllegalArgumentException("the error rate must be from 0 to 1, and the length positive");
        }
        MatchFinder finder = new MatchFinder(symbols, errorRate, minLength);
        for (int boundary : boundaries) {
            finder.addBoundary(boundary);
        }
        return finder.find();
    }

    /**
     * The transitive closure of some matches: the whole sequence, cut at the ends of every match and at every index
     * that a chain of matches carries such a cut to. Regions that a chain of matches joins share a label.
     *
     * @param length the length of the sequence
     * @param boundaries further indices to cut at
     */
    public static List<Region> closure(int length, List<Match> matches, int... boundaries) {
        BitSet cuts = cuts(length, matches, boundaries);
        int[] kin = new int[length];
        for (int at = 0; at < length; at++) {
            kin[at] = at;
        }
        for (Match match : matches) {
            int first = match.first();
            for (int at = first; at < first + match.length(); at = cuts.nextSetBit(at + 1)) {
                int one = eldest(kin, at);
                int other = eldest(kin, at - first + match.second());
                kin[Math.max(one, other)] = Math.min(one, other);
            }
        }
        SectionLabels letters = new SectionLabels();
        List<Region> regions = new ArrayList<>();
        for (int at = 0; at < length; at = cuts.nextSetBit(at + 1)) {
            regions.add(new Region(at, cuts.nextSetBit(at + 1), letters.of(eldest(kin, at))));
        }
        return regions;
    }

    /**
     * The regions of the {@link #closure} that deserve a label, in order. Labels go to the longest regions first, until
     * every match holds one and the rest are shorter than {@code salientLength}.
     */
    public static List<Region> labels(int length, List<Match> matches, int salientLength) {
        List<Region> regions = closure(length, matches);
        int shortest = salientLength;
        for (Match match : matches) {
            int longestWithin = 0;
            for (Region region : regions) {
                if (region.start() >= match.first() && region.end() <= match.first() + match.length()) {
                    longestWithin = Math.max(longestWithin, region.length());
                }
            }
            shortest = Math.min(shortest, longestWithin);
        }
        SectionLabels letters = new SectionLabels();
        Map<String, Integer> firstStarts = new HashMap<>();
        List<Region> labelled = new ArrayList<>();
        for (Region region : regions) {
            if (region.length() >= shortest) {
                int kin = firstStarts.computeIfAbsent(region.label(), label -> region.start());
                labelled.add(new Region(region.start(), region.end(), letters.of(kin)));
            }
        }
        return labelled;
    }

    private static BitSet cuts(int length, List<Match> matches, int[] boundaries) {
        Deque<Integer> fresh = new ArrayDeque<>(List.of(0, length));
        for (int boundary : boundaries) {
            fresh.add(boundary);
        }
        for (Match match : matches) {
            fresh.add(match.first());
            fresh.add(match.first() + match.length());
        }
        BitSet cuts = new BitSet();
        while (!fresh.isEmpty()) {
            int cut = fresh.remove();
            if (!cuts.get(cut)) {
                cuts.set(cut);
                for (Match match : matches) {
                    int lag = match.second() - match.first();
                    if (cut >= match.first() && cut <= match.first() + match.length()) {
                        fresh.add(cut + lag);
                    }
                    if (cut >= match.second() && cut <= match.second() + match.length()) {
                        fresh.add(cut - lag);
                    }
                }
            }
        }
        return cuts;
    }

    private static int eldest(int[] kin, int start) {
        int at = start;
        while (kin[at] != at) {
            kin[at] = kin[kin[at]];
            at = kin[at];
        }
        return at;
    }
}
