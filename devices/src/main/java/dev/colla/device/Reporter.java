package dev.colla.device;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.function.Consumer;

/** Tells a listener of events, without letting a faulty listener end a device's thread. */
record Reporter(Consumer<DeviceEvent> listener) {
    void tell(DeviceEvent.Kind kind, String message) {
        try {
            listener.accept(new DeviceEvent(kind, message));
        } catch (RuntimeException fault) {
            Threads.report(fault);
        }
    }

    /** A failure's cause in a few words. The JDK's message for a file is often just the file's name. */
    static String cause(Exception failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        String words = failure instanceof FileSystemException file ? file.getReason() : failure.getMessage();
        return words == null ? failure.getClass().getSimpleName() : words;
    }
}
