package dev.colla.score.musicxml;

import dev.colla.score.Hand;
import dev.colla.score.Ornament;
import org.jspecify.annotations.Nullable;

/** A note as it stands in the file, before ties are joined. */
final class WrittenNote {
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

    final WrittenBar bar;
    final double offsetQuarters;
    final Chord chord;
    /** The number of its element in the document, or -1 for a note that only a sign asks for. */
    int element = -1;
    /** The note that a tie or a unison makes it part of. */
    @Nullable
    WrittenNote joinedTo;
    /** Where it is in the model, once it is struck there; else -1. */
    int partIndex = -1;

    int noteIndex = -1;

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

    WrittenNote(WrittenBar bar, double offsetQuarters, Chord chord) {
        this.bar = bar;
        this.offsetQuarters = offsetQuarters;
        this.chord = chord;
    }

    double endQuarter() {
        return quarter + lengthQuarters;
    }
}
