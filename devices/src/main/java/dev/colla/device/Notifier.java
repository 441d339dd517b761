package dev.colla.device;

import dev.colla.device.common.Threads;
import java.util.function.Consumer;

/** Tells a listener of events, without letting a faulty listener end a device's thread. */
record Notifier(Consumer<DeviceEvent> listener) {
    void notice(String message) {
        tell(DeviceEvent.Kind.NOTICE, message);
    }

    void tell(DeviceEvent.Kind kind, String message) {
        try {
            listener.accept(new DeviceEvent(kind, message));
        } catch (RuntimeException fault) {
            Threads.report(fault);
        }
    }
}
