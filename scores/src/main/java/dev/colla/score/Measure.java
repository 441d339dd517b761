package dev.colla.score;

import java.util.List;

/**
 * One bar as written. Each starts where the one before it ends.
 *
 * @param label the printed bar number
 * @param quarter where its content starts
 * @param lengthQuarters the length of its content, which is less than the meter's in a pickup
 * @param beats the time signature's numerator
 * @param beatType the time signature's denominator
 * @param opensSection whether the page marks a new start here: a double bar, repeat sign, rehearsal mark, segno, coda
 *     or new key
 * @param groups the terms of an additive meter, such as 2, 2 and 3 for 2+2+3/8; empty for any other
 */
public record Measure(
        String label,
        double quarter,
        double lengthQuarters,
        int beats,
        int beatType,
        boolean opensSection,
        List<Integer> groups) {
    /** Copies the list. */
    public Measure {
        groups = List.copyOf(groups);
    }

    /** A bar in a meter that is not additive. */
    public Measure(String label, double quarter, double lengthQuarters, int beats, int beatType, boolean opensSection) {
        this(label, quarter, lengthQuarters, beats, beatType, opensSection, List.of());
    }

    /** Where the next measure starts. */
    public double endQuarter() {
        return quarter + lengthQuarters;
    }

    /** The length of the beat that a musician counts: a dotted quarter in 6/8. */
    public double beatQuarters() {
        return 4.0 / beatType * (beatType >= 8 && beats > 3 && beats % 3 == 0 ? 3 : 1);
    }

    /** The length of a full bar in its meter. */
    public double meterQuarters() {
        return 4.0 * beats / beatType;
    }

    /**
     * How long a beat of a full bar is, counting from 0 and on through further bars. All are {@link #beatQuarters()} long,
     * except where eighths or shorter notes are grouped: each group is then one beat.
     */
    public double beatQuarters(int beat) {
        return groups.isEmpty() || beatType < 8 ? beatQuarters() : 4.0 * groups.get(beat % groups.size()) / beatType;
    }

    /** The beat, from 0, that an offset from the start of a full bar lies in. */
    public int beatAt(double offsetQuarters) {
        int beat = 0;
        for (double end = beatQuarters(0); end <= offsetQuarters + 1e-3; end += beatQuarters(beat)) {
            beat++;
        }
        return beat;
    }

    /** Whether a beat that starts at an offset in a full bar is stressed: the first, and in 3+2/4 the fourth too. */
    public boolean isStressed(double offsetQuarters) {
        double start = 0;
        for (int i = 0; beatType < 8 && i < groups.size() - 1 && start < offsetQuarters - 1e-3; i++) {
            start += 4.0 * groups.get(i) / beatType;
        }
        return Math.abs(offsetQuarters - start) < 1e-3;
    }
}
