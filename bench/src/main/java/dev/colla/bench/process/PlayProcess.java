package dev.colla.bench.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.colla.midi.Messages;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** A {@code colla play} process that is ready, with a named pipe for its keyboard and another for its sound. */
final class PlayProcess implements AutoCloseable {
    final FileChannel keys;
    final FileChannel sound;
    final List<String> said = new CopyOnWriteArrayList<>();
    final long launchNanoTime;
    final long readyNanos;

    private final ByteBuffer message = ByteBuffer.allocateDirect(3);
    private final Process process;
    private final Thread reader;

    /** The player's keys are echoed on channel 1. */
    PlayProcess(Scratch scratch, Path score, String... options) throws IOException, InterruptedException {
        this(launcher(), scratch, score, false, Map.of(), options);
    }

    /** With {@code synth}, the built-in synth takes the second pipe's place. */
    PlayProcess(
            String launcher,
            Scratch scratch,
            Path score,
            boolean synth,
            Map<String, String> environment,
            String... options)
            throws IOException, InterruptedException {
        Path in = scratch.pipe();
        Path out = scratch.pipe();
        keys = FileChannel.open(in, READ, WRITE);
        sound = FileChannel.open(out, READ, WRITE);
        List<String> line = new ArrayList<>(List.of(launcher, "play", score.toString(), "--echo", "on"));
        line.addAll(List.of("--in", in.toString(), "--out", synth ? "synth" : out.toString()));
        line.addAll(List.of(options));
        CountDownLatch ready = new CountDownLatch(1);
        ProcessBuilder builder = new ProcessBuilder(line).redirectErrorStream(true);
        builder.environment().putAll(environment);
        launchNanoTime = System.nanoTime();
        process = builder.start();
        reader = new Thread(() -> {
            process.inputReader(UTF_8).lines().forEach(text -> {
                said.add(text);
                if (text.startsWith("ready")) {
                    ready.countDown();
                }
            });
            ready.countDown();
        });
        reader.start();
        ready.await(1, TimeUnit.MINUTES);
        readyNanos = System.nanoTime() - launchNanoTime;
        if (said.stream().noneMatch(text -> text.startsWith("ready"))) {
            close();
            throw new IOException("colla was never ready: " + said);
        }
    }

    /** The launcher, which {@code bench/run} names. */
    static String launcher() {
        return System.getProperty("colla.launcher", "./colla");
    }

    /** Sends on channel 16, where the engine cannot take a key for its own output come back. */
    void send(int status, int data1, int data2) throws IOException {
        keys.write(message.clear()
                .put((byte) Messages.onChannel(status, 15))
                .put((byte) data1)
                .put((byte) data2)
                .flip());
    }

    /** Strikes a key, and returns the nanoseconds until its echo. */
    long echo(int pitch, int velocity) throws IOException {
        long start = System.nanoTime();
        send(Messages.NOTE_ON, pitch, velocity);
        int heard;
        do {
            heard = receive(message);
        } while (heard != (Messages.NOTE_ON << 16 | pitch << 8 | velocity));
        return System.nanoTime() - start;
    }

    /** Waits for the next message. Colla writes each one whole, with no running status. */
    int receive(ByteBuffer three) throws IOException {
        fill(three.clear().limit(2));
        boolean twoDataBytes = Messages.hasTwoDataBytes(three.get(0));
        if (twoDataBytes) {
            fill(three.limit(3));
        }
        return (three.get(0) & 0xFF) << 16 | three.get(1) << 8 | (twoDataBytes ? three.get(2) : 0);
    }

    private void fill(ByteBuffer buffer) throws IOException {
        while (buffer.hasRemaining()) {
            sound.read(buffer);
        }
    }

    /** The most memory that it has had resident. */
    double peakMegabytes() throws IOException {
        return Files.readAllLines(proc().resolve("status")).stream()
                        .filter(line -> line.startsWith("VmHWM:"))
                        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                        .sum()
                * 1024e-6;
    }

    /** The processor time that it has used, in steps of 10 ms. */
    long processorNanos() {
        return process.info().totalCpuDuration().orElseThrow().toNanos();
    }

    private Path proc() {
        return Path.of("/proc", Long.toString(process.pid()));
    }

    /** Sends SIGTERM, and waits for its last words. */
    void stop() throws InterruptedException {
        process.toHandle().destroy();
        process.waitFor(10, TimeUnit.SECONDS);
        reader.join(1000);
    }

    @Override
    public void close() throws IOException {
        process.toHandle().destroyForcibly();
        process.onExit().join();
        keys.close();
        sound.close();
    }
}
