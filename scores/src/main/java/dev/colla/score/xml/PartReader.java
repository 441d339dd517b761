package dev.colla.score.xml;

import dev.colla.score.read.Limits;
import dev.colla.score.read.Words;
import java.util.ArrayList;
import java.util.List;

/** Reads one part a measure at a time, into notes and marks at their offsets. */
final class PartReader {
    private static final int MOST_VOICES = 64;
    private static final int MIDDLE_LINE_DEGREE = 6 * 7;

    final Sounds sounds;
    final Staves staves = new Staves();
    final List<Written> notes = new ArrayList<>();
    final List<Mark> marks = new ArrayList<>();

    private final Sheet sheet;
    private final Directions directions;
    private final List<String> voices = new ArrayList<>();
    private int barCount;
    private double divisions = 1;
    private double cursorQuarters;
    private double chordQuarters;
    private Written.Chord chord = new Written.Chord();

    PartReader(Sheet sheet, Sounds sounds) {
        this.sheet = sheet;
        this.sounds = sounds;
        directions = new Directions(sheet, marks);
    }

    int barCount() {
        return barCount;
    }

    /** Reads the children of the current element as the part's measure at an index. */
    void readBar(Element measure, Elements in, int index) {
        Bar bar = sheet.bar(index);
        barCount = index + 1;
        if (bar.label.isEmpty()) {
            String shown = measure.attribute("text");
            bar.label = Words.line(shown.isEmpty() ? measure.attribute("number") : shown);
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

    private void direction(Element direction, Bar bar) {
        Element sound = direction.is("sound") ? direction : direction.child("sound");
        for (Element child : sound.children()) {
            if (child.is("midi-instrument")) {
                sounds.change(child);
            }
        }
        double shiftQuarters = Element.parse(direction.text("offset"), 0) / divisions;
        directions.read(direction, sound, bar, cursorQuarters, shiftQuarters);
    }

    private void attributes(Element attributes, Bar bar) {
        for (Element child : attributes.children()) {
            switch (child.name) {
                case "divisions" -> {
                    divisions = Element.parse(child.text(), 0);
                    if (divisions <= 0) {
                        throw child.invalid();
                    }
                }
                case "key" -> bar.opensSection |= staves.setKey(child) && cursorQuarters == 0;
                case "time" -> meter(child, cursorQuarters > 0 && bar.beats > 0 ? sheet.bar(bar.index + 1) : bar);
                case "transpose" -> staves.setTransposition(child);
                case "clef" -> staves.setClef(child);
                default -> {}
            }
        }
    }

    /** Sums such as (3+2)/8 + 3/4 become one fraction. The first part to give a bar a meter decides it. */
    private static void meter(Element time, Bar bar) {
        double wholes = 0;
        double beats = 0;
        double finest = 0;
        for (Element child : time.children()) {
            if (child.is("beats")) {
                beats = 0;
                for (String term : child.text().split("\\+", -1)) {
                    beats += Element.parse(term.strip(), 0);
                }
            } else if (child.is("beat-type") && Element.parse(child.text(), 0) >= 1) {
                wholes += beats / Element.parse(child.text(), 1);
                finest = Math.max(finest, Element.parse(child.text(), 1));
            }
        }
        Limits.check(4 * wholes, Limits.MEASURE_QUARTERS, "quarter notes in one bar");
        finest *= Math.abs(wholes * finest - Math.rint(wholes * finest)) > 0.01 ? 2 : 1;
        if (bar.beats == 0 && finest <= 1024 && Math.round(wholes * finest) >= 1) {
            bar.beats = (int) Math.round(wholes * finest);
            bar.beatType = (int) finest;
        }
    }

    private double duration(Element element) {
        if (element.text("duration").isEmpty()) {
            double dotted = 1;
            for (Element child : element.children()) {
                dotted = child.is("dot") ? 1 + dotted / 2 : dotted;
            }
            return Notations.quarters(element.text("type")) * dotted * Notations.tupletRatio(element);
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

    private void note(Element source, Bar bar) {
        boolean grace = source.has("grace");
        double length = grace ? 0 : duration(source);
        Limits.check(Math.max(length, cursorQuarters), Limits.MEASURE_QUARTERS, "quarter notes in one bar");
        if (!source.has("chord")) {
            chord = new Written.Chord();
            chordQuarters = cursorQuarters;
            advance(length);
        }
        boolean hidden = source.attribute("print-object").equals("no");
        Element rest = source.child("rest");
        if (rest.exists() && hidden) {
            bar.paddedQuarters = Math.max(bar.paddedQuarters, cursorQuarters);
        } else if (rest.attribute("measure").equals("yes")
                || (rest.exists() && !source.has("type") && chordQuarters == 0)) {
            bar.restQuarters = Math.max(bar.restQuarters, cursorQuarters);
        } else {
            bar.filledQuarters = Math.max(bar.filledQuarters, cursorQuarters);
        }
        int staff = Staves.index(source.text("staff"));
        directions.onNote(source, bar, chordQuarters, length, staff);
        if (rest.exists()) {
            return;
        }
        Written note = written(source, bar, staff, length, 0);
        if (!note.drum && staves.doubling(staff) != 0) {
            written(source, bar, staff, length, staves.doubling(staff));
        }
    }

    private Written written(Element source, Bar bar, int staff, double lengthQuarters, int shift) {
        sheet.countNote();
        Written note = new Written(bar, chordQuarters, chord);
        bar.lastOnsetQuarters = Math.max(bar.lastOnsetQuarters, chordQuarters);
        note.lengthQuarters = Bar.snap(lengthQuarters);
        note.staff = staff;
        note.voice = voice(source.text("voice"));
        note.grace = source.has("grace");
        note.cue = source.has("cue");
        note.hidden = source.attribute("print-object").equals("no");
        double percentOfForte = Element.parse(source.attribute("dynamics"), -1);
        note.velocity = percentOfForte < 0 ? -1 : Dynamics.velocity(percentOfForte);
        String instrument = source.child("instrument").attribute("id");
        note.program = sounds.program(instrument);
        Element pitch = source.child("pitch");
        Element unpitched = source.child("unpitched");
        if (!unpitched.exists() && !(pitch.has("step") && pitch.has("octave"))) {
            throw source.fault("a note has no pitch");
        }
        int degree = MIDDLE_LINE_DEGREE;
        if (unpitched.has("display-step")) {
            degree = Staves.degree(
                    unpitched.child("display-step"), Staves.semitones(unpitched.number("display-octave", 4)));
        } else if (!unpitched.exists()) {
            degree = Staves.degree(pitch.child("step"), Staves.semitones(pitch.number("octave", 4)));
        }
        int alter = Staves.semitones(pitch.number("alter", 0));
        note.drum = unpitched.exists() || sounds.isDrum(instrument);
        note.pitch = note.drum ? sounds.drumKey(instrument, degree) : staves.pitch(staff, degree, alter);
        Notations.read(source, note, staves, degree);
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
