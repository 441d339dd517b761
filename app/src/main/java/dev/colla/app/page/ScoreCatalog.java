package dev.colla.app.page;

import dev.colla.app.piece.Bundled;
import dev.colla.app.piece.ScoreFile;
import dev.colla.app.settings.DataFolder;
import dev.colla.score.CollaException;
import dev.colla.score.Scores;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The scores that the page may open: the file or folder that was named, those added from the page, and the bundled
 * pieces. An id from the page is only ever compared with the ids of these, so no id leads to any other file.
 */
final class ScoreCatalog {
    /**
     * A score.
     *
     * @param id {@code chosen}, {@code added} or {@code bundled}, a slash, and its path from there
     * @param file null for a bundled piece
     */
    record Entry(String id, @Nullable Path file) {
        ScoreFile read() {
            return file == null ? ScoreFile.bundled(bundled().orElseThrow()) : ScoreFile.read(file);
        }

        Optional<Bundled> bundled() {
            return Stream.of(Bundled.values())
                    .filter(piece -> piece.location().equals(id))
                    .findFirst();
        }

        /** As {@link ScoreFile#location}. */
        String location() {
            return file == null ? id : ScoreFile.locationOf(file);
        }
    }

    private final @Nullable Path named;
    private final Path added;

    ScoreCatalog(@Nullable Path named, DataFolder data) {
        this.named = named;
        added = data.scores();
    }

    /** The scores of the file or folder that was named. */
    List<Entry> chosen() {
        if (named == null) {
            return List.of();
        }
        return Files.isDirectory(named)
                ? beneath(named, "chosen/")
                : List.of(new Entry("chosen/" + named.getFileName(), named));
    }

    List<Entry> all() {
        List<Entry> entries = new ArrayList<>(chosen());
        entries.addAll(added());
        Stream.of(Bundled.values()).forEach(piece -> entries.add(new Entry(piece.location(), null)));
        return entries;
    }

    List<String> ids() {
        return all().stream().map(Entry::id).toList();
    }

    /** The id of a score that came from one of the entries. */
    String idOf(ScoreFile score) {
        Path file = score.path().orElse(null);
        if (file == null) {
            return score.location();
        }
        if (named != null && file.startsWith(named)) {
            return file.equals(named) ? "chosen/" + file.getFileName() : id("chosen/", named, file);
        }
        return id("added/", added, file);
    }

    /** Reads a score of the folder that was heard being played. */
    ScoreFile readChosen(Path file) {
        if (named == null || !isInside(file, named)) {
            throw new CollaException(file.getFileName() + " leads out of the folder, so it is not shown");
        }
        return ScoreFile.read(file);
    }

    Entry find(String id) {
        return all().stream()
                .filter(entry -> entry.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new CollaException("that score is not in the list; choose another, or add it"));
    }

    /** Keeps a score that can be read, under a name of its own. One that was added before is not kept twice. */
    synchronized Entry add(String fileName, byte[] bytes) {
        Scores.read(fileName, bytes);
        String name = fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
        String stem = DataFolder.stem(name.replaceFirst("\\.[^.]*$", ""));
        Optional<Entry> same =
                added().stream().filter(entry -> holds(entry, bytes)).findFirst();
        if (same.isPresent()) {
            return same.get();
        }
        try {
            Path file = DataFolder.unused(Files.createDirectories(added), stem, extension(name, bytes));
            Files.write(file, bytes, StandardOpenOption.CREATE_NEW);
            return new Entry("added/" + file.getFileName(), file);
        } catch (IOException problem) {
            throw DataFolder.cannotWrite(added, problem);
        }
    }

    private List<Entry> added() {
        return Files.isDirectory(added) ? beneath(added, "added/") : List.of();
    }

    /** The name's own extension if scores have it, and otherwise one that fits the content. */
    private static String extension(String name, byte[] bytes) {
        String given = name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT);
        if (given.matches("\\.(midi?|kar|rmi|musicxml|mxl|xml|mscz|mscx)")) {
            return given;
        }
        return bytes[0] == 'P' ? ".mxl" : bytes[0] == 'M' || bytes[0] == 'R' ? ".mid" : ".musicxml";
    }

    private static boolean holds(Entry entry, byte[] bytes) {
        try {
            Path file = entry.file();
            return file != null && Files.size(file) == bytes.length && Arrays.equals(Files.readAllBytes(file), bytes);
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static List<Entry> beneath(Path folder, String prefix) {
        return Scores.filesIn(folder).stream()
                .filter(file -> isInside(file, folder))
                .map(file -> new Entry(id(prefix, folder, file), file))
                .toList();
    }

    private static String id(String prefix, Path folder, Path file) {
        return prefix + folder.relativize(file).toString().replace(File.separatorChar, '/');
    }

    /** A link in the folder may lead anywhere. */
    private static boolean isInside(Path file, Path folder) {
        try {
            return file.toRealPath().startsWith(folder.toRealPath());
        } catch (IOException gone) {
            return false;
        }
    }
}
