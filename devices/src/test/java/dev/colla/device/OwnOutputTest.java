package dev.colla.device;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class OwnOutputTest {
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
