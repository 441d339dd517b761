package dev.colla.app.rig;

import dev.colla.app.settings.DeviceChoices;
import dev.colla.engine.Control;
import dev.colla.engine.MidiSink;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A keyboard and an output that are open together. A change makes another rig, which shares what has not changed, so the
 * one in use is never disturbed by a change that fails. A method waits for a device only where it says so.
 */
public interface Rig {
    /** Lists the ports again, and waits. */
    void scan();

    /** Begins to load the synth's sounds while the first score is prepared, if the synth is likely to be the output. */
    void expect(DeviceChoices wanted, Set<Integer> programs);

    /**
     * Opens what has changed and loads the sounds, and waits.
     *
     * @param strict whether a device that fails is a failure even where the session could go on without it
     * @throws CollaException with nothing left open that this rig does not have
     */
    Rig connect(DeviceChoices wanted, Set<Integer> programs, boolean strict);

    /** Does what would otherwise delay the first notes of a score, and waits. */
    void warmUp();

    /**
     * Lets this rig's keys in, and no longer those of the one before.
     *
     * @param delays is told on any thread when the output has become later or earlier
     */
    void takeOver(Rig before, MidiSink keys, Consumer<Control> delays);

    /** Closes the devices that another rig does not have, and waits. */
    void closeApartFrom(@Nullable Rig kept);

    MidiSink output();

    /** The controls that tell an engine how late the output is. */
    List<Control> timing(Set<Integer> programs);

    /** Whether the player's keys are sounded. */
    boolean echoes();

    boolean isPianoOnly();

    DeviceState state();
}
