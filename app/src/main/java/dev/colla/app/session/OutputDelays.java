package dev.colla.app.session;

import dev.colla.app.rig.Rig;
import dev.colla.app.storage.Storage;
import dev.colla.engine.Control;
import dev.colla.engine.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * How late each output is: what it says of itself, and what a {@link TapTest} has found beyond that. Only the latter is
 * remembered, since the former changes with a buffer or a tab. For the session's thread.
 */
final class OutputDelays {
    /** Taps cannot show a smaller delay, as most players are a little ahead of a click or behind it. */
    private static final int LEAST_MILLIS = 30;

    private static final int MOST_MILLIS = 500;

    private final Storage storage;
    private String output = "";
    private double ownMillis;

    OutputDelays(Storage storage) {
        this.storage = storage;
    }

    /** Takes up a rig, and returns the controls that tell an engine how late it is. */
    List<Control> use(Rig rig, Set<Integer> programs) {
        output = rig.state().sound();
        ownMillis = 0;
        List<Control> controls = new ArrayList<>(rig.timing(programs));
        controls.replaceAll(this::corrected);
        if (ownMillis == 0 && extraMillis() > 0) {
            controls.add(control());
        }
        return controls;
    }

    /** Takes one of the output's own controls, and adds what has been measured. */
    Control corrected(Control own) {
        double millis = Settings.DEFAULTS.with(own).outputDelayMillis();
        if (!own.equals(Control.outputDelay(millis))) {
            return own;
        }
        ownMillis = millis;
        return control();
    }

    /** Remembers the whole delay that was heard; 0 to go by the output's own word. */
    void measured(int millis) {
        int extra = (int) (millis - ownMillis);
        storage.rememberDelay(output, extra < LEAST_MILLIS ? 0 : extra);
    }

    /** The whole delay. */
    int millis() {
        return (int) Math.min(MOST_MILLIS, ownMillis + extraMillis());
    }

    Control control() {
        return Control.outputDelay(extraMillis() == 0 ? ownMillis : millis());
    }

    private int extraMillis() {
        return Math.max(0, storage.extraDelayMillis(output));
    }
}
