package dev.colla.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class OwnOutputTest {
    @Test
    void aHeldMessageNeverLeavesEarlyAndIsNotHeldForLong() throws InterruptedException {
        BlockingQueue<Long> left = new LinkedBlockingQueue<>();
        try (MidiOutput output =
                MidiOutput.to("a clock", (nanos, status, data1, data2) -> left.add(System.nanoTime()), event -> {})) {
            for (int i = 0; i < 20; i++) {
                long due = System.nanoTime() + 900_000;
                output.holdUntil(due);
                output.send(0, 0xC0, i, 0);
                assertTrue(left.take() - due >= 0);
            }
            output.holdUntil(System.nanoTime() + TimeUnit.DAYS.toNanos(1));
            output.send(0, 0xC0, 0, 0);
            assertNotNull(left.poll(30, TimeUnit.SECONDS));
        }
    }

    @Test
    void codeThatBlocksHoldsNobodyUpAndHasItsNotesReleasedAtTheEnd() throws InterruptedException {
        List<String> heard = new CopyOnWriteArrayList<>();
        Semaphore entered = new Semaphore(0);
        Semaphore open = new Semaphore(0);
        try (MidiOutput output = MidiOutput.to(
                "a slow synth",
                (nanos, status, data1, data2) -> {
                    entered.release();
                    open.acquireUninterruptibly();
                    heard.add(Integer.toHexString(status) + " " + data1);
                },
                event -> {})) {
            output.send(0, 0x92, 60, 80);
            entered.acquire();
            output.send(0, 0xB2, 64, 127);
            assertEquals(List.of(), heard);
            open.release(100);
        }
        assertEquals(List.of("92 60", "b2 64", "82 60", "b2 64"), heard);
    }
}
