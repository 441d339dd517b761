package dev.colla.score.musicxml;

import dev.colla.midi.Messages;
import dev.colla.score.ChannelEvent;
import dev.colla.score.Hand;
import dev.colla.score.Jump;
import dev.colla.score.Note;
import dev.colla.score.Ornament;
import dev.colla.score.Part;
import dev.colla.score.read.Instruments;
import dev.colla.score.read.Notes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Makes a part of the model from what was read, once the bars are laid out. */
final class PartBuilder {

    private final PartReader source;
    private final List<WrittenNote> pitched = new ArrayList<>();
    private final List<WrittenNote> drums = new ArrayList<>();
    private final List<WrittenBar> bars;
    private final PlayOrder order;
    private final List<Jump> jumps;
    private final BitSet jumpedInto = new BitSet();

    PartBuilder(PartReader source, List<WrittenBar> bars, PlayOrder order, List<Jump> jumps) {
        this.source = source;
        this.bars = bars;
        this.order = order;
        this.jumps = jumps;
        for (Jump jump : jumps) {
            if (jump.toMeasure() > jump.fromMeasure()) {
                jumpedInto.set(jump.toMeasure());
            }
        }
        source.marks.sort(DirectionMark.ORDER);
        Harmonics.resolve(source.notes);
        for (WrittenNote note : source.notes) {
            if (!note.silent) {
                (note.drum ? drums : pitched).add(note);
            }
        }
    }

    /** Whether it has drum strokes beside its pitched notes, which need a part of their own. */
    boolean isMixed() {
        return !pitched.isEmpty() && !drums.isEmpty();
    }

    Part part(int number) {
        return build(number, pitched.isEmpty() && !drums.isEmpty(), "");
    }

    Part drumPart(int number) {
        return build(number, true, " (drums)");
    }

    private Part build(int number, boolean isDrums, String suffix) {
        List<WrittenNote> written = isDrums ? drums : pitched;
        List<WrittenNote> struck = struck(written, !isDrums && !source.staves.hasTablature());
        DynamicsCurve upper = new DynamicsCurve(source.marks, true);
        DynamicsCurve lower = new DynamicsCurve(source.marks, false);
        int firstProgram = isDrums ? 0 : struck.isEmpty() ? source.sounds.program() : struck.get(0).program;

        List<Note> notes = new ArrayList<>(struck.size());
        List<ChannelEvent> events = pedals();
        for (WrittenNote note : struck) {
            note.partIndex = number - 1;
            note.noteIndex = notes.size();
            notes.add(note(note, note.hand == Hand.RIGHT ? upper : lower));
        }
        List<Note> alternatives = new ArrayList<>();
        if (!isDrums) {
            addPrograms(struck, events);
            List<WrittenNote> ossias = source.alternatives.isEmpty() ? List.of() : struck(source.alternatives, false);
            Ossias.giveHands(ossias, ossias.isEmpty() ? ossias : struck);
            for (WrittenNote note : ossias) {
                alternatives.add(note(note, upper));
            }
        }
        events.sort(Notes.EVENT_ORDER);
        String name = source.sounds.name();
        name = name.isEmpty() ? isDrums ? "Drums" : Instruments.name(firstProgram) : name.concat(suffix);
        return new Part(number, name, firstProgram, isDrums, notes, events, 0, alternatives, false);
    }

    /** The notes that are struck, in playing order, from written ones in file order. */
    private List<WrittenNote> struck(List<WrittenNote> written, boolean hasHands) {
        Phrasing.apply(written, source.voiceCount(), hasHands);
        written.sort(PartBuilder::inPlayingOrder);
        SoundChanges.apply(written, source.marks, !source.sounds.changesInstrument());
        PassWords.apply(written, source.marks, bars);
        Glissandos.apply(written);
        return Ties.join(CueNotes.withoutDoubledOrnaments(written), jumpedInto);
    }

    /** A change stands before each note that has a new sound, and where a jump may arrive with another. */
    private void addPrograms(List<WrittenNote> struck, List<ChannelEvent> events) {
        boolean changes = false;
        for (WrittenNote note : struck) {
            changes |= note.program != struck.get(0).program;
        }
        BitSet arrivals = new BitSet();
        for (Jump jump : changes ? jumps : List.<Jump>of()) {
            arrivals.set(jump.toMeasure());
        }
        for (int i = 0; changes && i < struck.size(); i++) {
            WrittenNote note = struck.get(i);
            int arrival = arrivals.nextSetBit(i == 0 ? 0 : struck.get(i - 1).bar.index + 1);
            if ((i > 0 && note.program != struck.get(i - 1).program) || (arrival >= 0 && arrival <= note.bar.index)) {
                events.add(new ChannelEvent(note.quarter, Messages.PROGRAM, note.program, 0));
            }
        }
    }

    private static int inPlayingOrder(WrittenNote a, WrittenNote b) {
        int byPlace = Double.compare(a.quarter, b.quarter);
        if (byPlace != 0) {
            return byPlace;
        }
        return a.chord.grace != b.chord.grace ? b.chord.grace - a.chord.grace : a.pitch - b.pitch;
    }

    private Note note(WrittenNote note, DynamicsCurve dynamics) {
        Ornament tremolo = note.chord.tremolo;
        Ornament.Kind kind = tremolo.kind() == Ornament.Kind.NONE ? note.ornament : tremolo.kind();
        Ornament ornament = kind == Ornament.Kind.NONE
                ? Ornament.NONE
                : new Ornament(
                        kind,
                        Math.min(127, note.pitch + note.stepUp),
                        Math.max(0, note.pitch - note.stepDown),
                        tremolo.strokeQuarters(),
                        note.ornamentFrom,
                        note.ornamentTo < note.lengthQuarters - WrittenBar.ROUNDING_QUARTERS
                                ? note.ornamentTo
                                : Ornament.TO_THE_END);
        return new Note(
                note.quarter,
                note.chord.grace > 0 ? 0 : note.lengthQuarters,
                note.bar.index,
                note.pitch,
                note.velocity > 0
                        ? note.velocity
                        : (int) Math.ceil(note.loudness * dynamics.velocityAt(note.quarter, note.chord.accent)),
                note.hand,
                note.gate,
                note.chord.grace,
                ornament,
                note.rolled,
                note.pedalboard,
                order.passes(note),
                note.glissando);
    }

    /** A pedal that is pressed while it is down is changed, and one that is left down is lifted at the end. */
    private List<ChannelEvent> pedals() {
        List<ChannelEvent> events = new ArrayList<>();
        BitSet down = new BitSet();
        for (DirectionMark mark : source.marks) {
            if (mark.kind() == DirectionMark.Kind.PEDAL_UP || mark.kind() == DirectionMark.Kind.PEDAL_DOWN) {
                int pedal = (int) mark.value();
                if (down.get(pedal)) {
                    events.add(new ChannelEvent(mark.quarter(), Messages.CONTROL, pedal, 0));
                }
                down.set(pedal, mark.kind() == DirectionMark.Kind.PEDAL_DOWN);
                if (down.get(pedal)) {
                    events.add(new ChannelEvent(mark.quarter(), Messages.CONTROL, pedal, 127));
                }
            }
        }
        for (int pedal = Messages.SUSTAIN; pedal <= Messages.SOFT; pedal++) {
            if (down.get(pedal)) {
                events.add(new ChannelEvent(bars.get(bars.size() - 1).endQuarter(), Messages.CONTROL, pedal, 0));
            }
        }
        return events;
    }
}
