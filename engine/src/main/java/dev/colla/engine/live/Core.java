package dev.colla.engine.live;

import dev.colla.engine.Control;

/** What an {@link EventLoop} drives. Every call comes on the loop's thread, and times are {@link System#nanoTime}s. */
public interface Core {
    /** What {@link #deadline} returns when nothing is due. */
    long NONE = Long.MIN_VALUE;

    void message(long nanoTime, int status, int data1, int data2);

    void control(long nanoTime, Control control);

    /** Does what is due by this time, which may be up to {@link EventLoop#LEAD_NANOS} ahead of the clock. */
    void timeReached(long nanoTime);

    /** When {@link #timeReached} is next wanted, or {@link #NONE}. */
    long deadline();

    /** So many more messages did not fit in the ring. When it has emptied after a loss, this is called even with 0. */
    void messagesLost(long count);

    /** One of the other methods threw. The loop goes on. */
    void failed(Throwable fault);

    /** The loop has ended. */
    void closed(long nanoTime);
}
