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
final class SectionLevels {
    private static final double ERROR_RATE = 0.1;
    /** No match, and so no section, has fewer chords. */
    private static final int SHORTEST_MATCH = 8;
    /** A section is at least this share of the piece, unless the page says otherwise. */
    private static final double SHORTEST_SECTION = 0.035;
    /** And it has the chords of this many ordinary bars, unless the piece is very short. */
    private static final double FEWEST_BARS = 3;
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

    SectionLevels(SymbolSequence spelling, PrintedForm signs, int bars) {
        int[] symbols = spelling.symbols();
        length = symbols.length;
        shortestSection = Math.max(SHORTEST_MATCH, (int)
                (Math.max(SHORTEST_SECTION, Math.min(0.2, FEWEST_BARS / bars)) * length));
        cuts = indices(spelling, new ArrayList<>(signs.cuts()));
        marks = indices(spelling, new ArrayList<>(signs.marks()));
        for (PrintedForm.Span repeat : signs.repeats()) {
            wholes.add(new Region(spelling.indexAt(repeat.start()), spelling.indexAt(repeat.end()), ""));
        }
        List<Match> found = Hierarchy.matches(symbols, ERROR_RATE, SHORTEST_MATCH, cuts);
        int[] later = RepeatStarts.laterStarts(symbols, found, shortestSection);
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
        barred.andNot(fixed);
        List<Region> regions = Hierarchy.closure(length, major, with(cuts, marksOutside(explained)));
        return withoutScraps(gatherScraps(joinAt(regions, barred), fixed), shortestSection, fixed);
    }

    /** The second level of each section. Labels are shared across the piece. */
    List<List<Region>> subsections(List<Region> sections) {
        int[] starts = new int[sections.size()];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = sections.get(i).start();
        }
        List<Match> salient = new ArrayList<>();
        for (Match match : matches) {
            if (match.length() >= SHORTEST_SECTION * length / 2) {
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
            all.add(withoutScraps(regions.subList(from, to), shortest, new BitSet()));
            from = to;
        }
        return all;
    }

    /** Joins the regions that meet where no cut is allowed. The result has the label of its longest piece. */
    private static List<Region> joinAt(List<Region> regions, BitSet barred) {
        List<Region> joined = new ArrayList<>();
        int longestPiece = 0;
        for (Region region : regions) {
            if (barred.get(region.start())) {
                Region before = joined.remove(joined.size() - 1);
                String label = region.length() > longestPiece ? region.label() : before.label();
                joined.add(new Region(before.start(), region.end(), label));
                longestPiece = Math.max(longestPiece, region.length());
            } else {
                joined.add(region);
                longestPiece = region.length();
            }
        }
        return joined;
    }

    /** Joins each scrap, such as a first ending or a link, to the region before it, or at a start to the one after. */
    private static List<Region> withoutScraps(List<Region> regions, int shortest, BitSet fixed) {
        BitSet barred = new BitSet();
        int start = 0;
        for (int i = 0; i < regions.size(); i++) {
            Region region = regions.get(i);
            if (i > 0 && !fixed.get(region.start()) && Math.min(region.length(), region.start() - start) < shortest) {
                barred.set(region.start());
            } else {
                start = region.start();
            }
        }
        return joinAt(regions, barred);
    }

    /** Makes one region of each run of scraps, which is like another only if it is the same run. */
    private List<Region> gatherScraps(List<Region> regions, BitSet fixed) {
        List<Region> gathered = new ArrayList<>();
        boolean afterScrap = false;
        for (Region region : regions) {
            boolean scrap = region.length() < shortestSection;
            if (scrap && afterScrap && !fixed.get(region.start())) {
                Region before = gathered.remove(gathered.size() - 1);
                gathered.add(
                        new Region(before.start(), region.end(), String.join(" ", before.label(), region.label())));
            } else {
                gathered.add(region);
            }
            afterScrap = scrap;
        }
        return gathered;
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

    private static int[] indices(SymbolSequence spelling, List<Double> quarters) {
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
