package dev.colla.device.alsa;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.util.function.ToIntFunction;
import javax.sound.midi.MidiUnavailableException;

/**
 * The functions of alsa-lib that Colla calls, under their own names. They are bound directly, so a call with only
 * numbers and pointers allocates nothing. A negative result is an error number.
 */
final class Libasound {
    static final int OPEN_OUTPUT = 1;
    static final int OPEN_DUPLEX = 3;
    static final int NONBLOCKING = 1;

    // What a port allows.
    static final int READ = 1;
    static final int WRITE = 1 << 1;
    static final int SUBSCRIBE_READ = 1 << 5;
    static final int SUBSCRIBE_WRITE = 1 << 6;
    static final int PRIVATE = 1 << 7;

    // What a port is.
    static final int GENERIC = 1 << 1;
    static final int HARDWARE = 1 << 16;
    static final int CONNECTOR = 1 << 19;
    static final int APPLICATION = 1 << 20;

    // Where the fields of an event lie.
    static final int EVENT_BYTES = 28;
    static final int TYPE = 0;
    static final int QUEUE = 3;
    static final int SOURCE_PORT = 13;
    static final int DESTINATION_CLIENT = 14;
    static final int DESTINATION_PORT = 15;
    static final int CHANNEL = 16;
    static final int KEY = 17;
    static final int VELOCITY = 18;
    static final int PARAMETER = 20;
    static final int VALUE = 24;
    static final int SUBJECT_CLIENT = 16;
    static final int SUBJECT_PORT = 17;

    static {
        Native.register(Libasound.class, "libasound.so.2");
    }

    private Libasound() {}

    static native int snd_seq_open(PointerByReference handle, String name, int streams, int mode);

    static native int snd_seq_close(Pointer handle);

    static native int snd_seq_client_id(Pointer handle);

    static native int snd_seq_set_client_name(Pointer handle, String name);

    static native int snd_seq_set_client_pool_input(Pointer handle, NativeLong events);

    static native int snd_seq_create_simple_port(Pointer handle, String name, int allows, int type);

    static native int snd_seq_delete_simple_port(Pointer handle, int port);

    static native int snd_seq_connect_from(Pointer handle, int ownPort, int client, int port);

    static native int snd_seq_connect_to(Pointer handle, int ownPort, int client, int port);

    static native int snd_seq_event_input(Pointer handle, PointerByReference event);

    static native int snd_seq_event_output_direct(Pointer handle, Pointer event);

    static native int snd_seq_client_info_malloc(PointerByReference info);

    static native void snd_seq_client_info_set_client(Pointer info, int client);

    static native int snd_seq_query_next_client(Pointer handle, Pointer info);

    static native int snd_seq_client_info_get_client(Pointer info);

    static native int snd_seq_client_info_get_card(Pointer info);

    static native Pointer snd_seq_client_info_get_name(Pointer info);

    static native int snd_seq_port_info_malloc(PointerByReference info);

    static native void snd_seq_port_info_set_client(Pointer info, int client);

    static native void snd_seq_port_info_set_port(Pointer info, int port);

    static native int snd_seq_query_next_port(Pointer handle, Pointer info);

    static native int snd_seq_port_info_get_port(Pointer info);

    static native int snd_seq_port_info_get_capability(Pointer info);

    static native int snd_seq_port_info_get_type(Pointer info);

    static native Pointer snd_seq_port_info_get_name(Pointer info);

    static native int snd_midi_event_new(NativeLong bytes, PointerByReference coder);

    static native void snd_midi_event_no_status(Pointer coder, int on);

    static native NativeLong snd_midi_event_decode(Pointer coder, byte[] bytes, NativeLong count, Pointer event);

    static native String snd_strerror(int error);

    /** Returns a result, or throws the error that it stands for. */
    static int check(int result) throws MidiUnavailableException {
        if (result < 0) {
            throw new MidiUnavailableException(snd_strerror(result));
        }
        return result;
    }

    static int createPort(Pointer handle, String name, int allows) throws MidiUnavailableException {
        return check(snd_seq_create_simple_port(handle, name, allows, GENERIC | APPLICATION));
    }

    /** Calls a function that makes something, and returns that. */
    static Pointer make(ToIntFunction<PointerByReference> function) throws MidiUnavailableException {
        PointerByReference made = new PointerByReference();
        check(function.applyAsInt(made));
        return made.getValue();
    }

    /** Makes a translator from events to MIDI bytes that writes every status byte. */
    static Pointer newDecoder() throws MidiUnavailableException {
        Pointer coder = make(made -> snd_midi_event_new(new NativeLong(16), made));
        snd_midi_event_no_status(coder, 1);
        return coder;
    }
}
