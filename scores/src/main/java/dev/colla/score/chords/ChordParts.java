package dev.colla.score.chords;

import dev.colla.midi.Messages;
import dev.colla.score.Hand;
import dev.colla.score.Measure;
import dev.colla.score.Note;
import dev.colla.score.Ornament;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.players.PartKinds;
import dev.colla.score.read.Instruments;
import dev.colla.score.read.Limits;
import dev.colla.score.read.Notes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Makes a bass and chords from chord symbols, where nobody has written an accompaniment out.
 *
 * <p>They are plain: a chord and its bass note at each bar line and each change. The engine's band plays them in a style.
 */
public final class ChordParts {
    private static final int PIANO = 0;
    private static final int ACOUSTIC_BASS = 32;

    private static final int BASS_VELOCITY = 76;
    private static final int CHORD_VELOCITY = 62;
    private static final double GATE = 0.92;

    private final Score score;
    private final NavigableMap<Double, Chord> symbols;
    private final Voicer voicer = new Voicer();
    private final List<Note> bass = new ArrayList<>();
    private final List<Note> chords = new ArrayList<>();
    /** For each measure: the lowest note of the tune. */
    private final int[] tuneFloors;

    private ChordParts(Score score, NavigableMap<Double, Chord> symbols) {
        this.score = score;
        this.symbols = symbols;
        tuneFloors = new int[score.measures().size()];
        Arrays.fill(tuneFloors, Messages.KEYS);
        for (Note note : score.parts().get(0).drums()
                ? List.<Note>of()
                : score.parts().get(0).notes()) {
            tuneFloors[note.measure()] = Math.min(tuneFloors[note.measure()], note.pitch());
        }
    }

    /** A score's parts, and after them any that its chord symbols call for. */
    public static List<Part> addedTo(Score score, NavigableMap<Double, Chord> symbols) {
        BitSet bare = new BitSet();
        for (Map.Entry<Double, Chord> symbol : symbols.entrySet()) {
            if (!symbol.getValue().isSilent()) {
                bare.set(score.measureAt(symbol.getKey()));
            }
        }
        int withSymbols = bare.cardinality();
        BitSet withBass = new BitSet();
        BitSet accompanied = accompanied(score, withBass);
        bare.andNot(accompanied);
        if (2 * bare.cardinality() <= withSymbols) {
            return score.parts();
        }
        ChordParts maker = new ChordParts(score, symbols);
        Chord[] openings = maker.openings();
        for (int measure = accompanied.nextClearBit(0);
                measure < openings.length;
                measure = accompanied.nextClearBit(measure + 1)) {
            maker.play(measure, openings[measure]);
            Limits.check(maker.chords.size() + maker.bass.size(), Limits.NOTES, "notes in its chord symbols");
        }
        List<Part> parts = new ArrayList<>(score.parts());
        add(parts, "Chords", PIANO, maker.chords);
        bare.andNot(withBass);
        if (2 * bare.cardinality() > withSymbols) {
            add(parts, "Bass", ACOUSTIC_BASS, maker.bass);
        }
        return parts;
    }

    private static void add(List<Part> parts, String name, int program, List<Note> notes) {
        boolean taken = false;
        for (Part part : parts) {
            taken |= part.name().equalsIgnoreCase(name);
        }
        if (!notes.isEmpty()) {
            parts.add(new Part(
                    parts.size() + 1,
                    taken ? name + " from symbols" : name,
                    program,
                    false,
                    notes,
                    List.of(),
                    parts.size() + 1,
                    List.of(),
                    true));
        }
    }

    /** The measures whose harmony is written: in a left hand, in chords beside the tune, or in three lines with a bass. */
    private static BitSet accompanied(Score score, BitSet withBass) {
        BitSet accompanied = new BitSet();
        int[] lines = new int[score.measures().size()];
        boolean tune = true;
        for (Part part : score.parts()) {
            if (!PartKinds.isPitched(part)) {
                continue;
            }
            List<Note> notes = part.notes();
            boolean low = !tune && Notes.meanPitch(notes) < PartRoles.BASS_PITCH;
            boolean twoHands = part.hasTwoHands() || PartKinds.isKeyboard(part);
            for (int i = 0; i < notes.size(); i++) {
                Note note = notes.get(i);
                lines[note.measure()] += i == 0 || notes.get(i - 1).measure() != note.measure() ? 1 : 0;
                if (low) {
                    withBass.set(note.measure());
                }
                boolean chordal = !tune
                        && (Instruments.isStrummed(part.program()) || (twoHands && PartKinds.isNamedKeyboard(part)));
                if (chordal
                        || (twoHands && note.hand() == Hand.LEFT)
                        || (i >= 2
                                && notes.get(i - 2).quarter() == note.quarter()
                                && notes.get(i - 2).grace() == 0)) {
                    accompanied.set(note.measure());
                }
            }
            tune = false;
        }
        for (int measure = 0; measure < lines.length; measure++) {
            if (lines[measure] >= 3 && withBass.get(measure)) {
                accompanied.set(measure);
            }
        }
        return accompanied;
    }

    /** The chord that each measure inherits. A second ending has that of the bar it is reached from. */
    private Chord[] openings() {
        Chord[] openings = new Chord[score.measures().size()];
        Arrays.fill(openings, Chord.NONE);
        BitSet seen = new BitSet();
        Chord chord = Chord.NONE;
        for (int index : score.playOrder()) {
            Measure measure = score.measures().get(index);
            chord = score.movements().get(score.movementOf(index)).firstMeasure() == index ? Chord.NONE : chord;
            openings[index] = seen.get(index) ? openings[index] : chord;
            seen.set(index);
            Map.Entry<Double, Chord> last = symbols.lowerEntry(measure.endQuarter() - 1e-6);
            chord = last != null && last.getKey() > measure.quarter() - 1e-6 ? last.getValue() : openings[index];
        }
        return openings;
    }

    private void play(int index, Chord opening) {
        Measure measure = score.measures().get(index);
        TreeMap<Double, Chord> changes =
                new TreeMap<>(symbols.subMap(measure.quarter() - 1e-6, measure.endQuarter() - 1e-6));
        if (changes.isEmpty() || changes.firstKey() > measure.quarter() + 1e-6) {
            changes.put(measure.quarter(), opening);
        }
        for (Map.Entry<Double, Chord> change : changes.entrySet()) {
            if (!change.getValue().isSilent()) {
                play(
                        index,
                        change.getValue(),
                        change.getKey(),
                        Objects.requireNonNullElse(changes.higherKey(change.getKey()), measure.endQuarter()));
            }
        }
    }

    /** Holds one chord from one place to another within a measure. */
    private void play(int index, Chord chord, double from, double to) {
        bass.add(note(index, from, to, chord.bassPitch(), BASS_VELOCITY));
        for (int pitch : voicer.voice(chord, tuneFloors[index])) {
            chords.add(note(index, from, to, pitch, CHORD_VELOCITY));
        }
    }

    private static Note note(int measure, double from, double to, int pitch, int velocity) {
        return new Note(from, to - from, measure, pitch, velocity, Hand.RIGHT, GATE, 0, Ornament.NONE, false);
    }
}
