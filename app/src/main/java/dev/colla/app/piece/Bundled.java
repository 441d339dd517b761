package dev.colla.app.piece;

import dev.colla.score.CollaException;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pieces that come with Colla, the easiest first. */
public enum Bundled {
    ODE_TO_JOY("Five fingers, with a teacher. Put your right thumb on middle C."),
    LIGHTLY_ROW("A duet with a teacher. Both hands have the same notes."),
    EVENING_WALTZ("A duet with a teacher. The left hand has one note a bar."),
    LARGO("A tune with strings. Press Cue for their two bars, or just begin."),
    OLD_HUNDREDTH("A hymn with organ, which waits at each pause."),
    MINUET_IN_G("Hands separately. Play either, and Colla plays the other."),
    GREENSLEEVES("A tune with piano, and a repeat."),
    AURA_LEE("A lead sheet. Play the tune, the chords or both."),
    BLUES("A lead sheet. Play the tune, then make up choruses of your own.");

    private final String advice;

    Bundled(String advice) {
        this.advice = advice;
    }

    /** The piece with a {@link #word}. */
    public static Bundled named(String word) {
        return Stream.of(values())
                .filter(piece -> piece.word().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new CollaException("no piece called '" + word + "' comes with Colla; choose from "
                        + Stream.of(values()).map(Bundled::word).collect(Collectors.joining(", "))));
    }

    /** Its name on the command line. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String fileName() {
        return word() + ".musicxml";
    }

    /** What stands for its path. */
    public String location() {
        return "bundled/" + fileName();
    }

    /** What kind of piece it is, and how to begin. */
    public String advice() {
        return advice;
    }

    /** Its MusicXML. */
    public byte[] bytes() {
        try (InputStream in = Objects.requireNonNull(Bundled.class.getResourceAsStream(fileName()))) {
            return in.readAllBytes();
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    public Score score() {
        return Scores.read(fileName(), bytes());
    }
}
