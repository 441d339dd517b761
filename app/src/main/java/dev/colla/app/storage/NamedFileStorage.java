package dev.colla.app.storage;

import dev.colla.app.piece.ScoreFile;
import dev.colla.app.takes.Takes;
import dev.colla.device.Recorder;
import dev.colla.device.take.DiskFile;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Remembers nothing, and records only to a file that was named. Each further take has that name with a number. */
public final class NamedFileStorage implements Storage {
    private final @Nullable Path file;
    private final boolean overwrite;
    private final Consumer<String> say;
    private final AtomicBoolean checked = new AtomicBoolean();

    /** Whether the file has been made, and is still empty. */
    private final AtomicBoolean reserved = new AtomicBoolean();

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
    public void checkRecording() {
        if (file != null && !checked.getAndSet(true)) {
            (overwrite ? Recorder.overwrite(file, event -> {}) : Recorder.create(file, event -> {})).close();
            reserved.set(true);
        }
    }

    @Override
    public List<DiskFile.Place> places(@Nullable Takes takes) {
        Path named = file;
        return named == null
                ? List.of()
                : TakePlaces.withFallbacks(() -> reserved.getAndSet(false)
                        ? DiskFile.open(named, StandardOpenOption.WRITE, StandardOpenOption.CREATE)
                        : TakePlaces.numbered(named));
    }

    @Override
    public boolean wantsAFile() {
        return reserved.get();
    }

    @Override
    public void kept(Path take) {
        say.accept("the take is in " + take);
    }
}
