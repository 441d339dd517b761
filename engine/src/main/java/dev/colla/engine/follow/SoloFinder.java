package dev.colla.engine.follow;

import dev.colla.engine.chart.Arrangement;
import dev.colla.engine.chart.Choices;
import dev.colla.engine.chart.NoteRole;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.search.OnsetSearch;
import dev.colla.engine.tuning.FollowerCosts;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Works out from the playing which solo is the player's. Each choice has a follower, and the one that explains the notes
 * at the least cost wins, once it has made up a handicap.
 *
 * <p>Only the present choice's follower hears every note. Another is woken when there is a reason to doubt: a start, notes
 * that are not in the present solo, or a hand that is missing. It begins a few notes back, where the present one then was,
 * and sleeps again once it has fallen behind. So a player who keeps to their part costs one follower's work.
 */
public final class SoloFinder {
    private static final int KEPT = RecentNotes.KEPT;

    /** A follower is woken at most so many notes back, and for a stray note this many. */
    private static final int FURTHEST_BACK = OnsetSearch.LONGEST - 1;

    private static final int JUST_BEFORE = 1;

    /** While the player is lost, the others look again after every so many notes. */
    private static final int LOOK_AGAIN = 3;

    /** One that has gained nothing after so many notes sleeps, as when the other hand has a long rest. */
    private static final int PATIENCE = 16;

    /** So many right notes in a row bear a choice out. */
    private static final int CONFIRMING_NOTES = 10;

    private final FollowerCosts costs;
    private final Choices choices;
    private final Follower[] followers;
    private final Checkpoint[] notes = new Checkpoint[KEPT];

    // For each choice: whether it is awake, the note at which it woke, and what makes its costs comparable.
    private final boolean[] awake;
    private final long[] woken;
    private final double[] offsets;
    private final double[] handicaps;

    /** For each choice: the number of the latest right note that is not in it. */
    private final long[] lastOutside;

    private int present;
    private long count;
    private long earliest;
    private long lastBreak;
    private int rightNotes;
    private double lastTime = Double.NEGATIVE_INFINITY;

    /**
     * A finder that expects the first choice.
     *
     * @param sections the indices of measures that start a section
     */
    public SoloFinder(Choices choices, BitSet sections, FollowerCosts costs) {
        this.costs = costs;
        this.choices = choices;
        int size = choices.size();
        followers = new Follower[size];
        for (int i = 0; i < size; i++) {
            followers[i] = new Follower(choices.get(i).line(), sections, !choices.hasSmaller(i), false, costs);
        }
        Arrays.setAll(notes, i -> new Checkpoint());
        awake = new boolean[size];
        woken = new long[size];
        offsets = new double[size];
        handicaps = new double[size];
        lastOutside = new long[size];
        Arrays.fill(lastOutside, -1);
    }

    /** The index of the present choice. */
    public int present() {
        return present;
    }

    public Follower follower(int choice) {
        return followers[choice];
    }

    /** Whether the latest notes bear the present choice out. */
    public boolean confirmed() {
        return rightNotes >= CONFIRMING_NOTES;
    }

    /** Waits for the player at a position, with any of the solos. */
    public void expect(double position) {
        for (Follower follower : followers) {
            follower.expectAt(position);
        }
        forgetRivals();
    }

    /** Sets the semitones from the score to the player, and whether other keys are looked for too. */
    public void transpose(int semitones, boolean auto) {
        for (Follower follower : followers) {
            follower.transpose(semitones, auto);
        }
        forgetRivals();
    }

    private void forgetRivals() {
        Arrays.fill(awake, false);
        earliest = count;
    }

    /**
     * Takes a played note, and perhaps changes the present choice.
     *
     * @see Follower#press
     */
    public PositionEstimate press(double time, int pitch, int velocity, double silence, double spareSeconds) {
        Follower leader = followers[present];
        if (followers.length == 1) {
            return leader.press(time, pitch, velocity, silence, spareSeconds);
        }
        Checkpoint note = note(count);
        note.time = time;
        note.pitch = pitch;
        note.velocity = velocity;
        note.silence = silence;
        note.previousTime = lastTime;
        lastTime = time;
        leader.save(note);
        PositionEstimate estimate = leader.press(time, pitch, velocity, silence, spareSeconds);
        lastBreak = estimate.afterBreak() ? count : lastBreak;
        int best = present;
        double most = 0;
        double second = Double.NEGATIVE_INFINITY;
        for (int choice = 0; choice < followers.length; choice++) {
            if (choice != present) {
                double lead = rival(choice, estimate, spareSeconds / followers.length);
                lead = awake[choice] && followers[choice].estimate().isRight() ? lead : Double.NEGATIVE_INFINITY;
                second = Math.max(second, lead <= most ? lead : best == present ? second : most);
                best = lead > most ? choice : best;
                most = Math.max(most, lead);
            }
        }
        // The first note of a hand fits both hands as well, and the next will tell.
        boolean clear =
                most - second > costs.clearLead && followers[best].estimate().confidence() > 0.7;
        // At a restart, one hand's follower may find the place before that of both has.
        clear &= !(choices.isWithin(best, present) && lastOutside[best] >= 0);
        if (best != present && (clear || count - woken[best] >= LOOK_AGAIN)) {
            changeTo(best, most);
        }
        noteOutsiders(followers[present].estimate());
        count++;
        return followers[present].estimate();
    }

    private Checkpoint note(long number) {
        return notes[(int) number & (KEPT - 1)];
    }

    /** Brings another choice up to date, if it is worth hearing, and returns by how much it is ahead. */
    private double rival(int choice, PositionEstimate estimate, double spareSeconds) {
        long from = count;
        if (!awake[choice]) {
            from = wakingNote(choice, estimate);
            if (from > count) {
                return Double.NEGATIVE_INFINITY;
            }
            wake(choice, from);
        }
        Follower follower = followers[choice];
        double gain = 0;
        for (long number = from; number <= count && awake[choice]; number++) {
            Checkpoint note = note(number);
            follower.press(note.time, note.pitch, note.velocity, note.silence, spareSeconds);
            double leader = number == count ? followers[present].cost() : note(number + 1).cost;
            gain = leader - follower.cost() - offsets[choice];
            boolean starting = woken[choice] == lastBreak && number - lastBreak < OnsetSearch.LONGEST / 2;
            awake[choice] =
                    gain > -costs.giveUp * (starting ? 2 : 1) && (gain > 1 || number - woken[choice] < PATIENCE);
        }
        return awake[choice] ? gain - handicaps[choice] : Double.NEGATIVE_INFINITY;
    }

    /** The number of the note from which a sleeping choice should be tried; beyond the latest if there is no reason. */
    private long wakingNote(int choice, PositionEstimate estimate) {
        long first = Math.max(earliest, count - FURTHEST_BACK);
        Follower leader = followers[present];
        if (lastBreak == count) {
            return count;
        }
        if (estimate.lost()) {
            boolean due = (count - lastBreak) % LOOK_AGAIN == 0;
            return !due ? count + 1 : lastBreak >= first ? lastBreak : Math.max(first, count - FURTHEST_BACK / 2);
        }
        if (choices.isWithin(choice, present)) {
            return leader.misses() > 0 && lastOutside[choice] < count - 1
                    ? Math.max(first, lastOutside[choice] + 1)
                    : count + 1;
        }
        return estimate.isRight() ? count + 1 : Math.max(first, count - JUST_BEFORE);
    }

    private void wake(int choice, long from) {
        followers[choice].resume(note(from), followers[present]);
        awake[choice] = true;
        woken[choice] = from;
        offsets[choice] = note(from).cost - followers[choice].cost();
        handicaps[choice] = handicap(choice, from == lastBreak, note(from).begun);
    }

    private double handicap(int choice, boolean afterBreak, boolean begun) {

        if (!begun) {
            // Choices that explain the playing equally well go by their order.
            return costs.otherAtStart + 0.1 * choice;
        }
        boolean dropsHand = choices.isWithin(choice, present);
        boolean unheard = dropsHand && lastOutside[choice] < Math.max(earliest, followers[present].stretchBegan(count));
        return afterBreak || unheard ? costs.otherAtRestart : costs.otherInPhrase;
    }

    private void changeTo(int choice, double lead) {
        int before = present;
        double shift = followers[choice].cost() - followers[before].cost();
        present = choice;
        awake[choice] = false;
        for (int other = 0; other < followers.length; other++) {
            offsets[other] += shift + lead;
        }
        // The change may be a mistake, so the choice before stays awake, and needs no more than a start to come back.
        awake[before] = true;
        woken[before] = count;
        offsets[before] = shift;
        handicaps[before] = costs.otherAtRestart;
        earliest = count + 1;
        rightNotes = 0;
    }

    private void noteOutsiders(PositionEstimate estimate) {
        rightNotes = estimate.isRight() ? rightNotes + 1 : 0;
        if (rightNotes > 0) {
            SoloLine line = choices.get(present).line();
            NoteRole role = line.role[estimate.note()];
            for (int choice = 0; choice < followers.length; choice++) {
                Arrangement other = choices.get(choice);
                lastOutside[choice] = choice == present || other.isPlayers(role) ? lastOutside[choice] : count;
            }
        }
    }
}
