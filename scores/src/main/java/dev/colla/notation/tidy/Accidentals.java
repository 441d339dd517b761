package dev.colla.notation.tidy;

import dev.colla.notation.print.PrintedBar;
import dev.colla.notation.print.PrintedChord;
import dev.colla.notation.print.PrintedPart;
import dev.colla.notation.print.SpelledPitch;
import dev.colla.score.xml.XmlElement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Adds each accidental without which a note would be misread. An engraver draws only those that the file spells out. */
public final class Accidentals {
    private static final List<String> NAMES = List.of("flat-flat", "flat", "natural", "sharp", "double-sharp");

    private Accidentals() {}

    /** A part that has none of its own also gets a reminder where the bar before altered a note. */
    public static void add(PrintedPart part) {
        boolean reminds = part.notes().stream().noneMatch(note -> note.has("accidental"));
        Map<Integer, Integer> before = Map.of();
        for (PrintedBar bar : part.bars()) {
            Map<Integer, Integer> inForce = new HashMap<>();
            List<PrintedChord> chords = new ArrayList<>(bar.chords());
            chords.removeIf(chord -> !chord.signs().plainKey());
            chords.sort(Comparator.comparingInt(PrintedChord::start).thenComparing(chord -> !chord.isGrace()));
            for (PrintedChord chord : chords) {
                for (XmlElement note : chord.notes()) {
                    if (!note.has("pitch") || note.isHidden() || PrintedChord.isTied(note, "stop")) {
                        continue;
                    }
                    SpelledPitch pitch = SpelledPitch.of(note.child("pitch"));
                    if (Math.abs(pitch.alter()) > 3) {
                        // An exporter's slip, such as F raised by nine semitones for D.
                        pitch = SpelledPitch.from(chord.signs().signature() - 3, pitch.key());
                        pitch.writeTo(note.child("pitch"));
                        note.remove("accidental");
                    }
                    int line = 100 * PrintedChord.staff(note) + pitch.degree();
                    int plain = pitch.alterIn(chord.signs().signature());
                    int expected = inForce.getOrDefault(line, plain);
                    boolean reminder =
                            reminds && !inForce.containsKey(line) && before.getOrDefault(line, plain) != plain;
                    if ((pitch.alter() != expected || reminder) && !note.has("accidental")) {
                        write(note, pitch);
                    }
                    inForce.put(line, pitch.alter());
                }
            }
            before = inForce;
        }
    }

    static void write(XmlElement note, SpelledPitch pitch) {
        if (Math.abs(pitch.alter()) <= 2) {
            note.put("accidental", NAMES.get(pitch.alter() + 2));
        }
    }
}
