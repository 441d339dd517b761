package dev.colla.engine.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.engine.Control;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class EventLoopTest {
    @Test
    void aMessageLostJustAsTheRingEmptiesIsToldThoughNoneFollows() throws InterruptedException {
        Halting core = new Halting();
        try (EventLoop loop = new EventLoop(core)) {
            core.halted.acquire();
            for (int i = 0; i < EventLoop.CAPACITY; i++) {
                loop.send(0, 0x90, 60, 64);
            }
            core.goOn.release();
            // Every message has been handled, but the slots are not yet free.
            core.halted.acquire();
            loop.send(0, 0x80, 60, 0);
            core.goOn.release();
            assertEquals(1, core.losses.poll(30, TimeUnit.SECONDS));
        }
    }

    @Test
    void aDeadlineIsWorkedOnAsThatTimeAndNeverAsAnEarlierOne() throws InterruptedException {
        BlockingQueue<Long> reached = new LinkedBlockingQueue<>();
        long due = System.nanoTime() + 20_000_000;
        Core core = new Halting() {
            private long deadline = due;

            @Override
            public long deadline() {
                return deadline;
            }

            @Override
            public void timeReached(long nanoTime) {
                reached.add(nanoTime);
                deadline = NONE;
            }
        };
        try (EventLoop loop = new EventLoop(core)) {
            assertTrue(reached.poll(30, TimeUnit.SECONDS) - due >= 0);
            assertEquals(0, loop.lostMessages());
        }
    }

    @Test
    void aSpinningLoopNeverParksAndStillTakesMessagesAndCloses() throws InterruptedException {
        BlockingQueue<Thread> handlers = new LinkedBlockingQueue<>();
        Core core = new Halting() {
            @Override
            public long deadline() {
                return NONE;
            }

            @Override
            public void message(long nanoTime, int status, int data1, int data2) {
                handlers.add(Thread.currentThread());
            }
        };
        Thread thread;
        try (EventLoop loop = new EventLoop(core)) {
            loop.spin(true);
            loop.send(0, 0x90, 60, 64);
            thread = handlers.take();
            for (int look = 0; look < 20; look++) {
                Thread.sleep(1);
                assertEquals(Thread.State.RUNNABLE, thread.getState());
            }
            loop.spin(false);
            while (thread.getState() != Thread.State.WAITING) {
                Thread.sleep(1);
            }
            loop.spin(true);
        }
        thread.join();
    }

    /** Halts once before its first message, and once after a ringful. */
    private static class Halting implements Core {
        final Semaphore halted = new Semaphore(0);
        final Semaphore goOn = new Semaphore(0);
        final BlockingQueue<Long> losses = new LinkedBlockingQueue<>();
        private int messages;
        private int haltAt;

        @Override
        public long deadline() {
            if (messages == haltAt) {
                haltAt += EventLoop.CAPACITY;
                halted.release();
                goOn.acquireUninterruptibly();
            }
            return NONE;
        }

        @Override
        public void message(long nanoTime, int status, int data1, int data2) {
            messages++;
        }

        @Override
        public void messagesLost(long count) {
            losses.add(count);
        }

        @Override
        public void control(long nanoTime, Control control) {}

        @Override
        public void timeReached(long nanoTime) {}

        @Override
        public void failed(Throwable fault) {}

        @Override
        public void closed(long nanoTime) {}
    }
}
