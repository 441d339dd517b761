package dev.colla.score.players;

import dev.colla.score.Hand;
import dev.colla.score.Note;
import dev.colla.score.read.Notes;
import java.util.List;

/**
 * Shares keyboard music between two hands where the file does not.
 *
 * <p>Each chord is cut somewhere between its lowest and highest note. A beam search finds the series of cuts in which
 * the hands stretch least, move least, and are not asked to strike while they hold something far away.
 */
public final class HandSplit {
    private static final double CHORD_QUARTERS = 0.06;
    private static final int BEAM = 6;
    /** Two hands have no more fingers than this; a larger cluster is taken in several helpings. */
    private static final int LARGEST_CHORD = 12;

    private static final int OCTAVE = 12;
    private static final int TENTH = 16;
    private static final double STRETCH_COST = 2.5;
    private static final double MOVE_COST = 0.22;
    private static final double CROSS_COST = 0.6;
    private static final double REGISTER_COST = 0.05;
    private static final double BUSY_COST = 1.0;
    private static final double FINGER_COST = 0.35;
    private static final int MIDDLE = 62;

    /** Where a hand is, and the longest note that it holds. */
    private record HandState(double centre, double struckQuarter, int heldPitch, double heldUntilQuarter) {}

    /** One way of having played everything so far. */
    private record Way(double cost, HandState left, HandState right, int before, int cut) {}

    private final List<Note> notes;

    private HandSplit(List<Note> notes) {
        this.notes = notes;
    }

    /** Whether notes in playing order are more than one hand or one melody would play. */
    public static boolean needsTwoHands(List<Note> notes) {
        int low = 127;
        int high = 0;
        for (Note note : notes) {
            low = Math.min(low, note.pitch());
            high = Math.max(high, note.pitch());
        }
        double overreach = overreach(notes);
        return overreach > 0.1 || (overreach > 0 && low < 53 && high > 67);
    }

    /** The share of some notes in playing order that are struck more than an octave from one that is held. */
    static double overreach(List<Note> notes) {
        int wide = 0;
        Note held = notes.get(0);
        for (Note note : notes) {
            if (end(held) > note.quarter() + CHORD_QUARTERS && Math.abs(note.pitch() - held.pitch()) > OCTAVE) {
                wide++;
            }
            if (end(note) > end(held) + CHORD_QUARTERS) {
                held = note;
            }
        }
        return (double) wide / notes.size();
    }

    /** The share of the chords among some notes in playing order that two hands cannot span. */
    static double beyondTwoHands(List<Note> notes) {
        HandSplit split = new HandSplit(notes);
        int chords = 0;
        int beyond = 0;
        for (int from = 0, to; from < notes.size(); from = to, chords++) {
            to = split.chordEnd(from);
            int hands = 0;
            int reach = -1;
            for (Note note : split.chord(from, to)) {
                if (note.pitch() > reach) {
                    hands++;
                    reach = note.pitch() + TENTH;
                }
            }
            beyond += hands > 2 ? 1 : 0;
        }
        return (double) beyond / chords;
    }

    /** Gives a hand to each of some notes in playing order, in place. */
    public static void split(List<Note> notes) {
        new HandSplit(notes).search();
    }

    private void search() {
        int count = notes.size();
        int[] starts = new int[count + 1];
        byte[] before = new byte[count * BEAM];
        byte[] cuts = new byte[count * BEAM];
        Way[] ways = {new Way(0, new HandState(50, -8, 0, 0), new HandState(70, -8, 0, 0), 0, 0)};
        int chords = 0;
        for (int from = 0; from < count; from = starts[++chords]) {
            starts[chords + 1] = chordEnd(from);
            ways = advance(ways, chord(from, starts[chords + 1]));
            for (int i = 0; i < BEAM && ways[i] != null; i++) {
                before[chords * BEAM + i] = (byte) ways[i].before;
                cuts[chords * BEAM + i] = (byte) ways[i].cut;
            }
        }
        for (int chord = chords - 1, way = 0; chord >= 0; way = before[chord-- * BEAM + way]) {
            for (int i = starts[chord]; i < starts[chord + 1]; i++) {
                Note note = notes.get(i);
                notes.set(i, Notes.inHand(note, note.pitch() <= cuts[chord * BEAM + way] ? Hand.LEFT : Hand.RIGHT));
            }
        }
    }

    private int chordEnd(int from) {
        int to = from + 1;
        while (to < Math.min(notes.size(), from + LARGEST_CHORD)
                && notes.get(to).quarter() - notes.get(from).quarter() < CHORD_QUARTERS) {
            to++;
        }
        return to;
    }

    private Note[] chord(int from, int to) {
        Note[] chord = new Note[to - from];
        for (int i = 0; i < chord.length; i++) {
            Note note = notes.get(from + i);
            int at = i;
            for (; at > 0 && chord[at - 1].pitch() > note.pitch(); at--) {
                chord[at] = chord[at - 1];
            }
            chord[at] = note;
        }
        return chord;
    }

    /** The cheapest ways of going on through a chord, best first. A cut is the left hand's highest pitch, or -1. */
    private static Way[] advance(Way[] ways, Note[] chord) {
        Way[] next = new Way[BEAM];
        for (int w = 0; w < ways.length && ways[w] != null; w++) {
            Way way = ways[w];
            for (int cut = 0; cut <= chord.length; cut++) {
                double cost = way.cost
                        + cost(way.left, way.right, chord, 0, cut, -1)
                        + cost(way.right, way.left, chord, cut, chord.length, 1);
                if (next[BEAM - 1] == null || cost < next[BEAM - 1].cost) {
                    HandState left = moved(way.left, chord, 0, cut);
                    HandState right = moved(way.right, chord, cut, chord.length);
                    keep(next, new Way(cost, left, right, w, cut == 0 ? -1 : chord[cut - 1].pitch()));
                }
            }
        }
        return next;
    }

    /** Ways that leave the hands over the same keys have the same future, so only the cheaper is kept. */
    private static void keep(Way[] ways, Way way) {
        int at = 0;
        while (at < BEAM - 1
                && ways[at] != null
                && Math.abs(ways[at].left.centre - way.left.centre) + Math.abs(ways[at].right.centre - way.right.centre)
                        > 1) {
            at++;
        }
        if (ways[at] != null && ways[at].cost <= way.cost) {
            return;
        }
        for (; at > 0 && ways[at - 1].cost > way.cost; at--) {
            ways[at] = ways[at - 1];
        }
        ways[at] = way;
    }

    /** What it costs a hand to strike some of a chord; {@code side} is 1 for the right hand and -1 for the left. */
    private static double cost(HandState hand, HandState other, Note[] chord, int from, int to, int side) {
        if (from == to) {
            return 0;
        }
        int low = chord[from].pitch();
        int high = chord[to - 1].pitch();
        double centre = (low + high) / 2.0;
        double now = chord[from].quarter();
        double cost = 0;
        if (hand.heldUntilQuarter > now + 2 * CHORD_QUARTERS) {
            int reach = Math.max(high, hand.heldPitch) - Math.min(low, hand.heldPitch);
            cost += BUSY_COST * (1 + Math.min(4, Math.max(0, reach - OCTAVE)));
        }
        cost += STRETCH_COST * Math.max(0, high - low - OCTAVE);
        cost += FINGER_COST * (to - from - 1) * (to - from - 1);
        cost += MOVE_COST * Math.abs(centre - hand.centre) / (1 + 0.5 * (now - hand.struckQuarter));
        cost += CROSS_COST * Math.max(0, side * (other.centre - centre) + 3) / (1 + now - other.struckQuarter);
        return cost + REGISTER_COST * Math.max(0, side * (MIDDLE - centre));
    }

    private static HandState moved(HandState hand, Note[] chord, int from, int to) {
        if (from == to) {
            return hand;
        }
        Note longest = chord[from];
        for (int i = from + 1; i < to; i++) {
            longest = end(chord[i]) > end(longest) ? chord[i] : longest;
        }
        double centre = (hand.centre + (chord[from].pitch() + chord[to - 1].pitch()) / 2.0) / 2;
        return end(longest) >= hand.heldUntilQuarter
                ? new HandState(centre, chord[from].quarter(), longest.pitch(), end(longest))
                : new HandState(centre, chord[from].quarter(), hand.heldPitch, hand.heldUntilQuarter);
    }

    private static double end(Note note) {
        return note.quarter() + note.lengthQuarters();
    }
}
