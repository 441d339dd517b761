package dev.colla.app.practice;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a player can ask for without looking up from the keys. */
public enum PracticeCommand {
    /** Back to where the last try began. */
    AGAIN,
    /** Loop the bars of the last try, or end the loop. */
    LOOP,
    SLOWER,
    FASTER,
    /** Finish the take. */
    FINISH,
    /** Set up what the last take suggests. */
    NEXT;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<PracticeCommand> named(String word) {
        return Stream.of(values())
                .filter(command -> command.word().equalsIgnoreCase(word.strip()))
                .findFirst();
    }
}
