package dev.colla.device.alsa;

import dev.colla.device.common.JavaMessages;
import dev.colla.device.common.Threads;
import dev.colla.midi.HeldKeys;
import dev.colla.midi.Messages;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Transmitter;
import org.jspecify.annotations.Nullable;

/** A port that is listened to. It delivers channel messages, on the sequencer's thread. */
final class AlsaInput extends AlsaDevice {
    private final List<Transmitter> transmitters = new CopyOnWriteArrayList<>();
    private final HeldKeys held = HeldKeys.ofKeyboard();

    AlsaInput(AlsaSequencer sequencer, SequencerPort far) {
        super(sequencer, far);
    }

    @Override
    int createPort() throws MidiUnavailableException {
        if (far.isOwn()) {
            sequencer.takeName();
        }
        return far.isOwn()
                ? sequencer.createPort(AlsaSequencer.NAME + " In", Libasound.WRITE | Libasound.SUBSCRIBE_WRITE)
                : sequencer.createPort("keyboard", Libasound.WRITE | Libasound.PRIVATE);
    }

    @Override
    void connect(int port) throws MidiUnavailableException {
        sequencer.route(port, this);
        if (!far.isOwn()) {
            Libasound.check(Libasound.snd_seq_connect_from(sequencer.handle, port, far.client(), far.port()));
        }
    }

    @Override
    void disconnect(int port) {
        sequencer.route(port, null);
        transmitters.clear();
        Libasound.snd_seq_delete_simple_port(sequencer.handle, port);
    }

    /** Takes the bytes of one event, which may be several whole messages, or an error number for none. */
    void deliver(byte[] bytes, int count) {
        for (int at = 0; at + 1 < count; ) {
            int status = Byte.toUnsignedInt(bytes[at++]);
            int data1 = bytes[at++];
            int data2 = Messages.hasTwoDataBytes(status) && at < count ? bytes[at++] : 0;
            if (!Messages.isChannelMessage(status, data1, data2)) {
                return;
            }
            deliver(status, data1, data2);
        }
    }

    /** Lets go of the keys and pedals whose own releases may never come. */
    void releaseKeys() {
        held.releaseAll(0, (nanos, status, data1, data2) -> deliver(status, data1, data2));
    }

    private void deliver(int status, int data1, int data2) {
        held.take(status, data1, data2);
        for (Transmitter transmitter : transmitters) {
            Receiver receiver = transmitter.getReceiver();
            try {
                if (receiver != null) {
                    receiver.send(JavaMessages.of(status, data1, data2), -1);
                }
            } catch (RuntimeException fault) {
                Threads.report(fault);
            }
        }
    }

    @Override
    public int getMaxTransmitters() {
        return -1;
    }

    @Override
    public List<Transmitter> getTransmitters() {
        return List.copyOf(transmitters);
    }

    @Override
    public Transmitter getTransmitter() {
        Transmitter transmitter = new Transmitter() {
            private volatile @Nullable Receiver receiver;

            @Override
            public void setReceiver(@Nullable Receiver next) {
                receiver = next;
            }

            @Override
            public @Nullable Receiver getReceiver() {
                return receiver;
            }

            @Override
            public void close() {
                transmitters.remove(this);
            }
        };
        transmitters.add(transmitter);
        return transmitter;
    }
}
