package dev.colla.app.page;

import dev.colla.app.takes.Sounding;
import dev.colla.app.takes.Takes;
import dev.colla.device.DeviceEvent;
import dev.colla.device.MidiOutput;
import dev.colla.device.Recorder;
import dev.colla.engine.Control;
import dev.colla.engine.Event;
import dev.colla.engine.LiveEngine;
import dev.colla.engine.Marks;
import dev.colla.engine.MidiSink;
import dev.colla.engine.Piece;
import dev.colla.score.CollaException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One engine from its start to its end, which is one take. A take in which nothing was played leaves no file. */
final class Run implements AutoCloseable {
    /** Whether the player's keys are sounded for them. */
    final boolean echoes;

    private final Tabs tabs;
    private final Consumer<DeviceEvent> listener;
    private final Runnable onFirstNote;
    private final boolean pageSounds;
    private final Sounding pageKeys;
    private final @Nullable Recorder recorder;
    private final LiveEngine engine;
    private volatile boolean played;

    Run(OpenPiece open, Rig rig, boolean simulated, Tabs tabs, Consumer<DeviceEvent> listener, Runnable onFirstNote) {
        this.tabs = tabs;
        this.listener = listener;
        this.onFirstNote = onFirstNote;
        MidiOutput output = rig.output();
        pageSounds = output == null;
        pageKeys = new Sounding(tabs::sound);
        echoes = simulated || rig.echoes();
        Piece piece = rig.isPianoOnly() ? open.piece().forPianoOnly() : open.piece();
        List<Control> controls = new ArrayList<>(simulated ? open.settings.mix() : open.settings.all());
        if (output != null && output.delayNanos() > 0) {
            controls.add(0, Control.outputDelay(output.delayNanos() / 1e6));
        }
        recorder = record(open, piece, simulated, listener);
        // The page's sound goes by way of the listener, since the engine's thread must not format or queue it.
        MidiSink sink = output == null ? (nanos, status, data1, data2) -> {} : output;
        engine = LiveEngine.start(piece, controls, sink, echoes && !pageSounds, this::on);
    }

    private static @Nullable Recorder record(
            OpenPiece open, Piece piece, boolean simulated, Consumer<DeviceEvent> listener) {
        try {
            Recorder recorder = open.takes.begin(listener);
            Marks.of(piece).forEach(text -> recorder.mark(0, text));
            open.learnedFrom().forEach(name -> recorder.mark(0, Takes.LEARNED_FROM + name));
            if (simulated) {
                recorder.mark(0, Takes.SIMULATED);
            }
            return recorder;
        } catch (CollaException problem) {
            listener.accept(
                    new DeviceEvent(DeviceEvent.Kind.RECORDING_FAILED, "not recording: " + problem.getMessage()));
            return null;
        }
    }

    /** Called on the observer's thread. */
    private void on(Event event) {
        switch (event.kind()) {
            case INPUT -> input(event);
            case CONTROL -> {
                if (recorder != null) {
                    recorder.mark(event.nanos(), Marks.of(event.control()));
                }
            }
            case OUTPUT -> {
                if (pageSounds) {
                    tabs.sound(event.nanos(), event.status(), event.data1(), event.data2());
                }
            }
            case NOTICE -> listener.accept(new DeviceEvent(DeviceEvent.Kind.NOTICE, event.notice()));
            default -> Tabs.places(event).forEach(tabs::place);
        }
    }

    private void input(Event event) {
        if (recorder != null) {
            recorder.send(event.nanos(), event.status(), event.data1(), event.data2());
        }
        if (Sounding.isKeyOrPedal(event.status(), event.data1())) {
            tabs.key(event.status(), event.data1(), event.data2());
            if (pageSounds && echoes) {
                pageKeys.send(0, event.status() & 0xF0, event.data1(), event.data2());
            }
        }
        if (!played && (event.status() & 0xF0) == 0x90 && event.data2() > 0) {
            played = true;
            onFirstNote.run();
        }
    }

    LiveEngine engine() {
        return engine;
    }

    boolean played() {
        return played;
    }

    boolean isRecording() {
        return recorder != null && recorder.isRecording();
    }

    /** The name of the take, or empty if none could be begun. */
    String takeName() {
        return recorder == null ? "" : Takes.name(recorder.path());
    }

    @Override
    public void close() {
        engine.close();
        pageKeys.release(0);
        if (recorder != null) {
            recorder.close();
            if (!played) {
                // If it cannot be removed, it is still left out of the list.
                recorder.path().toFile().delete();
            }
        }
    }
}
