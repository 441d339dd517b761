package dev.colla.bench.process;

import dev.colla.app.latency.Etude;
import dev.colla.app.latency.Timetable;
import dev.colla.app.latency.Trial;
import dev.colla.midi.HeldKeys;
import dev.colla.midi.Messages;
import dev.colla.score.Score;
import dev.colla.score.Take;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Floods a real {@code colla play --record} with random keys and pedals, and then plays the piece. It fails if the
 * input was not read as fast as it came, a note is left sounding, a message is neither recorded nor reported lost, or
 * the accompaniment does not come back.
 */
public final class Flood {
    private static final int SECONDS = 10;
    private static final int CHANNEL = 15;
    private static final long PIECE_NANOS = 4_000_000_000L;

    /** The reports of losses that keep a message out of the recording. */
    private static final Pattern LOSS = Pattern.compile("(\\d+) (input messages|events|messages)\\b.*");

    private final HeldKeys sounding = HeldKeys.ofKeyboard();
    private final AtomicLong accompanied = new AtomicLong();

    private Flood() {}

    /** Takes the messages a second, optionally. */
    public static void main(String[] args) throws IOException, InterruptedException {
        boolean good;
        try (Scratch scratch = new Scratch()) {
            good = new Flood().run(scratch, args.length > 0 ? Integer.parseInt(args[0]) : 100_000);
        }
        System.exit(good ? 0 : 1);
    }

    private boolean run(Scratch scratch, int rate) throws IOException, InterruptedException {
        Path scoreFile = Files.write(scratch.file("etude.mid"), Etude.midi(5000));
        Path takeFile = scratch.file("take.mid");
        try (PlayProcess colla = new PlayProcess(scratch, scoreFile, "--solo", "1", "--record", takeFile.toString())) {
            Thread ear = new Thread(() -> listen(colla));
            ear.start();
            long start = System.nanoTime();
            long sent = flood(colla, rate);
            double seconds = (System.nanoTime() - start) / 1e9;
            Thread.sleep(3000);
            long stuckAfterFlood = stuck();

            accompanied.set(0);
            long played = playThePiece(colla);
            double megabytes = colla.peakMegabytes();
            colla.stop();
            Thread.sleep(200);
            long reported = colla.said.stream()
                    .map(LOSS::matcher)
                    .filter(match -> match.matches())
                    .mapToLong(match -> Long.parseLong(match.group(1)))
                    .sum();
            long recorded = recorded(Take.read(takeFile));
            colla.said.stream()
                    .filter(line -> !line.startsWith("bar "))
                    .skip(2)
                    .limit(6)
                    .forEach(line -> System.out.println("  colla said: " + line));
            System.out.printf(
                    Locale.ROOT,
                    "sent %,d messages in %.2f s, and %d of the piece; recorded %,d; reported lost %,d%n"
                            + "sounding after the flood: %d, at exit: %d; accompaniment notes afterwards: %d; peak resident %.0f MB%n",
                    sent,
                    seconds,
                    played,
                    recorded,
                    reported,
                    stuckAfterFlood,
                    stuck(),
                    accompanied.get(),
                    megabytes);
            return seconds < SECONDS * 1.05
                    && stuckAfterFlood + stuck() == 0
                    && recorded + reported >= sent + played
                    && accompanied.get() > 0;
        }
    }

    /**
     * A pipe holds a fifth of a second of this, so a reader that was held up would hold the writer up. Keys are struck
     * softly and loudly in turn, so that none is taken for the echo of the one before.
     */
    private static long flood(PlayProcess colla, int rate) throws IOException, InterruptedException {
        Random random = new Random(1);
        boolean[] down = new boolean[128];
        ByteBuffer bytes = ByteBuffer.allocateDirect(3 * (rate / 1000 + 128));
        long start = System.nanoTime();
        long sent = 0;
        for (int milli = 0; milli <= 1000 * SECONDS; milli++) {
            bytes.clear();
            for (int i = 0; milli < 1000 * SECONDS && i < rate / 1000; i++) {
                int key = 20 + random.nextInt(89);
                toggle(key, down, 1 + random.nextInt(127), bytes);
            }
            for (int key = 0; milli == 1000 * SECONDS && key < down.length; key++) {
                if (down[key]) {
                    toggle(key, down, 0, bytes);
                }
            }
            sent += bytes.position() / 3;
            Timetable.until(start + milli * 1_000_000L);
            for (bytes.flip(); bytes.hasRemaining(); ) {
                colla.keys.write(bytes);
            }
        }
        return sent;
    }

    /** The key below the piano's lowest stands for the pedal. */
    private static void toggle(int key, boolean[] down, int velocity, ByteBuffer bytes) {
        down[key] = !down[key];
        bytes.put((byte) Messages.onChannel(key == 20 ? Messages.CONTROL : Messages.NOTE_ON, CHANNEL))
                .put((byte) (key == 20 ? Messages.SUSTAIN : key));
        bytes.put((byte) (down[key] ? velocity : 0));
    }

    private static long playThePiece(PlayProcess colla) throws IOException, InterruptedException {
        Score score = Etude.score(500);
        Take take = Trial.opening(Etude.rehearsal(score, Etude.solo(score), 100), PIECE_NANOS);
        long start = System.nanoTime();
        for (int i = 0; i < take.size(); i++) {
            Timetable.until(start + take.nanos(i));
            colla.keys.write(ByteBuffer.wrap(new byte[] {
                (byte) Messages.onChannel(take.status(i), CHANNEL), (byte) take.data1(i), (byte) take.data2(i)
            }));
        }
        Thread.sleep(100);
        return take.size();
    }

    /** What was sent is on channel 16; the engine records its own All Notes Off after a loss on channel 1. */
    private static long recorded(Take take) {
        return IntStream.range(0, take.size())
                .filter(i -> Messages.channel(take.status(i)) == CHANNEL)
                .count();
    }

    private void listen(PlayProcess colla) {
        ByteBuffer three = ByteBuffer.allocateDirect(3);
        try {
            while (true) {
                int message = colla.receive(three);
                int status = message >> 16;
                int data2 = message & 0x7F;
                synchronized (sounding) {
                    sounding.take(status, message >> 8 & 0x7F, data2);
                }
                accompanied.addAndGet(Messages.isStrike(status, data2) && Messages.channel(status) != 0 ? 1 : 0);
            }
        } catch (IOException closed) {
            // The run is over.
        }
    }

    private int stuck() {
        synchronized (sounding) {
            return sounding.count() + Integer.signum(sounding.pedal(Messages.SUSTAIN));
        }
    }
}
