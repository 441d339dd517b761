package dev.colla.app.launch;

import dev.colla.app.cli.Colla;
import dev.colla.app.piece.Demo;
import dev.colla.device.synth.Attacks;
import dev.colla.device.synth.Gervill;
import dev.colla.device.synth.SoundBanks;
import dev.colla.score.Score;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the usual commands on the bundled piece, so that the launcher learns which classes to put in its class-data
 * archive. It opens no MIDI port and no audio device, and writes only in the folder that it is given.
 */
public final class Training {
    private static final int OBOE = 68;

    private Training() {}

    /** Takes an existing folder. */
    public static void main(String[] args) throws IOException {
        loadTheSynth();
        System.exit(run(Path.of(args[0])).isEmpty() ? 0 : 1);
    }

    /** With a sound that is quick to decode. */
    private static void loadTheSynth() {
        try (Gervill synth = new Gervill(SoundBanks.load(null, List.of(OBOE), false, notice -> {}))) {
            Attacks.measure(synth, List.of(OBOE));
        }
    }

    /** Returns the command lines that failed. */
    static List<List<String>> run(Path folder) throws IOException {
        String score = Files.write(folder.resolve(Demo.FILE_NAME), Demo.bytes()).toString();
        String take = folder.resolve("take.mid").toString();
        String trace = folder.resolve("trace.tsv").toString();
        String out = folder.resolve("out.mid").toString();
        Score music = Demo.score();
        Demo.playing(music, Demo.solo(music)).write(Path.of(take));
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        return List.of(
                        List.of("--help"),
                        List.of("info", score),
                        List.of("replay", score, take, "--learn", take, "--trace", trace, "--out", out),
                        List.of("replay", take, take, "--solo", "1", "--transpose", "auto"),
                        List.of(
                                "report",
                                score,
                                take,
                                "--out",
                                folder.resolve("report.html").toString()),
                        List.of("structure", score),
                        List.of("find", score, "--query", take),
                        List.of("compare", score, take),
                        List.of("play", score, "--in", "/dev/null", "--out", "/dev/null"))
                .stream()
                .filter(line -> Colla.run(nowhere, nowhere, line.toArray(String[]::new)) != 0)
                .toList();
    }
}
