package dev.colla.engine.follow;

import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.review.Reading;
import dev.colla.engine.tuning.FollowerCosts;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Says where in the score each played note is. One thread at a time; unless it keeps backpointers, it allocates nothing
 * after construction. Times are in seconds and never go back.
 *
 * <p>Beside the DP's cells runs one more account: that the playing is not in the piece at all. When that is the
 * cheapest, the follower is lost. So it is when the cheapest is in a key that the player has not asked for.
 */
public final class Follower {
    /**
     * What a player may do at little cost, unless another solo has a follower of its own for that.
     *
     * @param restsAHand play one hand alone
     * @param addsOthers play the accompaniment's notes too
     */
    public record Latitude(boolean restsAHand, boolean addsOthers) {}

    private static final int CELLS = 48;

    /** A stretch is believed once it is this long and this sure. */
    private static final int NOTES_TO_BELIEVE = 6;

    private static final double SURE = 0.9;
    private static final double DOUBLING = 0.25;

    /** While the playing fits badly, other keys are looked in after every so many notes. */
    private static final int LOOK_IN_OTHER_KEYS = 4;

    private final SoloLine line;
    private final FollowerCosts costs;
    private final RecentNotes history;
    private final Moves moves;
    private final JumpPrior prior;
    private final JumpSeeder seeder;
    private final PositionEstimate estimate;
    private final @Nullable Backpointers backpointers;

    /** The best cell when the follower was last not lost. */
    private final Cell home = new Cell();

    private Column column;
    private Column spare;
    private double strayCost;
    private int strayStep = Backpointers.NONE;
    private long earliest;
    private long believedOrigin = -1;
    private int notesLost;
    private int suggestedKey;
    private double stoppedWhileLost;
    private double expectedPosition;
    private boolean anyKey;
    private boolean concert;

    /** Whether there has been a note since it began to wait. */
    private boolean opened;

    /**
     * A follower that expects the solo's first note, in the written key.
     *
     * @param sections the indices of measures that start a section
     * @param hindsight whether to keep what {@link #account} needs
     */
    public Follower(SoloLine line, BitSet sections, Latitude latitude, boolean hindsight, FollowerCosts costs) {
        this.costs = costs;
        this.line = line;
        backpointers = hindsight ? new Backpointers() : null;
        history = new RecentNotes(costs);
        moves = new Moves(line, latitude, costs);
        prior = new JumpPrior(line, sections, costs);
        seeder = new JumpSeeder(line, moves, history, prior, backpointers, costs);
        estimate = new PositionEstimate(line, costs);
        column = new Column(line, CELLS);
        spare = new Column(line, CELLS);
        home.pace = 1;
        home.step = Backpointers.NONE;
        expect(0);
    }

    /** Forgets the position, and waits for the player's first note from a position on. They may still start elsewhere. */
    public void expectAt(double position) {
        expect(Math.min(line.onsetFrom(position), line.onsets - 1));
        expectedPosition = position;
    }

    private void expect(int onset) {
        expectedPosition = onset == 0 ? 0 : line.position[onset];
        if (column.size() > 0 && notesLost == 0) {
            strayStep = home.step;
        }
        column.clear(costs.beam, 0);
        prior.expect(onset);
        home.onset = onset;
        earliest = history.count();
        opened = false;
        strayCost = 0;
        notesLost = 0;
    }

    /** Sets the semitones from the score to the player, and whether other keys are looked for too. */
    public void transpose(int semitones, boolean auto) {
        anyKey = auto;
        if (semitones != home.key) {
            home.key = semitones;
            suggestedKey = semitones;
            expect(prior.begun() ? Math.min(home.onset + 1, line.onsets - 1) : prior.expected());
        }
    }

    /** Expects the player to go round between two positions on the route; an empty range ends the loop. */
    public void loop(double from, double to) {
        int first = line.onsetFrom(from);
        int last = line.onsetFrom(to) - 1;
        if (first <= last) {
            moves.loop(first, last, to - line.position[last] + line.position[first] - from);
        } else {
            moves.loop(-1, -1, 0);
        }
    }

    /** In a concert, jumps are much less likely. */
    public void concert(boolean on) {
        concert = on;
    }

    /** Sets the keys that the keyboard has. A note beyond them is left out at no cost. */
    public void keyRange(int lowest, int highest) {
        moves.liberties.keyRange(lowest, highest);
    }

    /** How many notes of its latest onset have not been heard. */
    int unheard() {
        return Long.bitCount(home.open & ~line.graceWindow[home.onset] & ((1L << line.size(home.onset)) - 1));
    }

    /** Where its latest onset stands. */
    double position() {
        return line.position[home.onset];
    }

    /** Notes how it stands before the next note. */
    void save(Checkpoint checkpoint) {
        checkpoint.cell.copy(home);
        checkpoint.begun = opened && (prior.begun() || notesLost == 0);
        checkpoint.position = checkpoint.begun ? line.position[home.onset] : expectedPosition;
        checkpoint.cost = cost();
    }

    /** Starts afresh from where the follower of another solo was. */
    void resume(Checkpoint from, Follower other) {
        int onset = line.onsetFrom(from.position + 3 * Route.SAME) - 1;
        history.resume(from.previousTime);
        home.copy(from.cell);
        home.origin = history.count() - RecentNotes.KEPT;
        home.leftMisses = 0;
        home.rightMisses = 0;
        home.doubling = 0;
        expectAt(from.position);
        if (from.begun && onset >= 0) {
            home.onset = onset;
            home.originOnset = onset;
            home.leftOnset = onset;
            home.root = 0;
            home.note = line.firstNote[onset];
            home.reading = Reading.RIGHT;
            home.open = line.position[onset] > from.position - Route.SAME ? (1L << line.size(onset)) - 1 : 0;
            home.excused = home.open;
            home.onsetTime -= (from.position - line.position[onset]) * home.pace;
            column.draft(home, 0);
            column.keepDraft();
            strayCost = costs.stray;
            believedOrigin = home.origin;
            opened = true;
            prior.resume(other.prior);
        }
    }

    /** The cost of the best reading of the notes so far. */
    public double cost() {
        return Math.min(bestCost(), strayCost);
    }

    PositionEstimate estimate() {
        return estimate;
    }

    /** The most notes that a hand has now missed in a row. */
    int misses() {
        return Math.max(home.leftMisses, home.rightMisses);
    }

    /** The number of the first note of the present stretch, for a caller to whom the latest is {@code latest}. */
    long stretchBegan(long latest) {
        return latest - (history.count() - 1 - home.origin);
    }

    /**
     * Takes a played note.
     *
     * @param silence for how many seconds no key has been down
     * @param spareSeconds how long the caller can wait, which a search will not exceed
     * @return what it is taken to be; valid until the next call
     */
    public PositionEstimate press(double time, int pitch, int velocity, double silence, double spareSeconds) {
        PlayedNote played = history.press(time, pitch, velocity, silence, home);
        priceJump(played, silence);

        Column next = spare;
        next.clear(costs.beam, strayCost + costs.beam);
        moves.step(column, played, next);
        spare = column;
        column = next;
        if (backpointers != null) {
            backpointers.extend(column, played.number);
        }
        seeder.seed(column, Math.min(bestCost(), strayCost), earliest, notesLost > 0, keys(played), spareSeconds);
        boolean shifted = !anyKey && bestCost() <= strayCost && column.get(0).key != home.key;
        if (shifted && played.number - column.get(0).origin + 1 >= NOTES_TO_BELIEVE) {
            suggestedKey = column.get(0).key;
        }
        estimate.weigh(column, strayCost, played, anyKey ? PositionEstimate.ANY_KEY : home.key);
        if (!estimate.lost()) {
            suggestedKey = home.key;
            notesLost = 0;
            Cell best = column.get(0);
            home.copy(best);

            if (best.origin != believedOrigin
                    && (estimate.confidence() > SURE || estimate.stretchNotes() > RecentNotes.KEPT)
                    && estimate.stretchNotes() >= NOTES_TO_BELIEVE) {
                believedOrigin = best.origin;
                prior.restarted(best.leftOnset, best.originOnset);
            }
        } else {
            notesLost++;
        }
        return estimate;
    }

    private JumpSeeder.Keys keys(PlayedNote played) {
        boolean suspect =
                !prior.begun() || ((notesLost > 0 || history.troubled()) && played.number % LOOK_IN_OTHER_KEYS == 0);
        return anyKey ? JumpSeeder.Keys.ANY : suspect ? JumpSeeder.Keys.SUSPECTED : JumpSeeder.Keys.SET;
    }

    /** Notes what it would cost to jump with this note, and moves the stray account on. */
    private void priceJump(PlayedNote played, double silence) {
        played.before.copy(home);
        double best = bestCost();
        double overstay = played.gap;
        if (best <= strayCost && home.onset + 1 < line.onsets) {
            overstay = Math.min(overstay, played.time - home.onsetTime - secondsToNext(played.held()));
        }
        // Someone who holds a key through the notes that they leave out has not stopped.
        overstay *= silence < costs.stopSeconds ? 1 - Math.min(1, 2 * home.leavesOut()) : 1;
        // Someone who stumbles also hesitates, and mostly goes on from there or from just before.
        overstay /= 1 + costs.stumblerPause * home.stumbling;
        played.concertCost = concert ? costs.jumpInConcert : 0;
        double ratio = Math.max(0, overstay) / costs.stopSeconds;
        double stopped = ratio * ratio / (1 + ratio * ratio);
        double held = 1 - Math.min(1, silence / costs.stopSeconds);
        double jump = costs.jumpInStride
                + stopped * (costs.jumpAfterStop + held * costs.jumpWhileHeld - costs.jumpInStride)
                + played.concertCost;
        if (prior.endsDrill(home.onset)) {
            jump = Math.min(jump, costs.jumpAfterStop + costs.jumpWhileHeld + played.concertCost);
        }
        boolean opening = !opened;
        opened = true;
        double comeBack = strayCost + (opening ? 0 : costs.comeBack * (1 - stopped));
        played.afterBreak = opening || ratio > 1;
        stoppedWhileLost = notesLost > 0 || opening ? Math.max(stoppedWhileLost, stopped) : stopped;
        played.begun = prior.begun();
        played.stopped = opening ? 1 : stoppedWhileLost;
        played.settled = costs.settled * FastLog.of(1 + (played.number - home.origin) / costs.settledNotes);
        played.rooted = home.root == 0 ? 1 : Math.min(1, (played.number + 1 - home.root) / costs.settledNotes);
        played.strayedSeconds = notesLost > 0 ? (played.time - home.onsetTime) / home.pace : 0;
        played.jumpCost = Math.min(best + jump, comeBack);
        if (comeBack < best + jump) {
            played.before.step = strayStep;
        }
        PlayedNote previous = history.get(played.number - 1);
        double afterSlip = previous.jumpCost + costs.firstNoteSlip;
        boolean second = played.number > earliest && previous.afterBreak && !played.afterBreak;
        if (second && afterSlip < played.jumpCost + costs.distanceInStride * (previous.stopped - played.stopped)) {
            played.takeJumpFrom(previous, afterSlip);
        }
        double leave = best + costs.stray + played.concertCost / 2;
        if (leave < strayCost) {
            strayCost = leave;
            strayStep = home.step;
        }
        // Scales and clusters are likelier than any other stray playing.
        strayCost += (played.beside && !played.alternating ? costs.strayStep : costs.strayNote)
                + (opening ? costs.comeBack : 0);
    }

    /** When the next note is expected. A key that is held may stand for a trill that is written out. */
    private double secondsToNext(boolean held) {
        int next = home.onset + 1;
        while (held && next + 1 < line.onsets && line.inTrill[next]) {
            next++;
        }
        return (line.gap[home.onset + 1] + line.position[next] - line.position[home.onset + 1]) * home.pace;
    }

    private double bestCost() {
        return column.size() == 0 ? Double.POSITIVE_INFINITY : column.get(0).cost;
    }

    /** Whether the player keeps playing the accompaniment's notes as well as their own. */
    public boolean doubling() {
        return home.doubling > DOUBLING;
    }

    /** The semitones from the score to the player, as last known. */
    public int key() {
        return home.key;
    }

    /** The key that the playing plainly fits: {@link #key()}, unless it is lost because it is in another. */
    public int suggestedKey() {
        return anyKey ? home.key : suggestedKey;
    }

    /** The likeliest reading of everything played, for a follower that was made with hindsight. */
    public BestPath account() {
        if (backpointers == null) {
            throw new IllegalStateException("this follower keeps no backpointers");
        }
        return backpointers.traceBack(bestCost() <= strayCost ? home.step : strayStep, (int) history.count());
    }
}
