package dev.colla.score.musicxml;

import dev.colla.midi.Messages;
import dev.colla.score.ChannelEvent;
import dev.colla.score.Hand;
import dev.colla.score.Note;
import dev.colla.score.Ornament;
import dev.colla.score.Part;
import dev.colla.score.read.Instruments;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Makes a part of the model from what was read, once the bars are laid out. */
final class PartBuilder {

    private final PartReader source;
    private final List<WrittenNote> pitched = new ArrayList<>();
    private final List<WrittenNote> drums = new ArrayList<>();
    private final BitSet jumpedInto;
    private final double endQuarter;

    PartBuilder(PartReader source, BitSet jumpedInto, double endQuarter) {
        this.source = source;
        this.jumpedInto = jumpedInto;
        this.endQuarter = endQuarter;
        source.marks.sort(DirectionMark.ORDER);
        for (WrittenNote note : source.notes) {
            (note.drum ? drums : pitched).add(note);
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
        Phrasing.apply(written, source.voiceCount(), !isDrums && !source.staves.hasTablature());
        written.sort(PartBuilder::inPlayingOrder);
        List<WrittenNote> struck = Ties.join(CueNotes.withoutDoubledOrnaments(written), jumpedInto);
        DynamicsCurve upper = new DynamicsCurve(source.marks, true);
        DynamicsCurve lower = new DynamicsCurve(source.marks, false);
        int firstProgram = isDrums ? 0 : struck.isEmpty() ? source.sounds.program("") : struck.get(0).program;
        int program = firstProgram;
        List<Note> notes = new ArrayList<>(struck.size());
        List<ChannelEvent> events = pedals();
        for (WrittenNote note : struck) {
            note.partIndex = number - 1;
            note.noteIndex = notes.size();
            notes.add(note(note, note.hand == Hand.RIGHT ? upper : lower));
            if (note.program != program && !isDrums) {
                program = note.program;
                events.add(new ChannelEvent(note.quarter, Messages.PROGRAM, program, 0));
            }
        }
        events.sort(Comparator.comparingDouble(ChannelEvent::quarter));
        String name = source.sounds.name();
        name = name.isEmpty() ? isDrums ? "Drums" : Instruments.name(firstProgram) : name.concat(suffix);
        return new Part(number, name, firstProgram, isDrums, notes, events);
    }

    private static int inPlayingOrder(WrittenNote a, WrittenNote b) {
        int byPlace = Double.compare(a.quarter, b.quarter);
        if (byPlace != 0) {
            return byPlace;
        }
        return a.chord.grace != b.chord.grace ? b.chord.grace - a.chord.grace : a.pitch - b.pitch;
    }

    private static Note note(WrittenNote note, DynamicsCurve dynamics) {
        Ornament tremolo = note.chord.tremolo;
        Ornament.Kind kind = tremolo.kind() == Ornament.Kind.NONE ? note.ornament : tremolo.kind();
        Ornament ornament = kind == Ornament.Kind.NONE
                ? Ornament.NONE
                : new Ornament(
                        kind,
                        Math.min(127, note.pitch + note.stepUp),
                        Math.max(0, note.pitch - note.stepDown),
                        tremolo.strokeQuarters());
        return new Note(
                note.quarter,
                note.chord.grace > 0 ? 0 : note.lengthQuarters,
                note.bar.index,
                note.pitch,
                note.velocity > 0 ? note.velocity : dynamics.velocityAt(note.quarter, note.chord.accent),
                note.hand,
                note.gate,
                note.chord.grace,
                ornament,
                note.rolled);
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
                events.add(new ChannelEvent(endQuarter, Messages.CONTROL, pedal, 0));
            }
        }
        return events;
    }
}
