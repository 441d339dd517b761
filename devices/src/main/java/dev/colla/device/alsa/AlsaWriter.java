package dev.colla.device.alsa;

import com.sun.jna.Pointer;
import dev.colla.device.common.Threads;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sound.midi.MidiUnavailableException;

/**
 * A client of the sequencer that does nothing but write to one port, in a way that cannot block. The kernel holds a lock
 * of each client while that client scans, connects or disconnects, and a disconnection waits for its device, so a write
 * through a client that does those things could wait too.
 */
final class AlsaWriter {
    /** Added to the count of writes in progress once it has been closed. */
    private static final int CLOSED = Integer.MIN_VALUE;

    private final Pointer handle;
    private final AtomicInteger writing = new AtomicInteger();
    final int client;

    AlsaWriter() throws MidiUnavailableException {
        handle = Libasound.make(
                made -> Libasound.snd_seq_open(made, "default", Libasound.OPEN_OUTPUT, Libasound.NONBLOCKING));
        client = Libasound.snd_seq_client_id(handle);
    }

    /** Makes the port. The one that is offered to other programs is {@code Colla:1}, by which scripts know it. */
    int createPort(boolean offered) throws MidiUnavailableException {
        Libasound.check(Libasound.snd_seq_set_client_name(handle, offered ? AlsaSequencer.NAME : "Sound from Colla"));
        int first = Libasound.createPort(handle, "sound", Libasound.READ | Libasound.PRIVATE);
        return offered
                ? Libasound.createPort(handle, AlsaSequencer.NAME + " Out", Libasound.READ | Libasound.SUBSCRIBE_READ)
                : first;
    }

    void connect(int port, SequencerPort far) throws MidiUnavailableException {
        Libasound.check(Libasound.snd_seq_connect_to(handle, port, far.client(), far.port()));
    }

    /** Says whether the kernel took an event. It allocates nothing. */
    boolean write(Pointer event) {
        try {
            return writing.incrementAndGet() > 0 && Libasound.snd_seq_event_output_direct(handle, event) >= 0;
        } finally {
            writing.decrementAndGet();
        }
    }

    /** Frees the client with its port, once no write is using it. */
    void close() {
        while (!writing.compareAndSet(0, CLOSED)) {
            Threads.pause(1);
        }
        Libasound.snd_seq_close(handle);
    }
}
