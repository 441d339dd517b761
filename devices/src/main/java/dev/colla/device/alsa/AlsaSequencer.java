package dev.colla.device.alsa;

import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import dev.colla.device.common.Threads;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import javax.sound.midi.MidiUnavailableException;
import org.jspecify.annotations.Nullable;

/**
 * This process as a client of the sequencer. One thread sleeps in the kernel until an event comes, and hands it to the
 * input that it is for. The system announces there too when a port comes or goes. Any thread may call.
 */
public final class AlsaSequencer {
    static final String NAME = "Colla";

    private static final int SYSTEM_CLIENT = 0;
    private static final int ANNOUNCING_PORT = 1;
    private static final int CLIENT_EXIT = 61;
    private static final int PORT_EXIT = 64;
    private static final int FIRST_ANNOUNCEMENT = 60;
    private static final int LAST_ANNOUNCEMENT = 65;
    private static final int INTERRUPTED = -4;
    private static final int OVERFLOWED = -28;
    private static final int MOST_WAITING_EVENTS = 2000;

    private static final Optional<AlsaSequencer> INSTANCE = connect();

    final Pointer handle;

    /** This client and those of the outputs, whose ports are not listed. */
    final Set<Integer> ownClients = ConcurrentHashMap.newKeySet();

    private final int announcements;
    private final Pointer clientInfo;
    private final Pointer portInfo;
    private final Pointer decoder;
    private final Map<Integer, AlsaInput> inputs = new ConcurrentHashMap<>();
    private final List<Runnable> watchers = new CopyOnWriteArrayList<>();
    private final List<AlsaDevice> devices = new CopyOnWriteArrayList<>();
    private final AtomicLong changes = new AtomicLong();
    private long listedChanges = -1;

    private AlsaSequencer() throws MidiUnavailableException {
        handle = Libasound.make(made -> Libasound.snd_seq_open(made, "default", Libasound.OPEN_DUPLEX, 0));
        ownClients.add(Libasound.snd_seq_client_id(handle));
        clientInfo = Libasound.make(Libasound::snd_seq_client_info_malloc);
        portInfo = Libasound.make(Libasound::snd_seq_port_info_malloc);
        decoder = Libasound.newDecoder();
        Libasound.check(Libasound.snd_seq_set_client_name(handle, "Keys for Colla"));
        Libasound.check(Libasound.snd_seq_set_client_pool_input(handle, new NativeLong(MOST_WAITING_EVENTS)));
        announcements = createPort("announcements", Libasound.WRITE | Libasound.PRIVATE);
        Libasound.check(Libasound.snd_seq_connect_from(handle, announcements, SYSTEM_CLIENT, ANNOUNCING_PORT));
    }

    /** The client; nothing where there is no sequencer, or the property {@code colla.alsa} is "raw". */
    public static Optional<AlsaSequencer> get() {
        return INSTANCE;
    }

    private static Optional<AlsaSequencer> connect() {
        if ("raw".equals(System.getProperty("colla.alsa")) || !new File("/dev/snd/seq").canWrite()) {
            return Optional.empty();
        }
        try {
            AlsaSequencer sequencer = new AlsaSequencer();
            Threads.daemon("alsa-in", sequencer::listen).start();
            return Optional.of(sequencer);
        } catch (MidiUnavailableException | LinkageError absent) {
            return Optional.empty(); // Java's raw ports are left.
        }
    }

    /** A number that rises whenever a port comes, goes or changes. */
    public long changes() {
        return changes.get();
    }

    /** Has something brief run after each such change. */
    public void watch(Runnable watcher) {
        watchers.add(watcher);
    }

    /** An input and an output for each port that has them. A device stays the same object for as long as its port lasts. */
    synchronized List<AlsaDevice> devices() {
        long now = changes.get();
        if (now != listedChanges) {
            listedChanges = now;
            List<SequencerPort> ports = ports();
            devices.removeIf(device -> !ports.contains(device.far));
            for (SequencerPort port : ports) {
                if (devices.stream().noneMatch(device -> device.far.equals(port))) {
                    if (port.isInput()) {
                        devices.add(new AlsaInput(this, port));
                    }
                    if (port.isOutput()) {
                        devices.add(new AlsaOutput(this, port));
                    }
                }
            }
        }
        return devices.stream()
                .sorted(Comparator.comparing((AlsaDevice each) -> each.far.isOwn())
                        .thenComparing(each -> each.far.client())
                        .thenComparing(each -> each.far.port()))
                .toList();
    }

    private List<SequencerPort> ports() {
        List<SequencerPort> ports = new ArrayList<>(List.of(SequencerPort.OWN));
        Libasound.snd_seq_client_info_set_client(clientInfo, -1);
        while (Libasound.snd_seq_query_next_client(handle, clientInfo) >= 0) {
            int client = Libasound.snd_seq_client_info_get_client(clientInfo);
            int card = Libasound.snd_seq_client_info_get_card(clientInfo);
            String name = text(Libasound.snd_seq_client_info_get_name(clientInfo));
            Libasound.snd_seq_port_info_set_client(portInfo, client);
            Libasound.snd_seq_port_info_set_port(portInfo, -1);
            while (!ownClients.contains(client) && Libasound.snd_seq_query_next_port(handle, portInfo) >= 0) {
                ports.add(new SequencerPort(
                        client,
                        Libasound.snd_seq_port_info_get_port(portInfo),
                        name,
                        text(Libasound.snd_seq_port_info_get_name(portInfo)),
                        card,
                        card < 0 ? "" : cardName(card, name),
                        Libasound.snd_seq_port_info_get_capability(portInfo),
                        Libasound.snd_seq_port_info_get_type(portInfo)));
            }
        }
        return ports;
    }

    private static String text(Pointer string) {
        return string.getString(0, "UTF-8").strip();
    }

    private static String cardName(int card, String otherwise) {
        try {
            return Files.readString(Path.of("/proc/asound/card" + card + "/id")).strip();
        } catch (IOException unplugged) {
            return otherwise;
        }
    }

    int createPort(String name, int allows) throws MidiUnavailableException {
        return Libasound.createPort(handle, name, allows);
    }

    /** Takes the name by which other programs find the input that is offered to them. Until then the output has it. */
    void takeName() throws MidiUnavailableException {
        Libasound.check(Libasound.snd_seq_set_client_name(handle, NAME));
    }

    /** Hands the events that reach one of our ports to an input, or with null to none. */
    void route(int ownPort, @Nullable AlsaInput input) {
        inputs.compute(ownPort, (port, before) -> input);
    }

    private void listen() {
        PointerByReference next = new PointerByReference();
        byte[] bytes = new byte[16];
        NativeLong room = new NativeLong(bytes.length);
        while (true) {
            int result = Libasound.snd_seq_event_input(handle, next);
            if (result == OVERFLOWED) {
                // The kernel has thrown away all that was waiting, with any releases and announcements among it.
                inputs.values().forEach(AlsaInput::releaseKeys);
                changed();
            } else if (result >= 0) {
                Pointer event = next.getValue();
                int port = Byte.toUnsignedInt(event.getByte(Libasound.DESTINATION_PORT));
                AlsaInput input = inputs.get(port);
                if (input != null) {
                    input.deliver(
                            bytes,
                            Libasound.snd_midi_event_decode(decoder, bytes, room, event)
                                    .intValue());
                } else if (port == announcements) {
                    hear(event);
                }
            } else if (result != INTERRUPTED) {
                Threads.pause(Threads.WATCH_MILLIS);
            }
        }
    }

    private void hear(Pointer announcement) {
        int type = announcement.getByte(Libasound.TYPE);
        int client = Byte.toUnsignedInt(announcement.getByte(Libasound.SUBJECT_CLIENT));
        int port = Byte.toUnsignedInt(announcement.getByte(Libasound.SUBJECT_PORT));
        if (type < FIRST_ANNOUNCEMENT || type > LAST_ANNOUNCEMENT || ownClients.contains(client)) {
            return;
        }
        for (AlsaDevice device : devices) {
            // Its twin may be back under the same number before anyone looks, but the connection to it will not be.
            if (device.far.client() == client
                    && (type == CLIENT_EXIT || (type == PORT_EXIT && device.far.port() == port))) {
                device.lose();
            }
        }
        changed();
    }

    private void changed() {
        changes.incrementAndGet();
        watchers.forEach(Runnable::run);
    }
}
