package dev.colla.device;

import dev.colla.device.common.Failures;
import dev.colla.midi.Messages;
import dev.colla.score.CollaException;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sound.midi.Instrument;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Patch;
import javax.sound.midi.Receiver;
import javax.sound.midi.Soundbank;
import javax.sound.midi.Synthesizer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/**
 * The JDK's synthesizer as a General MIDI instrument that loads each sound when it is needed. Its tuning is reachable
 * only through an unexported interface, hence the reflection. One thread at a time may send.
 */
final class Gervill implements AutoCloseable {
    static final float FRAMES_PER_SECOND = 44_100;
    static final AudioFormat CD_FORMAT = new AudioFormat(FRAMES_PER_SECOND, 16, 2, true, false);

    private static final String INTERNAL = "com.sun.media.sound.";

    /** Messages take effect between control blocks: 2.3 ms each at this rate, against 6.8 ms by default. */
    private static final float CONTROL_RATE = 441;

    private static final int VOICES = 128;

    /** Opening reads the user's preferences, which logs a line. A logger keeps its level only while it is held. */
    private static final Logger PREFERENCES_LOG = Logger.getLogger("java.util.prefs");

    private final Synthesizer synth;
    private final List<Instrument> melodic;
    private final List<Instrument> kits;
    private final Set<Instrument> loaded = new HashSet<>();
    private final boolean[] programmed = new boolean[Messages.CHANNELS];
    private @Nullable Receiver receiver;

    /** With no bank, the JDK makes up a simple one. */
    Gervill(Optional<Soundbank> bank) {
        PREFERENCES_LOG.setLevel(Level.OFF);
        try {
            synth = Class.forName(INTERNAL + "SoftSynthesizer")
                    .asSubclass(Synthesizer.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException hidden) {
            throw unreachable(hidden);
        }
        List<Instrument> all = Arrays.stream(
                        bank.orElseGet(synth::getDefaultSoundbank).getInstruments())
                .sorted(Comparator.comparing(
                        Instrument::getPatch,
                        Comparator.comparingInt(Patch::getBank).thenComparingInt(Patch::getProgram)))
                .toList();
        melodic = all.stream().filter(each -> !isKit(each)).toList();
        kits = all.stream().filter(Gervill::isKit).toList();
    }

    /** Sounds on a line. Jitter correction would add a second buffer as long as the first. */
    void open(SourceDataLine line, int bufferMillis) {
        call("open", SourceDataLine.class, line, bufferMillis, true);
    }

    /** Sounds into an endless stream, as fast as it is read, with no limiter. */
    AudioInputStream openStream(AudioFormat format) {
        return (AudioInputStream)
                call("openStream", AudioFormat.class, format, SynthSettings.DEFAULT_BUFFER_MILLIS, false);
    }

    void preload(Set<Integer> programs, boolean drums) {
        load(melodic, 0);
        programs.forEach(program -> load(melodic, program));
        if (drums) {
            load(kits, 0);
        }
    }

    /** Plays a message at a time on the synth's clock, or {@link PortLink#NOW}. */
    void send(long micros, int status, int data1, int data2) {
        int channel = Messages.channel(status);
        if (Messages.command(status) == Messages.PROGRAM) {
            choose(micros, channel, data1);
        } else if (Messages.command(status) != Messages.CONTROL
                || (data1 != Messages.BANK && data1 != Messages.BANK_FINE)) {
            if (!programmed[channel] && Messages.isStrike(status, data2)) {
                choose(micros, channel, 0);
            }
            pass(micros, status, data1, data2);
        }
    }

    @Override
    public void close() {
        synth.close();
    }

    private void choose(long micros, int channel, int program) {
        programmed[channel] = true;
        load(channel == Messages.DRUM_CHANNEL ? kits : melodic, program).ifPresent(patch -> {
            pass(micros, Messages.CONTROL | channel, Messages.BANK, patch.getBank() >> 7 & 0x7F);
            pass(micros, Messages.CONTROL | channel, Messages.BANK_FINE, patch.getBank() & 0x7F);
            pass(micros, Messages.PROGRAM | channel, patch.getProgram() & 0x7F, 0);
        });
    }

    /** Loads a program, or the bank's first sound in place of one that it lacks, so that no part is silent. */
    private Optional<Patch> load(List<Instrument> among, int program) {
        Optional<Instrument> instrument = among.stream()
                .filter(each -> each.getPatch().getProgram() == program)
                .findFirst()
                .or(() -> among.stream().findFirst());
        instrument.filter(loaded::add).ifPresent(synth::loadInstrument);
        return instrument.map(Instrument::getPatch);
    }

    private void pass(long micros, int status, int data1, int data2) {
        if (receiver == null) {
            throw new IllegalStateException("the synth is not open");
        }
        receiver.send(PortLink.message(status, data1, data2), micros);
    }

    private Object call(String method, Class<?> type, Object target, int bufferMillis, boolean limiter) {
        Map<String, Object> tuning = Map.ofEntries(
                Map.entry("latency", bufferMillis * 1000L),
                Map.entry("jitter correction", false),
                Map.entry("control rate", CONTROL_RATE),
                Map.entry("max polyphony", VOICES),
                Map.entry("auto gain control", limiter),
                Map.entry("load default soundbank", false));
        try {
            Object result = synth.getClass().getMethod(method, type, Map.class).invoke(synth, target, tuning);
            receiver = synth.getReceiver();
            return result == null ? synth : result;
        } catch (InvocationTargetException | MidiUnavailableException failure) {
            String cause = Failures.cause(failure.getCause() instanceof Exception inner ? inner : failure);
            throw new CollaException(
                    "the built-in synth cannot use the audio device (" + cause
                            + "); close the program that has it, or choose a MIDI port with --out",
                    failure);
        } catch (ReflectiveOperationException hidden) {
            throw unreachable(hidden);
        }
    }

    private static boolean isKit(Instrument instrument) {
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
