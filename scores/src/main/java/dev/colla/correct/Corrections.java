package dev.colla.correct;

import dev.colla.correct.Correction.Hands;
import dev.colla.correct.Correction.Name;
import dev.colla.correct.Correction.Order;
import dev.colla.correct.Correction.Sound;
import dev.colla.correct.Correction.TempoAt;
import dev.colla.midi.Messages;
import dev.colla.score.ChannelEvent;
import dev.colla.score.Hand;
import dev.colla.score.Jump;
import dev.colla.score.Markings;
import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Take;
import dev.colla.score.Tempo;
import dev.colla.score.players.PartKinds;
import dev.colla.score.players.Players;
import dev.colla.score.read.Notes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * All that a player has corrected in one score. No note is added, removed or reordered, so notes keep their ids.
 *
 * @param all in the order that they were made, with at most one for each subject
 */
public record Corrections(List<Correction> all) {
    public static final Corrections NONE = new Corrections(List.of());

    private static final String MARKER = "corrected: ";

    public Corrections {
        all = List.copyOf(all);
    }

    /** From their stored forms, without any that are not understood. */
    public static Corrections parse(List<String> texts) {
        Map<String, Correction> latest = new LinkedHashMap<>();
        for (String text : texts) {
            Correction.parse(text).ifPresent(correction -> latest.put(correction.subject(), correction));
        }
        return new Corrections(List.copyOf(latest.values()));
    }

    /** Those under which a take was played. */
    public static Corrections recordedIn(Take take) {
        List<String> texts = new ArrayList<>();
        for (Take.Mark mark : take.marks()) {
            if (mark.text().startsWith(MARKER)) {
                texts.add(mark.text().substring(MARKER.length()));
            }
        }
        return texts.isEmpty() ? NONE : parse(texts);
    }

    /** The title, if that has been corrected. */
    public Optional<String> title() {
        return all.stream()
                .flatMap(correction ->
                        correction instanceof Correction.Title given ? Stream.of(given.title()) : Stream.empty())
                .filter(title -> !title.isEmpty())
                .findFirst();
    }

    public List<String> texts() {
        return all.stream().map(Correction::text).toList();
    }

    /** The markers by which {@link #recordedIn} finds them again. */
    public List<String> markers() {
        return all.stream().map(correction -> MARKER + correction.text()).toList();
    }

    public Corrections with(Correction correction) {
        List<Correction> more = new ArrayList<>(without(correction.subject()).all);
        more.add(correction);
        return new Corrections(more);
    }

    public Corrections without(String subject) {
        return new Corrections(all.stream()
                .filter(correction -> !correction.subject().equals(subject))
                .toList());
    }

    /** Those that can apply to a score. */
    public Corrections fitting(Score score) {
        return all.isEmpty()
                ? this
                : new Corrections(all.stream()
                        .filter(correction -> correction.fits(score))
                        .toList());
    }

    /** The score as corrected. What does not fit it is passed over. */
    public Score applyTo(Score score) {
        if (all.isEmpty()) {
            return score;
        }
        List<Part> parts = new ArrayList<>(score.parts());
        TreeMap<Integer, Double> tempos = new TreeMap<>();
        List<Integer> order = score.playOrder();
        for (Correction correction : fitting(score).all) {
            if (correction instanceof Order given) {
                order = given.bars();
            } else if (correction instanceof TempoAt tempo) {
                tempos.put(tempo.bar(), tempo.quartersPerMinute());
            } else if (correction instanceof Name name) {
                Part part = parts.get(name.part() - 1);
                parts.set(name.part() - 1, changed(part, name.name(), part.program(), part.notes(), part.events()));
            } else if (correction instanceof Sound sound) {
                parts.set(sound.part() - 1, withSound(parts.get(sound.part() - 1), sound.program()));
            } else if (correction instanceof Hands hands) {
                divide(parts, hands);
            }
        }
        boolean reordered = !order.equals(score.playOrder());
        return new Score(
                title().orElse(score.title()),
                parts,
                score.measures(),
                tempos(score, tempos),
                score.fermatas(),
                reordered ? jumps(score, order) : score.jumps(),
                order,
                score.composer(),
                score.movements(),
                reordered ? markings(score, order) : score.markings(),
                score.warnings());
    }

    private static Part changed(Part part, String name, int program, List<Note> notes, List<ChannelEvent> events) {
        return new Part(
                part.number(),
                name,
                program,
                part.drums(),
                notes,
                events,
                part.player(),
                part.alternatives(),
                part.fromChordSymbols());
    }

    private static Part withSound(Part part, int program) {
        List<ChannelEvent> events = new ArrayList<>(part.events());
        events.removeIf(event -> event.command() == Messages.PROGRAM
                || Messages.isControl(event.command(), event.data1(), Messages.BANK));
        return changed(part, part.name(), program, part.notes(), events);
    }

    /** An organist's feet keep their notes. */
    private static void divide(List<Part> parts, Hands hands) {
        for (List<Part> player : Players.of(parts)) {
            for (Part part : PartKinds.isAmong(parts.get(hands.part() - 1), player) ? player : List.<Part>of()) {
                List<Note> notes = new ArrayList<>(part.notes());
                notes.replaceAll(note ->
                        note.pedalboard() || note.measure() < hands.firstBar() || note.measure() > hands.lastBar()
                                ? note
                                : Notes.inHand(note, note.pitch() < hands.lowestRight() ? Hand.LEFT : Hand.RIGHT));
                parts.set(part.number() - 1, changed(part, part.name(), part.program(), notes, part.events()));
            }
        }
    }

    private static List<Tempo> tempos(Score score, TreeMap<Integer, Double> corrected) {
        TreeMap<Double, Tempo> written = new TreeMap<>();
        score.tempos().forEach(tempo -> written.put(tempo.quarter(), tempo));
        TreeMap<Double, Double> ratios = new TreeMap<>(Map.of(0.0, 1.0));
        corrected.forEach((bar, tempo) -> {
            double quarter = score.measures().get(bar).quarter();
            ratios.put(
                    quarter,
                    tempo / written.floorEntry(quarter + 1e-6).getValue().quartersPerMinute());
            int next = score.movements().get(score.movementOf(bar)).lastMeasure() + 1;
            if (next < score.measures().size()) {
                ratios.put(score.measures().get(next).quarter(), 1.0);
            }
        });
        TreeSet<Double> places = new TreeSet<>(written.keySet());
        places.addAll(ratios.keySet());
        List<Tempo> tempos = new ArrayList<>();
        for (double quarter : places) {
            Tempo tempo = written.floorEntry(quarter + 1e-6).getValue();
            tempos.add(new Tempo(
                    quarter,
                    tempo.quartersPerMinute()
                            * ratios.floorEntry(quarter + 1e-6).getValue(),
                    tempo.beatQuarters()));
        }
        return tempos;
    }

    /** Those that an order takes, under their written names where they have one, and the vamps'. */
    private static List<Jump> jumps(Score score, List<Integer> order) {
        Map<List<Integer>, Jump> written = new HashMap<>();
        score.jumps().forEach(jump -> written.put(List.of(jump.fromMeasure(), jump.toMeasure()), jump));
        Set<Jump> jumps = new LinkedHashSet<>();
        for (int step = 1; step < order.size(); step++) {
            int from = order.get(step - 1);
            int to = order.get(step);
            if (to != from + 1) {
                jumps.add(written.getOrDefault(
                        List.of(from, to), new Jump(from, to, to <= from ? Jump.Kind.REPEAT : Jump.Kind.ENDING)));
            }
        }
        score.markings()
                .vamps()
                .forEach(vamp -> jumps.add(new Jump(vamp.lastMeasure(), vamp.firstMeasure(), Jump.Kind.REPEAT)));
        return jumps.stream().sorted(Comparator.comparingInt(Jump::fromMeasure)).toList();
    }

    /** A Fine in mid-bar ends the last pass through its bar, unless the music goes straight on from there. */
    private static Markings markings(Score score, List<Integer> order) {
        Markings written = score.markings();
        List<Markings.Fine> fines = new ArrayList<>();
        for (Markings.Fine fine : written.fines()) {
            int bar = score.playOrder().get(fine.step());
            int step = order.lastIndexOf(bar);
            if (step >= 0 && (step + 1 == order.size() || order.get(step + 1) != bar + 1)) {
                fines.add(new Markings.Fine(step, fine.quarter()));
            }
        }
        fines.sort(Comparator.comparingInt(Markings.Fine::step));
        return new Markings(
                written.vamps(), written.breaths(), written.swings(), fines, written.chords(), written.feel());
    }
}
