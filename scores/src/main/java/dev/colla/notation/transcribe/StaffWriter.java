package dev.colla.notation.transcribe;

import dev.colla.notation.print.PrintedBar;
import dev.colla.notation.print.SpelledPitch;
import dev.colla.score.xml.XmlElement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Writes one staff: its clefs, octave lines and voices. */
final class StaffWriter {
    private StaffWriter() {}

    /** Each of the bars' elements starts with an {@code attributes} element. */
    static void write(
            List<XmlElement> measures,
            List<BarGrid> bars,
            int staff,
            List<TimedNote> notes,
            Map<String, SpelledPitch> spellings,
            List<Register> clefs) {
        List<VoiceWriter> voices = new ArrayList<>();
        for (List<Stem> stems : Voices.of(notes)) {
            voices.add(new VoiceWriter(stems, spellings, staff, 4 * (staff - 1) + voices.size() + 1));
        }
        List<Register> registers = Register.choose(pitches(notes, bars), clefs);
        for (int i = 0; i < bars.size(); i++) {
            XmlElement measure = measures.get(i);
            BarGrid bar = bars.get(i);
            Register register = registers.get(i);
            if (i == 0 || !register.sign.equals(registers.get(i - 1).sign)) {
                register.writeClef(measure.child("attributes"), staff);
            }
            if (register.octaves != 0 && (i == 0 || registers.get(i - 1) != register)) {
                octaveLine(measure, staff, register.octaves > 0 ? "down" : "up").at(0);
            }
            writeVoices(measure, bar, staff, voices);
            if (register.octaves != 0 && (i + 1 == bars.size() || registers.get(i + 1) != register)) {
                octaveLine(measure, staff, "stop");
            }
        }
    }

    private static void writeVoices(XmlElement measure, BarGrid bar, int staff, List<VoiceWriter> voices) {
        List<VoiceWriter> present =
                voices.stream().filter(voice -> !voice.in(bar).isEmpty()).toList();
        if (present.isEmpty() && bar.isShort()) {
            voices.get(0).write(measure, bar, List.of(), true);
            return;
        }
        if (present.isEmpty()) {
            PrintedBar.addRest(measure, staff, bar.ticks());
            return;
        }
        VoiceWriter busiest = present.stream()
                .max(Comparator.comparingInt(voice -> voice.in(bar).size()))
                .orElseThrow();
        for (VoiceWriter voice : present) {
            List<Stem> others = new ArrayList<>();
            present.stream().filter(other -> !other.equals(voice)).forEach(other -> others.addAll(other.in(bar)));
            voice.write(measure, bar, others, voice.equals(busiest));
        }
    }

    private static List<List<Integer>> pitches(List<TimedNote> notes, List<BarGrid> bars) {
        List<List<Integer>> pitches = new ArrayList<>();
        bars.forEach(bar -> pitches.add(new ArrayList<>()));
        int first = 0;
        for (TimedNote note : notes) {
            while (bars.get(first).end() <= note.start()) {
                first++;
            }
            for (int bar = first;
                    bar == first || (bar < bars.size() && bars.get(bar).start() < note.end());
                    bar++) {
                pitches.get(bar).add(note.pitch());
            }
        }
        return pitches;
    }

    private static XmlElement octaveLine(XmlElement measure, int staff, String type) {
        XmlElement direction = measure.add("direction");
        direction
                .add("direction-type")
                .add("octave-shift")
                .set("type", type)
                .set("size", 8)
                .set("number", staff);
        return direction.put("staff", staff);
    }
}
