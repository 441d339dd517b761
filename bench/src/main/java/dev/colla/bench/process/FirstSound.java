package dev.colla.bench.process;

import dev.colla.bench.synth.Orchestra;
import dev.colla.bench.synth.Recording;
import dev.colla.midi.Messages;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Times {@code colla play} from its launch to the sound of a key that is struck as soon as it is ready: with nothing in
 * the cache, with the sounds cached, and, as a floor, with no synth, until the key's echo comes out of a pipe.
 */
public final class FirstSound {
    private static final int RUNS = Integer.getInteger("runs", 5);

    private FirstSound() {}

    /** Takes nothing, for a generated orchestra of fifteen instruments; or SCORE. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Recording recording = Recording.start();
        try (Scratch scratch = new Scratch()) {
            Path score = args.length > 0 ? Path.of(args[0]) : Files.write(scratch.file("tutti.mid"), Orchestra.midi());
            double[][] seconds = new double[3][RUNS];
            double[][] megabytes = new double[3][RUNS];
            for (int run = 0; run < RUNS; run++) {
                Map<String, String> cache =
                        Map.of("XDG_CACHE_HOME", scratch.file("cache" + run).toString());
                for (int kind = 0; kind < 3; kind++) {
                    recording.awaitQuiet();
                    boolean synth = kind < 2;
                    try (PlayProcess colla = new PlayProcess(PlayProcess.launcher(), scratch, score, synth, cache)) {
                        colla.keys.write(ByteBuffer.wrap(new byte[] {(byte) Messages.NOTE_ON, 60, 90}));
                        long heard = synth ? recording.awaitSound() : awaitStrike(colla);
                        seconds[kind][run] = (heard - colla.launchNanoTime) / 1e9;
                        megabytes[kind][run] = colla.peakMegabytes();
                        if (run == 0 && kind == 0) {
                            colla.said.stream()
                                    .filter(line -> line.contains("preparing"))
                                    .forEach(System.out::println);
                        }
                    }
                }
            }
            System.out.printf(
                    "%-24s%8s%10s%10s%14s%n", "launch to sound", "times", "median, s", "most, s", "resident, MB");
            List<String> names = List.of("the first time", "once cached", "floor: no synth");
            for (int kind = 0; kind < 3; kind++) {
                Arrays.sort(seconds[kind]);
                Arrays.sort(megabytes[kind]);
                System.out.printf(
                        Locale.ROOT,
                        "%-24s%8d%10.2f%10.2f%14.0f%n",
                        "  " + names.get(kind),
                        RUNS,
                        seconds[kind][RUNS / 2],
                        seconds[kind][RUNS - 1],
                        megabytes[kind][RUNS - 1]);
            }
        }
    }

    private static long awaitStrike(PlayProcess colla) throws IOException {
        ByteBuffer three = ByteBuffer.allocateDirect(3);
        int message;
        do {
            message = colla.receive(three);
        } while (!Messages.isStrike(message >> 16, message & 0x7F));
        return System.nanoTime();
    }
}
