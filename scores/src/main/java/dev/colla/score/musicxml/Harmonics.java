package dev.colla.score.musicxml;

import dev.colla.score.read.Instruments;
import dev.colla.score.xml.XmlElement;
import java.util.List;

/** Gives a string's harmonic its sounding pitch, where the page shows where the fingers go. */
final class Harmonics {
    /** What a note of a harmonic shows. */
    enum Shown {
        NOTHING,
        STOPPED,
        TOUCHED,
        SOUNDING
    }

    private Harmonics() {}

    /** What a note element shows. A diamond head is a touch even where no sign says so. */
    static Shown shown(XmlElement note) {
        for (XmlElement notations : note.children()) {
            XmlElement harmonic = notations.child("technical").child("harmonic");
            if (harmonic.has("base-pitch")) {
                return Shown.STOPPED;
            }
            if (harmonic.has("touching-pitch")) {
                return Shown.TOUCHED;
            }
            if (harmonic.has("sounding-pitch")) {
                return Shown.SOUNDING;
            }
        }
        return note.text("notehead").equals("diamond") ? Shown.TOUCHED : Shown.NOTHING;
    }

    /** Works on a part's notes in file order, and silences those that only show a finger. */
    static void resolve(List<WrittenNote> notes) {
        for (int from = 0, to = 0; from < notes.size(); from = to) {
            WrittenNote touched = null;
            for (; to < notes.size() && notes.get(to).chord == notes.get(from).chord; to++) {
                touched = notes.get(to).harmonic == Shown.TOUCHED ? notes.get(to) : touched;
            }
            if (touched != null && !touched.drum && openStrings(touched.program).length > 0) {
                resolve(notes.subList(from, to), touched);
            }
        }
    }

    private static void resolve(List<WrittenNote> chord, WrittenNote touched) {
        WrittenNote stopped = null;
        WrittenNote sounding = null;
        for (WrittenNote note : chord) {
            if (note.pitch < touched.pitch && note.harmonic != Shown.TOUCHED && above(touched.pitch - note.pitch) > 0) {
                stopped = note;
            }
        }
        for (WrittenNote note : chord) {
            boolean spelled = stopped != null
                    && note.pitch > touched.pitch
                    && (note.pitch - stopped.pitch - above(touched.pitch - stopped.pitch)) % 12 == 0;
            sounding = note.harmonic == Shown.SOUNDING || spelled ? note : sounding;
        }
        if (sounding == null && stopped == null) {
            for (WrittenNote note : chord) {
                note.pitch = note.harmonic == Shown.TOUCHED ? natural(note) : note.pitch;
            }
            return;
        }
        if (sounding == null && stopped != null) {
            stopped.pitch = Math.min(127, stopped.pitch + above(touched.pitch - stopped.pitch));
            sounding = stopped;
        }
        for (WrittenNote note : chord) {
            if (note != sounding && (note == touched || note == stopped)) {
                note.joinedTo = sounding;
                note.silent = true;
            }
        }
    }

    /** A touch alone is on an open string: the highest on which it is a node. */
    private static int natural(WrittenNote note) {
        for (int string : openStrings(note.program)) {
            if (above(note.pitch - string) > 0) {
                return string + above(note.pitch - string);
            }
        }
        return note.pitch;
    }

    /** How far a harmonic sounds above its string, which is touched some semitones up; 0 where there is no node. */
    private static int above(int touchSemitones) {
        return switch (touchSemitones) {
            case 12 -> 12;
            case 7, 19 -> 19;
            case 5, 24 -> 24;
            case 4, 9, 16 -> 28;
            case 3 -> 31;
            default -> 0;
        };
    }

    /** The highest first. */
    private static int[] openStrings(int program) {
        return switch (program) {
            case 41 -> new int[] {69, 62, 55, 48};
            case 42 -> new int[] {57, 50, 43, 36};
            case 43 -> new int[] {43, 38, 33, 28};
            default ->
                Instruments.isBowed(program)
                        ? new int[] {76, 69, 62, 55}
                        : Instruments.isStrummed(program) ? new int[] {64, 59, 55, 50, 45, 40} : new int[0];
        };
    }
}
