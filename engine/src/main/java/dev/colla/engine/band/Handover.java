package dev.colla.engine.band;

/**
 * Decides who keeps the time: the accompanist, who goes with each written note, or the band, which holds a beat.
 *
 * <p>The band takes it from a player who makes up their own notes, and on a lead sheet from one who plays the tune in
 * time. It gives it back to one who returns to the notes of a written arrangement, or who hesitates in the tune.
 */
final class Handover {
    /** What one key shows. */
    enum Key {
        /** A written note, one of several in a row. */
        WRITTEN(0),
        /** A written note on its own, as any key may be somewhere in the song. */
        CHANCE(0.3),
        /** Something else, which may be a slip. */
        UNWRITTEN(0.7),
        /** A note of the chord, far from any written note. */
        VOICED(1);

        final double own;

        Key(double own) {
            this.own = own;
        }
    }

    /** The share of own notes at which the band takes the time, and below which the notes are the written ones again. */
    private static final double OWN = 0.36;

    private static final double WRITTEN = 0.1;
    /** On a lead sheet own notes are expected, so the first key of them is enough. */
    private static final double EXPECTED = 0.3;

    private static final double RATE = 0.12;
    private static final double ARRANGEMENT_RATE = 0.05;
    /** After so many notes of the tune in time, the band takes the time. Each hesitation doubles this. */
    private static final int STEADY_NOTES = 12;
    /** Written notes count from so many in a row. A slip costs two of them. */
    private static final int RUN = 5;
    /** Two notes of the tune that are out of time, within so many keys, are a hesitation. */
    private static final int STRAIN = 6;

    private final boolean leadSheet;
    private final boolean hasTune;
    private boolean band;
    private boolean ownNotes;
    private double own;
    private int steady;
    private int steadyNeeded = STEADY_NOTES;
    private int strain;
    private int run = RUN;
    private int lastOnset = -1;

    Handover(boolean leadSheet, boolean hasTune) {
        this.leadSheet = leadSheet;
        this.hasTune = hasTune;
        own = leadSheet ? EXPECTED : 0;
        ownNotes = leadSheet && !hasTune;
    }

    /**
     * Takes a key, before the pulse follower has, and says what it shows.
     *
     * @param right whether the note follower took it for a written note
     * @param onset the written onset that it took it for
     * @param voiced whether it is a note of the chord that can hardly be a slip
     */
    Key hear(boolean right, int onset, boolean voiced) {
        boolean inOrder = lastOnset < 0 || (onset >= lastOnset && onset <= lastOnset + 1);
        lastOnset = onset;
        // Going back a little is a learner's way, until the band has reason to think otherwise.
        run = !right ? Math.max(0, Math.min(run, RUN + 2) - 2) : inOrder ? run + 1 : Math.min(run, band ? 0 : RUN - 2);
        Key key = right ? (run >= RUN ? Key.WRITTEN : Key.CHANCE) : voiced ? Key.VOICED : Key.UNWRITTEN;
        own += (leadSheet ? RATE : ARRANGEMENT_RATE) * (key.own - own);
        ownNotes = (leadSheet && !hasTune) || own > (ownNotes ? WRITTEN : OWN);
        return key;
    }

    /** Whether the pulse has to be followed. It need not be while a written arrangement is played as written. */
    boolean needsPulse(boolean hadIt) {
        return leadSheet || band || own > (hadIt ? WRITTEN : OWN * 0.7);
    }

    /**
     * Decides, once the pulse follower has had the key.
     *
     * @param playsTune whether the pulse follower has lately found the tune
     * @param inTime whether the key is in the tune where the pulse is, and the pulse has gone on unbroken
     * @param holds whether the keys have a pulse and fit the chords
     * @param rubato whether the style leaves the time to a player of the tune
     */
    void decide(Key key, boolean playsTune, boolean inTime, boolean holds, boolean rubato) {
        steady = key == Key.WRITTEN && inTime ? steady + 1 : 0;
        boolean onTune = key != Key.UNWRITTEN && key != Key.VOICED && (playsTune || run >= 2 * RUN);
        strain = onTune && !inTime ? strain + STRAIN : Math.max(0, strain - 1);
        if (ownNotes) {
            band |= leadSheet || holds;
        } else if (!leadSheet || rubato) {
            band &= key != Key.WRITTEN;
        } else if (band && strain > STRAIN) {
            band = false;
            steadyNeeded = Math.min(2 * steadyNeeded, 16 * STEADY_NOTES);
        } else {
            band |= steady >= steadyNeeded;
        }
    }

    /** The band has counted in. */
    void cued() {
        band = true;
        strain = 0;
    }

    /** The band has stopped. A player of written notes is waited for by the accompanist. */
    void stopped() {
        band &= ownNotes;
        steady = 0;
    }

    /** The mode is one in which the accompanist always keeps the time. */
    void yieldTime() {
        band = false;
    }

    boolean isBand() {
        return band;
    }

    /** Whether the player is making up their own notes. */
    boolean ownNotes() {
        return ownNotes && (leadSheet || band);
    }
}
