package dev.colla.app.page;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.fail;

import dev.colla.app.cli.Colla;
import dev.colla.app.cli.SimulatedPiano;
import dev.colla.score.Take;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sound.midi.InvalidMidiDataException;

/** A real {@code colla open} or {@code colla demo --page}, on a free loopback port. */
public final class Served implements AutoCloseable {
    static final HttpClient HTTP =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

    private static final long PATIENCE_SECONDS = Long.getLong("colla.patience", 60);

    final URI address;

    private final StringWriter said = new StringWriter();
    private final Thread command;

    Served(Path data, String... words) {
        List<String> args = new ArrayList<>(List.of(words));
        if (!args.contains("--port")) {
            args.addAll(List.of("--port", "0"));
        }
        args.addAll(List.of("--no-browser", "--data", data.toString()));
        PrintWriter out = new PrintWriter(said, true);
        command = new Thread(() -> Colla.run(out, out, args.toArray(String[]::new)));
        command.start();
        await("the server", () -> said().contains("Ctrl-C") || !command.isAlive());
        Matcher ready = Pattern.compile("ready.* (http\\S+)").matcher(said());
        address = URI.create(ready.find() ? ready.group(1) : fail(said()));
    }

    public static void await(String what, BooleanSupplier condition) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.getAsBoolean()) {
            assertFalse(System.nanoTime() > end, () -> "gave up waiting for " + what);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(25));
        }
    }

    /** Plays the simulated piano in real time. */
    public static void play(Take take) {
        long start = System.nanoTime();
        for (int i = 0; i < take.size(); i++) {
            for (long left; (left = start + take.nanos(i) - System.nanoTime()) > 0; ) {
                LockSupport.parkNanos(left);
            }
            try {
                SimulatedPiano.play(take.status(i), take.data1(i), take.data2(i));
            } catch (InvalidMidiDataException impossible) {
                throw new AssertionError(impossible);
            }
        }
    }

    boolean hasEnded() {
        return !command.isAlive();
    }

    String said() {
        return said.toString();
    }

    String origin() {
        return "http://" + address.getAuthority();
    }

    HttpResponse<byte[]> get(String path) throws IOException, InterruptedException {
        return HTTP.send(
                HttpRequest.newBuilder(address.resolve(path)).build(), HttpResponse.BodyHandlers.ofByteArray());
    }

    HttpResponse<String> post(String path, byte[] body) throws IOException, InterruptedException {
        return HTTP.send(posting(path, body), HttpResponse.BodyHandlers.ofString());
    }

    HttpRequest posting(String path, byte[] body) {
        return HttpRequest.newBuilder(address.resolve(path))
                .header("Origin", origin())
                .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
    }

    @Override
    public void close() {
        command.interrupt();
        await("the server's end", () -> !command.isAlive());
    }
}
