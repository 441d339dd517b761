package dev.colla.score.musicxml;

import dev.colla.score.read.FileText;
import dev.colla.score.read.Instruments;
import dev.colla.score.xml.XmlElement;
import java.util.HashMap;
import java.util.Map;

/** A part's entry in the part list: its name, and the sounds of its instruments. */
final class PartSounds {
    private static final int SNARE = 38;
    /** The usual drum kit notation, from the D below the treble staff up to the B above it. */
    private static final int[] KIT = {44, 35, 36, 41, 43, 45, SNARE, 47, 48, 51, 42, 49, 57};

    private static final int KIT_LOWEST_DEGREE = 5 * 7 + 1;

    private final Map<String, Integer> programs = new HashMap<>();
    private final Map<String, Integer> drumKeys = new HashMap<>();
    private String name;
    private int program = Instruments.UNKNOWN;
    private boolean drumChannel;

    PartSounds(XmlElement scorePart) {
        name = FileText.line(scorePart.text("part-name"));
        StringBuilder shown = new StringBuilder();
        for (XmlElement piece : scorePart.child("part-name-display").children()) {
            shown.append(piece.is("accidental-text") ? accidental(piece.text()) : " " + piece.text());
        }
        XmlElement instrument = scorePart.child("score-instrument");
        String given = name;
        name = shown.toString().isBlank() ? name : FileText.line(shown.toString());
        if (name.isEmpty() || name.equals("MusicXML Part")) {
            name = FileText.line(instrument.text("instrument-name"));
        }
        for (XmlElement child : scorePart.children()) {
            if (child.is("midi-instrument")) {
                int before = program;
                change(child);
                program = before == Instruments.UNKNOWN ? program : before;
            }
        }
        for (String hint :
                new String[] {given, instrument.text("instrument-name"), instrument.text("instrument-sound")}) {
            program = program == Instruments.UNKNOWN ? Instruments.program(hint) : program;
        }
        program = Math.max(program, 0);
    }

    private static String accidental(String name) {
        return name.equals("flat") ? "♭" : name.equals("sharp") ? "♯" : "";
    }

    /** Takes in a {@code midi-instrument}, in the part list or in the music. */
    void change(XmlElement instrument) {
        double number = XmlElement.parse(instrument.text("midi-program"), 0);
        boolean room = programs.size() + drumKeys.size() < 256;
        if (number >= 1 && number <= 128) {
            program = (int) number - 1;
            if (room) {
                programs.put(instrument.attribute("id"), program);
            }
        }
        double key = XmlElement.parse(instrument.text("midi-unpitched"), 0);
        if (key >= 1 && key <= 128 && room) {
            drumKeys.put(instrument.attribute("id"), (int) key - 1);
        }
        drumChannel |= instrument.text("midi-channel").equals("10");
    }

    /** Its name, or nothing. */
    String name() {
        return name;
    }

    /** The program of an instrument; or, for no instrument, the one in force. */
    int program(String instrument) {
        program = programs.getOrDefault(instrument, program);
        return program;
    }

    /** Whether a note is a drum stroke although it is written with a pitch. */
    boolean isDrum(String instrument) {
        return drumChannel && drumKeys.containsKey(instrument);
    }

    /** The General MIDI key of a drum stroke that is shown at a degree of the treble staff. */
    int drumKey(String instrument, int degree) {
        Integer key = drumKeys.size() == 1 ? drumKeys.values().iterator().next() : drumKeys.get(instrument);
        if (key != null) {
            return key;
        }
        int line = degree - KIT_LOWEST_DEGREE;
        return line >= 0 && line < KIT.length ? KIT[line] : SNARE;
    }
}
