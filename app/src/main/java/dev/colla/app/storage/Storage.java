package dev.colla.app.storage;

import dev.colla.analysis.find.Library;
import dev.colla.analysis.find.Progress;
import dev.colla.app.piece.PieceSetup.StoredTake;
import dev.colla.app.piece.ScoreFile;
import dev.colla.app.settings.DeviceChoices;
import dev.colla.app.settings.KeyboardChoices;
import dev.colla.app.settings.PieceChoices;
import dev.colla.app.takes.Takes;
import dev.colla.device.take.DiskFile;
import dev.colla.score.CollaException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Where a session finds its scores and keeps its choices and takes. A method waits for the disk only where it says so,
 * and is then called on a worker's thread.
 */
public interface Storage {
    /** Reads a score that the player has been heard to play, and waits. */
    ScoreFile read(Path score);

    /** As {@link Library#load}, and waits. */
    default Library library(Path folder, Consumer<String> passedOver, Progress progress) {
        return Library.load(folder, passedOver, progress);
    }

    /** Where a piece's next take is saved, and then where else if that fails. With none, it is not recorded. */
    List<DiskFile.Place> places(@Nullable Takes takes);

    /** Before the first take: refuses a file that was named and cannot be written, and waits. */
    default void checkRecording() {}

    /** Whether the last take is to be saved even with no notes. */
    default boolean wantsAFile() {
        return false;
    }

    /** Is told that a take has been saved. */
    default void kept(Path take) {}

    /** A piece's takes, if they have a folder. */
    default Optional<Takes> takes(ScoreFile score) {
        return Optional.empty();
    }

    /** Reads a take, and waits. */
    default StoredTake take(Path file) {
        return StoredTake.read(file);
    }

    /** Reads one of a piece's takes, and waits. */
    default StoredTake take(@Nullable Takes takes, String name) {
        if (takes == null) {
            throw new CollaException("no takes of this piece are kept");
        }
        return take(takes.file(name));
    }

    default DeviceChoices devices() {
        return DeviceChoices.AUTOMATIC;
    }

    default KeyboardChoices keyboard() {
        return KeyboardChoices.USUAL;
    }

    /** How much later than it says an output was found to be, by its name. */
    default int extraDelayMillis(String output) {
        return 0;
    }

    default void rememberDelay(String output, int extraMillis) {}

    default Optional<PieceChoices> find(ScoreFile score) {
        return Optional.empty();
    }

    default void remember(DeviceChoices devices) {}

    default void remember(KeyboardChoices keyboard) {}

    default void remember(ScoreFile score, PieceChoices choices) {}

    default boolean hasUnsavedChoices() {
        return false;
    }

    /** Writes what is to be remembered, and waits. */
    default void saveChoices() {}
}
