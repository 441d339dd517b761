package dev.colla.score.musicxml;

import dev.colla.midi.Messages;
import dev.colla.score.Fermata;
import dev.colla.score.Jump;
import dev.colla.score.Markings;
import dev.colla.score.Measure;
import dev.colla.score.Movement;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.chords.Chord;
import dev.colla.score.chords.ChordParts;
import dev.colla.score.players.Players;
import dev.colla.score.read.FileText;
import dev.colla.score.read.Instruments;
import dev.colla.score.read.Limits;
import dev.colla.score.read.Notes;
import dev.colla.score.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;

/** Makes a score of the model from the parts and bars that were read. */
final class ScoreBuilder {
    /** A pedal comes up this long before a stop, so that the stop is silent. */
    private static final double PEDAL_LIFT_QUARTERS = 1 / 64.0;

    private final SharedBars shared;
    private final List<PartReader> present = new ArrayList<>();
    private final List<DirectionMark> marks = new ArrayList<>();

    ScoreBuilder(SharedBars shared, List<PartReader> parts, boolean scanned) {
        this.shared = shared;
        int barCount = 0;
        for (PartReader part : parts) {
            barCount = Math.max(barCount, part.barCount());
            marks.addAll(part.marks);
            if (part.barCount() > 0) {
                present.add(part);
            }
        }
        if (barCount == 0) {
            throw Notes.none();
        }
        shared.layOut(barCount, scanned);
        marks.sort(DirectionMark.ORDER);
    }

    Score build(ScoreCredits credits, String untitled) {
        SignPlacement.tidy(shared.bars, shared.doubts);
        List<Movement> movements = MovementFinder.find(shared.bars);
        PlayOrder order = FormFinder.find(shared.bars, movements, shared.doubts);
        List<Fermata> fermatas = fermatas(marks);
        ChordChart chart = new ChordChart(present);
        NavigableMap<Double, Chord> symbols = chart.chords();
        Markings markings = new Markings(
                order.vamps(),
                breaths(),
                SwingMarks.of(marks, shared.bars),
                order.fines(fermatas),
                chart.symbols(),
                symbols.isEmpty() ? "" : FileText.line(credits.style() + shared.headWords));
        List<Jump> jumps = order.jumps();
        List<Measure> measures = measures();
        sortOutNotes(symbols, credits.cuesAreSmallNotes());
        liftPedals(movements);
        Score score = new Score(
                credits.title(untitled),
                parts(order, jumps),
                measures,
                TempoMapBuilder.of(marks, measures, movements, shared.doubts),
                fermatas,
                jumps,
                order.order(),
                credits.composer(),
                movements,
                markings,
                List.of());
        List<Part> parts = symbols.isEmpty() ? score.parts() : ChordParts.addedTo(score, symbols);
        if (Notes.count(parts) == 0) {
            throw Notes.none();
        }
        List<String> warnings = Doubt.warnings(shared.doubts, measures);
        warnings.addAll(chart.warnings(measures));
        return new Score(
                score.title(),
                parts,
                measures,
                score.tempos(),
                fermatas,
                jumps,
                score.playOrder(),
                score.composer(),
                movements,
                markings,
                warnings);
    }

    /** Leaves in each part the notes that sound: no ossias, cues or slashes. */
    private void sortOutNotes(NavigableMap<Double, Chord> symbols, boolean cuesAreSmallNotes) {
        List<String> names = new ArrayList<>();
        for (PartReader part : present) {
            names.add(part.sounds.name());
        }
        for (PartReader part : present) {
            boolean guessed = part.sounds.isGuessed() && !part.hasLyrics;
            int program = guessed ? Instruments.amongOthers(part.sounds.name(), part.sounds.program(), names) : 0;
            for (WrittenNote note : part.notes) {
                note.quarter = note.bar.at(note.offsetQuarters);
                note.program = guessed ? program : note.program;
            }
            Slashes.realise(part, symbols, shared);
            Ossias.separate(part);
        }
        for (int i = 0; i < present.size() && present.size() > 1; i++) {
            PartReader part = present.get(i);
            PartReader main = present.get(i + 1 < present.size() ? i + 1 : i - 1);
            if (Ossias.isOssia(part) && !Ossias.isOssia(main)) {
                for (WrittenNote note : part.notes) {
                    note.voice = 0;
                    main.alternatives.add(note);
                }
                part.notes.clear();
            }
        }
        CueNotes.dropCues(present, cuesAreSmallNotes);
    }

    private void liftPedals(List<Movement> movements) {
        List<DirectionMark> lifts = new ArrayList<>();
        for (Movement movement : movements.subList(0, movements.size() - 1)) {
            WrittenBar last = shared.bar(movement.lastMeasure());
            lifts.add(lift(last, last.lengthQuarters));
        }
        boolean pedalled = false;
        for (DirectionMark mark : marks) {
            pedalled |= mark.kind() == DirectionMark.Kind.PEDAL_DOWN;
            if (mark.kind() == DirectionMark.Kind.BREATH && mark.value() > 0) {
                lifts.add(lift(mark.bar(), mark.offsetQuarters()));
            }
        }
        Limits.check(pedalled ? (double) lifts.size() * present.size() : 0, Limits.MIDI_MESSAGES, "pedal changes");
        for (PartReader part : pedalled ? present : List.<PartReader>of()) {
            part.marks.addAll(lifts);
        }
    }

    private static DirectionMark lift(WrittenBar bar, double offsetQuarters) {
        return new DirectionMark(
                bar, offsetQuarters - PEDAL_LIFT_QUARTERS, 0, DirectionMark.Kind.PEDAL_UP, Messages.SUSTAIN);
    }

    /** Drum strokes beside pitched notes get a part of their own, which goes last so that the others keep their numbers. */
    private List<Part> parts(PlayOrder order, List<Jump> jumps) {
        List<Part> built = new ArrayList<>();
        List<Part> extraDrums = new ArrayList<>();
        for (PartReader part : present) {
            PartBuilder builder = new PartBuilder(part, shared.bars, order, jumps);
            built.add(builder.part(built.size() + 1));
            if (builder.isMixed()) {
                extraDrums.add(builder.drumPart(present.size() + extraDrums.size() + 1));
            }
        }
        built.addAll(extraDrums);
        return Players.assign(built);
    }

    /** One for each place, which is a caesura if any part has one there. */
    private List<Markings.Breath> breaths() {
        List<Markings.Breath> breaths = new ArrayList<>();
        for (DirectionMark mark : marks) {
            if (mark.kind() == DirectionMark.Kind.BREATH) {
                boolean again =
                        !breaths.isEmpty() && breaths.get(breaths.size() - 1).quarter() == mark.quarter();
                boolean caesura = again && breaths.remove(breaths.size() - 1).caesura();
                breaths.add(new Markings.Breath(mark.quarter(), caesura || mark.value() > 0));
            }
        }
        return breaths;
    }

    private List<Measure> measures() {
        List<Measure> measures = new ArrayList<>();
        String label = "0";
        for (WrittenBar bar : shared.bars) {
            // "X1" is a bar that is left out of the count, such as the second half of a split one.
            boolean uncounted = bar.label.startsWith("X") && XmlElement.parse(bar.label.substring(1), -1) >= 0;
            label = uncounted ? label : bar.label.isEmpty() ? Integer.toString(bar.index + 1) : bar.label;
            boolean opens = bar.opensSection || (bar.index > 0 && shared.bar(bar.index - 1).closesSection);
            measures.add(
                    new Measure(label, bar.quarter, bar.lengthQuarters, bar.beats, bar.beatType, opens, bar.groups));
        }
        return measures;
    }

    /** The fermatas of several parts over one pause are one, which starts with the last of them. */
    private static List<Fermata> fermatas(List<DirectionMark> marks) {
        List<Fermata> fermatas = new ArrayList<>();
        for (DirectionMark mark : marks) {
            if (mark.kind() != DirectionMark.Kind.FERMATA) {
                continue;
            }
            double quarter = mark.quarter();
            double end = mark.bar().at(mark.offsetQuarters() + mark.value());
            Fermata last = fermatas.isEmpty() ? null : fermatas.get(fermatas.size() - 1);
            if (last != null && (last.quarter() == quarter || last.endQuarter() > quarter)) {
                double first = last.endQuarter() > quarter && end > quarter
                        ? Math.min(end, last.endQuarter())
                        : Math.max(end, last.endQuarter());
                fermatas.set(fermatas.size() - 1, new Fermata(quarter, first));
            } else {
                fermatas.add(new Fermata(quarter, end));
            }
        }
        return fermatas;
    }
}
