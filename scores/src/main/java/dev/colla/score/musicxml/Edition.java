package dev.colla.score.musicxml;

import dev.colla.score.Score;
import java.util.List;

/**
 * A score, and what its MusicXML file prints. Both come of one reading, in which each head was named after the note
 * that it sounds as. Immutable.
 *
 * @param parts one for each of the file's, in the score's order; none if it prints more than {@link #MOST_ELEMENTS}
 */
public record Edition(Score score, List<PartPrint> parts) {
    /** With their attributes. This is some 25 MB of MusicXML, which is as much as an engraver can take. */
    public static final int MOST_ELEMENTS = 1_200_000;

    /** Copies the list. */
    public Edition {
        parts = List.copyOf(parts);
    }

    /** The id of the first head of a note, by its part's number and its index there. */
    public static String headId(int part, int index) {
        return "n" + part + "-" + index;
    }
}
