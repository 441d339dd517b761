package dev.colla.engine.follow;

import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.review.Reading;
import dev.colla.engine.tuning.FollowerCosts;

/** What the cells of a column, weighed together, make of the latest note. */
public final class PositionEstimate {
    static final int ANY_KEY = Integer.MIN_VALUE;

    /** Cells further behind the best than this have no say. */
    private static final double SAY = 8;

    /** Cells at most this many onsets apart agree on the passage. */
    private static final int PASSAGE = 4;

    private final SoloLine line;
    private final FollowerCosts costs;
    private final Cell chosen = new Cell();
    private final double[] votes = new double[64];
    private boolean lost = true;
    private boolean afterBreak;
    private boolean halting;

    private long number;
    private double confidence;
    private double onsetConfidence;
    private double agreement;

    PositionEstimate(SoloLine line, FollowerCosts costs) {
        this.costs = costs;
        this.line = line;
    }

    /** @param key the only key in which the player is followed, or {@link #ANY_KEY} */
    void weigh(Column column, double strayCost, PlayedNote played, int key) {
        number = played.number;
        afterBreak = played.afterBreak;
        halting = played.halting > 0;

        lost = column.size() == 0 || column.get(0).cost > strayCost || (key != ANY_KEY && column.get(0).key != key);
        if (lost) {
            confidence = 0;
            onsetConfidence = 0;
            return;
        }
        Cell best = column.get(0);
        int size = column.size();
        for (int i = 0; i < size; i++) {
            Cell cell = column.get(i);
            double weight = cell.reading == Reading.RIGHT || !near(cell, best) ? 1 : costs.wrongVote;
            // A far cell cannot win by the best one's discount: the position must not leap on a wrong note.
            weight *= best.reading == Reading.RIGHT || near(cell, best) ? 1 : costs.wrongVote;
            weight *= cell.origin == chosen.origin && cell.turns == chosen.turns ? costs.loyalVote : 1;
            votes[i] = cell.cost - best.cost > SAY || (key != ANY_KEY && cell.key != key)
                    ? 0
                    : weight * FastLog.odds(cell.cost - best.cost);
        }
        Cell winner = best;
        double most = 0;
        for (int i = 0; i < size; i++) {
            if (votes[i] > 0.3 * votes[0]) {
                int onset = line.onsetOf[column.get(i).note];
                double sum = votes[i] * 1e-3;
                for (int j = 0; j < size; j++) {
                    sum += votes[j] > 0 && line.onsetOf[column.get(j).note] == onset ? votes[j] : 0;
                }
                if (sum > most) {
                    most = sum;
                    winner = column.get(i);
                }
            }
        }
        chosen.copy(winner);
        double total = FastLog.odds(strayCost - best.cost);
        double passage = 0;
        double reached = 0;
        double beyond = 0;
        for (int i = 0; i < size; i++) {
            Cell cell = column.get(i);
            double odds = FastLog.odds(cell.cost - best.cost);
            total += odds;
            if (near(cell, winner)) {
                passage += odds;
                reached += ahead(cell, winner) >= 0 ? odds : 0;
                beyond += ahead(cell, winner) > 0 ? odds : 0;
            }
        }
        confidence = passage / total;
        onsetConfidence = reached / passage;
        agreement = (reached - beyond) / total;
    }

    private boolean near(Cell a, Cell b) {
        return a.key == b.key && Math.abs(ahead(a, b)) <= PASSAGE;
    }

    /** How many onsets one cell is beyond another, along the route or, if that is less, on the page. */
    private int ahead(Cell a, Cell b) {
        int written = line.writtenId[a.onset] - line.writtenId[b.onset];
        return Math.abs(written) < Math.abs(a.onset - b.onset) ? written : a.onset - b.onset;
    }

    /** Whether the playing is more likely not in the piece. If so, the rest describes an earlier note. */
    public boolean lost() {
        return lost;
    }

    /** Whether the note is taken to be a written one. */
    public boolean isRight() {
        return !lost && chosen.reading == Reading.RIGHT;
    }

    /** The probability that the player is in this passage. */
    public double confidence() {
        return confidence;
    }

    /** The probability that the player, if in this passage, has come as far as {@link #onset()}. */
    public double onsetConfidence() {
        return onsetConfidence;
    }

    /** The probability that the player is at {@link #onset()} itself. */
    public double agreement() {
        return agreement;
    }

    /** Whether the note is wrong, extra or not in the piece. */
    public boolean isMistake() {
        return lost || chosen.reading == Reading.WRONG || chosen.reading == Reading.EXTRA;
    }

    /** The solo line's note that was played, or that the played note stands for or beside. */
    public int note() {
        return chosen.note;
    }

    public Reading reading() {
        return chosen.reading;
    }

    /** The furthest onset that the player has reached. */
    public int onset() {
        return chosen.onset;
    }

    /** Semitones from the score to the player. */
    public int key() {
        return chosen.key;
    }

    /** From 0 to 1: the share of their wrong keys that the player has lately gone back over. */
    public double stumbling() {
        return chosen.stumbling;
    }

    /** The recent share of notes that were wrong, extra or missed. */
    public double errorRate() {
        return chosen.errorRate;
    }

    /** Whether the note came after a break. */
    public boolean afterBreak() {
        return afterBreak;
    }

    /** Whether the note strikes its onset again, as when a wrong key is put right. */
    public boolean mends() {
        return isRight() && chosen.mended == number;
    }

    /** Whether the playing is slow enough for someone to stumble in. */
    public boolean halting() {
        return halting;
    }

    /** The onset at which its stretch began. */
    public int stretchOnset() {
        return chosen.originOnset;
    }

    /** How its stretch began. */
    public Start start() {
        return chosen.start;
    }

    /** A number that changes when the player starts again or jumps. */
    public long stretch() {
        return chosen.origin;
    }

    /** A number that changes when the player leaves the route by a written way, or goes round a loop. */
    public int turns() {
        return chosen.turns;
    }

    /** How many keys in a row, up to this one, fit the piece as it reads them. */
    public int run() {
        return lost ? 0 : chosen.run;
    }

    /** How many notes the stretch has so far. */
    public long stretchNotes() {
        return number - chosen.origin + 1;
    }

    /** Played seconds for each written second. */
    public double pace() {
        return chosen.pace;
    }
}
