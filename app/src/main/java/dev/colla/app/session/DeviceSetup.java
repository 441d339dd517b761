package dev.colla.app.session;

import dev.colla.app.settings.DeviceChoices;
import dev.colla.device.DeviceEvent;
import dev.colla.device.Devices;
import dev.colla.device.MidiInput;
import dev.colla.device.MidiOutput;
import dev.colla.device.Port;
import dev.colla.device.SynthSettings;
import dev.colla.device.synth.LoadedSynth;
import dev.colla.engine.MidiSink;
import dev.colla.score.CollaException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The keyboard and the output. With a page there is always an output, since the page can be one. For one thread. */
final class DeviceSetup implements AutoCloseable {
    static final String NO_INPUT = "none";
    static final String PAGE = "page";

    private final SynthSettings synth;
    private final boolean waitsForKeyboard;
    private final boolean spins;
    private final MidiSink keys;
    private final @Nullable MidiOutput page;
    private final Consumer<DeviceEvent> listener;
    private final DeviceChoices launched;

    /** The command line's choices that the page has not changed. They overrule the lasting ones. */
    private DeviceChoices given;

    private DeviceChoices lasting = DeviceChoices.AUTOMATIC;
    private DeviceChoices chosen = DeviceChoices.AUTOMATIC;
    private Set<Integer> loaded = Set.of();
    private boolean connected;
    private boolean inputStarted;
    private @Nullable MidiInput input;

    /** Null while the page makes the sound. */
    private @Nullable MidiOutput output;

    private List<String> inputs = List.of();
    private List<String> outputs = List.of();
    private boolean hasAudio;

    DeviceSetup(SessionOptions options, MidiSink keys, Consumer<DeviceEvent> listener) {
        synth = options.synth();
        waitsForKeyboard = options.waitsForKeyboard();
        spins = options.spins();
        launched = options.devices();
        given = launched;
        this.keys = keys;
        this.listener = listener;
        page = options.pageOutput() == null ? null : options.pageOutput().apply(listener);
        scanAgain();
    }

    /** Only a page lists the ports, and listing them takes time. */
    void scanAgain() {
        if (page != null) {
            scan();
        }
    }

    void scan() {
        inputs = Devices.inputs().stream().map(Port::name).distinct().toList();
        outputs = Devices.outputs().stream().map(Port::name).distinct().toList();
        hasAudio = Devices.hasAudio();
    }

    /** What is worth remembering, which is not what only the command line asked for, such as a pipe. */
    DeviceChoices lasting() {
        return lasting;
    }

    void restore(DeviceChoices remembered) {
        lasting = remembered;
    }

    /** Takes the page's choices, but only of what it was offered: any other name could be taken for a file's path. */
    void choose(DeviceChoices asked) {
        scan();
        List<String> usualInputs = List.of("", NO_INPUT, chosen.input(), launched.input());
        List<String> usualOutputs = List.of("", PAGE, MidiOutput.SYNTH, chosen.output(), launched.output());
        if (!(inputs.contains(asked.input()) || usualInputs.contains(asked.input()))
                || !(outputs.contains(asked.output()) || usualOutputs.contains(asked.output()))) {
            throw new CollaException("that device is not connected; check its cable and choose again");
        }
        given = new DeviceChoices(
                asked.input().equals(launched.input()) ? asked.input() : "",
                asked.output().equals(launched.output()) ? asked.output() : "",
                "",
                "");
        lasting = new DeviceChoices(
                given.input().isEmpty() ? asked.input() : lasting.input(),
                given.output().isEmpty() ? asked.output() : lasting.output(),
                asked.echo(),
                asked.sounds());
    }

    /**
     * Opens what has changed. With a page, a device that fails is reported, and the session goes on without it.
     *
     * @throws CollaException if a device fails and there is no page
     */
    void connect(Set<Integer> programs) {
        DeviceChoices wanted = given.over(lasting);
        boolean newInput = !connected || !wanted.input().equals(chosen.input());
        boolean newOutput = !connected
                || !wanted.output().equals(chosen.output())
                || (wanted.output().isEmpty() && (newInput || output == null))
                || (output != null && output.isBuiltInSynth() && !loaded.containsAll(programs));
        chosen = wanted;
        connected = true;
        if (newInput) {
            openInput();
        }
        if (newOutput) {
            loaded = programs;
            openOutput();
        }
    }

    /** Begins to load the synth's sounds while the first score is prepared, if the synth is likely to be the output. */
    void expect(Set<Integer> programs) {
        String wanted = given.over(lasting).output();
        if (!connected && (wanted.isEmpty() || wanted.equalsIgnoreCase(MidiOutput.SYNTH))) {
            LoadedSynth.begin(
                    new LoadedSynth.Order(synth.soundBank(), programs, true),
                    line -> listener.accept(new DeviceEvent(DeviceEvent.Kind.NOTICE, line)));
        }
    }

    private void openInput() {
        closeInput();
        if (!chosen.input().equals(NO_INPUT)) {
            try {
                input = waitsForKeyboard
                        ? MidiInput.openOrWait(chosen.input(), listener)
                        : MidiInput.open(chosen.input(), listener);
                inputStarted = false;
            } catch (CollaException refused) {
                goOnWithout(refused, "");
            }
        }
    }

    /** Lets the keys in. This comes after the engine's start, which would throw their compiled code away. */
    void startInput() {
        if (input != null && !inputStarted) {
            inputStarted = true;
            input.start(keys);
        }
    }

    private void openOutput() {
        closeOutput();
        boolean automatic = chosen.output().isEmpty();
        if (page != null && (chosen.output().equals(PAGE) || (automatic && !hasAudio && !hasKeyboard()))) {
            return;
        }
        try {
            output = MidiOutput.open(
                    automatic ? null : chosen.output(), input, synth.withInstruments(loaded, true), listener);
        } catch (CollaException refused) {
            goOnWithout(refused, "; until then the page makes the sound");
        }
    }

    private void goOnWithout(CollaException refused, String meanwhile) {
        if (page == null) {
            throw refused;
        }
        listener.accept(new DeviceEvent(DeviceEvent.Kind.NOTICE, refused.getMessage() + meanwhile));
    }

    MidiOutput output() {
        return Objects.requireNonNull(output == null ? page : output, "no output has been opened");
    }

    /** Whether the player's keys are sounded: by default, unless the output is likely to be their own instrument. */
    boolean echoes() {
        return chosen.echo().isEmpty()
                ? output == null || output.isBuiltInSynth()
                : chosen.echo().equals("on");
    }

    boolean spins() {
        return spins;
    }

    boolean isPianoOnly() {
        return chosen.sounds().isEmpty()
                ? output != null && input != null && output.isSameInstrumentAs(input)
                : chosen.sounds().equals("piano");
    }

    SessionState.DeviceState state() {
        List<String> sounds = new ArrayList<>(outputs);
        if (hasAudio) {
            sounds.add(0, MidiOutput.SYNTH);
        }
        MidiOutput sound = output == null ? page : output;
        return new SessionState.DeviceState(
                chosen,
                inputs,
                sounds,
                input == null ? "" : input.name(),
                hasKeyboard(),
                sound == null ? "" : sound.name(),
                output == null && page != null,
                hasAudio);
    }

    private boolean hasKeyboard() {
        return input != null && input.isConnected();
    }

    private void closeInput() {
        if (input != null) {
            input.close();
            input = null;
        }
    }

    private void closeOutput() {
        if (output != null) {
            output.close();
            output = null;
        }
    }

    @Override
    public void close() {
        closeInput();
        closeOutput();
        if (page != null) {
            page.close();
        }
    }
}
