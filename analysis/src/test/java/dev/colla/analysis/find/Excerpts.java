package dev.colla.analysis.find;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.colla.score.Scores;
import dev.colla.score.Take;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Passages cut at random from the shared corpus's takes. */
final class Excerpts {
    /** Some notes, the name of the take that they are from, and the semitones by which they were moved. */
    record Excerpt(String name, Take notes, int transposition) {
        /** Several takes are of one piece, whose score is then there several times. */
        boolean isFrom(IndexedScore piece) {
            return withoutTake(piece.file().getFileName().toString()).equals(withoutTake(name));
        }

        private static String withoutTake(String file) {
            return file.replaceFirst("(_p0\\d)?\\.\\w+$", "");
        }
    }

    private Excerpts() {}

    static Path corpus() {
        Path corpus = Path.of(System.getProperty("colla.shared", ""), "corpus");
        assumeTrue(Files.isDirectory(corpus), "the shared corpus is absent");
        return corpus;
    }

    static Library midiScores() {
        return new Library(Scores.filesIn(corpus().resolve("scores")).stream()
                .filter(file -> file.toString().endsWith(".mid"))
                .map(file -> new IndexedScore(file, Scores.read(file)))
                .toList());
    }

    /** From each take in turn. A transposed excerpt is moved by 1 to 12 semitones, up or down. */
    static List<Excerpt> cut(String suite, int count, int length, boolean transposed, long seed) {
        Random random = new Random(seed);
        List<Path> files = Scores.filesIn(corpus().resolve(suite));
        List<Excerpt> excerpts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Path file = files.get(i % files.size());
            Take take = Take.read(file);
            int[] struck =
                    IntStream.range(0, take.size()).filter(take::isNoteOn).toArray();
            int start = random.nextInt(struck.length - length);
            int shift = transposed ? (1 + random.nextInt(12)) * (random.nextBoolean() ? 1 : -1) : 0;
            Take.Builder notes = Take.builder();
            for (int at = start; at < start + length; at++) {
                notes.add(take.nanos(struck[at]), 0x90, take.data1(struck[at]) + shift, 64);
            }
            excerpts.add(new Excerpt(file.getFileName().toString(), notes.build(), shift));
        }
        return excerpts;
    }
}
