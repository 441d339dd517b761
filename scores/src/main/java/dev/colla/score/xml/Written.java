package dev.colla.score.xml;

import dev.colla.score.Hand;
import dev.colla.score.Ornament;

/** A note as it stands in the file, before ties are joined. */
final class Written {
    /** What the notes of a chord share. Exporters put these signs on any one of them. */
    static final class Chord {
        /** The share of the length that sounds, or 0 with no articulation. */
        double gate;

        int accent;
        boolean slurStart;
        boolean slurStop;
        boolean slurred;
        Ornament tremolo = Ornament.NONE;
        int grace;
    }

    final Bar bar;
    final double offsetQuarters;
    final Chord chord;
    double quarter;
    double lengthQuarters;
    int pitch;
    /** The next notes of the scale, in semitones above and below. */
    int stepUp;

    int stepDown;
    int staff;
    int voice;
    int program;
    Hand hand = Hand.RIGHT;
    /** Its own velocity, or -1 where the dynamics decide. */
    int velocity = -1;

    double gate;
    boolean grace;
    boolean drum;
    boolean cue;
    boolean hidden;
    boolean tieStart;
    /** Whether its tie is for playback too; one that is only drawn needs both its ends to count. */
    boolean tieSounds;

    boolean tieStop;
    /** Whether a tie makes it part of another note. */
    boolean absorbed;

    boolean rolled;
    boolean waveStart;
    boolean waveStop;
    Ornament.Kind ornament = Ornament.Kind.NONE;

    Written(Bar bar, double offsetQuarters, Chord chord) {
        this.bar = bar;
        this.offsetQuarters = offsetQuarters;
        this.chord = chord;
    }

    double endQuarter() {
        return quarter + lengthQuarters;
    }
}
