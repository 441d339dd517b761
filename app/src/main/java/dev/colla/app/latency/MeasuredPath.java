package dev.colla.app.latency;

import dev.colla.device.MidiOutput;
import dev.colla.device.common.SoundDevice;
import dev.colla.engine.MidiSink;
import dev.colla.score.Take;
import java.util.function.Function;

/** One path under measurement: a handler and a real output, with a log at each end. */
final class MeasuredPath implements AutoCloseable {
    /** Room for the notes that a handler plays of its own accord, beyond a few for each key. */
    private static final int SPARE_NOTES = 100_000;

    private final Take take;
    private final Delays delays;
    private final StrikeLog meant;
    private final StrikeLog sent;
    private final StrikeLog due;
    private final StrikeLog left;
    private final MidiOutput output;
    private final KeyHandler handler;

    /**
     * Closing it adds what was measured to {@code delays}.
     *
     * @param direct whether the output is one that cannot block, and so is written without waking its thread
     */
    MeasuredPath(Take take, Function<MidiSink, KeyHandler> kind, boolean direct, Delays delays) {
        this.take = take;
        this.delays = delays;
        meant = new StrikeLog(take.size());
        sent = new StrikeLog(take.size());
        due = new StrikeLog(4 * take.size() + SPARE_NOTES);
        left = new StrikeLog(4 * take.size() + SPARE_NOTES);
        output = MidiOutput.to(
                "the stopwatch",
                new SoundDevice() {
                    @Override
                    public void send(long nanos, int status, int data1, int data2) {
                        left.add(System.nanoTime(), status, data1, data2);
                    }

                    @Override
                    public boolean neverBlocks() {
                        return direct;
                    }
                },
                event -> {});
        handler = kind.apply(new MidiSink() {
            @Override
            public void send(long nanos, int status, int data1, int data2) {
                output.send(nanos, status, data1, data2);
                due.add(nanos, status, data1, data2);
            }

            @Override
            public void holdUntil(long nanoTime) {
                output.holdUntil(nanoTime);
            }
        });
        output.warmUp();
    }

    /** Sends one of the take's messages, which was meant for {@code meantNanoTime}. */
    void play(int index, long meantNanoTime) {
        long now = System.nanoTime();
        handler.keys().send(now, take.status(index), take.data1(index), take.data2(index));
        meant.add(meantNanoTime, take.status(index), take.data1(index), take.data2(index));
        sent.add(now, take.status(index), take.data1(index), take.data2(index));
    }

    @Override
    public void close() {
        handler.stop().run();
        output.close();
        delays.add(meant, sent, due, left, handler.startNanoTime());
    }
}
