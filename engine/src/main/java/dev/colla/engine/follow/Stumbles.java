package dev.colla.engine.follow;

import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.review.Reading;
import dev.colla.engine.tuning.FollowerCosts;

/**
 * What it costs to stumble, and how a cell learns that the player does. After a wrong key a player may go on, mend it,
 * or go back a few notes or to the bar line. An expert goes on, so for them the rest stays dear and changes nothing.
 */
final class Stumbles {
    /** A retry goes back at most so many onsets, or to the bar line. */
    private static final int FEW_NOTES = 4;

    /** A bar line further back than so many onsets is left to the search for jumps. */
    private static final int LONGEST_BAR = 16;

    /** A key that comes sooner after the last was already on its way, and is no second try. */
    private static final double REACTION_SECONDS = 0.15;

    /** A slip is this many onsets old when it no longer provokes a retry. */
    static final int FORGOTTEN = 2;

    private final SoloLine line;
    private final FollowerCosts costs;

    Stumbles(SoloLine line, FollowerCosts costs) {
        this.line = line;
        this.costs = costs;
    }

    /** What it costs to try again with this key, before the choice of where; infinite if it came too soon for that. */
    double retry(Cell cell, PlayedNote played) {
        if (played.gap < REACTION_SECONDS || played.halting == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double z = FastLog.of((played.gap + costs.gapFloor) / costs.retrySeconds);
        double unlearned = cell.sinceSlip == 0 ? costs.stumbleAtFirst : costs.stumbleAtFirst * costs.stumbleAtFirst;
        return costs.advance
                + costs.unprovoked * cell.sinceSlip
                + played.concertCost / 2
                - FastLog.of(played.halting * (unlearned + cell.stumbling))
                + costs.earlyTail * FastLog.of(1 + z * z / 2);
    }

    /** The player has started afresh at the cell's onset, having left another. Only a short way back is a retry. */
    void restarted(Cell cell, PlayedNote played, int left) {
        if (cell.onset <= left && cell.onset >= earliest(left)) {
            triedAgain(cell, played);
        } else if (!played.goesOnAt(cell.onset, cell.key)) {
            cell.stumbling *= 1 - costs.stumbleLearned;
            cell.sinceSlip = FORGOTTEN;
        }
    }

    /** The earliest onset that a retry from this one may start at. */
    int earliest(int onset) {
        return Math.max(0, Math.min(onset - FEW_NOTES, barLine(onset)));
    }

    private int barLine(int onset) {
        int first = onset;
        while (first > 0 && first > onset - LONGEST_BAR && line.bar[first - 1] == line.bar[onset]) {
            first--;
        }
        return first;
    }

    /** What the choice of an earlier onset costs, against mending the latest; infinite for one that nobody chooses. */
    double back(int from, int to) {
        boolean barLine = to == 0 || line.bar[to - 1] != line.bar[to];
        return barLine ? costs.onBeat / 2 : from - to <= FEW_NOTES ? costs.onBeat : Double.POSITIVE_INFINITY;
    }

    /** What leaving a note out, or jumping ahead, costs this player more than one who never goes back. */
    double forward(Cell cell) {
        return costs.stumblerSkips * cell.stumbling;
    }

    /** What it costs to leave the onset that a cell is at, if its key was wrong. */
    double leaveUnmended(Cell cell) {
        return cell.reading == Reading.WRONG ? -FastLog.of(1 - cell.stumbling) : 0;
    }

    /** The player has mended a key or gone back. */
    void triedAgain(Cell cell, PlayedNote played) {
        cell.stumbling += cell.sinceSlip < FORGOTTEN ? played.halting * costs.stumbleLearned * (1 - cell.stumbling) : 0;
        cell.sinceSlip = FORGOTTEN;
    }

    /** The player has gone on to a later onset, from the reading that the cell still holds. */
    void wentOn(Cell cell, PlayedNote played) {
        // Going on past a wrong key tells against the habit, and so does fluent playing.
        boolean against = cell.reading == Reading.WRONG || played.halting == 0;
        cell.stumbling *= 1 - (against ? costs.stumbleLearned / 2 : costs.errorMemory / 4);
        cell.sinceSlip = Math.min(FORGOTTEN, cell.sinceSlip + 1);
    }
}
