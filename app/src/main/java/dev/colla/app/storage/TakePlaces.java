package dev.colla.app.storage;

import dev.colla.app.settings.DataFolder;
import dev.colla.device.take.DiskFile;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** Real folders as places for takes. */
final class TakePlaces {
    private static final DateTimeFormatter NAME = DateTimeFormatter.ofPattern("yyyy-MM-dd_HH-mm-ss", Locale.ROOT);

    private TakePlaces() {}

    /** A folder that is made if need be, in which a take is named for the time of its first note. */
    static DiskFile.Place in(Path folder) {
        return () -> numbered(Files.createDirectories(folder)
                .resolve(NAME.format(LocalDateTime.now(ZoneId.systemDefault())) + ".mid"));
    }

    /** A new file of this name, or of this name with a number. */
    static DiskFile numbered(Path file) throws IOException {
        while (true) {
            try {
                return DiskFile.open(DataFolder.unused(file), StandardOpenOption.WRITE, StandardOpenOption.CREATE_NEW);
            } catch (FileAlreadyExistsException justTaken) {
                // By another take, so the next number is tried.
            }
        }
    }

    /** A take's own place, and two that are likely to be on other disks. */
    static List<DiskFile.Place> withFallbacks(DiskFile.Place own) {
        Path home = Path.of(System.getProperty("user.home"), "Colla rescued takes");
        // Only its owner can enter a temporary folder.
        return List.of(
                own,
                in(home),
                () -> in(Files.createTempDirectory("colla-rescued-take-")).create());
    }
}
