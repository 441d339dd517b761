package dev.colla.engine.follow;

import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.tuning.FollowerCosts;

/** What it costs to double notes at the octave or to leave them out, and how a cell learns that the player does so. */
final class Liberties {
    /** From this strength on, a liberty is a habit, and from twice this it gets no cheaper. */
    private static final double HABIT = 0.25;

    private final FollowerCosts costs;
    private final SoloLine line;
    private final boolean hasOssia;
    private int lowestKey = Integer.MIN_VALUE;
    private int highestKey = Integer.MAX_VALUE;

    Liberties(SoloLine line, FollowerCosts costs) {
        this.costs = costs;
        this.line = line;
        hasOssia = line.route.score().parts().stream()
                .anyMatch(part -> !part.alternatives().isEmpty());
    }

    void keyRange(int lowest, int highest) {
        lowestKey = lowest;
        highestKey = highest;
    }

    /** The notes in a window that are missed if they are not played: not those beyond the keyboard or under an ossia. */
    long required(long window, int onset, int key) {
        long kept = window;
        boolean allRequired = lowestKey == Integer.MIN_VALUE && !hasOssia;
        for (long rest = allRequired ? 0 : window; rest != 0; rest &= rest - 1) {
            int note = line.firstNote[onset + 1] - 1 - Long.numberOfTrailingZeros(rest);
            int pitch = line.pitch[note] + key;
            kept &= pitch < lowestKey || pitch > highestKey || line.replaceable[note] ? ~Long.lowestOneBit(rest) : -1L;
        }
        return kept;
    }

    /**
     * What it costs to leave a whole onset out on purpose, which takes a key that is held; else infinity.
     *
     * @param count its number among those that are left out, from 1
     */
    double leaveOut(Cell cell, PlayedNote played, int count) {
        if (!played.held()) {
            return Double.POSITIVE_INFINITY;
        }
        return count == 1
                ? habit(cell.leavesOut(), costs.leaveOut, costs.leaveOutAgain)
                : habit(cell.leavesOut(), costs.leaveOutMore, costs.leaveOutMoreAgain) * 2 / count;
    }

    /** Whether an onset may be begun with the octave of one of its notes. */
    boolean playsOctaves(Cell cell) {
        return cell.octaves >= HABIT;
    }

    /** An octave that comes before its note. */
    double leadingOctave(Cell cell) {
        return habit(cell.octaves, costs.otherInstead, costs.ornament);
    }

    /** One that comes after it. */
    double addedOctave(Cell cell) {
        return habit(cell.octaves, costs.extraBeside, costs.ornament);
    }

    void heardOctave(Cell cell) {
        cell.octaves = grown(cell.octaves, 1);
    }

    /** A cell has come to its onset past so many whole onsets, with a key held. */
    void wentOn(Cell cell, int skipped) {
        int left = skipped > 0 && !line.inTrill[cell.onset - 1] ? skipped : 0;
        cell.octaves *= costs.habitKept;
        cell.simplifying = left > 0
                ? grown(cell.simplifying, left > 1 ? 1 : costs.leaveOutOne)
                : cell.simplifying * costs.habitKept;
        cell.simplifies +=
                left > 1 ? costs.leaveOutLasting * (1 - cell.simplifies) : -costs.errorMemory / 4 * cell.simplifies;
    }

    /** What a liberty costs, from the first time that it is taken to when it is a habit. */
    static double habit(double strength, double first, double again) {
        return strength >= 2 * HABIT ? again : first + strength / (2 * HABIT) * (again - first);
    }

    private double grown(double habit, double evidence) {
        return habit + costs.habitLearned * evidence * (1 - habit);
    }
}
