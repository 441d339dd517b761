package dev.colla.analysis.find;

import dev.colla.score.CollaException;
import dev.colla.score.Scores;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/**
 * The scores beneath a folder, or one score.
 *
 * @param pieces at least one, by path
 */
public record Library(List<IndexedScore> pieces) {
    /** More readers than this would hold many large files in memory at once for little gain. */
    private static final int MOST_READERS = 4;

    /** Duplicates the list. */
    public Library {
        pieces = List.copyOf(pieces);
    }

    /**
     * Reads a folder, passing over the files that cannot be read, or reads one file.
     *
     * @param passedOver gets a line for each such file, which names it and the cause, on the caller's thread
     * @throws CollaException if that leaves no score
     */
    public static Library load(Path path, Consumer<String> passedOver, Progress progress) {
        if (!Files.isDirectory(path)) {
            return new Library(List.of(read(path)));
        }
        List<Path> files = Scores.filesIn(path);
        List<IndexedScore> pieces = new ArrayList<>();
        ExecutorService readers = Executors.newFixedThreadPool(
                Math.min(MOST_READERS, Runtime.getRuntime().availableProcessors()));
        try {
            List<CompletableFuture<IndexedScore>> reads = files.stream()
                    .map(file -> CompletableFuture.supplyAsync(() -> read(file), readers))
                    .toList();
            for (int i = 0; i < files.size(); i++) {
                try {
                    pieces.add(reads.get(i).join());
                } catch (CompletionException failure) {
                    passedOver.accept(
                            failure.getCause() instanceof CollaException refusal
                                    ? String.valueOf(refusal.getMessage())
                                    : files.get(i) + ": internal error: " + failure.getCause());
                }
                progress.update("reading", i + 1, files.size());
            }
        } finally {
            readers.shutdownNow();
        }
        if (pieces.isEmpty()) {
            throw new CollaException(
                    "there is no readable score in " + path + "; choose a folder that holds MIDI or MusicXML files");
        }
        return new Library(pieces);
    }

    private static IndexedScore read(Path file) {
        return new IndexedScore(file, Scores.read(file));
    }
}
