package dev.colla.score.musicxml;

import dev.colla.score.read.FileText;
import dev.colla.score.read.Limits;
import dev.colla.score.xml.XmlCursor;
import dev.colla.score.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one part a measure at a time, into notes and marks at their offsets. */
final class PartReader {

    final PartSounds sounds;
    final StaffSettings staves = new StaffSettings();
    final List<WrittenNote> notes = new ArrayList<>();
    final List<WrittenNote> alternatives = new ArrayList<>();
    final List<DirectionMark> marks = new ArrayList<>();

    /** The chord symbols over it, in file order. */
    final List<WrittenChordSymbol> symbols = new ArrayList<>();

    private final SharedBars shared;
    private final DirectionReader directions;
    private final MeasureStyles styles;
    private final NoteReader noteReader;
    boolean hasLyrics;

    private @Nullable PartPrint print;
    private boolean underSymbols;
    private int barCount;
    private double divisions = 1;
    private double cursorQuarters;
    private double chordQuarters;
    private double voiceStartQuarters;
    private int voiceFirstNote;
    private WrittenNote.Chord chord = new WrittenNote.Chord();

    PartReader(SharedBars shared, PartSounds sounds) {
        this.shared = shared;
        this.sounds = sounds;
        directions = new DirectionReader(shared, marks);
        styles = new MeasureStyles(shared, notes);
        noteReader = new NoteReader(sounds, staves);
    }

    int barCount() {
        return barCount;
    }

    /** What it prints. Most readings never ask. */
    PartPrint print() {
        print = print == null ? new PartPrint(shared) : print;
        return print;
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
        int firstNote = notes.size();
        if (shared.keepsPrint()) {
            print().bar(index);
        }
        while (in.nextChild()) {
            switch (in.name()) {
                case "note" -> note(in.read(), bar);
                case "backup" -> {
                    endVoice(bar, cursorQuarters);
                    cursorQuarters = Math.max(0, cursorQuarters - duration(in.read()));
                    voiceStartQuarters = cursorQuarters;
                }
                case "harmony" -> harmony(printed(in.read(), bar), bar);
                case "figured-bass" -> printed(in.read(), bar);
                case "forward" -> {
                    forward(in.read(), bar);
                    bar.paddedQuarters = Math.max(bar.paddedQuarters, cursorQuarters);
                }
                case "attributes" -> attributes(printed(in.read(), bar), bar);
                case "direction" -> direction(printed(MusicFonts.translate(in.read()), bar), bar);
                case "sound" -> direction(in.read(), bar);
                case "barline" -> directions.barline(printed(in.read(), bar), bar, cursorQuarters);
                default -> in.skip();
            }
        }
        endVoice(bar, cursorQuarters);
        styles.endBar(bar, firstNote);
        endVoice(bar, bar.soundedQuarters);
    }

    private void endVoice(WrittenBar bar, double endQuarters) {
        bar.endVoice(cursorQuarters);
        if (voiceFirstNote < notes.size()) {
            bar.voices.add(new LongBars.Voice(
                    List.copyOf(notes.subList(voiceFirstNote, notes.size())), voiceStartQuarters, endQuarters));
        }
        voiceFirstNote = notes.size();
        voiceStartQuarters = 0;
    }

    /** Returns the same element, after keeping it for the engraver where that is wanted. */
    private XmlElement printed(XmlElement element, WrittenBar bar) {
        if (shared.keepsPrint()) {
            print().keep(element, bar, cursorQuarters, divisions);
        }
        return element;
    }

    /** What is kept of an element that takes time. */
    private @Nullable XmlElement timed(XmlElement element, WrittenBar bar, double offset, double lengthQuarters) {
        if (!shared.keepsPrint()) {
            return null;
        }
        XmlElement kept = print().keep(element, bar, offset, divisions);
        print().setSpan(kept, offset, lengthQuarters);
        return kept;
    }

    private void forward(XmlElement forward, WrittenBar bar) {
        double from = cursorQuarters;
        advance(duration(forward));
        if (cursorQuarters > from) {
            timed(new XmlElement("forward"), bar, from, cursorQuarters - from);
        }
    }

    private void harmony(XmlElement harmony, WrittenBar bar) {
        shared.countDirection();
        double offset = cursorQuarters + XmlElement.parse(harmony.text("offset"), 0) / divisions;
        WrittenChordSymbol.read(harmony, bar, offset, staves, symbols);
        underSymbols = true;
    }

    private void direction(XmlElement direction, WrittenBar bar) {
        XmlElement sound = direction.is("sound") ? direction : direction.child("sound");
        sounds.change(sound);
        double shiftQuarters = XmlElement.parse(direction.text("offset"), 0) / divisions;
        directions.read(direction, sound, bar, cursorQuarters, shiftQuarters);
        WrittenChordSymbol.readWords(direction, bar, cursorQuarters + shiftQuarters, staves, symbols);
        if (bar.index < 2) {
            shared.headWords
                    .append(' ')
                    .append(FileText.line(direction.child("direction-type").text("words")));
        }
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
                case "staff-details" -> staves.setDetails(child);
                case "measure-style" -> styles.set(child);
                default -> {}
            }
        }
    }

    /** Sums such as (3+2)/8 + 3/4 become one fraction. The first part to give a bar a meter decides it. */
    private static void meter(XmlElement time, WrittenBar bar) {
        double wholes = 0;
        double beats = 0;
        double finest = 0;
        List<Double> terms = new ArrayList<>();
        int firstTerm = 0;
        for (XmlElement child : time.children()) {
            if (child.is("beats")) {
                beats = 0;
                for (String term : child.text().split("\\+", -1)) {
                    beats += XmlElement.parse(term.strip(), 0);
                    terms.add(XmlElement.parse(term.strip(), 0));
                }
            } else if (child.is("beat-type") && XmlElement.parse(child.text(), 0) >= 1) {
                wholes += beats / XmlElement.parse(child.text(), 1);
                for (; firstTerm < terms.size(); firstTerm++) {
                    terms.set(firstTerm, terms.get(firstTerm) / XmlElement.parse(child.text(), 1));
                }
                finest = Math.max(finest, XmlElement.parse(child.text(), 1));
            }
        }
        Limits.check(4 * wholes, Limits.MEASURE_QUARTERS, "quarter notes in one bar");
        finest *= Math.abs(wholes * finest - Math.rint(wholes * finest)) > 0.01 ? 2 : 1;
        if (bar.beats == 0 && finest <= 1024 && Math.round(wholes * finest) >= 1) {
            bar.beats = (int) Math.round(wholes * finest);
            bar.beatType = (int) finest;
            bar.groups = groups(terms, bar);
            bar.statesMeter = true;
        }
    }

    /** The terms of a sum, which are in whole notes, in the meter's own unit; none unless they are whole and add up. */
    private static List<Integer> groups(List<Double> terms, WrittenBar bar) {
        List<Integer> groups = new ArrayList<>();
        int sum = 0;
        for (double term : terms) {
            groups.add((int) Math.max(1, Math.min(bar.beats, Math.round(term * bar.beatType))));
            sum += groups.get(groups.size() - 1);
        }
        return groups.size() > 1 && sum == bar.beats ? List.copyOf(groups) : List.of();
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
        boolean grace = source.has("grace");
        double length = grace ? 0 : duration(source);
        Limits.check(Math.max(length, cursorQuarters), Limits.MEASURE_QUARTERS, "quarter notes in one bar");
        if (!source.has("chord")) {
            chord = new WrittenNote.Chord();
            chordQuarters = cursorQuarters;
            advance(length);
        }
        XmlElement head = timed(source, bar, chordQuarters, length);
        hasLyrics |= source.has("lyric");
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
            // A rest with a fermata is meant, however long it makes the bar.
            bar.soundedQuarters = source.child("notations").has("fermata")
                    ? Math.max(bar.soundedQuarters, cursorQuarters)
                    : bar.soundedQuarters;
            styles.fillRest(bar, staff, chordQuarters, length);
            if (styles.isSlashed(staff) && !hidden) {
                addSlashes(bar, staff, length);
            }
            return;
        }
        WrittenNote note = new WrittenNote(bar, chordQuarters, chord);
        note.head = head;
        note.lengthQuarters = WrittenBar.snap(length);
        note.staff = staff;
        noteReader.read(source, note, styles.isSlashed(staff), underSymbols);
        add(note);
        if (!note.drum && staves.doubling(staff) != 0) {
            WrittenNote doubling = note.copy(bar, chordQuarters, chord);
            doubling.pitch = NoteReader.checked(note.pitch + staves.doubling(staff), source);
            add(doubling);
        }
    }

    /** A rest that is shown as slashes has one on each quarter. */
    private void addSlashes(WrittenBar bar, int staff, double lengthQuarters) {
        for (int beat = 0; beat + 1 < lengthQuarters + 1e-6; beat++) {
            WrittenNote slash = new WrittenNote(bar, chordQuarters + beat, new WrittenNote.Chord());
            slash.lengthQuarters = 1;
            slash.staff = staff;
            slash.slash = true;
            slash.program = sounds.program();
            slash.drum = sounds.isDrum(staves.hasPercussionClef(staff));
            add(slash);
        }
    }

    private void add(WrittenNote note) {
        shared.countNote();
        note.bar.hold(note);
        notes.add(note);
    }

    /** How many voices have been met; at least 1. */
    int voiceCount() {
        return noteReader.voiceCount();
    }
}
