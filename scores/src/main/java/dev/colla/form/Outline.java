package dev.colla.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Chooses, from all the matches in a piece, the two levels that a musician would name.
 *
 * <p>The closure of every match cuts a sonata into dozens of scraps, since the recapitulation quotes the exposition. So
 * the top level uses only the long matches that explain something new, and music that is repeated straight away stays
 * whole. The other matches give the subsections.
 */
final class Outline {
    private static final double ERROR_RATE = 0.1;
    /** No match, and so no section, has fewer chords. */
    private static final int SHORTEST_MATCH = 8;
    /** A section is at least this share of the piece, unless the page says otherwise. */
    private static final double SHORTEST_SECTION = 0.035;
    /** A subsection is at least this share of its section. */
    private static final double SHORTEST_SUBSECTION = 0.06;
    /** A match with this share of a stretch stands for all of it. */
    private static final double MOST_OF = 0.75;

    private final int length;
    private final int shortestSection;
    private final int[] cuts;
    private final int[] marks;
    private final List<Match> matches;
    /** The stretches that are not to be divided at the top level. */
    private final List<Region> wholes = new ArrayList<>();

    Outline(Spelling spelling, Signs signs) {
        int[] symbols = spelling.symbols();
        length = symbols.length;
        shortestSection = Math.max(SHORTEST_MATCH, (int) (SHORTEST_SECTION * length));
        cuts = indices(spelling, new ArrayList<>(signs.cuts()));
        marks = indices(spelling, new ArrayList<>(signs.marks()));
        for (Signs.Span repeat : signs.repeats()) {
            wholes.add(new Region(spelling.indexAt(repeat.start()), spelling.indexAt(repeat.end()), ""));
        }
        List<Match> found = Hierarchy.matches(symbols, ERROR_RATE, SHORTEST_MATCH, cuts);
        int[] later = Repeats.laterStarts(symbols, found, shortestSection);
        matches = later.length == 0 ? found : Hierarchy.matches(symbols, ERROR_RATE, SHORTEST_MATCH, with(cuts, later));
    }

    /** The top level, which fills the piece. */
    List<Region> sections() {
        List<Match> major = new ArrayList<>();
        List<Region> explained = new ArrayList<>();
        for (Match match : matches) {
            Region first = new Region(match.first(), match.first() + match.length(), "");
            Region second = new Region(match.second(), match.second() + match.length(), "");
            if (match.length() < shortestSection
                    || isPartOf(first, wholes)
                    || isPartOf(second, wholes)
                    || (isPartOf(first, explained) && isPartOf(second, explained))) {
                continue;
            }
            major.add(match);
            List<Region> both = List.of(first, second);
            explained.addAll(both);
            if (second.start() - first.end() < shortestSection) {
                wholes.addAll(both);
            }
        }
        BitSet fixed = bits(cuts);
        BitSet barred = new BitSet();
        for (Region whole : wholes) {
            barred.set(whole.start() + 1, Math.max(whole.start() + 1, whole.end()));
        }
        List<Region> regions = Hierarchy.closure(length, major, with(cuts, marksOutside(explained)));
        return tidy(regions, shortestSection, fixed, barred);
    }

    /** The second level of each section. Labels are shared across the piece. */
    List<List<Region>> subsections(List<Region> sections) {
        int[] starts = new int[sections.size()];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = sections.get(i).start();
        }
        List<Match> salient = new ArrayList<>();
        for (Match match : matches) {
            if (match.length() >= shortestSection / 2) {
                salient.add(match);
            }
        }
        List<Region> regions = Hierarchy.closure(length, salient, with(starts, marks));
        List<List<Region>> all = new ArrayList<>();
        int from = 0;
        for (Region section : sections) {
            int to = from;
            while (to < regions.size() && regions.get(to).end() <= section.end()) {
                to++;
            }
            int shortest = Math.max(SHORTEST_MATCH, (int) (SHORTEST_SUBSECTION * section.length()));
            all.add(tidy(regions.subList(from, to), shortest, new BitSet(), new BitSet()));
            from = to;
        }
        return all;
    }

    /**
     * Joins each scrap, such as a first ending or a link, to the region before it, or at the start to the one after. A
     * joined region has the label of its longest piece.
     *
     * @param fixed starts that must stay
     * @param barred starts that must go, unless they are fixed
     */
    private static List<Region> tidy(List<Region> regions, int shortest, BitSet fixed, BitSet barred) {
        List<Region> tidied = new ArrayList<>();
        int longestPiece = 0;
        for (int i = 0; i < regions.size(); i++) {
            Region region = regions.get(i);
            int end = region.end();
            for (int next = i + 1; next < regions.size() && barred.get(end) && !fixed.get(end); next++) {
                end = regions.get(next).end();
            }
            int last = tidied.size() - 1;
            boolean joins = last >= 0
                    && !fixed.get(region.start())
                    && (barred.get(region.start())
                            || end - region.start() < shortest
                            || tidied.get(last).length() < shortest);
            if (joins) {
                Region before = tidied.get(last);
                String label = region.length() > longestPiece ? region.label() : before.label();
                tidied.set(last, new Region(before.start(), region.end(), label));
                longestPiece = Math.max(longestPiece, region.length());
            } else {
                tidied.add(region);
                longestPiece = region.length();
            }
        }
        return tidied;
    }

    private static boolean isPartOf(Region part, List<Region> stretches) {
        boolean within = false;
        for (Region stretch : stretches) {
            if (part.start() >= stretch.start() && part.end() <= stretch.end()) {
                if (part.length() >= MOST_OF * stretch.length()) {
                    return false;
                }
                within = true;
            }
        }
        return within;
    }

    /** A mark divides music that never returns. Elsewhere the returns say more. */
    private int[] marksOutside(List<Region> explained) {
        int[] outside = new int[marks.length];
        int count = 0;
        for (int mark : marks) {
            if (!isPartOf(new Region(mark, mark + 1, ""), explained)) {
                outside[count++] = mark;
            }
        }
        return Arrays.copyOf(outside, count);
    }

    private static int[] indices(Spelling spelling, List<Double> quarters) {
        int[] indices = new int[quarters.size()];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = spelling.indexAt(quarters.get(i));
        }
        return indices;
    }

    private static int[] with(int[] some, int[] more) {
        int[] all = Arrays.copyOf(some, some.length + more.length);
        System.arraycopy(more, 0, all, some.length, more.length);
        return all;
    }

    private static BitSet bits(int[] indices) {
        BitSet bits = new BitSet();
        for (int index : indices) {
            bits.set(index);
        }
        return bits;
    }
}
