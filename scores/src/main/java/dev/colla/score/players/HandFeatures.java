package dev.colla.score.players;

import dev.colla.score.Note;

/**
 * What can be said of one way of sharing a chord between the hands. Each {@link Feature} falls into one of a few classes,
 * and {@link HandCosts} has a cost for every class. Most are measured towards the hand's own side, so that both hands
 * share them.
 */
final class HandFeatures {
    /** The things that are looked at. Where there are two, the first counts in the larger steps. */
    enum Feature {
        /** How far a note lies to the hand's own side of the piece's mean pitch. */
        SIDE(10),
        /** How far a note lies from the outer edge of the music in the beat or so around it, and how wide that is. */
        NEAR_EDGE(8 * 3),
        /** The same within about a bar. */
        FAR_EDGE(8 * 3),
        /** The hand, and how many keys it strikes. */
        KEYS(2 * 7),
        /** The hand, and the span of its chord. */
        SPAN(2 * 9),
        /** The hand, and the length of its outer note. */
        LENGTH(2 * 6),
        /** Whether two neighbours in a chord are as long as each other, whether one hand has both, and how far apart they are. */
        NEIGHBOURS(2 * 2 * 8),
        /** Whether the next chord begins as the hand's notes end, and how far from them its nearest note is. */
        SEQUEL(2 * 8),
        /** Whether the hand is holding, has just let go or has been resting, and how far it moves. */
        LEAP(4 * 8),
        /** How soon it strikes again, and how far its outer finger moves. */
        HASTE(3 * 8),
        /** The hand, and how far it is from where it has lately been. */
        DRIFT(2 * 8),
        /** The span of what it strikes and what it still holds. */
        REACH(9),
        /** Whether the other hand is holding, and how far the hand keeps to its own side of that. */
        CLEARANCE(2 * 10),
        /** Whether its notes are as long as its last, as many, and follow them at once. */
        LIKENESS(2 * 2 * 2),
        /** Whether this hand, and whether the other, has lately struck the key. */
        SAME_KEY(2 * 2),
        /** A hand that does not strike: which, whether the other is holding, and whether it is holding, has just let go or is resting. */
        IDLE(2 * 2 * 4),
        /** A hand that has just let go and does not strike: how far the chord's nearest note is from it. */
        DESERTED(8);

        final int classes;

        Feature(int classes) {
            this.classes = classes;
        }
    }

    /** Receives the index of each class that applies, counted through all the features. */
    interface Tally {
        void add(int feature);
    }

    /**
     * What a hand last struck and what it holds.
     *
     * @param centre where it has lately been
     * @param recent its last eight keys, one in each byte
     */
    record HandState(
            int low,
            int high,
            int keys,
            double quarter,
            double length,
            double centre,
            int heldPitch,
            double heldUntil,
            long recent) {
        /** Before the first note; {@code side} is 1 for the right hand and -1 for the left. */
        static HandState waiting(KeyChords chords, int side) {
            int pitch = (int) chords.meanPitch() + 8 * side;
            return new HandState(pitch, pitch, 0, -8, 0, pitch, pitch, -8, 0);
        }

        HandState after(Note[] chord, int from, int to) {
            if (from == to) {
                return this;
            }
            Note longest = chord[from];
            double shortest = longest.lengthQuarters();
            long struck = recent;
            for (int i = from; i < to; i++) {
                longest = chord[i].lengthQuarters() > longest.lengthQuarters() ? chord[i] : longest;
                shortest = Math.min(shortest, chord[i].lengthQuarters());
                struck = struck << 8 | chord[i].pitch();
            }
            int lowest = chord[from].pitch();
            int highest = chord[to - 1].pitch();
            boolean outlasts = HandSplit.end(longest) >= heldUntil;
            return new HandState(
                    lowest,
                    highest,
                    to - from,
                    chord[from].quarter(),
                    shortest,
                    0.7 * centre + 0.15 * (lowest + highest),
                    outlasts ? longest.pitch() : heldPitch,
                    outlasts ? HandSplit.end(longest) : heldUntil,
                    struck);
        }

        boolean isLike(HandState other) {
            return low == other.low
                    && high == other.high
                    && quarter == other.quarter
                    && Math.abs(centre - other.centre) < 1;
        }

        boolean holds(double now) {
            return heldUntil > now + 2 * KeyChords.TOGETHER_QUARTERS;
        }

        /** 0 if it holds all that it struck, 1 if it has just let go, 2 after a short rest and 3 after a long one. */
        int activity(double now) {
            double rest = now - quarter - length;
            return rest < -2 * KeyChords.TOGETHER_QUARTERS ? 0 : rest < 0.07 + 0.12 * length ? 1 : rest < 1.1 ? 2 : 3;
        }

        boolean struck(int pitch) {
            for (long bytes = recent; bytes != 0; bytes >>>= 8) {
                if ((bytes & 0xFF) == pitch) {
                    return true;
                }
            }
            return false;
        }
    }

    /** Where each feature's classes start. */
    private static final int[] OFFSETS = new int[Feature.values().length];

    static final int CLASSES = layOut();

    /** The upper bounds of classes, in semitones and in quarters. */
    private static final double[] INTERVALS = {0, 2, 4, 7, 11, 12, 17};

    private static final double[] SPANS = {0, 4, 7, 9, 11, 12, 14, 16};
    private static final double[] SIDES = {-18, -12, -8, -4, 0, 4, 8, 12, 18};
    private static final double[] CLEARANCES = {-12, -5, -1, 0, 2, 4, 7, 12, 19};
    private static final double[] EDGES = {0, 4, 8, 12, 16, 21, 28};
    private static final double[] WIDTHS = {14, 27};
    private static final double[] LENGTHS = {0.15, 0.3, 0.6, 1.1, 2.1};
    private static final double[] HASTES = {0.27, 0.8};
    private static final double NEAR_QUARTERS = 0.8;
    private static final double FAR_QUARTERS = 3;
    private static final int MOST_CHORDS_AROUND = 16;

    private final KeyChords chords;
    private final int index;
    private final Note[] chord;
    private final double now;
    private final int[] near;
    private final int[] far;

    HandFeatures(KeyChords chords, int index) {
        this.chords = chords;
        this.index = index;
        chord = chords.get(index);
        now = chord[0].quarter();
        near = edges(NEAR_QUARTERS);
        far = edges(FAR_QUARTERS);
    }

    @SuppressWarnings("EnumOrdinal")
    private static int layOut() {
        int count = 0;
        for (Feature feature : Feature.values()) {
            OFFSETS[feature.ordinal()] = count;
            count += feature.classes;
        }
        return count;
    }

    /** The lowest and highest pitch that sound within some quarters of the chord. */
    private int[] edges(double quarters) {
        int[] edges = {127, 0};
        for (int i = Math.max(0, index - MOST_CHORDS_AROUND);
                i < Math.min(chords.count(), index + MOST_CHORDS_AROUND);
                i++) {
            for (Note note : chords.get(i)) {
                if (note.quarter() < now + quarters && (note.quarter() > now - quarters || HandSplit.end(note) > now)) {
                    edges[0] = Math.min(edges[0], note.pitch());
                    edges[1] = Math.max(edges[1], note.pitch());
                }
            }
        }
        return edges;
    }

    /** What depends only on the music, when the left hand takes the lowest {@code cut} notes. */
    void ofChord(int cut, Tally tally) {
        ofHand(0, cut, -1, tally);
        ofHand(cut, chord.length, 1, tally);
        for (int i = 1; i < chord.length; i++) {
            int kind = 2 * bit(alike(chord[i - 1].lengthQuarters(), chord[i].lengthQuarters())) + bit(i != cut);
            add(tally, Feature.NEIGHBOURS, kind, chord[i].pitch() - chord[i - 1].pitch(), INTERVALS);
        }
    }

    private void ofHand(int from, int to, int side, Tally tally) {
        int hand = bit(side > 0);
        add(tally, Feature.KEYS, 7 * hand + Math.min(6, to - from));
        if (from == to) {
            return;
        }
        for (int i = from; i < to; i++) {
            int pitch = chord[i].pitch();
            add(tally, Feature.SIDE, 0, side * (pitch - chords.meanPitch()), SIDES);
            add(tally, Feature.NEAR_EDGE, classOf(near[1] - near[0], WIDTHS), side * (near[hand] - pitch), EDGES);
            add(tally, Feature.FAR_EDGE, classOf(far[1] - far[0] - 8, WIDTHS), side * (far[hand] - pitch), EDGES);
        }
        Note outer = chord[side > 0 ? to - 1 : from];
        add(tally, Feature.SPAN, hand, chord[to - 1].pitch() - chord[from].pitch(), SPANS);
        add(tally, Feature.LENGTH, hand, outer.lengthQuarters(), LENGTHS);
        if (index + 1 < chords.count()) {
            Note[] next = chords.get(index + 1);
            add(
                    tally,
                    Feature.SEQUEL,
                    bit(alike(outer.lengthQuarters(), next[0].quarter() - now)),
                    nearest(next, outer.pitch()),
                    INTERVALS);
        }
    }

    /** What depends on where the hands were. */
    void ofMove(HandState left, HandState right, int cut, Tally tally) {
        ofMove(left, right, 0, cut, -1, tally);
        ofMove(right, left, cut, chord.length, 1, tally);
    }

    private void ofMove(HandState hand, HandState other, int from, int to, int side, Tally tally) {
        int activity = hand.activity(now);
        if (from == to) {
            add(tally, Feature.IDLE, 8 * bit(side > 0) + 4 * bit(other.holds(now)) + (hand.holds(now) ? 0 : activity));
            if (activity == 1) {
                add(tally, Feature.DESERTED, 0, nearest(chord, side > 0 ? hand.low : hand.high), INTERVALS);
            }
            return;
        }
        int low = chord[from].pitch();
        int high = chord[to - 1].pitch();
        add(tally, Feature.LEAP, activity, Math.abs(side > 0 ? low - hand.low : high - hand.high), INTERVALS);
        add(
                tally,
                Feature.HASTE,
                classOf(now - hand.quarter, HASTES),
                Math.abs(side > 0 ? high - hand.high : low - hand.low),
                INTERVALS);
        add(tally, Feature.DRIFT, bit(side > 0), Math.abs((low + high) / 2.0 - hand.centre) - 1, INTERVALS);
        if (hand.holds(now)) {
            add(tally, Feature.REACH, 0, Math.max(high, hand.heldPitch) - Math.min(low, hand.heldPitch), SPANS);
        }
        if (other.activity(now) < 3 || other.holds(now)) {
            add(
                    tally,
                    Feature.CLEARANCE,
                    bit(other.holds(now)),
                    side > 0 ? low - other.high : other.low - high,
                    CLEARANCES);
        }
        add(
                tally,
                Feature.LIKENESS,
                4 * bit(alike(hand.length, chord[from].lengthQuarters()))
                        + 2 * bit(hand.keys == to - from)
                        + bit(activity == 1));
        for (int i = from; i < to; i++) {
            add(tally, Feature.SAME_KEY, 2 * bit(hand.struck(chord[i].pitch())) + bit(other.struck(chord[i].pitch())));
        }
    }

    private static int nearest(Note[] chord, int pitch) {
        int nearest = 127;
        for (Note note : chord) {
            nearest = Math.min(nearest, Math.abs(note.pitch() - pitch));
        }
        return nearest;
    }

    private static boolean alike(double quarters, double other) {
        return Math.abs(quarters - other) < 0.03 + 0.12 * Math.max(quarters, other);
    }

    private static void add(Tally tally, Feature feature, int kind, double value, double[] bounds) {
        add(tally, feature, kind * (bounds.length + 1) + classOf(value, bounds));
    }

    private static void add(Tally tally, Feature feature, int which) {
        tally.add(offset(feature) + which);
    }

    @SuppressWarnings("EnumOrdinal")
    static int offset(Feature feature) {
        return OFFSETS[feature.ordinal()];
    }

    private static int classOf(double value, double[] bounds) {
        int found = 0;
        while (found < bounds.length && value > bounds[found]) {
            found++;
        }
        return found;
    }

    private static int bit(boolean value) {
        return value ? 1 : 0;
    }
}
