package dev.colla.score.players;

import dev.colla.score.Hand;
import dev.colla.score.Note;
import dev.colla.score.players.HandFeatures.HandState;
import dev.colla.score.players.HandFeatures.Tally;
import dev.colla.score.read.Notes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shares keyboard music between two hands where the file does not.
 *
 * <p>Each chord is cut somewhere between its lowest and highest note. A beam search finds the series of cuts whose
 * {@link HandFeatures} cost least.
 */
public final class HandSplit {
    private static final int BEAM = 8;

    /** A way that costs this much more than the best is given up. */
    private static final double HOPELESS = 30;

    private static final int OCTAVE = 12;
    private static final int TENTH = 16;
    /** A part that has bare octaves for this share of its chords is a duet's primo, with a hand on each line. */
    private static final double IN_OCTAVES_SHARE = 0.5;

    private static final int FEWEST_OCTAVES = 8;

    /** The cuts so far, from the latest back. Each is the number of a chord's notes that the left hand takes. */
    private record Cuts(int latest, @Nullable Cuts before) {}

    /** One way of having played everything so far. */
    private record Way(
            double cost,
            HandState left,
            HandState right,
            @Nullable Cuts cuts) {}

    private static final class Sum implements Tally {
        private final float[] costs;
        private double total;

        Sum(float[] costs) {
            this.costs = costs;
        }

        @Override
        public void add(int feature) {
            total += costs[feature];
        }
    }

    private HandSplit() {}

    /** Whether notes in playing order are more than one hand or one melody would play. */
    public static boolean needsTwoHands(List<Note> notes) {
        int low = 127;
        int high = 0;
        for (Note note : notes) {
            low = Math.min(low, note.pitch());
            high = Math.max(high, note.pitch());
        }
        double overreach = overreach(notes);
        return overreach > 0.1
                || (overreach > 0 && low < 53 && high > 67)
                || (high > 72 && low >= 48 && isInOctaves(new KeyChords(notes)));
    }

    /** The share of some notes in playing order that are struck more than an octave from one that is held. */
    static double overreach(List<Note> notes) {
        int wide = 0;
        Note held = notes.get(0);
        for (Note note : notes) {
            if (end(held) > note.quarter() + KeyChords.TOGETHER_QUARTERS
                    && Math.abs(note.pitch() - held.pitch()) > OCTAVE) {
                wide++;
            }
            if (end(note) > end(held) + KeyChords.TOGETHER_QUARTERS) {
                held = note;
            }
        }
        return (double) wide / notes.size();
    }

    /** The share of the chords among some notes in playing order that two hands cannot span. */
    static double beyondTwoHands(List<Note> notes) {
        KeyChords chords = new KeyChords(notes);
        int beyond = 0;
        for (int chord = 0; chord < chords.count(); chord++) {
            int hands = 0;
            int reach = -1;
            for (Note note : chords.get(chord)) {
                if (note.pitch() > reach) {
                    hands++;
                    reach = note.pitch() + TENTH;
                }
            }
            beyond += hands > 2 ? 1 : 0;
        }
        return (double) beyond / chords.count();
    }

    /** Gives a hand to each of some notes in playing order, in place. */
    public static void split(List<Note> notes) {
        KeyChords chords = new KeyChords(notes);
        int[] cuts = cuts(chords, 0, chords.count(), HandCosts.FITTED);
        for (int chord = 0; chord < cuts.length; chord++) {
            int highest = cuts[chord] == 0 ? -1 : chords.get(chord)[cuts[chord] - 1].pitch();
            for (int i = chords.start(chord); i < chords.start(chord + 1); i++) {
                notes.set(i, Notes.inHand(notes.get(i), notes.get(i).pitch() <= highest ? Hand.LEFT : Hand.RIGHT));
            }
        }
    }

    /** The cheapest cuts of the chords from one index up to another. */
    static int[] cuts(KeyChords chords, int from, int to, float[] costs) {
        boolean inOctaves = isInOctaves(chords);
        Sum sum = new Sum(costs);
        Way[] ways = {new Way(0, HandState.waiting(chords, -1), HandState.waiting(chords, 1), null)};
        for (int index = from; index < to; index++) {
            HandFeatures features = new HandFeatures(chords, index);
            Note[] chord = chords.get(index);
            Way[] next = new Way[BEAM];
            boolean parted = inOctaves && isOctave(chord);
            for (int cut = parted ? 1 : 0; cut <= (parted ? 1 : chord.length); cut++) {
                sum.total = 0;
                features.ofChord(cut, sum);
                double fixed = sum.total;
                for (int w = 0; w < ways.length && ways[w] != null && ways[w].cost < ways[0].cost + HOPELESS; w++) {
                    Way way = ways[w];
                    sum.total = way.cost + fixed;
                    features.ofMove(way.left, way.right, cut, sum);
                    if (next[BEAM - 1] == null || sum.total < next[BEAM - 1].cost) {
                        keep(
                                next,
                                new Way(
                                        sum.total,
                                        way.left.after(chord, 0, cut),
                                        way.right.after(chord, cut, chord.length),
                                        new Cuts(cut, way.cuts)));
                    }
                }
            }
            ways = next;
        }
        int[] cuts = new int[to - from];
        int at = cuts.length;
        for (Cuts link = ways[0].cuts; link != null; link = link.before) {
            cuts[--at] = link.latest;
        }
        return cuts;
    }

    /** Ways that leave the hands on the same keys have much the same future, so only the cheaper is kept. */
    private static void keep(Way[] ways, Way way) {
        int at = 0;
        while (at < BEAM - 1
                && ways[at] != null
                && !(ways[at].left.isLike(way.left) && ways[at].right.isLike(way.right))) {
            at++;
        }
        if (ways[at] != null && ways[at].cost <= way.cost) {
            return;
        }
        for (; at > 0 && (ways[at - 1] == null || ways[at - 1].cost > way.cost); at--) {
            ways[at] = ways[at - 1];
        }
        ways[at] = way;
    }

    private static boolean isInOctaves(KeyChords chords) {
        int octaves = 0;
        for (int chord = 0; chord < chords.count(); chord++) {
            octaves += isOctave(chords.get(chord)) ? 1 : 0;
        }
        return octaves >= Math.max(FEWEST_OCTAVES, IN_OCTAVES_SHARE * chords.count());
    }

    private static boolean isOctave(Note[] chord) {
        return chord.length == 2
                && chord[1].pitch() > chord[0].pitch()
                && (chord[1].pitch() - chord[0].pitch()) % OCTAVE == 0;
    }

    static double end(Note note) {
        return note.quarter() + note.lengthQuarters();
    }
}
