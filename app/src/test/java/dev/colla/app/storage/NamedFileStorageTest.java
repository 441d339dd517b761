package dev.colla.app.storage;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.colla.device.Recorder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NamedFileStorageTest {
    @TempDir
    Path folder;

    /** Records a take for each answer to whether it was played, and gives the files that are left. */
    private List<String> record(boolean... played) {
        Storage storage = new NamedFileStorage(folder.resolve("take.mid"), false, line -> {});
        for (int i = 0; i < played.length; i++) {
            Recorder recorder = storage.record(null, event -> {}).orElseThrow();
            recorder.close();
            storage.closed(recorder.path(), played[i], i == played.length - 1);
        }
        return Stream.of(folder.toFile().list()).sorted().toList();
    }

    @Test
    void furtherTakesAreNumberedAndEmptyOnesGiveUpTheirNames() {
        assertEquals(List.of("take-2.mid", "take.mid"), record(false, true, false, true, false));
    }

    @Test
    void theFileThatWasAskedForIsThereEvenIfNothingWasPlayed() {
        assertEquals(List.of("take.mid"), record(false, false));
    }
}
