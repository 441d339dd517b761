package dev.colla.notation.transcribe;

import dev.colla.notation.print.NoteValue;
import dev.colla.notation.print.SpelledPitch;
import dev.colla.notation.transcribe.BarRhythm.Head;
import dev.colla.score.xml.XmlElement;
import java.util.ArrayList;
import java.util.Comparator;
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
                int before = measure.children().size();
                if (stem == null) {
                    rest(measure, head, at, others, leads);
                } else {
                    chord(measure, stem, head, at, way);
                }
                for (XmlElement note :
                        measure.children().subList(before, measure.children().size())) {
                    note.at((int) (at - bar.start()));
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

    private void rest(XmlElement measure, Head head, long at, List<Stem> others, boolean leads) {
        XmlElement rest = measure.add("note");
        rest.add("rest");
        time(rest, head);
        boolean covered = others.stream().anyMatch(other -> other.start() == at)
                && others.stream()
                        .noneMatch(other -> other.start() < at + head.ticks() && other.end() > at + head.ticks());
        if (!leads || covered) {
            rest.set("print-object", "no");
        }
    }

    private void chord(XmlElement measure, Stem stem, Head head, long at, String way) {
        if (at == stem.start()) {
            graces(measure, stem.graces());
        }
        for (XmlElement note : heads(measure, stem.notes(), at > stem.start())) {
            time(note, head);
            if (!way.isEmpty()) {
                note.put("stem", way);
            }
            if (at > stem.start()) {
                tie(note, "stop");
            }
            if (at + head.ticks() < stem.end()) {
                tie(note, "start");
            }
        }
    }

    private void graces(XmlElement measure, List<TimedNote> graces) {
        TreeMap<Integer, List<TimedNote>> strokes = new TreeMap<>(Comparator.reverseOrder());
        graces.forEach(note ->
                strokes.computeIfAbsent(note.grace(), none -> new ArrayList<>()).add(note));
        for (List<TimedNote> stroke : strokes.values()) {
            for (XmlElement note : heads(measure, stroke, false)) {
                note.children().add(0, new XmlElement("grace").set("slash", strokes.size() == 1 ? "yes" : "no"));
                note.put("voice", voice)
                        .put("type", strokes.size() == 1 ? "eighth" : "16th")
                        .put("staff", staff);
            }
        }
    }

    /** Notes of one pitch share a head. */
    private List<XmlElement> heads(XmlElement measure, List<TimedNote> notes, boolean again) {
        TreeMap<Integer, String> ids = new TreeMap<>();
        notes.forEach(note -> ids.putIfAbsent(note.pitch(), note.source().id()));
        List<XmlElement> heads = new ArrayList<>();
        for (String id : ids.values()) {
            XmlElement head = measure.add("note").set("id", again ? id + "-" + ++tiedHeads : id);
            if (!heads.isEmpty()) {
                head.add("chord");
            }
            Objects.requireNonNull(spellings.get(id)).writeTo(head.add("pitch"));
            heads.add(head);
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
