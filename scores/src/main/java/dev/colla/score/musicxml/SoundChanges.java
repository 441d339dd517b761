package dev.colla.score.musicxml;

import dev.colla.score.musicxml.DirectionMark.Kind;
import dev.colla.score.read.FileText;
import dev.colla.score.read.Instruments;
import dev.colla.score.xml.XmlElement;
import java.util.List;
import java.util.function.ObjDoubleConsumer;

/** Changes of technique and of instrument along a part: pizzicato, mutes, and "To Piccolo". */
final class SoundChanges {
    private static final int TRUMPET = 56;
    private static final int MUTED_TRUMPET = 59;
    private static final int FIRST_ELECTRIC_GUITAR = 26;
    private static final int MUTED_GUITAR = 28;
    /** General MIDI has no other muted instruments, so these only play more softly. */
    private static final double MUTED_LOUDNESS = 0.85;

    private SoundChanges() {}

    /** Gives the marks that a direction's folded words and its sound ask for. */
    static void read(String words, XmlElement sound, ObjDoubleConsumer<Kind> marks) {
        String pizzicato = sound.attribute("pizzicato");
        if (!pizzicato.isEmpty()) {
            marks.accept(Kind.PIZZICATO, pizzicato.equals("yes") ? 1 : 0);
        } else if (FileText.hasAny(words, " arco ", " coll arco ", " col legno ", " bogen ", " bowed ")) {
            marks.accept(Kind.PIZZICATO, 0);
        } else if (words.contains(" pizz") && !FileText.hasAny(words, " quasi ", " come ", " like ")) {
            marks.accept(Kind.PIZZICATO, 1);
        }
        String mute = sound.child("play").text("mute");
        if (mute.equals("off")
                || words.equals(" open ")
                || words.equals(" offen ")
                || FileText.hasAny(
                        words,
                        " senza sord",
                        " via sord",
                        " mute off ",
                        " mute out ",
                        " mutes off ",
                        " without mute",
                        " remove mute",
                        " ohne dampf",
                        " dampfer ab ",
                        " dampfer weg ",
                        " sans sourd",
                        " otez ")) {
            marks.accept(Kind.MUTE, 0);
        } else if (!mute.isEmpty()
                || FileText.hasAny(
                        words,
                        " sord ",
                        " sordin",
                        " mute ",
                        " mutes ",
                        " muted ",
                        " dampfer ",
                        " gedampft ",
                        " sourdine")) {
            marks.accept(Kind.MUTE, 1);
        }
        if (words.startsWith(" to ")
                || FileText.hasAny(
                        words,
                        " muta ",
                        " mutano ",
                        " change to ",
                        " switch to ",
                        " take ",
                        " nimmt ",
                        " prendre ",
                        " prenez ")) {
            int program = Instruments.program(words);
            if (program != Instruments.UNKNOWN && !Instruments.isVoice(program)) {
                marks.accept(Kind.INSTRUMENT, program);
            }
        }
    }

    /** Gives notes in playing order their sounds, from marks in {@link DirectionMark#ORDER}. */
    static void apply(List<WrittenNote> notes, List<DirectionMark> marks, boolean instrumentsByWords) {
        boolean plucked = false;
        boolean muted = false;
        int instrument = Instruments.UNKNOWN;
        int movement = 0;
        int next = 0;
        for (WrittenNote note : notes) {
            for (; next < marks.size() && marks.get(next).quarter() <= note.quarter; next++) {
                DirectionMark mark = marks.get(next);
                if (mark.bar().movementStart != movement) {
                    movement = mark.bar().movementStart;
                    plucked = false;
                    muted = false;
                }
                switch (mark.kind()) {
                    case PIZZICATO -> plucked = mark.value() > 0;
                    case MUTE -> muted = mark.value() > 0;
                    case INSTRUMENT -> instrument = instrumentsByWords ? (int) mark.value() : instrument;
                    default -> {}
                }
            }
            if (instrument != Instruments.UNKNOWN && !Instruments.isVoice(note.program)) {
                note.program = instrument;
            }
            // A new movement starts with the bow and without the mute.
            boolean inForce = note.bar.movementStart == movement;
            if ((note.pizzicato || (plucked && inForce)) && Instruments.isBowed(note.program)) {
                note.program = Instruments.PIZZICATO;
            }
            if (muted && inForce) {
                mute(note);
            }
        }
    }

    private static void mute(WrittenNote note) {
        if (note.program == TRUMPET) {
            note.program = MUTED_TRUMPET;
        } else if (note.program >= FIRST_ELECTRIC_GUITAR && note.program < MUTED_GUITAR) {
            note.program = MUTED_GUITAR;
        } else if (!Instruments.isKeyboard(note.program)) {
            note.loudness = MUTED_LOUDNESS;
        }
    }
}
