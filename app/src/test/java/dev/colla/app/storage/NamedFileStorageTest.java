package dev.colla.app.storage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.score.Take;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NamedFileStorageTest {
    @TempDir
    Path folder;

    private Storage checked() {
        Storage storage = new NamedFileStorage(folder.resolve("take.mid"), false, line -> {});
        storage.checkRecording();
        return storage;
    }

    private List<String> files() {
        return Stream.of(folder.toFile().list()).sorted().toList();
    }

    @Test
    void theFirstTakeHasTheNameAndFurtherOnesAreNumbered() throws IOException {
        Storage storage = checked();
        for (int take = 0; take < 2; take++) {
            storage.places(null).get(0).create().channel().close();
        }

        assertEquals(List.of("take-2.mid", "take.mid"), files());
        assertFalse(storage.wantsAFile());
    }

    @Test
    void theFileThatWasAskedForIsThereEvenIfNothingWasPlayed() {
        assertTrue(checked().wantsAFile());
        assertEquals(0, Take.read(folder.resolve("take.mid")).size());
    }
}
