package dev.colla.engine;

import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How a take stores what a replay needs besides the notes: as MIDI markers that start with {@code colla:}. There is one
 * for each control, in its text form, and at the start {@code solo} with the solo's name unless it is worked out from the playing, and perhaps {@code
 * piano-only}.
 */
public final class Marks {
    private static final String PREFIX = "colla: ";
    private static final String SOLO = PREFIX + "solo ";
    private static final String PIANO_ONLY = PREFIX + "piano-only";

    private Marks() {}

    /** The marker for a control. */
    public static String of(Control control) {
        return PREFIX + control;
    }

    /** The markers that say how a piece was set up. */
    public static List<String> of(Piece piece) {
        List<String> marks = new ArrayList<>();
        if (!piece.findsSolo()) {
            marks.add(SOLO + piece.solo().spec());
        }
        if (piece.pianoOnly) {
            marks.add(PIANO_ONLY);
        }
        return List.copyOf(marks);
    }

    /**
     * The control that a marker holds, if it holds one.
     *
     * @throws dev.colla.score.CollaException for a marker of Colla's that this release cannot read
     */
    public static Optional<Control> control(Take.Mark mark) {
        String text = mark.text();
        return text.startsWith(PREFIX) && !text.startsWith(SOLO) && !text.equals(PIANO_ONLY)
                ? Optional.of(Control.parse(text.substring(PREFIX.length())))
                : Optional.empty();
    }

    /** The solo that a take was recorded with, for {@link dev.colla.score.Solo#parse}. */
    public static Optional<String> solo(Take take) {
        return take.marks().stream()
                .map(Take.Mark::text)
                .filter(text -> text.startsWith(SOLO))
                .map(text -> text.substring(SOLO.length()))
                .findFirst();
    }

    /** Whether a take was recorded with a piano-only output. */
    public static boolean pianoOnly(Take take) {
        return take.marks().stream().anyMatch(mark -> mark.text().equals(PIANO_ONLY));
    }
}
