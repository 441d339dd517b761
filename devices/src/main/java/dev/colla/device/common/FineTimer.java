package dev.colla.device.common;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Makes timed waits punctual for as long as it is open. Windows otherwise ends them on a tick that comes every 15.6 ms.
 * Other systems need nothing.
 */
public final class FineTimer implements AutoCloseable {
    private static final int PERIOD_MILLIS = 1;

    // Windows 11 ignores the request of a program whose window is hidden, unless it is told not to.
    private static final int POWER_THROTTLING = 4;
    private static final int[] HEED_THE_TIMER = {1, 4, 0};
    private static final long THIS_PROCESS = -1;

    /** Calls a function of one of Windows' libraries. */
    interface Calls {
        int call(String library, String function, Object... arguments);
    }

    private final Calls windows;
    private final AtomicBoolean held = new AtomicBoolean();

    FineTimer(String system, Calls windows) {
        this.windows = windows;
        try {
            if (system.startsWith("Windows")) {
                held.set(windows.call("winmm", "timeBeginPeriod", PERIOD_MILLIS) == 0);
                windows.call(
                        "kernel32",
                        "SetProcessInformation",
                        Pointer.createConstant(THIS_PROCESS),
                        POWER_THROTTLING,
                        HEED_THE_TIMER.clone(),
                        HEED_THE_TIMER.length * Integer.BYTES);
            }
        } catch (LinkageError absent) {
            // Predicted notes may then be a tick late, and no worse.
        }
    }

    public static FineTimer open() {
        return new FineTimer(
                System.getProperty("os.name", ""),
                (library, function, arguments) -> Function.getFunction(library, function, Function.ALT_CONVENTION)
                        .invokeInt(arguments));
    }

    @Override
    public void close() {
        if (held.getAndSet(false)) {
            windows.call("winmm", "timeEndPeriod", PERIOD_MILLIS);
        }
    }
}
