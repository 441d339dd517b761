package dev.colla.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.device.common.SoundDevice;
import dev.colla.engine.Control;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Outputs that say more of themselves: that they never block, or that they schedule. */
class DirectOutputTest {
    private record Sent(long nanos, int status, int data1, Thread thread) {}

    private final BlockingQueue<Sent> sent = new LinkedBlockingQueue<>();
    private volatile boolean refusing;
    private volatile long delay;

    private MidiOutput open(boolean direct) {
        SoundDevice device = new SoundDevice() {
            @Override
            public void send(long nanos, int status, int data1, int data2) {
                if (refusing) {
                    throw new IllegalStateException("full");
                }
                sent.add(new Sent(nanos, status, data1, Thread.currentThread()));
            }

            @Override
            public boolean neverBlocks() {
                return direct;
            }

            @Override
            public boolean schedules() {
                return !direct;
            }

            @Override
            public long delayNanos() {
                return delay;
            }

            @Override
            public int attackMillis(int program) {
                return program == 42 ? 57 : 0;
            }
        };
        return MidiOutput.to("a device", device, event -> {});
    }

    @Test
    void aDeviceThatNeverBlocksIsWrittenByTheCaller() throws InterruptedException {
        try (MidiOutput output = open(true)) {
            // The output's own thread has the turn for a moment as it starts.
            OpenDevices.await(
                    () -> {
                        output.send(0, 0xC0, 1, 0);
                        return take().thread == Thread.currentThread();
                    },
                    () -> "a write by the caller");
            output.send(0, 0x90, 60, 80);
        }
        assertEquals(List.of(0x90, 0x80), List.of(sent.take().status, sent.take().status));
    }

    @Test
    void anAnswerNeverOvertakesAHeldMessage() {
        try (MidiOutput output = open(true)) {
            for (int i = 0; i < 3000; i++) {
                if (i % 7 == 0) {
                    output.holdUntil(System.nanoTime() + i % 50 * 1000L);
                }
                output.send(0, 0xC0, i % 128, 0);
            }
        }
        assertEquals(
                IntStream.range(0, 3000).map(i -> i % 128).boxed().toList(),
                sent.stream().map(Sent::data1).toList());
    }

    @Test
    void aReleaseThatWasRefusedIsSentWhenTheDeviceRecovers() {
        try (MidiOutput output = open(true)) {
            output.send(0, 0x90, 60, 80);
            take();
            refusing = true;
            output.send(0, 0x80, 60, 64);
            OpenDevices.await(() -> output.lostMessages() == 1, () -> "the loss");
            refusing = false;
            output.send(0, 0xC0, 1, 0);
            assertEquals(0x80, take().status);
        }
    }

    @Test
    void aDeviceThatSchedulesIsToldWhenPredictedMessagesWereDue() {
        try (MidiOutput output = open(false)) {
            long due = System.nanoTime() + 500_000;
            output.holdUntil(due);
            output.send(0, 0xC0, 1, 0);
            output.endHold();
            output.send(0, 0xC0, 2, 0);
            assertTrue(take().nanos - due >= 0);
            assertEquals(SoundDevice.AT_ONCE, take().nanos);
        }
    }

    @Test
    void theEngineIsToldTheDelayTheAttacksAndAnyChange() throws InterruptedException {
        delay = 19_000_000;
        try (MidiOutput output = open(false)) {
            assertEquals(List.of(Control.outputDelay(19), Control.attack(42, 57)), output.timing(List.of(0, 42)));
            BlockingQueue<Control> changes = new LinkedBlockingQueue<>();
            output.onDelayChange(changes::add);
            delay = 27_000_000;
            assertEquals(Control.outputDelay(27), changes.poll(30, TimeUnit.SECONDS));
        }
    }

    private Sent take() {
        OpenDevices.await(() -> !sent.isEmpty(), () -> "a message");
        return sent.remove();
    }
}
