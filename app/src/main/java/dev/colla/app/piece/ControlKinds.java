package dev.colla.app.piece;

import dev.colla.engine.Control;
import dev.colla.engine.Settings;

/** Tells what a control is about, from the settings that it gives. */
public final class ControlKinds {
    private ControlKinds() {}

    static boolean setsKey(Control control) {
        return control.equals(Control.transposeAuto())
                || control.equals(
                        Control.transpose(Settings.DEFAULTS.with(control).transposition()));
    }

    public static boolean setsTempo(Control control) {
        return control.equals(Control.tempo(Settings.DEFAULTS.with(control).tempo()));
    }

    public static boolean setsKeyRange(Control control) {
        Settings settings = Settings.DEFAULTS.with(control);
        return control.equals(Control.keyRange(settings.lowestKey(), settings.highestKey()));
    }

    /** Whether the output's delay has been given, and so is not left to the output. */
    public static boolean hasOutputDelay(Settings settings) {
        return settings.controls().contains(Control.outputDelay(settings.outputDelayMillis()));
    }
}
