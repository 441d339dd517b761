package dev.colla.app.page;

import dev.colla.analysis.find.Library;
import dev.colla.app.piece.Bundled;
import dev.colla.problem.Problem;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** The catalog's scores with their titles and composers, for the page's list. Any thread may call. */
final class ScoreListing {
    /** So long may one request spend on reading scores. The page asks again for the rest. */
    private static final long READING_NANOS = 300_000_000L;

    private static final Heading UNKNOWN = new Heading("", "");

    /**
     * A score in the list. Its title is empty until it has been read, and if it cannot be.
     *
     * @param recent 0 for the one opened last, 1 for the one before, and -1 if it has never been opened
     * @param advice a line about a bundled piece; empty for any other
     */
    record Row(String entry, String title, String composer, int recent, String advice) {}

    /** The rows, and whether some titles are still to come. */
    record Listed(List<Row> scores, boolean reading) {}

    private record Heading(String title, String composer) {}

    private record Version(Path file, long modifiedMillis) {
        static Version of(Path file) {
            return new Version(file, file.toFile().lastModified());
        }
    }

    private final Map<Version, Heading> headings = new ConcurrentHashMap<>();
    private volatile boolean folderIsBeingRead;

    /** Takes the titles from the reading of a folder that has begun anyway. Its failure goes to {@code say}. */
    void expect(CompletableFuture<Library> library, Consumer<Problem> say) {
        folderIsBeingRead = true;
        var unused = library.whenComplete((read, failure) -> {
            if (read == null) {
                say.accept(Problem.of(failure));
            } else {
                read.pieces()
                        .forEach(score ->
                                headings.put(Version.of(score.file()), new Heading(score.title(), score.composer())));
            }
            folderIsBeingRead = false;
        });
    }

    /** {@code recent} has the locations of the scores that have been opened, the latest first, and {@code titles} the corrected ones by location. */
    Listed of(List<ScoreCatalog.Entry> entries, List<String> recent, Map<String, String> titles) {
        long start = System.nanoTime();
        List<Row> rows = new ArrayList<>();
        boolean reading = false;
        for (ScoreCatalog.Entry entry : entries) {
            Path file = entry.file();
            int rank = recent.indexOf(entry.location());
            Version version = Version.of(file == null ? Path.of(entry.id()) : file);
            Heading heading = headings.get(version);
            boolean comes = folderIsBeingRead && entry.id().startsWith("chosen/");
            if (heading == null && !comes && System.nanoTime() - start < READING_NANOS) {
                heading = read(entry);
                headings.put(version, heading);
            }
            reading |= heading == null;
            Heading shown = heading == null ? UNKNOWN : heading;
            rows.add(new Row(
                    entry.id(),
                    titles.getOrDefault(entry.location(), shown.title()),
                    shown.composer(),
                    rank,
                    entry.bundled().map(Bundled::advice).orElse("")));
        }
        return new Listed(rows, reading);
    }

    private static Heading read(ScoreCatalog.Entry entry) {
        Path file = entry.file();
        try {
            Score score = file == null ? entry.bundled().orElseThrow().score() : Scores.read(file);
            return new Heading(score.title(), score.composer());
        } catch (CollaException unreadable) {
            // It says why when it is chosen.
            return UNKNOWN;
        }
    }
}
