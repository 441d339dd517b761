package dev.colla.app.rig;

import dev.colla.app.settings.DeviceChoices;
import dev.colla.app.takes.ReleasingSink;
import dev.colla.device.DeviceEvent;
import dev.colla.device.Devices;
import dev.colla.device.MidiInput;
import dev.colla.device.MidiOutput;
import dev.colla.device.Port;
import dev.colla.device.SynthSettings;
import dev.colla.device.synth.LoadedSynth;
import dev.colla.engine.Control;
import dev.colla.engine.MidiSink;
import dev.colla.problem.Problem;
import dev.colla.score.CollaException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** This computer's real devices. With a page there is always an output, since the page can be one. */
public final class DeviceRig implements Rig {
    private record Scan(List<String> inputs, List<String> outputs, boolean hasAudio) {}

    /** What every rig of a session has in common. */
    private record Shared(
            SynthSettings synth,
            boolean waitsForKeyboard,
            @Nullable MidiOutput page,
            Consumer<DeviceEvent> listener,
            Consumer<Problem> problems,
            AtomicReference<Scan> scan,
            Set<Problem> told) {}

    private final Shared shared;

    /** Null until something has been opened. */
    private final @Nullable DeviceChoices chosen;

    private final @Nullable MidiInput input;

    /** Null while the page makes the sound. */
    private final @Nullable MidiOutput output;

    private @Nullable ReleasingSink keys;

    private DeviceRig(
            Shared shared, @Nullable DeviceChoices chosen, @Nullable MidiInput input, @Nullable MidiOutput output) {
        this.shared = shared;
        this.chosen = chosen;
        this.input = input;
        this.output = output;
    }

    /**
     * A rig with nothing open yet.
     *
     * @param page the output to use where no other can be had; null if a missing output is a failure
     * @param problems is told of a device that the session goes on without
     */
    public static Rig closed(
            SynthSettings synth,
            boolean waitsForKeyboard,
            @Nullable MidiOutput page,
            Consumer<DeviceEvent> listener,
            Consumer<Problem> problems) {
        AtomicReference<Scan> scan = new AtomicReference<>(new Scan(List.of(), List.of(), false));
        return new DeviceRig(
                new Shared(synth, waitsForKeyboard, page, listener, problems, scan, ConcurrentHashMap.newKeySet()),
                null,
                null,
                null);
    }

    /** Only a page lists the ports, and listing them takes time. */
    @Override
    public void scan() {
        if (shared.page != null) {
            shared.scan.set(new Scan(names(Devices.inputs()), names(Devices.outputs()), Devices.hasAudio()));
        }
    }

    private static List<String> names(List<Port> ports) {
        return ports.stream().map(Port::name).distinct().toList();
    }

    @Override
    public void expect(DeviceChoices wanted, Set<Integer> programs) {
        if (chosen == null && mayBeTheSynth(wanted)) {
            LoadedSynth.begin(
                    new LoadedSynth.Order(shared.synth.soundBank(), programs, true),
                    line -> shared.problems.accept(Problem.of(line)));
        }
    }

    private static boolean mayBeTheSynth(DeviceChoices wanted) {
        return wanted.output().isEmpty() || wanted.output().equalsIgnoreCase(MidiOutput.SYNTH);
    }

    @Override
    public Rig connect(DeviceChoices wanted, Set<Integer> programs, boolean strict) {
        if (chosen == null) {
            scan();
        }
        boolean sameInput = chosen != null && wanted.input().equals(chosen.input());
        boolean sameOutput = (output != null && output.isBuiltInSynth() && mayBeTheSynth(wanted))
                || (chosen != null
                        && wanted.output().equals(chosen.output())
                        && !(wanted.output().isEmpty() && (!sameInput || output == null)));
        MidiInput keyboard = sameInput ? input : openInput(wanted.input(), strict);
        try {
            MidiOutput sound = sameOutput ? output : openOutput(wanted.output(), keyboard, programs, strict);
            if (sound != null) {
                sound.load(programs);
            }
            return new DeviceRig(shared, wanted, keyboard, sound);
        } catch (RuntimeException refused) {
            new DeviceRig(shared, wanted, keyboard, null).closeApartFrom(this);
            throw refused;
        }
    }

    private @Nullable MidiInput openInput(String name, boolean strict) {
        try {
            if (name.equals(DeviceWishes.NO_INPUT)) {
                return null;
            }
            return shared.waitsForKeyboard
                    ? MidiInput.openOrWait(name, shared.listener)
                    : MidiInput.open(name, shared.listener);
        } catch (CollaException refused) {
            goOnWithout(refused, "", strict);
            return null;
        }
    }

    private @Nullable MidiOutput openOutput(
            String name, @Nullable MidiInput keyboard, Set<Integer> programs, boolean strict) {
        boolean nothingElse = !lastScan().hasAudio && (keyboard == null || !keyboard.isConnected());
        if (shared.page != null && (name.equals(DeviceWishes.PAGE) || (name.isEmpty() && nothingElse))) {
            return null;
        }
        try {
            MidiOutput opened =
                    MidiOutput.open(name, keyboard, shared.synth.withInstruments(programs, true), shared.listener);
            shared.told.clear();
            return opened;
        } catch (CollaException refused) {
            goOnWithout(refused, "the page makes the sound for now: ", strict && !name.isEmpty());
            return null;
        }
    }

    private void goOnWithout(CollaException refused, String meanwhile, boolean strict) {
        if (strict || shared.page == null) {
            throw refused;
        }
        // A device is tried again for each score and take, and its absence is news only once.
        Problem problem = refused.problem().after(meanwhile);
        if (shared.told.add(problem)) {
            shared.problems.accept(problem);
        }
    }

    @Override
    public void warmUp() {
        // Loading the engine's classes throws away what was compiled for the output, so this comes after that.
        output().warmUp();
        // Otherwise the first collection copies the whole score, and stops the music for tens of milliseconds.
        System.gc();
    }

    @Override
    public void takeOver(Rig before, MidiSink to, Consumer<Control> delays) {
        DeviceRig old = (DeviceRig) before;
        if (shared.page != null) {
            // The page outlives its turn as the output, and its delay then matters to nobody.
            shared.page.onDelayChange(delay -> {});
        }
        output().onDelayChange(delays);
        if (Objects.equals(input, old.input)) {
            keys = old.keys;
            return;
        }
        if (old.keys != null) {
            old.keys.end(System.nanoTime());
        }
        if (input != null) {
            keys = new ReleasingSink(to);
            input.start(keys);
        }
    }

    @Override
    public void closeApartFrom(@Nullable Rig other) {
        DeviceRig kept = (DeviceRig) other;
        if (output != null && (kept == null || !output.equals(kept.output))) {
            output.close();
        }
        if (kept == null && shared.page != null) {
            shared.page.close();
        }
        if (input != null && (kept == null || !input.equals(kept.input))) {
            input.close();
        }
    }

    @Override
    public MidiOutput output() {
        return Objects.requireNonNull(output == null ? shared.page : output, "no output has been opened");
    }

    @Override
    public List<Control> timing(Set<Integer> programs) {
        return output().timing(programs);
    }

    /** By default, unless the output is likely to be the player's own instrument. */
    @Override
    public boolean echoes() {
        String echo = choices().echo();
        return echo.isEmpty() ? output == null || output.isBuiltInSynth() : echo.equals("on");
    }

    @Override
    public boolean isPianoOnly() {
        String sounds = choices().sounds();
        return sounds.isEmpty()
                ? output != null && input != null && output.isSameInstrumentAs(input)
                : sounds.equals("piano");
    }

    private DeviceChoices choices() {
        return chosen == null ? DeviceChoices.AUTOMATIC : chosen;
    }

    private Scan lastScan() {
        return Objects.requireNonNull(shared.scan.get());
    }

    @Override
    public DeviceState state() {
        Scan scan = lastScan();
        List<String> sounds = new ArrayList<>(scan.outputs);
        if (scan.hasAudio) {
            sounds.add(0, MidiOutput.SYNTH);
        }
        MidiOutput sound = output == null ? shared.page : output;
        return new DeviceState(
                choices(),
                scan.inputs,
                sounds,
                input == null ? "" : input.name(),
                input != null && input.isConnected(),
                sound == null ? "" : sound.name(),
                output == null && shared.page != null,
                scan.hasAudio);
    }
}
