package dev.colla.engine.follow;

import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.tuning.FollowerCosts;

/** What a note's time costs under each reading of it, and how a cell learns the tempo. */
final class TimingCosts {
    private static final double FASTEST_PACE = 0.15;
    private static final double SLOWEST_PACE = 10;

    /** A note that comes later than this after its place is no hand lagging, but a retry or a slip. */
    private static final double LATEST_SECONDS = 1;

    /** A grace note that lasts longer than this is on the beat. */
    private static final double APPOGGIATURA_SECONDS = 0.3;

    private final SoloLine line;
    private final FollowerCosts costs;

    TimingCosts(SoloLine line, FollowerCosts costs) {
        this.costs = costs;
        this.line = line;
    }

    /** The note is the first of an onset that is {@code written} seconds after the cell's. */
    double advance(Cell cell, PlayedNote played, int onset, double written) {
        double logGap = FastLog.of(played.time - cell.onsetTime + costs.gapFloor);
        double error = logGap - FastLog.of(written * cell.pace + costs.gapFloor);
        boolean adorned = line.spread[onset] || line.spread[cell.onset];
        double spread = (adorned ? 2 : 1) * costs.gapSpread + costs.gapSpreadOwn * cell.timingError;

        double z = error / spread;
        return costs.advance
                + FastLog.of(spread)
                + (z < 0 ? costs.earlyTail : costs.lateTail) * FastLog.of(1 + z * z / 3)
                + logGap
                - played.logGap;
    }

    /** The note belongs to the onset that the cell is at. */
    double chord(Cell cell, PlayedNote played) {
        double usual = cell.excused != 0 || line.spread[cell.onset] ? costs.spreadSeconds : costs.chordSeconds;
        double seconds = played.time - cell.noteTime;
        double overdue = Math.min(1, seconds / (nextGap(cell) + costs.gapFloor));
        double together = costs.chordOverdue * overdue + delay(played, seconds, usual);
        // A grace note may be an appoggiatura, which takes about half of its main note's time.
        return isAtGrace(cell)
                ? Math.min(together, costs.advance + delay(played, seconds, nextGap(cell) / 2))
                : together;
    }

    /** How far a further note moves the time of the cell's onset. A short grace note comes before the beat, a long one on it. */
    double pull(Cell cell, PlayedNote played) {
        return !isAtGrace(cell) ? costs.chordPull : played.gap > APPOGGIATURA_SECONDS ? 0 : 1;
    }

    private boolean isAtGrace(Cell cell) {
        return line.grace[cell.note] && line.onsetOf[cell.note] == cell.onset;
    }

    /** The note leaves the cell at its onset, which is less and less likely once the next is due. */
    double stay(Cell cell, PlayedNote played) {
        double ratio = (played.time - cell.onsetTime) / (1.3 * nextGap(cell) + 0.2);
        boolean free = cell.onset + 1 == line.onsets || line.free[cell.onset + 1];
        return ratio <= 1 || free ? 0 : costs.lateTail * Math.min(1.5, FastLog.of(ratio));
    }

    private double nextGap(Cell cell) {
        return cell.onset + 1 < line.onsets ? line.gap[cell.onset + 1] * cell.pace : 2;
    }

    /** The note belongs to an onset that the cell has left behind. */
    double late(Cell cell, PlayedNote played, int note) {
        double behind = Math.max(0, line.position[cell.onset] - line.position[line.onsetOf[note]]) * cell.pace;
        double seconds = played.time - cell.onsetTime + behind;
        return seconds > LATEST_SECONDS ? Double.POSITIVE_INFINITY : delay(played, seconds, costs.lateSeconds);
    }

    private double delay(PlayedNote played, double seconds, double usual) {
        return FastLog.of(usual) + costs.chordTail * FastLog.of(1 + seconds / usual) - played.logGap;
    }

    /** The player starts again, perhaps at another tempo. */
    void startAfresh(Cell cell) {
        cell.paceWeight = 0;
        cell.timingError = costs.startError;
    }

    /** Moves a cell's clock to a new onset that is {@code written} seconds on, and learns from the gap. */
    void arrive(Cell cell, PlayedNote played, int onset, double written) {
        double expected = written * cell.pace + costs.gapFloor;
        double ratio = (played.time - cell.onsetTime + costs.gapFloor) / expected;
        cell.onsetTime = played.time;
        cell.noteTime = played.time;
        // The strokes of a trill say nothing of the tempo.
        if (line.free[onset] || (line.strokeWindow[onset] & 1) != 0) {
            return;
        }
        double reach = 1 + costs.tempoPull + cell.timingError;
        double weight = written * cell.pace;
        double share = weight / (weight + cell.paceWeight + 0.05);
        double pace = cell.pace * (1 + share * (Math.max(1 / reach, Math.min(reach, ratio)) - 1));
        cell.pace = Math.max(FASTEST_PACE, Math.min(SLOWEST_PACE, pace));
        cell.paceWeight = Math.min(costs.tempoMemory, cell.paceWeight + weight);
        cell.timingError += costs.timingRate * (Math.min(1, Math.abs(FastLog.of(ratio))) - cell.timingError);
    }
}
