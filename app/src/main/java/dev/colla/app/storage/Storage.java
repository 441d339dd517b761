package dev.colla.app.storage;

import dev.colla.app.piece.ScoreFile;
import dev.colla.app.settings.DeviceChoices;
import dev.colla.app.settings.KeyboardChoices;
import dev.colla.app.settings.PieceChoices;
import dev.colla.app.takes.Takes;
import dev.colla.device.DeviceEvent;
import dev.colla.device.Recorder;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where a session finds its scores and keeps its choices and takes. It is called on the session's thread. */
public interface Storage {
    /** Reads a score that the player has been heard to play. */
    ScoreFile read(Path score);

    /** Begins a take; empty if none is kept. */
    Optional<Recorder> record(@Nullable Takes takes, Consumer<DeviceEvent> listener);

    /**
     * Deals with a take that has been closed.
     *
     * @param played whether it has notes
     * @param last whether the session ends with it
     */
    void closed(Path take, boolean played, boolean last);

    /** A piece's takes, if they have a folder. */
    default Optional<Takes> takes(ScoreFile score) {
        return Optional.empty();
    }

    default DeviceChoices devices() {
        return DeviceChoices.AUTOMATIC;
    }

    default KeyboardChoices keyboard() {
        return KeyboardChoices.USUAL;
    }

    default Optional<PieceChoices> find(ScoreFile score) {
        return Optional.empty();
    }

    default void remember(DeviceChoices devices) {}

    default void remember(KeyboardChoices keyboard) {}

    default void remember(ScoreFile score, PieceChoices choices) {}
}
