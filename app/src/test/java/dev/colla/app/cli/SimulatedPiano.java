package dev.colla.app.cli;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Transmitter;
import javax.sound.midi.spi.MidiDeviceProvider;

/** A digital piano in the real MidiSystem, which makes a new provider for each call: hence the static state. */
public final class SimulatedPiano extends MidiDeviceProvider {
    /** What was sent to the piano since it was plugged in. */
    public static final List<ShortMessage> HEARD = new CopyOnWriteArrayList<>();

    private static volatile MidiDevice.Info[] plugged = {};
    private static volatile Receiver listener;
    private static volatile boolean thru;

    /** Plugs in a piano of this name. */
    public static void plug(String name) {
        HEARD.clear();
        thru = false;
        plugged = new MidiDevice.Info[] {new MidiDevice.Info(name, "Colla", "A simulated piano", "1") {}};
    }

    /** Makes the piano send back whatever it is sent, as a cable from its output to its input would. */
    public static void turnThruOn() {
        thru = true;
    }

    private static boolean hear(ShortMessage message) {
        if (thru) {
            listener.send(message, -1);
        }
        return HEARD.add(message);
    }

    /** Every test that plugs the piano in must end with this. */
    public static void unplug() {
        plugged = new MidiDevice.Info[0];
    }

    /** Sends a message from the piano's keys to whoever has opened it. */
    public static void play(int status, int data1, int data2) throws InvalidMidiDataException {
        listener.send(new ShortMessage(status, data1, data2), -1);
    }

    @Override
    public MidiDevice.Info[] getDeviceInfo() {
        return plugged.clone();
    }

    @Override
    public MidiDevice getDevice(MidiDevice.Info info) {
        return stub(MidiDevice.class, (method, arguments) -> switch (method) {
            case "getDeviceInfo" -> info;
            case "getMaxReceivers", "getMaxTransmitters" -> -1;
            case "isOpen" -> true;
            case "getReceiver" ->
                stub(Receiver.class, (call, sent) -> call.equals("send") && hear((ShortMessage) sent[0]));
            case "getTransmitter" ->
                stub(Transmitter.class, (call, given) -> {
                    if (call.equals("setReceiver")) {
                        listener = (Receiver) given[0];
                    }
                    return null;
                });
            default -> null;
        });
    }

    private static <T> T stub(Class<T> type, BiFunction<String, Object[], Object> answer) {
        return type.cast(Proxy.newProxyInstance(
                SimulatedPiano.class.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> answer.apply(method.getName(), arguments)));
    }
}
