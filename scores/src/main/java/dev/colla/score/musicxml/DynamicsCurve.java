package dev.colla.score.musicxml;

import dev.colla.score.musicxml.DirectionMark.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The velocity along one hand of a part, from dynamics, hairpins and words. */
final class DynamicsCurve {
    private static final int UNMARKED = 80;
    /** The distance between neighbouring dynamics, and how far a hairpin goes when none follows it. */
    private static final int STEP = 15;
    /** Hairpins alone never lead further than this from the last written dynamic. */
    private static final int FURTHEST = 24;

    private static final double SWELL_QUARTERS = 8;
    private static final double LONGEST_SWELL_QUARTERS = 32;
    /** A dynamic this soon after a hairpin is its goal. */
    private static final double GOAL_QUARTERS = 2;

    /** From its key on, the velocity goes in a straight line, and then stays. */
    private record Ramp(double from, double to, double endQuarter) {}

    private final TreeMap<Double, Ramp> ramps = new TreeMap<>();
    private final Map<Double, Double> accents = new HashMap<>();

    /** From a part's marks in {@link DirectionMark#ORDER}. A dynamic is for both hands, unless each has its own there. */
    DynamicsCurve(List<DirectionMark> partMarks, boolean upper) {
        List<DirectionMark> marks = new ArrayList<>();
        for (DirectionMark mark : partMarks) {
            DirectionMark last = marks.isEmpty() ? mark : marks.get(marks.size() - 1);
            if (mark.kind() == Kind.ACCENT) {
                accents.put(mark.quarter(), mark.value());
            } else if (!marks.isEmpty() && last.kind() == mark.kind() && last.quarter() == mark.quarter()) {
                marks.set(marks.size() - 1, (mark.staff() == 0) == upper ? mark : last);
            } else if (mark.kind().compareTo(Kind.HAIRPIN_STOP) >= 0
                    && mark.kind().compareTo(Kind.SWELL) <= 0) {
                marks.add(mark);
            }
        }
        double written = UNMARKED;
        ramps.put(0.0, new Ramp(written, written, 0));
        for (int i = 0; i < marks.size(); i++) {
            DirectionMark mark = marks.get(i);
            if (mark.kind() == Kind.LEVEL) {
                written = mark.value();
                ramps.put(mark.quarter(), new Ramp(written, written, 0));
            } else if (mark.kind() != Kind.HAIRPIN_STOP) {
                ramps.put(mark.quarter(), ramp(marks, i, written));
            }
        }
    }

    /** The velocity that a dynamic sets from here on, or 0. */
    static int level(String name) {
        return switch (name) {
            case "pppppp", "ppppp", "pppp", "n" -> 18;
            case "ppp" -> 26;
            case "pp", "sfpp", "fpp" -> 36;
            case "p", "fp", "sfp", "sfzp", "ffp", "mfp" -> 50;
            case "mp" -> 65;
            case "mf" -> UNMARKED;
            case "f", "pf" -> 95;
            case "ff" -> 110;
            case "fff" -> 120;
            case "ffff", "fffff", "ffffff" -> 126;
            default -> 0;
        };
    }

    /** What a dynamic adds to the notes that it stands under, or 0. */
    static int accent(String name) {
        return switch (name) {
            case "rf", "rfz", "rinf" -> 16;
            case "sf", "sfz", "fz" -> 24;
            case "sff", "sffz", "ffz", "mfp" -> 30;
            case "fp", "sfp", "sfzp" -> 45;
            case "sfpp", "fpp", "ffp" -> 59;
            default -> 0;
        };
    }

    /** MusicXML gives loudness as a percentage of a forte of velocity 90. */
    static int velocity(double percentOfForte) {
        return (int) Math.max(0, Math.min(127, Math.round(0.9 * percentOfForte)));
    }

    /** The velocity of a note with an accent of its own, or 0 for none. */
    int velocityAt(double quarter, int accent) {
        double added = Math.max(accent, accents.getOrDefault(quarter, 0.0));
        return (int) Math.max(1, Math.min(127, Math.round(levelAt(quarter) + added)));
    }

    private double levelAt(double quarter) {
        Map.Entry<Double, Ramp> entry = ramps.floorEntry(quarter);
        Ramp ramp = entry.getValue();
        return quarter >= ramp.endQuarter
                ? ramp.to
                : ramp.from + (ramp.to - ramp.from) * (quarter - entry.getKey()) / (ramp.endQuarter - entry.getKey());
    }

    private Ramp ramp(List<DirectionMark> marks, int index, double written) {
        DirectionMark mark = marks.get(index);
        double start = mark.quarter();
        double from = levelAt(start);
        double end = start + SWELL_QUARTERS;
        double reach = start + LONGEST_SWELL_QUARTERS;
        int next = index + 1;
        if (next < marks.size() && marks.get(next).kind() == Kind.HAIRPIN_STOP) {
            end = marks.get(next++).quarter();
            reach = end + GOAL_QUARTERS;
        }
        if (next < marks.size() && marks.get(next).quarter() <= reach) {
            DirectionMark goal = marks.get(next);
            if (goal.kind() == Kind.LEVEL && (goal.value() - from) * mark.value() > 0) {
                return new Ramp(from, goal.value(), next == index + 1 ? goal.quarter() : end);
            }
            end = Math.min(end, goal.quarter());
        }
        double to = Math.max(written - FURTHEST, Math.min(written + FURTHEST, from + STEP * mark.value()));
        return new Ramp(from, Math.max(to, Math.min(from, level("ppp"))), end);
    }
}
