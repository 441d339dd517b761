package dev.colla.notation.tidy;

import dev.colla.notation.print.PrintedBar;
import dev.colla.notation.print.PrintedChord;
import dev.colla.notation.print.PrintedPart;
import dev.colla.notation.print.SpelledPitch;
import dev.colla.score.chords.ChordNames;
import dev.colla.score.xml.XmlElement;
import java.util.List;

/** Transposes a part: its notes, key signatures and chord symbols. */
public final class KeyChange {
    private KeyChange() {}

    /** Each passage goes to the key that has at most six sharps or flats. */
    public static void apply(PrintedPart part, int semitones) {
        if (semitones == 0) {
            return;
        }
        for (PrintedBar bar : part.bars()) {
            for (XmlElement key : bar.node().all("attributes", "key")) {
                int signature = (int) key.numberOr("fifths", 0);
                key.children().clear();
                key.put("fifths", signature + ChordNames.fifths(signature, semitones));
            }
            for (XmlElement harmony : bar.node().all("harmony")) {
                for (String name : List.of("root", "bass")) {
                    for (XmlElement symbol : harmony.all(name)) {
                        move(symbol, ChordNames.fifths(bar.signs().signature(), semitones));
                    }
                }
            }
            for (PrintedChord chord : bar.chords()) {
                boolean alone = bar.chords().stream()
                        .allMatch(other -> other.voice().equals(chord.voice())
                                || PrintedChord.staff(other.first()) != PrintedChord.staff(chord.first()));
                for (XmlElement note : chord.notes()) {
                    move(note, ChordNames.fifths(chord.signs().signature(), semitones), semitones, alone);
                }
            }
        }
        part.reread();
    }

    private static void move(XmlElement note, int fifths, int semitones, boolean onlyVoice) {
        note.all("pitch").forEach(written -> {
            SpelledPitch pitch = SpelledPitch.of(written).moved(fifths, semitones);
            pitch.writeTo(written);
            if (note.has("accidental")) {
                Accidentals.write(note, pitch);
            }
            if (onlyVoice) {
                note.remove("stem");
            }
            // These name a sharp or flat of the old key.
            note.all("notations", "ornaments").forEach(ornaments -> ornaments.remove("accidental-mark"));
        });
    }

    private static void move(XmlElement symbol, int fifths) {
        String step = symbol.name + "-step";
        String alter = symbol.name + "-alter";
        XmlElement pitch =
                new XmlElement("pitch").put("step", symbol.text(step)).put("alter", symbol.text(alter));
        SpelledPitch moved = SpelledPitch.of(pitch).moved(fifths, 0);
        symbol.children().clear();
        symbol.put(step, moved.step());
        if (moved.alter() != 0) {
            symbol.put(alter, moved.alter());
        }
    }
}
