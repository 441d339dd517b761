package dev.colla.engine;

import dev.colla.engine.chart.Arrangement;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.live.EchoFilter;
import dev.colla.problem.Problem;
import dev.colla.problem.Remedy;
import dev.colla.score.ChordSymbol;
import dev.colla.score.Note;
import dev.colla.score.Solo;
import dev.colla.score.chords.ChordNames;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing that an engine heard or did. Later releases may add kinds, which a listener should pass over. */
public final class Event {
    /** What happened. */
    public enum Kind {
        /** A MIDI message came from the keyboard. */
        INPUT,
        /** A {@link #control()} took effect. */
        CONTROL,
        /** The player struck a note, which was given a place before the next event was seen. */
        SOLO,
        /** The accompanist sounded a note. */
        ACCOMP,
        /** A MIDI message of the accompaniment went to the output. */
        OUTPUT,
        /** A beat was reached, or the state changed. */
        STATUS,
        /** There is something to tell the player: see {@link #notice()}. */
        NOTICE,
        /** The playing has shown what the player has, for the first time or anew: see {@link #solo()}. */
        PART,
        /**
         * The settled place has moved: the player has read on, a jump of theirs has proved real, or the accompaniment has
         * reached a beat or been sent to a bar. A SOLO's place is a first guess, and this is the one to turn a page by.
         */
        PLACE
    }

    /** The notices, whose texts are made only when a listener asks, and so not on the engine thread. */
    enum Notice {
        NONE,
        LOOPED_BACK,
        OTHER_KEY,
        KEY_FOUND,
        DOUBLING,
        NO_CLICKS,
        NO_INTRODUCTION,
        INPUT_LOST,
        EVENTS_LOST,
        FAULT
    }

    Kind kind = Kind.STATUS;
    long nanos;
    int status;
    int data1;
    int data2;
    int part;
    int measure = -1;
    double quarter;
    double confidence;
    boolean mistake;
    State state = State.WAITING;
    double quartersPerMinute;
    int transposition;
    Notice notice = Notice.NONE;
    long count;
    boolean ended;
    int chorus;
    int signature;
    boolean ownNotes;
    String style = "";

    @Nullable
    ChordSymbol chord;

    int awaitedOnset;
    long awaitedNotes;

    @Nullable
    Note note;

    @Nullable
    Arrangement arrangement;

    @Nullable
    Control control;

    @Nullable
    Throwable fault;

    Event() {}

    void copy(Event from) {
        kind = from.kind;
        nanos = from.nanos;
        status = from.status;
        data1 = from.data1;
        data2 = from.data2;
        part = from.part;
        measure = from.measure;
        quarter = from.quarter;
        confidence = from.confidence;
        mistake = from.mistake;
        state = from.state;
        quartersPerMinute = from.quartersPerMinute;
        transposition = from.transposition;
        notice = from.notice;
        count = from.count;
        ended = from.ended;
        chorus = from.chorus;
        signature = from.signature;
        ownNotes = from.ownNotes;
        style = from.style;
        chord = from.chord;
        awaitedOnset = from.awaitedOnset;
        awaitedNotes = from.awaitedNotes;
        note = from.note;
        arrangement = from.arrangement;
        control = from.control;
        fault = from.fault;
    }

    /** What happened. */
    public Kind kind() {
        return kind;
    }

    /** When, on the engine's clock, which starts at 0. */
    public long nanos() {
        return nanos;
    }

    /** The MIDI status byte of an INPUT or OUTPUT. */
    public int status() {
        return status;
    }

    /** The first data byte of an INPUT or OUTPUT; the pitch, as it sounded, of a SOLO or ACCOMP. */
    public int data1() {
        return data1;
    }

    /** The second data byte of an INPUT or OUTPUT; the velocity of a SOLO or ACCOMP. */
    public int data2() {
        return data2;
    }

    /** The number of the part of a SOLO's or ACCOMP's note; 0 where there is none, as for a metronome's click. */
    public int part() {
        return part;
    }

    /** For a SOLO or ACCOMP: the score's own object for the note that it is, or stands for; else null. */
    public @Nullable Note note() {
        return note;
    }

    /**
     * What the player has at present.
     *
     * @throws IllegalStateException for a NOTICE that the engine did not make
     */
    public Solo solo() {
        if (arrangement == null) {
            throw new IllegalStateException(kind + " has no solo");
        }
        return arrangement.solo();
    }

    /** For a SOLO or STATUS in the wait mode: the score's notes that are still waited for. Else it is empty. */
    public List<Note> awaited() {
        List<Note> notes = new ArrayList<>();
        for (long rest = awaitedNotes; arrangement != null && rest != 0; rest &= rest - 1) {
            SoloLine line = arrangement.line();
            notes.add(line.note[line.firstNote[awaitedOnset] + Long.numberOfTrailingZeros(rest)]);
        }
        return notes;
    }

    /** For a STATUS: whether the accompaniment has played to the end of the piece. */
    public boolean ended() {
        return ended;
    }

    /** Whether a SOLO, ACCOMP, STATUS or PLACE has a place in the score. */
    public boolean hasPlace() {
        return measure >= 0;
    }

    /** The index of the place's measure, from 0; -1 where there is no place. */
    public int measure() {
        return measure;
    }

    /** The place, in quarter notes from the start of the written score. */
    public double quarter() {
        return quarter;
    }

    /** For a SOLO: the probability, 0 to 1, that the player is in this passage. */
    public double confidence() {
        return confidence;
    }

    /** For a SOLO: whether it was taken for a wrong or extra note. */
    public boolean mistake() {
        return mistake;
    }

    /** For a SOLO or STATUS: the state after it. */
    public State state() {
        return state;
    }

    /** For a SOLO: whether the player is making up their own notes from the chords, so that none is a mistake. */
    public boolean ownNotes() {
        return ownNotes;
    }

    /** For a STATUS or PLACE: the style that a band is playing in. It is empty where there is no band. */
    public String style() {
        return style;
    }

    /** For a STATUS or PLACE with a {@link #style}: the name of the chord there, in the key that is played; else empty. */
    public String chord() {
        return chord == null ? "" : ChordNames.transposed(chord.name(), signature, transposition);
    }

    /** For a STATUS or PLACE with a {@link #style}: which time through the song it is, from 1; else 0. */
    public int chorus() {
        return chorus;
    }

    /** For a SOLO or STATUS: the tempo. */
    public double quartersPerMinute() {
        return quartersPerMinute;
    }

    /** For a SOLO or STATUS: the semitones from the score to what is played. */
    public int transposition() {
        return transposition;
    }

    /**
     * A CONTROL's control.
     *
     * @throws IllegalStateException for another kind of event
     */
    public Control control() {
        if (kind != Kind.CONTROL || control == null) {
            throw new IllegalStateException(kind + " has no control");
        }
        return control;
    }

    /** A NOTICE's one line for the player; empty for other kinds. The wording may change between releases. */
    public String notice() {
        return problem().toString();
    }

    /** No part of the API, but for Colla's own modules: a NOTICE's cause and remedy apart. */
    @SuppressWarnings("exports")
    public Problem problem() {
        return new Problem(what(), kind == Kind.NOTICE ? remedy() : Remedy.NONE);
    }

    private Remedy remedy() {
        return switch (notice) {
            case OTHER_KEY -> Remedy.FIND_KEY;
            case DOUBLING -> Remedy.TAKE_MORE_PARTS;
            case NO_CLICKS -> Remedy.USE_GENERAL_MIDI;
            default -> Remedy.NONE;
        };
    }

    private String what() {
        return switch (kind == Kind.NOTICE ? notice : Notice.NONE) {
            case NONE -> "";
            case LOOPED_BACK -> EchoFilter.NOTICE;
            case OTHER_KEY -> "that sounds like this piece " + interval() + ", as from a transposed keyboard";
            case KEY_FOUND -> count == 0 ? "playing in the written key" : "playing " + interval();
            case DOUBLING -> "you are playing the accompaniment's notes too";
            case NO_CLICKS -> "a piano-only output has no metronome sound";
            case NO_INTRODUCTION -> "there is no introduction here; just start playing";
            case INPUT_LOST -> count + " input messages came too fast and were lost";
            case EVENTS_LOST -> count + " events came too fast to be shown or recorded";
            case FAULT -> "the engine met an internal error and fell silent; play on to continue (" + fault + ")";
        };
    }

    private String interval() {
        long size = Math.abs(count);
        return (size == 12 ? "an octave" : size == 1 ? "1 semitone" : size + " semitones")
                + (count > 0 ? " higher" : " lower");
    }
}
