package dev.colla.device;

import dev.colla.engine.MidiSink;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Keeps messages as hex, such as "90 3C 40". */
final class HeardMessages implements MidiSink {
    private final List<String> messages = new ArrayList<>();
    private final Set<Integer> keysDown = new TreeSet<>();

    @Override
    public synchronized void send(long nanos, int status, int data1, int data2) {
        messages.add(String.format("%02X %02X %02X", status, data1, data2));
        if (status >> 4 == 9 && data2 > 0) {
            keysDown.add((status & 15) << 8 | data1);
        } else if (status >> 4 == 9 || status >> 4 == 8) {
            keysDown.remove((status & 15) << 8 | data1);
        }
    }

    synchronized List<String> all() {
        return List.copyOf(messages);
    }

    synchronized Set<Integer> keysDown() {
        return Set.copyOf(keysDown);
    }

    void await(String message) {
        OpenDevices.await(() -> all().contains(message), () -> message + " among " + all());
    }
}
