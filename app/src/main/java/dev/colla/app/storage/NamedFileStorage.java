package dev.colla.app.storage;

import dev.colla.app.piece.ScoreFile;
import dev.colla.app.settings.DataFolder;
import dev.colla.app.takes.Takes;
import dev.colla.device.DeviceEvent;
import dev.colla.device.Recorder;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Remembers nothing, and records only to a file that was named. Each further take has that name with a number. */
public final class NamedFileStorage implements Storage {
    private final @Nullable Path file;
    private final boolean overwrite;
    private final Consumer<String> say;
    private boolean begun;
    private boolean kept;

    /** With a null file, nothing is recorded. */
    public NamedFileStorage(@Nullable Path file, boolean overwrite, Consumer<String> say) {
        this.file = file;
        this.overwrite = overwrite;
        this.say = say;
    }

    @Override
    public ScoreFile read(Path score) {
        return ScoreFile.readMusic(score);
    }

    @Override
    public Optional<Recorder> record(@Nullable Takes takes, Consumer<DeviceEvent> listener) {
        if (file == null) {
            return Optional.empty();
        }
        Recorder recorder = overwrite && !begun
                ? Recorder.overwrite(file, listener)
                : Recorder.create(begun ? DataFolder.unused(file) : file, listener);
        begun = true;
        return Optional.of(recorder);
    }

    /** An empty take gives its name to the next. It is kept only so that the file which was asked for is there. */
    @Override
    public void closed(Path take, boolean played, boolean last) {
        if (played || (last && !kept) || !take.toFile().delete()) {
            kept = true;
            say.accept("the take is in " + take);
        }
    }
}
