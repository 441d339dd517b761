package dev.colla.score.players;

import dev.colla.score.Part;
import dev.colla.score.read.FileText;
import dev.colla.score.read.Instruments;
import dev.colla.score.read.PartName;
import java.util.List;

/** What kind of instrument a part is for, by its sound and its name together. */
public final class PartKinds {
    private static final int HARPSICHORD = 6;

    private PartKinds() {}

    /** Whether a part has notes that can be followed. */
    public static boolean isPitched(Part part) {
        return !part.drums() && !part.notes().isEmpty();
    }

    /** Whether a part is for a keyboard. Many files give a singer the piano's sound, so the name counts too. */
    public static boolean isKeyboard(Part part) {
        if (part.drums() || !Instruments.isKeyboard(part.program())) {
            return false;
        }
        // No file has a harpsichord's or an organ's sound by default, and an organ's stops are named after other
        // instruments.
        if (part.program() == HARPSICHORD || (Instruments.isOrgan(part.program()) && !isVoice(part))) {
            return true;
        }
        int named = Instruments.program(part.name());
        return named == Instruments.UNKNOWN
                || Instruments.isKeyboard(named)
                || FileText.folded(part.name()).equals(" bass ");
    }

    /** Whether a part is sung. A "Bass" with a string's or a guitar's sound is no singer. */
    public static boolean isVoice(Part part) {
        int named = Instruments.program(part.name());
        boolean bass = Instruments.isBassGuitar(part.program()) || (part.program() >= 40 && part.program() < 52);
        return Instruments.isVoice(named) ? !bass : named == Instruments.UNKNOWN && Instruments.isVoice(part.program());
    }

    /** Whether a part's name is that of a keyboard, whatever its sound. */
    public static boolean isNamedKeyboard(Part part) {
        int named = Instruments.program(part.name());
        return named != Instruments.UNKNOWN
                && Instruments.isKeyboard(named)
                && PartName.of(part.name()).role() != PartName.Role.ACCOMPANIMENT;
    }

    /** Whether a part is among some others. Comparing the records themselves would compare all their notes. */
    public static boolean isAmong(Part part, List<Part> others) {
        for (Part other : others) {
            if (other.number() == part.number()) {
                return true;
            }
        }
        return false;
    }
}
