package dev.colla.app.page;

import dev.colla.analysis.find.Library;
import dev.colla.app.piece.Demo;
import dev.colla.app.piece.ScoreFile;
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
import org.jspecify.annotations.Nullable;

/** The catalog's scores with their titles and composers, for the page's list. Any thread may call. */
final class ScoreListing {
    /** So long may one request spend on reading scores. The page asks again for the rest. */
    private static final long READING_NANOS = 300_000_000L;

    private static final Heading UNKNOWN = new Heading("", "");

    /**
     * A score in the list. Its title is empty until it has been read, and if it cannot be.
     *
     * @param recent 0 for the one opened last, 1 for the one before, and -1 if it has never been opened
     */
    record Row(String entry, String title, String composer, int recent) {}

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
            int rank = recent.indexOf(ScoreFile.locationOf(file));
            Version version = Version.of(file == null ? Path.of("") : file);
            Heading heading = headings.get(version);
            boolean comes = folderIsBeingRead && entry.id().startsWith("chosen/");
            if (heading == null && !comes && System.nanoTime() - start < READING_NANOS) {
                heading = read(file);
                headings.put(version, heading);
            }
            reading |= heading == null;
            Heading shown = heading == null ? UNKNOWN : heading;
            rows.add(new Row(
                    entry.id(),
                    titles.getOrDefault(ScoreFile.locationOf(file), shown.title()),
                    shown.composer(),
                    rank));
        }
        return new Listed(rows, reading);
    }

    private static Heading read(@Nullable Path file) {
        try {
            Score score = file == null ? Demo.score() : Scores.read(file);
            return new Heading(score.title(), score.composer());
        } catch (CollaException unreadable) {
            // It says why when it is chosen.
            return UNKNOWN;
        }
    }
}
