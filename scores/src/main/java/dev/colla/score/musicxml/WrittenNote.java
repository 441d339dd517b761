package dev.colla.score.musicxml;

import dev.colla.score.Hand;
import dev.colla.score.Note;
import dev.colla.score.Ornament;
import dev.colla.score.xml.XmlElement;
import java.util.List;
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
        /** Whether a breath mark follows it. */
        boolean breath;

        Chord copy() {
            Chord copy = new Chord();
            copy.gate = gate;
            copy.accent = accent;
            copy.slurStart = slurStart;
            copy.slurStop = slurStop;
            copy.tremolo = tremolo;
            return copy;
        }
    }

    final WrittenBar bar;
    double offsetQuarters;
    final Chord chord;
    /** What is printed for it; null where the print is not kept, and for a note that only a sign asks for. */
    @Nullable
    XmlElement head;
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
    /** Whether its ornament stands under it, and so belongs to the lowest note of a chord. */
    boolean ornamentBelow;
    /** The part of it that the ornament covers; see {@link Ornament}. */
    double ornamentFrom;

    double ornamentTo = Ornament.TO_THE_END;
    /** The share of its velocity that a mute leaves. */
    double loudness = 1;

    boolean pizzicato;
    boolean pedalboard;
    boolean small;
    boolean ossia;
    /** Whether it is a slash, which stands for the chord and has no pitch of its own. */
    boolean slash;
    /** Whether it only shows how another note is played. */
    boolean silent;

    Harmonics.Shown harmonic = Harmonics.Shown.NOTHING;
    /** A bit for each time through, from 1, that it is meant for. */
    long times = Note.EVERY_PASS;
    /** The numbers of the glissando lines that start and end on it, or 0. */
    int glissandoStart;

    int glissandoStop;
    List<Integer> glissando = List.of();

    WrittenNote(WrittenBar bar, double offsetQuarters, Chord chord) {
        this.bar = bar;
        this.offsetQuarters = offsetQuarters;
        this.chord = chord;
    }

    double endQuarter() {
        return quarter + lengthQuarters;
    }

    /** The same note at another place, as a repeat sign or a slash asks for it. It stands for no element. */
    WrittenNote copy(WrittenBar to, double offset, Chord in) {
        WrittenNote copy = new WrittenNote(to, offset, in);
        copy.quarter = quarter;
        copy.lengthQuarters = lengthQuarters;
        copy.pitch = pitch;
        copy.stepUp = stepUp;
        copy.stepDown = stepDown;
        copy.staff = staff;
        copy.voice = voice;
        copy.program = program;
        copy.velocity = velocity;
        copy.grace = grace;
        copy.drum = drum;
        copy.cue = cue;
        copy.hidden = hidden;
        copy.tieStart = tieStart;
        copy.tieSounds = tieSounds;
        copy.tieStop = tieStop;
        copy.rolled = rolled;
        copy.waveStart = waveStart;
        copy.waveStop = waveStop;
        copy.ornament = ornament;
        copy.ornamentBelow = ornamentBelow;
        copy.ornamentFrom = ornamentFrom;
        copy.pizzicato = pizzicato;
        copy.pedalboard = pedalboard;
        copy.small = small;
        copy.ossia = ossia;
        copy.slash = slash;
        copy.harmonic = harmonic;
        copy.times = times;
        copy.glissandoStart = glissandoStart;
        copy.glissandoStop = glissandoStop;
        return copy;
    }
}
