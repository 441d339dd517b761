package dev.colla.bench;

import static dev.colla.bench.ScoreSamples.midi;
import static dev.colla.bench.ScoreSamples.musicXml;
import static dev.colla.bench.ScoreSamples.onePart;
import static dev.colla.bench.ScoreSamples.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.management.ThreadMXBean;
import dev.colla.score.CollaException;
import dev.colla.score.Scores;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/**
 * Measures the score readers: how cost grows with size, and what large and excessive files do to a fresh JVM with a
 * 256 MB heap. Given a file, it is that fresh JVM.
 */
public final class ScoreLimits {
    private static final double MB = 1 << 20;
    private static final int ROUNDS = 15;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private record Cost(double millis, double megabytes) {}

    private ScoreLimits() {}

    /** Prints the figures. */
    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length == 1) {
            readOnce(Path.of(args[0]));
            return;
        }
        growth("MusicXML", musicXml(2, 250), musicXml(2, 2500));
        growth("MIDI", midi(4000, 0), midi(40_000, 0));
        String note = "<note><pitch><step>C</step><octave>4</octave></pitch><duration>1</duration></note>";
        String words = "<direction><direction-type><words>poco a poco espressivo</words></direction-type></direction>";
        fresh("usual MusicXML", musicXml(2, 250));
        fresh("usual MIDI", midi(4000, 0));
        fresh("concerto", musicXml(12, 300));
        fresh("largest MusicXML", musicXml(24, 700));
        fresh(
                "largest Latin-1 .mxl",
                zip(latin(onePart(("<!-- é" + " ".repeat(1017) + "-->").repeat(49 << 10))), 1, 0));
        fresh("most notes, MusicXML", latin(onePart(("<measure>" + note.repeat(10) + "</measure>").repeat(29_999))));
        fresh("most notes and messages, MIDI", midi(300_000, 1_400_000));
        fresh("file size", new byte[51 << 20]);
        fresh("inflated size", zip(new byte[1 << 20], 1000, 1));
        fresh("nesting", latin(onePart("<a>".repeat(10_000_000))));
        fresh("one comment", latin(onePart("<!--" + " ".repeat(49 << 20) + "-->")));
        fresh("notes, MusicXML", latin(onePart(("<measure>" + note.repeat(20) + "</measure>").repeat(25_000))));
        fresh("directions", latin(onePart("<measure>" + words.repeat(400_000) + "</measure>")));
        fresh("bars", latin(onePart("<measure/>".repeat(4_000_000))));
        fresh(
                "repeats",
                latin(onePart(
                        "<measure><barline><repeat direction='backward' times='999999999'/></barline></measure>")));
        fresh("cut short", Arrays.copyOf(musicXml(24, 700), 48 << 20));
        fresh("notes, MIDI", midi(900_000, 0));
        fresh("messages, MIDI", midi(2, 12_000_000));
    }

    private static byte[] latin(String text) {
        return text.getBytes(ISO_8859_1);
    }

    private static void growth(String format, byte[] usual, byte[] tenTimes) {
        least(tenTimes);
        Cost small = least(usual);
        Cost large = least(tenTimes);
        System.out.printf(
                Locale.ROOT,
                "%s, 4,000 to 40,000 notes: %.1f to %.1f ms of CPU (%.1f times), %.1f to %.1f MB allocated (%.1f times)%n",
                format,
                small.millis,
                large.millis,
                large.millis / small.millis,
                small.megabytes,
                large.megabytes,
                large.megabytes / small.megabytes);
    }

    private static Cost least(byte[] file) {
        long nanos = Long.MAX_VALUE;
        long bytes = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            long nanosBefore = THREADS.getCurrentThreadCpuTime();
            long bytesBefore = THREADS.getCurrentThreadAllocatedBytes();
            Scores.read("score", file);
            nanos = Math.min(nanos, THREADS.getCurrentThreadCpuTime() - nanosBefore);
            bytes = Math.min(bytes, THREADS.getCurrentThreadAllocatedBytes() - bytesBefore);
        }
        return new Cost(nanos / 1e6, bytes / MB);
    }

    private static void fresh(String name, byte[] content) throws IOException, InterruptedException {
        Path file = Files.createTempFile("colla", "");
        try {
            Files.write(file, content);
            System.out.printf(Locale.ROOT, "%-30s %5.1f MB  ", name, content.length / MB);
            System.out.flush();
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            String classPath = System.getProperty("java.class.path");
            new ProcessBuilder(
                            java,
                            "-Xmx256m",
                            "-XX:+UseSerialGC",
                            "-cp",
                            classPath,
                            ScoreLimits.class.getName(),
                            file.toString())
                    .inheritIO()
                    .start()
                    .waitFor();
        } finally {
            Files.delete(file);
        }
    }

    private static void readOnce(Path file) {
        long start = System.nanoTime();
        long cpuStart = THREADS.getCurrentThreadCpuTime();
        String outcome;
        try {
            outcome = Scores.read(file).parts().stream()
                            .mapToInt(part -> part.notes().size())
                            .sum() + " notes";
        } catch (CollaException refusal) {
            outcome = String.valueOf(refusal.getMessage())
                    .replace(file + ":", "refused:")
                    .split(", which|;", -1)[0];
        }
        double cpuSeconds = (THREADS.getCurrentThreadCpuTime() - cpuStart) / 1e9;
        System.out.printf(
                Locale.ROOT, "%.2f s (%.2f s of CPU)  %s%n", (System.nanoTime() - start) / 1e9, cpuSeconds, outcome);
    }
}
