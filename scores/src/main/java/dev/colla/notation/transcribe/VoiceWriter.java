package dev.colla.notation.transcribe;

import dev.colla.notation.print.NoteValue;
import dev.colla.notation.print.SpelledPitch;
import dev.colla.notation.transcribe.BarRhythm.Head;
import dev.colla.score.Note;
import dev.colla.score.Ornament;
import dev.colla.score.xml.XmlElement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;

/** Writes one voice as MusicXML, a bar at a time and in order. */
final class VoiceWriter {
    private final List<Stem> stems;
    private final Map<String, SpelledPitch> spellings;
    private final int staff;
    private final int voice;
    private int next;
    private int tiedHeads;

    VoiceWriter(List<Stem> stems, Map<String, SpelledPitch> spellings, int staff, int voice) {
        this.stems = stems;
        this.spellings = spellings;
        this.staff = staff;
        this.voice = voice;
    }

    /** The stems that sound in a bar. */
    List<Stem> in(BarGrid bar) {
        while (next < stems.size() && stems.get(next).end() <= bar.start()) {
            next++;
        }
        int to = next;
        while (to < stems.size() && stems.get(to).start() < bar.end()) {
            to++;
        }
        return stems.subList(next, to);
    }

    /**
     * Adds the voice to a {@code measure} element.
     *
     * @param others the stems of the staff's other voices, which decide the way of this one's, and which of its rests
     *     can be left out
     * @param leads whether it is the voice that shows the rests which all of them have
     */
    void write(XmlElement measure, BarGrid bar, List<Stem> others, boolean leads) {
        NavigableSet<Integer> edges = new TreeSet<>(List.of(0, bar.ticks()));
        Map<Integer, Stem> starts = new TreeMap<>();
        for (Stem stem : in(bar)) {
            int from = (int) Math.max(0, stem.start() - bar.start());
            starts.put(from, stem);
            edges.add(from);
            edges.add((int) Math.min(bar.ticks(), stem.end() - bar.start()));
        }
        BarRhythm rhythm = new BarRhythm(bar, edges);
        String way = way(in(bar), others);
        for (int from : edges.headSet(bar.ticks())) {
            Stem stem = starts.get(from);
            long at = bar.start() + from;
            for (Head head : rhythm.spell(from, Objects.requireNonNull(edges.higher(from)), stem == null)) {
                if (stem == null) {
                    rest(measure.add("note").at((int) (at - bar.start())), head, at, others, leads);
                } else {
                    stem(measure, stem, head, at, (int) (at - bar.start()), way);
                }
                at += head.ticks();
            }
        }
    }

    /** Up if the voice lies above those that sound with it, down if below, and the engraver's choice if it is alone. */
    private static String way(List<Stem> own, List<Stem> others) {
        double above = 0;
        boolean meets = false;
        for (Stem stem : own) {
            for (Stem other : others) {
                long shared = Math.min(stem.end(), other.end()) - Math.max(stem.start(), other.start());
                meets |= shared > 0;
                above += Math.max(0, shared) * Math.signum(stem.pitch() - other.pitch());
            }
        }
        return !meets ? "" : above >= 0 ? "up" : "down";
    }

    private void rest(XmlElement rest, Head head, long at, List<Stem> others, boolean leads) {
        rest.add("rest");
        time(rest, head);
        boolean covered = others.stream().anyMatch(other -> other.start() == at)
                && others.stream()
                        .noneMatch(other -> other.start() < at + head.ticks() && other.end() > at + head.ticks());
        if (!leads || covered) {
            rest.set("print-object", "no");
        }
    }

    /** One written value of a stem, at a tick of the score and of its bar. */
    private void stem(XmlElement measure, Stem stem, Head head, long at, int tick, String way) {
        if (at == stem.start()) {
            graces(measure, stem.graces(), tick);
        }
        int first = measure.children().size();
        List<TimedNote> seconds = stem.notes().stream()
                .filter(note -> note.ornament() == Ornament.Kind.ALTERNATION_SECOND)
                .toList();
        if (stem.notes().stream().anyMatch(note -> note.step() > 0)) {
            run(measure, stem, head, at == stem.start(), tick);
        } else if (!seconds.isEmpty()
                && seconds.size() < stem.notes().size()
                && head.tuplet().actual() == 1
                && head.ticks() >= NoteValue.QUARTER / 2) {
            List<TimedNote> firsts = new ArrayList<>(stem.notes());
            firsts.removeAll(seconds);
            half(heads(measure, firsts, at > stem.start(), tick), "start", head, seconds.get(0));
            half(heads(measure, seconds, at > stem.start(), tick + head.ticks() / 2), "stop", head, seconds.get(0));
        } else {
            chord(measure, stem, head, at, tick);
        }
        for (XmlElement note :
                measure.children().subList(first, measure.children().size())) {
            if (!way.isEmpty()) {
                note.put("stem", way);
            }
        }
    }

    private void chord(XmlElement measure, Stem stem, Head head, long at, int tick) {
        boolean opens = at == stem.start();
        boolean goesOn = at + head.ticks() < stem.end();
        heads(measure, stem.notes(), !opens, tick).forEach((timed, note) -> {
            time(note, head);
            Note source = timed.source().note();
            StemSigns.write(note, source, spellings.get(timed.source().id() + Speller.NEIGHBOUR), opens);
            if (timed.ornament() == Ornament.Kind.TREMOLO || timed.isInFigure()) {
                StemSigns.tremolo(
                        note, "single", head.value(), source.ornament().strokeQuarters());
                return;
            }
            if (timed.ornament() == Ornament.Kind.TRILL && opens == goesOn) {
                StemSigns.trillLine(note, opens ? "start" : "stop");
            }
            if (!opens) {
                tie(note, "stop");
            }
            if (goesOn) {
                tie(note, "start");
            }
        });
    }

    /** One of two chords that alternate, each of which shows the value of both. */
    private void half(Map<TimedNote, XmlElement> chord, String type, Head head, TimedNote sample) {
        for (XmlElement note : chord.values()) {
            time(note, head);
            note.put("duration", head.ticks() / 2)
                    .add("time-modification")
                    .put("actual-notes", 2)
                    .put("normal-notes", 1);
            StemSigns.tremolo(
                    note, type, head.value(), sample.source().note().ornament().strokeQuarters());
        }
    }

    /** Small notes, evenly spaced under one beam by a tuplet that is not shown. A run has one value but for a rounding. */
    private void run(XmlElement measure, Stem stem, Head head, boolean opens, int tick) {
        if (!opens) {
            measure.add("forward").at(tick).put("duration", head.ticks());
            return;
        }
        TreeMap<Integer, List<TimedNote>> strokes = new TreeMap<>();
        stem.notes()
                .forEach(note -> strokes.computeIfAbsent(Math.max(1, note.step()), none -> new ArrayList<>())
                        .add(note));
        int count = strokes.size();
        int done = 0;
        for (List<TimedNote> stroke : strokes.values()) {
            int from = head.ticks() * done / count;
            int ticks = head.ticks() * ++done / count - from;
            for (XmlElement note : heads(measure, stroke, false, tick + from).values()) {
                note.put("duration", ticks)
                        .put("voice", voice)
                        .add("type")
                        .set("size", "cue")
                        .setText("32nd");
                note.add("time-modification")
                        .put("actual-notes", count)
                        .put("normal-notes", Math.max(1, 8 * head.ticks() / NoteValue.QUARTER));
                note.put("staff", staff);
                if (!note.has("chord") && (done == 1 || done == count) && count > 1) {
                    note.ensure("notations")
                            .add("tuplet")
                            .set("type", done == 1 ? "start" : "stop")
                            .set("bracket", "no")
                            .set("show-number", "none");
                }
            }
        }
    }

    private void graces(XmlElement measure, List<TimedNote> graces, int tick) {
        TreeMap<Integer, List<TimedNote>> strokes = new TreeMap<>(Comparator.reverseOrder());
        graces.forEach(note ->
                strokes.computeIfAbsent(note.grace(), none -> new ArrayList<>()).add(note));
        for (List<TimedNote> stroke : strokes.values()) {
            for (XmlElement note : heads(measure, stroke, false, tick).values()) {
                note.children().add(0, new XmlElement("grace").set("slash", strokes.size() == 1 ? "yes" : "no"));
                note.put("voice", voice)
                        .put("type", strokes.size() == 1 ? "eighth" : "16th")
                        .put("staff", staff);
            }
        }
    }

    /** Notes of one pitch share a head. */
    private Map<TimedNote, XmlElement> heads(XmlElement measure, List<TimedNote> notes, boolean again, int tick) {
        TreeMap<Integer, TimedNote> byPitch = new TreeMap<>();
        notes.forEach(note -> byPitch.putIfAbsent(note.pitch(), note));
        Map<TimedNote, XmlElement> heads = new LinkedHashMap<>();
        for (TimedNote note : byPitch.values()) {
            String id = note.source().id();
            XmlElement head = measure.add("note").at(tick).set("id", again ? id + "-" + ++tiedHeads : id);
            if (!heads.isEmpty()) {
                head.add("chord");
            }
            Objects.requireNonNull(spellings.get(id)).writeTo(head.add("pitch"));
            heads.put(note, head);
        }
        return heads;
    }

    private void time(XmlElement note, Head head) {
        note.put("duration", head.ticks()).put("voice", voice);
        head.value().writeTo(note);
        BarRhythm.Tuplet tuplet = head.tuplet();
        if (tuplet.actual() > 1) {
            note.add("time-modification")
                    .put("actual-notes", tuplet.actual())
                    .put("normal-notes", tuplet.normal())
                    .put(
                            "normal-type",
                            NoteValue.within(tuplet.ticks() / (double) tuplet.normal())
                                    .type());
        }
        note.put("staff", staff);
    }

    private static void tie(XmlElement note, String type) {
        note.add("tie").set("type", type);
        note.ensure("notations").add("tied").set("type", type);
    }
}
