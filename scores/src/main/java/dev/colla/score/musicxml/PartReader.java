package dev.colla.score.musicxml;

import dev.colla.score.read.FileText;
import dev.colla.score.read.Limits;
import dev.colla.score.xml.XmlCursor;
import dev.colla.score.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;

/** Reads one part a measure at a time, into notes and marks at their offsets. */
final class PartReader {
    private static final int MOST_VOICES = 64;
    private static final int MIDDLE_LINE_DEGREE = 6 * 7;

    final PartSounds sounds;
    final StaffSettings staves = new StaffSettings();
    final List<WrittenNote> notes = new ArrayList<>();
    final List<DirectionMark> marks = new ArrayList<>();

    private final SharedBars shared;
    private final DirectionReader directions;
    private final List<String> voices = new ArrayList<>();
    private int barCount;
    private double divisions = 1;
    private double cursorQuarters;
    private double chordQuarters;
    private WrittenNote.Chord chord = new WrittenNote.Chord();

    PartReader(SharedBars shared, PartSounds sounds) {
        this.shared = shared;
        this.sounds = sounds;
        directions = new DirectionReader(shared, marks);
    }

    int barCount() {
        return barCount;
    }

    /** Reads the children of the current element as the part's measure at an index. */
    void readBar(XmlElement measure, XmlCursor in, int index) {
        WrittenBar bar = shared.bar(index);
        barCount = index + 1;
        if (bar.label.isEmpty()) {
            String shown = measure.attribute("text");
            bar.label = FileText.line(shown.isEmpty() ? measure.attribute("number") : shown);
        }
        bar.implicit |= measure.attribute("implicit").equals("yes");
        staves.startBar();
        cursorQuarters = 0;
        chordQuarters = 0;
        while (in.nextChild()) {
            switch (in.name()) {
                case "note" -> note(in.read(), bar);
                case "backup" -> cursorQuarters = Math.max(0, cursorQuarters - duration(in.read()));
                case "forward" -> {
                    advance(duration(in.read()));
                    bar.paddedQuarters = Math.max(bar.paddedQuarters, cursorQuarters);
                }
                case "attributes" -> attributes(in.read(), bar);
                case "direction", "sound" -> direction(in.read(), bar);
                case "barline" -> directions.barline(in.read(), bar, cursorQuarters);
                default -> in.skip();
            }
        }
    }

    private void direction(XmlElement direction, WrittenBar bar) {
        XmlElement sound = direction.is("sound") ? direction : direction.child("sound");
        for (XmlElement child : sound.children()) {
            if (child.is("midi-instrument")) {
                sounds.change(child);
            }
        }
        double shiftQuarters = XmlElement.parse(direction.text("offset"), 0) / divisions;
        directions.read(direction, sound, bar, cursorQuarters, shiftQuarters);
    }

    private void attributes(XmlElement attributes, WrittenBar bar) {
        for (XmlElement child : attributes.children()) {
            switch (child.name) {
                case "divisions" -> {
                    divisions = XmlElement.parse(child.text(), 0);
                    if (divisions <= 0) {
                        throw child.invalid();
                    }
                }
                case "key" -> bar.opensSection |= staves.setKey(child) && cursorQuarters == 0;
                case "time" -> meter(child, cursorQuarters > 0 && bar.beats > 0 ? shared.bar(bar.index + 1) : bar);
                case "transpose" -> staves.setTransposition(child);
                case "clef" -> staves.setClef(child);
                default -> {}
            }
        }
    }

    /** Sums such as (3+2)/8 + 3/4 become one fraction. The first part to give a bar a meter decides it. */
    private static void meter(XmlElement time, WrittenBar bar) {
        double wholes = 0;
        double beats = 0;
        double finest = 0;
        for (XmlElement child : time.children()) {
            if (child.is("beats")) {
                beats = 0;
                for (String term : child.text().split("\\+", -1)) {
                    beats += XmlElement.parse(term.strip(), 0);
                }
            } else if (child.is("beat-type") && XmlElement.parse(child.text(), 0) >= 1) {
                wholes += beats / XmlElement.parse(child.text(), 1);
                finest = Math.max(finest, XmlElement.parse(child.text(), 1));
            }
        }
        Limits.check(4 * wholes, Limits.MEASURE_QUARTERS, "quarter notes in one bar");
        finest *= Math.abs(wholes * finest - Math.rint(wholes * finest)) > 0.01 ? 2 : 1;
        if (bar.beats == 0 && finest <= 1024 && Math.round(wholes * finest) >= 1) {
            bar.beats = (int) Math.round(wholes * finest);
            bar.beatType = (int) finest;
        }
    }

    private double duration(XmlElement element) {
        if (element.text("duration").isEmpty()) {
            double dotted = 1;
            for (XmlElement child : element.children()) {
                dotted = child.is("dot") ? 1 + dotted / 2 : dotted;
            }
            return NoteSigns.quarters(element.text("type")) * dotted * NoteSigns.tupletRatio(element);
        }
        double quarters = element.number("duration", 0) / divisions;
        if (quarters < 0 && element.is("note")) {
            throw element.child("duration").invalid();
        }
        return quarters;
    }

    private void advance(double quarters) {
        cursorQuarters = Math.max(0, cursorQuarters + quarters);
        Limits.check(cursorQuarters, Limits.MEASURE_QUARTERS, "quarter notes in one bar");
    }

    private void note(XmlElement source, WrittenBar bar) {
        int element = shared.noteElements++;
        boolean grace = source.has("grace");
        double length = grace ? 0 : duration(source);
        Limits.check(Math.max(length, cursorQuarters), Limits.MEASURE_QUARTERS, "quarter notes in one bar");
        if (!source.has("chord")) {
            chord = new WrittenNote.Chord();
            chordQuarters = cursorQuarters;
            advance(length);
        }
        boolean hidden = source.attribute("print-object").equals("no");
        XmlElement rest = source.child("rest");
        if (rest.exists() && hidden) {
            bar.paddedQuarters = Math.max(bar.paddedQuarters, cursorQuarters);
        } else if (rest.attribute("measure").equals("yes")
                || (rest.exists() && !source.has("type") && chordQuarters == 0)) {
            bar.restQuarters = Math.max(bar.restQuarters, cursorQuarters);
        } else {
            bar.filledQuarters = Math.max(bar.filledQuarters, cursorQuarters);
        }
        int staff = StaffSettings.index(source.text("staff"));
        directions.onNote(source, bar, chordQuarters, length, staff);
        if (rest.exists()) {
            return;
        }
        WrittenNote note = written(source, bar, staff, length, 0);
        note.element = element;
        if (!note.drum && staves.doubling(staff) != 0) {
            written(source, bar, staff, length, staves.doubling(staff));
        }
    }

    private WrittenNote written(XmlElement source, WrittenBar bar, int staff, double lengthQuarters, int shift) {
        shared.countNote();
        WrittenNote note = new WrittenNote(bar, chordQuarters, chord);
        bar.lastOnsetQuarters = Math.max(bar.lastOnsetQuarters, chordQuarters);
        note.lengthQuarters = WrittenBar.snap(lengthQuarters);
        note.staff = staff;
        note.voice = voice(source.text("voice"));
        note.grace = source.has("grace");
        note.cue = source.has("cue");
        note.hidden = source.attribute("print-object").equals("no");
        double percentOfForte = XmlElement.parse(source.attribute("dynamics"), -1);
        note.velocity = percentOfForte < 0 ? -1 : DynamicsCurve.velocity(percentOfForte);
        String instrument = source.child("instrument").attribute("id");
        note.program = sounds.program(instrument);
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
        note.drum = unpitched.exists() || sounds.isDrum(instrument);
        note.pitch = note.drum ? sounds.drumKey(instrument, degree) : staves.pitch(staff, degree, alter);
        NoteSigns.read(source, note, staves, degree);
        note.pitch += shift;
        if (note.pitch < 0 || note.pitch > 127) {
            throw source.fault("a note lies outside the range of MIDI");
        }
        staves.remember(staff, degree, alter);
        notes.add(note);
        return note;
    }

    /** A small number for a voice. The later notes of a chord often leave theirs out. */
    private int voice(String name) {
        if (name.isEmpty() && !notes.isEmpty()) {
            return notes.get(notes.size() - 1).voice;
        }
        if (!voices.contains(name) && voices.size() < MOST_VOICES) {
            voices.add(name);
        }
        return Math.max(0, voices.indexOf(name));
    }

    /** How many voices have been met; at least 1. */
    int voiceCount() {
        return Math.max(1, voices.size());
    }
}
