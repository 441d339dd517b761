package dev.colla.device.alsa;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.colla.device.common.SoundDevice;
import dev.colla.midi.Messages;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import org.jspecify.annotations.Nullable;

/** A port that is played to. It takes channel messages, which the kernel delivers at once or refuses, and never waits. */
final class AlsaOutput extends AlsaDevice {
    private static final byte UNQUEUED = (byte) 253;
    private static final byte SUBSCRIBERS = (byte) 254;
    private static final byte ANY_PORT = (byte) 253;

    private final List<Receiver> receivers = new CopyOnWriteArrayList<>();

    private volatile @Nullable AlsaWriter writer;

    AlsaOutput(AlsaSequencer sequencer, SequencerPort far) {
        super(sequencer, far);
    }

    @Override
    int createPort() throws MidiUnavailableException {
        AlsaWriter made = new AlsaWriter();
        writer = made;
        sequencer.ownClients.add(made.client);
        try {
            return made.createPort(far.isOwn());
        } catch (MidiUnavailableException refused) {
            disconnect(CLOSED);
            throw refused;
        }
    }

    @Override
    void connect(int port) throws MidiUnavailableException {
        if (!far.isOwn()) {
            Objects.requireNonNull(writer).connect(port, far);
        }
    }

    @Override
    void disconnect(int port) {
        AlsaWriter closing = Objects.requireNonNull(writer);
        writer = null;
        receivers.clear();
        // Its number is free for another program from the moment that it closes.
        sequencer.ownClients.remove(closing.client);
        closing.close();
    }

    @Override
    public int getMaxReceivers() {
        return -1;
    }

    @Override
    public List<Receiver> getReceivers() {
        return List.copyOf(receivers);
    }

    @Override
    public Receiver getReceiver() {
        Receiver receiver = new EventWriter();
        receivers.add(receiver);
        return receiver;
    }

    /** As a sink it is for one thread at a time, and allocates nothing, not even to throw. */
    private final class EventWriter implements Receiver, SoundDevice {
        private static final int NOTE_ON_EVENT = 6;
        private static final int NOTE_OFF_EVENT = 7;
        private static final int KEY_PRESSURE_EVENT = 8;
        private static final int CONTROL_EVENT = 10;
        private static final int PROGRAM_EVENT = 11;
        private static final int CHANNEL_PRESSURE_EVENT = 12;
        private static final int BEND_EVENT = 13;
        private static final int BEND_CENTRE = 8192;

        private final Pointer event = new Memory(Libasound.EVENT_BYTES);
        private final ByteBuffer fields =
                event.getByteBuffer(0, Libasound.EVENT_BYTES).order(ByteOrder.nativeOrder());
        private final IllegalStateException gone = new IllegalStateException("it has gone");
        private final IllegalStateException full = new IllegalStateException("it is not taking messages");

        EventWriter() {
            event.clear(Libasound.EVENT_BYTES);
            fields.put(Libasound.QUEUE, UNQUEUED);
            fields.put(Libasound.DESTINATION_CLIENT, SUBSCRIBERS).put(Libasound.DESTINATION_PORT, ANY_PORT);
        }

        @Override
        public boolean neverBlocks() {
            return true;
        }

        @Override
        public synchronized void send(MidiMessage message, long micros) {
            if (message instanceof ShortMessage each && each.getStatus() < Messages.SYSTEM) {
                send(0, each.getStatus(), each.getData1(), each.getData2());
            }
        }

        @Override
        public void send(long nanos, int status, int data1, int data2) {
            AlsaWriter client = writer;
            if (client == null || !isOpen()) {
                throw gone;
            }
            switch (Messages.command(status)) {
                case Messages.NOTE_ON -> note(NOTE_ON_EVENT, data1, data2);
                case Messages.NOTE_OFF -> note(NOTE_OFF_EVENT, data1, data2);
                case Messages.KEY_PRESSURE -> note(KEY_PRESSURE_EVENT, data1, data2);
                case Messages.CONTROL -> control(CONTROL_EVENT, data1, data2);
                case Messages.PROGRAM -> control(PROGRAM_EVENT, 0, data1);
                case Messages.CHANNEL_PRESSURE -> control(CHANNEL_PRESSURE_EVENT, 0, data1);
                default -> control(BEND_EVENT, 0, (data2 << 7 | data1) - BEND_CENTRE);
            }
            fields.put(Libasound.SOURCE_PORT, (byte) ownPort()).put(Libasound.CHANNEL, (byte) Messages.channel(status));
            // Of several programs that listen to Colla's own port, one that is stuck must not silence the others.
            if (!client.write(event) && !far.isOwn()) {
                throw full;
            }
        }

        private void note(int type, int key, int velocity) {
            control(type, 0, 0);
            fields.put(Libasound.KEY, (byte) key).put(Libasound.VELOCITY, (byte) velocity);
        }

        private void control(int type, int parameter, int value) {
            fields.put(Libasound.TYPE, (byte) type)
                    .putInt(Libasound.PARAMETER, parameter)
                    .putInt(Libasound.VALUE, value);
        }

        @Override
        public void close() {
            receivers.remove(this);
        }
    }
}
