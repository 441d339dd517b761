package dev.colla.score.musicxml;

import dev.colla.midi.Messages;
import dev.colla.score.Note;
import dev.colla.score.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;

/** Reads what a {@code <note>} of one part sounds: its pitch or drum, its voice and its signs. */
final class NoteReader {
    private static final int MOST_VOICES = 64;
    private static final int MIDDLE_LINE_DEGREE = 6 * 7;

    private final PartSounds sounds;
    private final StaffSettings staves;
    private final List<String> voices = new ArrayList<>();
    private int voice;

    NoteReader(PartSounds sounds, StaffSettings staves) {
        this.sounds = sounds;
        this.staves = staves;
    }

    /**
     * Fills in a note that has its place, length and staff.
     *
     * @param shownAsSlash whether its staff shows slashes here
     * @param underSymbols whether its part has had chord symbols
     */
    void read(XmlElement source, WrittenNote note, boolean shownAsSlash, boolean underSymbols) {
        int staff = note.staff;
        note.voice = voice(source.text("voice"));
        note.grace = source.has("grace");
        note.cue = source.has("cue")
                || (staff > 0 && staves.isOfType(staff, "alternate"))
                || staves.isOfType(staff, "cue");
        note.small = note.cue || source.child("type").attribute("size").equals("cue");
        note.ossia = staves.isOfType(staff, "ossia");
        note.hidden = source.attribute("print-object").equals("no");
        note.pizzicato = source.attribute("pizzicato").equals("yes");
        note.harmonic = Harmonics.shown(source);
        long times = source.attribute("time-only").isEmpty() ? 0 : FormSigns.passes(source.attribute("time-only"));
        note.times = times == 0 ? Note.EVERY_PASS : times;
        double percentOfForte = XmlElement.parse(source.attribute("dynamics"), -1);
        note.velocity = percentOfForte < 0 ? -1 : DynamicsCurve.velocity(percentOfForte);
        sounds.select(source.child("instrument").attribute("id"));
        note.program = sounds.program();

        XmlElement pitch = source.child("pitch");
        XmlElement unpitched = source.child("unpitched");
        if (!unpitched.exists() && !(pitch.has("step") && pitch.has("octave"))) {
            throw source.fault("a note has no pitch");
        }
        int degree = MIDDLE_LINE_DEGREE;
        if (unpitched.has("display-step")) {
            degree = StaffSettings.degree(
                    unpitched.child("display-step"), StaffSettings.semitones(unpitched.number("display-octave", 4)));
        } else if (!unpitched.exists()) {
            degree = StaffSettings.degree(pitch.child("step"), StaffSettings.semitones(pitch.number("octave", 4)));
        }
        int alter = StaffSettings.semitones(pitch.number("alter", 0));
        String head = source.text("notehead");
        boolean onLine = unpitched.exists() || staves.isMiddleLine(staff, degree);
        // Chord charts hold each chord's place with a diamond on the middle line.
        boolean placeholder = head.equals("diamond")
                && underSymbols
                && !source.child("notations").has("technical");
        note.slash = head.equals("slash")
                ? onLine || underSymbols || source.text("stem").equals("none")
                : (shownAsSlash || placeholder) && onLine && !source.has("chord");
        boolean lines = unpitched.exists() || staves.hasPercussionClef(staff);
        note.drum = note.slash ? sounds.isDrum(false) : unpitched.exists() || sounds.isDrum(lines);
        note.pitch = staves.pitch(staff, degree, alter);
        if (note.drum) {
            note.pitch = sounds.drumKey(degree, lines ? -1 : note.pitch, head.equals("x") || head.equals("circle-x"));
        }
        checked(note.pitch, source);
        NoteSigns.read(source, note, staves, degree);
        staves.remember(staff, degree, alter);
    }

    /** A pitch that MIDI has. */
    static int checked(int pitch, XmlElement source) {
        if (pitch < 0 || pitch >= Messages.KEYS) {
            throw source.fault("a note lies outside the range of MIDI");
        }
        return pitch;
    }

    /** A small number for a voice. The later notes of a chord often leave theirs out. */
    private int voice(String name) {
        if (!name.isEmpty() || voices.isEmpty()) {
            if (!voices.contains(name) && voices.size() < MOST_VOICES) {
                voices.add(name);
            }
            voice = Math.max(0, voices.indexOf(name));
        }
        return voice;
    }

    /** How many voices have been met; at least 1. */
    int voiceCount() {
        return Math.max(1, voices.size());
    }
}
