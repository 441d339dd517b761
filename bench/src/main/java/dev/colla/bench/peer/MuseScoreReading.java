package dev.colla.bench.peer;

import dev.colla.score.CollaException;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Tempo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * What MuseScore plays for a file.
 *
 * @param midi its MIDI export, in which the repeats are played out
 * @param order the indices of the bars in the order that it plays them
 * @param starts the quarter of the export at which each of those begins
 */
record MuseScoreReading(Score midi, List<Integer> order, List<Double> starts) {
    private static final Pattern BAR_ENTERED = Pattern.compile("<event elid=\"(\\d+)\" position=\"(\\d+)\"");
    private static final int TIME_LIMIT_SECONDS = 120;

    /** Converts a file unless the cache has it. Empty if MuseScore fails, or plays nothing. */
    static Optional<MuseScoreReading> of(Path file, Path cache)
            throws IOException, InterruptedException, NoSuchAlgorithmException {
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
        Path folder = Files.createDirectories(cache.resolve(HexFormat.of().formatHex(digest, 0, 10)));
        if (!Files.exists(folder.resolve("done"))) {
            convert(file, folder);
        }
        if (!Files.exists(folder.resolve("bars.mpos"))) {
            return Optional.empty();
        }
        Score midi;
        try {
            midi = Scores.read(folder.resolve("played.mid"));
        } catch (CollaException noNotes) {
            return Optional.empty();
        }
        List<Integer> order = new ArrayList<>();
        List<Double> starts = new ArrayList<>();
        BAR_ENTERED
                .matcher(Files.readString(folder.resolve("bars.mpos")))
                .results()
                .forEach(bar -> {
                    order.add(Integer.parseInt(bar.group(1)));
                    starts.add(quarterAt(midi.tempos(), Long.parseLong(bar.group(2)) / 60_000.0));
                });
        return Optional.of(new MuseScoreReading(midi, order, starts));
    }

    private static void convert(Path file, Path folder) throws IOException, InterruptedException {
        String in = "score.musicxml";
        // MuseScore cannot unpack every archive, and would count a rest of many bars as one bar.
        Files.writeString(
                folder.resolve(in),
                Scores.musicXml(file).orElseThrow().replaceAll("<multiple-rest[^>]*>[^<]*</multiple-rest>", ""));
        Files.writeString(
                folder.resolve("job.json"), "[{\"in\": \"" + in + "\", \"out\": [\"played.mid\", \"bars.mpos\"]}]");
        ProcessBuilder command = new ProcessBuilder("musescore3", "-f", "-j", "job.json")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        command.environment().put("QT_QPA_PLATFORM", "offscreen");
        Process process = command.start();
        try {
            process.waitFor(TIME_LIMIT_SECONDS, TimeUnit.SECONDS);
        } finally {
            process.destroyForcibly();
        }
        Files.delete(folder.resolve(in));
        Files.createFile(folder.resolve("done"));
    }

    /** MuseScore gives a bar's start as a time. */
    private static double quarterAt(List<Tempo> tempos, double minutes) {
        double left = minutes;
        int i = 0;
        for (; i + 1 < tempos.size(); i++) {
            double lasts = (tempos.get(i + 1).quarter() - tempos.get(i).quarter())
                    / tempos.get(i).quartersPerMinute();
            if (lasts > left) {
                break;
            }
            left -= lasts;
        }
        return tempos.get(i).quarter() + left * tempos.get(i).quartersPerMinute();
    }
}
