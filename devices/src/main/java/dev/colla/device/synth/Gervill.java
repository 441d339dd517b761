package dev.colla.device.synth;

import dev.colla.device.common.JavaMessages;
import dev.colla.engine.MidiSink;
import dev.colla.midi.Messages;
import dev.colla.score.CollaException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sound.midi.Instrument;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Patch;
import javax.sound.midi.Receiver;
import javax.sound.midi.Soundbank;
import javax.sound.midi.Synthesizer;
import javax.sound.midi.SysexMessage;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;

/**
 * Java's synthesizer as a General MIDI instrument that loads each sound when it is needed, and makes sound as fast as
 * it is read. Its tuning is reachable only through an unexported interface, hence the reflection. One thread at a time
 * may send, one may render, and one may preload.
 */
public final class Gervill implements MidiSink, AutoCloseable {
    public static final int FRAMES_PER_SECOND = 44_100;
    public static final AudioFormat CD_FORMAT = new AudioFormat(FRAMES_PER_SECOND, 16, 2, true, false);

    /** The time that means "at once". */
    public static final long NOW = -1000;

    /** Messages take effect between blocks of this many frames: 2.3 ms, against 6.8 ms by default. */
    static final int BLOCK_FRAMES = 100;

    static final AudioFormat FLOATS = new AudioFormat(
            AudioFormat.Encoding.PCM_FLOAT, FRAMES_PER_SECOND, 32, 2, 2 * Float.BYTES, FRAMES_PER_SECOND, false);

    /** The synth leaves room for all its voices at their loudest, so it is turned up by this much. */
    static final float GAIN = 2;

    private static final String INTERNAL = "com.sun.media.sound.";
    private static final int VOICES = 128;

    /** General MIDI 2's words for the reverberation of a large room, which lasts 1.5 s. */
    private static final byte[] LARGE_ROOM = HexFormat.of().parseHex("F07F7F040501010101010002F7");

    /** Opening reads the user's preferences, which logs a line. A logger keeps its level only while it is held. */
    private static final Logger PREFERENCES_LOG = Logger.getLogger("java.util.prefs");

    private final Synthesizer synth = newSynthesizer();
    private final Sounds sounds;
    private final AudioInputStream stream;
    private final Receiver receiver;
    private final Set<Instrument> loaded = ConcurrentHashMap.newKeySet();
    private final boolean[] programmed = new boolean[Messages.CHANNELS];
    private final byte[] bytes = new byte[BLOCK_FRAMES * FLOATS.getFrameSize()];
    private final FloatBuffer floats =
            ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();

    public Gervill(Sounds sounds) {
        this.sounds = sounds;
        Map<String, Object> tuning = Map.ofEntries(
                Map.entry("jitter correction", false),
                Map.entry("control rate", (float) FRAMES_PER_SECOND / BLOCK_FRAMES),
                Map.entry("max polyphony", VOICES),
                Map.entry("auto gain control", false),
                Map.entry("load default soundbank", false));
        try {
            stream = (AudioInputStream) synth.getClass()
                    .getMethod("openStream", AudioFormat.class, Map.class)
                    .invoke(synth, FLOATS, tuning);
            receiver = synth.getReceiver();
            receiver.send(new SysexMessage(LARGE_ROOM, LARGE_ROOM.length), -1);
        } catch (InvocationTargetException | MidiUnavailableException | InvalidMidiDataException failure) {
            throw new IllegalStateException("Java's synth did not open", failure);
        } catch (ReflectiveOperationException hidden) {
            throw unreachable(hidden);
        }
    }

    /** Loads sounds before they are needed. */
    public void preload(Collection<Integer> programs, boolean drums) {
        programs.forEach(program -> load(program, false));
        if (drums) {
            load(0, true);
        }
    }

    /** Plays a message at a time on the clock of what has been rendered, or {@link #NOW}. Bank selects are ignored. */
    @Override
    public void send(long nanos, int status, int data1, int data2) {
        int channel = Messages.channel(status);
        if (Messages.command(status) == Messages.PROGRAM) {
            choose(nanos, channel, data1);
        } else if (!Messages.isControl(status) || (data1 != Messages.BANK && data1 != Messages.BANK_FINE)) {
            if (!programmed[channel] && Messages.isStrike(status, data2)) {
                choose(nanos, channel, 0);
            }
            pass(nanos, status, data1, data2);
        }
    }

    /** Has a channel play the piano again, unless it is given another program. */
    void forgetProgram(int channel) {
        programmed[channel] = false;
    }

    /** Fills an array with the next whole blocks, left and right in turn. */
    public void render(float[] samples) {
        try {
            for (int at = 0; at < samples.length; at += floats.capacity()) {
                stream.readNBytes(bytes, 0, bytes.length);
                floats.get(0, samples, at, floats.capacity());
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    @Override
    public void close() {
        synth.close();
    }

    private void choose(long nanos, int channel, int program) {
        programmed[channel] = true;
        load(program, channel == Messages.DRUM_CHANNEL).ifPresent(patch -> {
            pass(nanos, Messages.CONTROL | channel, Messages.BANK, patch.getBank() >> 7 & 0x7F);
            pass(nanos, Messages.CONTROL | channel, Messages.BANK_FINE, patch.getBank() & 0x7F);
            pass(nanos, Messages.PROGRAM | channel, patch.getProgram() & 0x7F, 0);
        });
    }

    private Optional<Patch> load(int program, boolean drums) {
        Optional<Instrument> instrument = sounds.find(program, drums);
        instrument.filter(loaded::add).ifPresent(synth::loadInstrument);
        return instrument.map(Instrument::getPatch);
    }

    private void pass(long nanos, int status, int data1, int data2) {
        receiver.send(JavaMessages.of(status, data1, data2), nanos / 1000);
    }

    static Synthesizer newSynthesizer() {
        PREFERENCES_LOG.setLevel(Level.OFF);
        try {
            return Class.forName(INTERNAL + "SoftSynthesizer")
                    .asSubclass(Synthesizer.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException hidden) {
            throw unreachable(hidden);
        }
    }

    /** Quicker than {@link MidiSystem}, which would try every kind of sound file first. */
    static Soundbank readSoundFont(InputStream file) throws IOException {
        try {
            return Class.forName(INTERNAL + "SF2Soundbank")
                    .asSubclass(Soundbank.class)
                    .getConstructor(InputStream.class)
                    .newInstance(file);
        } catch (InvocationTargetException failure) {
            Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
            throw new IOException(
                    cause instanceof OutOfMemoryError ? "it is too large for memory" : cause.getMessage(), failure);
        } catch (ReflectiveOperationException hidden) {
            throw unreachable(hidden);
        }
    }

    static boolean isKit(Instrument instrument) {
        try {
            Class<?> patch = Class.forName(INTERNAL + "ModelPatch");
            return patch.isInstance(instrument.getPatch())
                    && (boolean) patch.getMethod("isPercussion").invoke(instrument.getPatch());
        } catch (ReflectiveOperationException hidden) {
            throw unreachable(hidden);
        }
    }

    private static CollaException unreachable(ReflectiveOperationException cause) {
        Module own = Gervill.class.getModule();
        return new CollaException(
                "the built-in synth is out of reach; start Java with --add-exports java.desktop/com.sun.media.sound="
                        + (own.isNamed() ? own.getName() : "ALL-UNNAMED"),
                cause);
    }
}
