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

    /** Two choices within so many nats explain the playing equally well. */
    private static final double TIE = 1;

    /** So many right notes in a row bear a choice out. */
    private static final int CONFIRMING_NOTES = 10;

    /** A hand that is back within so many notes had not really gone. */
    private static final int BRIEF_ABSENCE = 40;

    private final FollowerCosts costs;
    private final Choices choices;
    private final Follower[] followers;
    private final Checkpoint[] notes = new Checkpoint[KEPT];

    // For each choice: whether it is awake, the note at which it woke, and what makes its costs comparable.
    private final boolean[] awake;
    private final long[] woken;
    private final double[] offsets;
    private final double[] handicaps;

    /** For each choice: by how much it was ahead after the latest note, and how many in a row it has found right. */
    private final double[] leads;

    private final int[] runs;

    /** For each choice: the number of the latest right note that is not in it. */
    private final long[] lastOutside;

    private int present;
    private long count;
    private long earliest;
    private long lastBreak;
    private int rightNotes;
    private boolean borneOut;
    private long opening;
    private long lastChange;

    /** How often a hand was taken up and the player turned out to have it after all. */
    private int falseAlarms;

    /** The choice that takes over if the rest of the latest chord does not come; the present one if there is none. */
    private int heir;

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
            followers[i] = new Follower(
                    choices.get(i).line(),
                    sections,
                    new Follower.Latitude(!choices.hasSmaller(i), !choices.hasLarger(i)),
                    false,
                    costs);
        }
        Arrays.setAll(notes, i -> new Checkpoint());
        awake = new boolean[size];
        woken = new long[size];
        offsets = new double[size];
        handicaps = new double[size];
        leads = new double[size];
        runs = new int[size];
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
        opening = count;
        heir = present;
    }

    /** Expects another choice, as when a cue shows that the player has one with an introduction. */
    public void prefer(int choice) {
        present = choice;
        forgetRivals();
    }

    /** Whether a choice is one hand of a part. */
    public boolean isOneHand(int choice) {
        return choices.isOneHand(choice);
    }

    /** Whether the playing has ever borne a choice out. */
    public boolean borneOut() {
        return borneOut;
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

        for (int choice = 0; choice < followers.length; choice++) {
            leads[choice] = choice == present
                    ? Double.NEGATIVE_INFINITY
                    : rival(choice, estimate, spareSeconds / followers.length);
            if (leads[choice] > most) {
                best = choice;
                most = leads[choice];
            }
        }
        // The first note of a hand fits both hands as well, and the next will tell.
        int leading = best;
        for (int larger = 0; best != present && larger < followers.length; larger++) {
            best = choices.isWithin(best, larger) && leads[larger] > Math.max(0, most - TIE) ? larger : best;
        }
        if (best != present && isConvincing(best, best == leading || !borneOut)) {
            changeTo(best, leads[best]);
        }
        noteOutsiders(followers[present].estimate());
        heir = heir();
        count++;
        return followers[present].estimate();
    }

    private boolean isConvincing(int choice, boolean clear) {
        boolean dropsHand = choices.isWithin(choice, present) && lastOutside[choice] >= 0;
        long heard = count - woken[choice];
        if (dropsHand) {
            // At a restart one hand's follower may find the place first, and two players who drift apart fit neither
            // hand.
            return heard >= LOOK_AGAIN && runs[choice] > Math.min(heard, OnsetSearch.LONGEST / 2);
        }
        return heard >= LOOK_AGAIN || (clear && followers[choice].estimate().confidence() > 0.5);
    }

    /** While the part is being worked out: the likeliest choice whose chord is whole, if the present one's is not. */
    private int heir() {
        Follower leader = followers[present];
        int best = present;
        double most = Double.NEGATIVE_INFINITY;
        boolean incomplete = !borneOut && leader.estimate().isRight() && leader.unheard() > 0;
        for (int choice = 0; incomplete && choice < followers.length; choice++) {
            boolean fits = leads[choice] + handicaps[choice] > -TIE
                    && followers[choice].unheard() == 0
                    && (lastOutside[choice] < opening || isElsewhere(choice));
            if (choice != present && fits && leads[choice] > most) {
                best = choice;
                most = leads[choice];
            }
        }
        return best;
    }

    /** When the latest chord will have shown, by staying incomplete, that the player has another solo. */
    public double nextTime() {
        return heir == present ? Double.POSITIVE_INFINITY : lastTime + costs.chordWait;
    }

    /** Makes the change that {@link #nextTime} was for, and returns what the new choice made of the latest note. */
    public PositionEstimate timeReached() {
        count--;
        changeTo(heir, 0);
        count++;
        return followers[present].estimate();
    }

    /** When the latest note was played. */
    public double lastTime() {
        return lastTime;
    }

    private Checkpoint note(long number) {
        return notes[(int) number & (KEPT - 1)];
    }

    /** Brings another choice up to date, if it is worth hearing, and returns by how much it is ahead if the note is right for it. */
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
            runs[choice] = follower.estimate().isRight() ? runs[choice] + 1 : 0;
            boolean starting = woken[choice] == lastBreak && number - lastBreak < OnsetSearch.LONGEST / 2;
            // Another passage that has fitted from the first note cannot be found again later, so it is kept while it
            // fits.
            boolean elsewhere = woken[choice] == opening && isElsewhere(choice);
            awake[choice] = gain > -costs.giveUp * (starting ? 2 : 1)
                    && (gain > TIE || elsewhere || number - woken[choice] < PATIENCE);
        }
        // A theme that one player enters with is rather that entry than one hand of another's opening.
        boolean entry = woken[choice] == opening && !choices.isOneHand(choice) && isElsewhere(choice);
        return awake[choice] && runs[choice] > 0
                ? gain - handicaps[choice] + (entry ? TIE : 0)
                : Double.NEGATIVE_INFINITY;
    }

    private boolean isElsewhere(int choice) {
        return Math.abs(followers[choice].position() - followers[present].position()) > costs.nearSeconds / 2;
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
        runs[choice] = 0;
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
        return (afterBreak || unheard ? costs.otherAtRestart : costs.otherInPhrase)
                * (dropsHand ? 1 + falseAlarms / 2.0 : 1);
    }

    private void changeTo(int choice, double lead) {
        int before = present;
        double shift = followers[choice].cost() - followers[before].cost();
        falseAlarms += borneOut
                        && choices.isWithin(before, choice)
                        && count - lastChange < BRIEF_ABSENCE
                        && woken[choice] != lastBreak
                ? 1
                : 0;
        lastChange = count;
        present = choice;
        heir = choice;
        awake[choice] = false;
        for (int other = 0; other < followers.length; other++) {
            offsets[other] += shift + lead;
        }
        // The change may be a mistake, so the choice before stays awake, and needs no more than a start to come back.
        awake[before] = true;
        woken[before] = count;
        runs[before] = 0;
        offsets[before] = shift;
        handicaps[before] = costs.otherAtRestart;
        earliest = count + 1;
        rightNotes = 0;
    }

    private void noteOutsiders(PositionEstimate estimate) {
        rightNotes = estimate.isRight() ? rightNotes + 1 : 0;
        borneOut |= confirmed();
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
