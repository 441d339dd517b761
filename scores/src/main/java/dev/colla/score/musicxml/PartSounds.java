package dev.colla.score.musicxml;

import dev.colla.score.read.ExporterNames;
import dev.colla.score.read.FileText;
import dev.colla.score.read.Instruments;
import dev.colla.score.read.Percussion;
import dev.colla.score.xml.XmlElement;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** A part's entry in the part list: its name, and the sounds of its instruments. */
final class PartSounds {
    private static final int UNKNOWN = Instruments.UNKNOWN;
    private static final int MOST_INSTRUMENTS = 256;
    private static final int SNARE = 38;
    /** The usual drum kit notation, from the D below the treble staff up to the B above it. */
    private static final int[] KIT = {44, 35, 36, 41, 43, 45, SNARE, 47, 48, 51, 42, 49, 57};
    /** The same lines with a cross for a head: the foot's hi-hat, a side stick, and cymbals. */
    private static final int[] CROSSES = {44, 44, 44, 44, 44, 37, 37, 51, 42, 51, 42, 49, 57};

    private static final int KIT_LOWEST_DEGREE = 5 * 7 + 1;

    /** What the file says of one instrument. */
    private static final class Instrument {
        String name = "";
        String sound = "";
        /** Whether a sample library plays it, whose programs and keys are not General MIDI's. */
        boolean sampled;
        /** Whether that library is known by name, so that its programs are sure to mean something else. */
        boolean foreign;

        int givenProgram = UNKNOWN;
        int givenKey = UNKNOWN;
        boolean drumChannel;

        int program = UNKNOWN;
        /** The drum that its sound or name stands for, once a note has asked; see {@link Percussion#key}. */
        int namedKey;

        boolean tuned;
        boolean known;
    }

    private final Map<String, Instrument> instruments = new LinkedHashMap<>();
    private final String partName;
    private String name;
    private Instrument current;
    private boolean changes;

    PartSounds(XmlElement scorePart) {
        partName = ExporterNames.meant(FileText.line(scorePart.text("part-name")));
        current = new Instrument();
        for (XmlElement child : scorePart.children()) {
            if (child.is("score-instrument")) {
                describe(instrument(child.attribute("id")), child, scorePart.text("midi-device"));
            } else if (child.is("midi-instrument")) {
                setMidi(instrument(child.attribute("id")), child);
            }
        }
        for (Instrument instrument : instruments.values()) {
            // Some exporters give the two halves of one instrument's entry different ids.
            if (current.givenProgram == UNKNOWN
                    && current.sound.isEmpty()
                    && (current.name.isEmpty() || instrument.name.isEmpty())) {
                current = instrument;
            }
        }
        StringBuilder shown = new StringBuilder();
        for (XmlElement piece : scorePart.child("part-name-display").children()) {
            shown.append(piece.is("accidental-text") ? accidental(piece.text()) : " " + piece.text());
        }
        name = shown.toString().isBlank() ? partName : ExporterNames.meant(FileText.line(shown.toString()));
        XmlElement first = scorePart.child("score-instrument");
        name = name.isEmpty() ? ExporterNames.meant(FileText.line(first.text("instrument-name"))) : name;
        name = name.isEmpty() ? nameOfSound(FileText.line(first.text("instrument-sound"))) : name;
    }

    /** "Alto" for "voice.alto", and nothing where the last word alone does not name that instrument. */
    private static String nameOfSound(String sound) {
        String last = sound.substring(sound.lastIndexOf('.') + 1).replace('-', ' ');
        int program = Instruments.program(last);
        return program == UNKNOWN || program != Instruments.program(sound)
                ? ""
                : last.substring(0, 1).toUpperCase(Locale.ROOT) + last.substring(1);
    }

    private static String accidental(String name) {
        return name.equals("flat") ? "♭" : name.equals("sharp") ? "♯" : "";
    }

    private Instrument instrument(String id) {
        Instrument instrument = instruments.get(id);
        if (instrument == null && instruments.size() < MOST_INSTRUMENTS) {
            instrument = new Instrument();
            instruments.put(id, instrument);
        }
        return instrument == null ? current : instrument;
    }

    private static void describe(Instrument instrument, XmlElement entry, String device) {
        instrument.name = FileText.line(entry.text("instrument-name"));
        instrument.sound = FileText.line(entry.text("instrument-sound"));
        XmlElement virtual = entry.child("virtual-instrument");
        String library = virtual.text("virtual-library") + " " + instrument.name + " " + device;
        instrument.foreign = ExporterNames.isLibrary(library);
        instrument.sampled = instrument.foreign || (virtual.exists() && !ExporterNames.isGeneralSynth(library));
        instrument.known = false;
    }

    private static void setMidi(Instrument instrument, XmlElement midi) {
        double program = XmlElement.parse(midi.text("midi-program"), 0);
        double key = XmlElement.parse(midi.text("midi-unpitched"), 0);
        instrument.givenProgram = program >= 1 && program <= 128 ? (int) program - 1 : instrument.givenProgram;
        instrument.givenKey = key >= 1 && key <= 128 ? (int) key - 1 : instrument.givenKey;
        instrument.drumChannel |= midi.text("midi-channel").equals("10");
        instrument.known = false;
    }

    /** Takes in the changes of instrument that a {@code sound} element in the music has. */
    void change(XmlElement sound) {
        for (XmlElement child : sound.children()) {
            if (child.is("instrument-change")) {
                current = instrument(child.attribute("id"));
                describe(current, child, "");
                current.givenProgram = UNKNOWN;
                changes = true;
            } else if (child.is("midi-instrument")) {
                Instrument instrument = instrument(child.attribute("id"));
                setMidi(instrument, child);
                changes |= child.has("midi-program");
                current = child.has("midi-program") ? instrument : current;
            }
        }
    }

    /** Makes a note's instrument the present one. A note that names none keeps the one before. */
    void select(String id) {
        Instrument named = id.isEmpty() ? current : instruments.getOrDefault(id, current);
        changes |= !named.equals(current);
        current = named;
    }

    /** Its name, or nothing. */
    String name() {
        return name;
    }

    /** Whether the file itself changes the instrument, so that words need not be read for that. */
    boolean changesInstrument() {
        return changes;
    }

    /** Whether the file gives no program or sound, so that the part's name is all there is to go by. */
    boolean isGuessed() {
        return current.givenProgram == UNKNOWN && current.sound.isEmpty() && !changes;
    }

    /** The program of the present instrument. */
    int program() {
        return resolved().program;
    }

    /** Whether a note of the present instrument is a drum stroke although it is written with a pitch. */
    boolean isDrum(boolean percussionClef) {
        Instrument instrument = resolved();
        boolean named = instrument.namedKey != UNKNOWN
                && (instrument.drumChannel || instrument.sampled || instrument.givenProgram <= 0);
        return (instrument.drumChannel && instrument.givenKey != UNKNOWN)
                || (!instrument.tuned && (percussionClef || named));
    }

    /**
     * The General MIDI key of a stroke on the present instrument.
     *
     * @param degree where it is shown on a treble staff
     * @param pitch its pitch on an ordinary staff, or -1
     */
    int drumKey(int degree, int pitch, boolean cross) {
        Instrument instrument = resolved();
        if (instrument.givenKey != UNKNOWN && !(instrument.sampled && instrument.namedKey > Percussion.KIT)) {
            return instrument.givenKey;
        }
        if (instrument.namedKey > Percussion.KIT) {
            return instrument.namedKey;
        }
        if (pitch >= 0 && instrument.drumChannel) {
            return pitch;
        }
        int line = degree - KIT_LOWEST_DEGREE;
        return line < 0 || line >= KIT.length ? SNARE : cross ? CROSSES[line] : KIT[line];
    }

    private Instrument resolved() {
        Instrument instrument = current;
        if (instrument.known) {
            return instrument;
        }
        instrument.known = true;
        // One of several instruments is known by its own entry; the only one by its part's name too.
        String[] hints = instruments.size() > 1 || changes || instrument.sampled
                ? new String[] {instrument.sound, instrument.name, partName}
                : new String[] {partName, instrument.name, instrument.sound};
        int named = UNKNOWN;
        instrument.namedKey = UNKNOWN;
        instrument.tuned = false;
        for (String hint : hints) {
            int key = Percussion.key(hint);
            boolean undecided = named == UNKNOWN && instrument.namedKey <= Percussion.KIT;
            instrument.tuned |= undecided && Percussion.isTuned(hint);
            instrument.namedKey =
                    undecided && !instrument.tuned ? Math.max(key, instrument.namedKey) : instrument.namedKey;
            int program = key == UNKNOWN ? Instruments.program(hint) : UNKNOWN;
            // "Bass" and "Alto" say less than a sound does, and a pizzicato more than the instrument's name.
            named = named == UNKNOWN
                            || program == Instruments.PIZZICATO
                            || (Instruments.isVoice(named) && program != UNKNOWN && hint.equals(instrument.sound))
                    ? program
                    : named;
        }
        // A library's number is not believed against what the names say.
        boolean given = instrument.givenProgram != UNKNOWN
                && (!instrument.sampled
                        || (!instrument.foreign
                                && (named == UNKNOWN || Instruments.areAlike(named, instrument.givenProgram))));
        instrument.program = given ? instrument.givenProgram : Math.max(named, 0);
        return instrument;
    }
}
