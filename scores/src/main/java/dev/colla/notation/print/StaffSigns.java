package dev.colla.notation.print;

import dev.colla.score.xml.XmlElement;
import java.util.Arrays;

/**
 * What a part's signs have set so far.
 *
 * @param signature the key signature, in sharps; negative for flats
 * @param plainKey whether the signature is one of the usual fifteen, and the same on every staff
 * @param transposition semitones from what is written to what sounds
 * @param topClef the sign of the top staff's clef
 */
public record StaffSigns(int beats, int beatType, int signature, boolean plainKey, int transposition, String topClef) {
    static final StaffSigns NONE = new StaffSigns(4, 4, 0, true, 0, "G");

    /** The signs after one child of an {@code attributes} element. */
    StaffSigns after(XmlElement sign) {
        boolean top = XmlElement.parse(sign.attribute("number"), 1) == 1;
        return switch (sign.name) {
            case "time" -> {
                double sum = Arrays.stream(sign.text("beats").split("\\+", -1))
                        .mapToDouble(term -> XmlElement.parse(term, 0))
                        .sum();
                int type = (int) sign.numberOr("beat-type", 0);
                yield sum < 1 || sum > 1000 || type < 1 || type > 256
                        ? this
                        : new StaffSigns((int) sum, type, signature, plainKey, transposition, topClef);
            }
            case "key" -> {
                int fifths = (int) sign.numberOr("fifths", 0);
                boolean plain = sign.has("fifths") && Math.abs(fifths) <= 7 && (top || fifths == signature);
                yield new StaffSigns(beats, beatType, top ? fifths : signature, plain, transposition, topClef);
            }
            case "transpose" -> {
                int semitones = (int) (sign.numberOr("chromatic", 0) + 12 * sign.numberOr("octave-change", 0));
                yield new StaffSigns(beats, beatType, signature, plainKey, semitones, topClef);
            }
            case "clef" ->
                top ? new StaffSigns(beats, beatType, signature, plainKey, transposition, sign.text("sign")) : this;
            default -> this;
        };
    }

    public int barTicks() {
        return beats * (4 * NoteValue.QUARTER / beatType);
    }

    /** The span that is beamed as one: a dotted quarter in 6/8 and 3/8, and otherwise a quarter. */
    public int beatTicks() {
        return beatType >= 8 && beats % 3 == 0 ? 3 * (4 * NoteValue.QUARTER / beatType) : NoteValue.QUARTER;
    }
}
