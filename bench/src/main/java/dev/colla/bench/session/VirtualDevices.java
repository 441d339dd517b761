package dev.colla.bench.session;

import dev.colla.app.rig.DeviceState;
import dev.colla.app.rig.Rig;
import dev.colla.app.settings.DeviceChoices;
import dev.colla.app.takes.ReleasingSink;
import dev.colla.device.DeviceEvent;
import dev.colla.engine.Control;
import dev.colla.engine.MidiSink;
import dev.colla.midi.HeldKeys;
import dev.colla.midi.Messages;
import dev.colla.score.CollaException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Keyboards and outputs that can be slow to open, busy, pulled out or stalled. They note all that they are sent. */
final class VirtualDevices {
    static final List<String> INPUTS = List.of("Upright", "Grand");
    static final List<String> OUTPUTS = List.of("Module", "Organ");

    /** Every message that reached an output from the engine. */
    final Set<EngineLog.Sent> sent = new HashSet<>();

    private final VirtualScheduler time;
    private final SplittableRandom random;
    private final List<Output> outputs = new ArrayList<>();
    private final List<Keyboard> keyboards = new ArrayList<>();
    private Consumer<DeviceEvent> listener = event -> {};
    private Consumer<Control> delays = control -> {};
    private @Nullable Keyboard keyboard;
    private boolean plugged = true;
    private boolean stalled;

    /** Whether an output has been stuck while it was closed. */
    boolean slowToClose;

    /** Is told the pitch of each note that is struck on an output. */
    IntConsumer strikes = pitch -> {};

    VirtualDevices(VirtualScheduler time, SplittableRandom random) {
        this.time = time;
        this.random = random;
    }

    Rig closed(Consumer<DeviceEvent> events) {
        listener = events;
        return new VirtualRig(DeviceChoices.AUTOMATIC, null, null);
    }

    /** Plays the keyboard that is in use, and says whether there is one. */
    boolean play(int status, int data1, int data2) {
        ReleasingSink cable = keyboard == null || !plugged ? null : keyboard.cable;
        if (cable != null) {
            cable.send(time.nanoTime(), status, data1, data2);
        }
        return cable != null;
    }

    void plug(boolean in) {
        if (plugged != in && keyboard != null && keyboard.cable != null) {
            keyboard.cable.release(time.nanoTime());
            listener.accept(
                    new DeviceEvent(in ? DeviceEvent.Kind.INPUT_CONNECTED : DeviceEvent.Kind.INPUT_LOST, "cable"));
        }
        plugged = in;
    }

    void stall(boolean on) {
        stalled = on;
        listener.accept(
                new DeviceEvent(on ? DeviceEvent.Kind.OUTPUT_LOST : DeviceEvent.Kind.OUTPUT_RESTORED, "output"));
    }

    void changeDelay() {
        delays.accept(Control.outputDelay(random.nextInt(60)));
    }

    /** The notes and pedals that are down on any output. */
    List<String> sounding() {
        List<String> down = new ArrayList<>();
        for (Output output : outputs) {
            for (int channel = 0; channel < Messages.CHANNELS; channel++) {
                if (output.held.pedal(channel, Messages.SUSTAIN) > 0) {
                    down.add("the pedal on channel " + (channel + 1));
                }
            }
            for (int pitch = 0; output.held.count() > 0 && pitch < Messages.KEYS; pitch++) {
                if (output.held.isDown(pitch)) {
                    down.add("note " + pitch);
                }
            }
        }
        return down;
    }

    boolean areAllClosed() {
        return outputs.stream().noneMatch(output -> output.open)
                && keyboards.stream().noneMatch(each -> each.open);
    }

    private static final class Keyboard {
        @Nullable
        ReleasingSink cable;

        boolean open = true;
    }

    private final class Output implements MidiSink {
        final HeldKeys held = HeldKeys.ofSynth();
        boolean open = true;

        @Override
        public void send(long nanos, int status, int data1, int data2) {
            if (stalled && !time.isInSession()) {
                time.block(random.nextLong(VirtualScheduler.LONGEST_STALL));
            }
            if (open) {
                held.take(status, data1, data2);
                sent.add(new EngineLog.Sent(nanos, status, data1, data2));
                if (Messages.isStrike(status, data2)) {
                    strikes.accept(data1);
                }
            }
        }

        @Override
        public void holdUntil(long nanoTime) {}
    }

    private final class VirtualRig implements Rig {
        private final DeviceChoices chosen;
        private final @Nullable Keyboard input;
        private final @Nullable Output output;

        VirtualRig(DeviceChoices chosen, @Nullable Keyboard input, @Nullable Output output) {
            this.chosen = chosen;
            this.input = input;
            this.output = output;
        }

        @Override
        public Rig connect(DeviceChoices wanted, Set<Integer> programs, boolean strict) {
            boolean newInput = input == null || !wanted.input().equals(chosen.input());
            boolean newOutput = output == null || !wanted.output().equals(chosen.output());
            if (output != null && (newInput || newOutput)) {
                time.block(random.nextLong(3 * VirtualScheduler.SECONDS));
                if (random.nextInt(4) == 0) {
                    throw new CollaException("the device is busy");
                }
            }
            VirtualRig next =
                    new VirtualRig(wanted, newInput ? new Keyboard() : input, newOutput ? new Output() : output);
            if (newInput) {
                keyboards.add(next.input);
            }
            if (newOutput) {
                outputs.add(next.output);
            }
            return next;
        }

        @Override
        public void takeOver(Rig before, MidiSink keys, Consumer<Control> delayListener) {
            Broken.unless(input != null && input.open && output().open, "a closed device was taken into use");
            delays = delayListener;
            if (input != null && !input.equals(keyboard)) {
                if (keyboard != null && keyboard.cable != null) {
                    keyboard.cable.end(time.nanoTime());
                }
                input.cable = new ReleasingSink(keys);
                keyboard = input;
            }
        }

        /** A real output releases what it holds as it closes. This one does not, so that the engine is seen to. */
        @Override
        public void closeApartFrom(@Nullable Rig other) {
            VirtualRig kept = (VirtualRig) other;
            if (output != null && (kept == null || !output.equals(kept.output))) {
                output.open = false;
                slowToClose |= stalled;
                time.block(stalled ? 2 * VirtualScheduler.SECONDS : 0);
            }
            if (input != null && (kept == null || !input.equals(kept.input))) {
                input.open = false;
                input.cable = null;
            }
        }

        @Override
        public Output output() {
            return Objects.requireNonNull(output);
        }

        @Override
        public void scan() {
            time.block(30 * VirtualScheduler.MILLIS);
        }

        @Override
        public void expect(DeviceChoices wanted, Set<Integer> programs) {}

        @Override
        public void warmUp() {}

        @Override
        public List<Control> timing(Set<Integer> programs) {
            return chosen.output().equals("Organ") ? List.of(Control.outputDelay(20)) : List.of();
        }

        @Override
        public boolean echoes() {
            return !chosen.echo().equals("off");
        }

        @Override
        public boolean isPianoOnly() {
            return chosen.sounds().equals("piano");
        }

        @Override
        public DeviceState state() {
            return new DeviceState(chosen, INPUTS, OUTPUTS, chosen.input(), plugged, chosen.output(), false, false);
        }
    }
}
