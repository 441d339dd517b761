package dev.colla.app.page;

import dev.colla.analysis.review.Report;
import dev.colla.app.session.Performance;
import dev.colla.app.takes.ReleasingSink;
import dev.colla.app.takes.Takes;
import dev.colla.device.DeviceEvent;
import dev.colla.device.Recorder;
import dev.colla.engine.Control;
import dev.colla.engine.Event;
import dev.colla.engine.Piece;
import dev.colla.score.CollaException;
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
    private final @Nullable Recorder recorder;
    private final Performance performance;
    private volatile boolean played;

    Run(
            OpenPiece open,
            DeviceSetup rig,
            boolean simulated,
            Tabs tabs,
            Consumer<DeviceEvent> listener,
            Runnable onFirstNote) {
        this.tabs = tabs;
        this.listener = listener;
        this.onFirstNote = onFirstNote;
        echoes = simulated || rig.echoes();
        Piece piece = rig.isPianoOnly() ? open.piece().forPianoOnly() : open.piece();
        List<Control> controls = simulated ? open.settings.mix() : open.settings.all();
        recorder = record(open, simulated, listener);
        performance = Performance.start(piece, controls, rig.output(), echoes, recorder, this::on);
    }

    private static @Nullable Recorder record(OpenPiece open, boolean simulated, Consumer<DeviceEvent> listener) {
        try {
            Recorder recorder = open.takes.begin(listener);
            open.learnedFrom().forEach(name -> recorder.mark(0, Takes.LEARNED_FROM + name));
            if (simulated) {
                recorder.mark(0, Report.SIMULATED);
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
            case NOTICE -> listener.accept(new DeviceEvent(DeviceEvent.Kind.NOTICE, event.notice()));
            default -> Tabs.places(event).forEach(tabs::place);
        }
    }

    private void input(Event event) {
        if (ReleasingSink.isKeyOrPedal(event.status(), event.data1())) {
            tabs.key(event.status(), event.data1(), event.data2());
        }
        if (!played && (event.status() & 0xF0) == 0x90 && event.data2() > 0) {
            played = true;
            onFirstNote.run();
        }
    }

    Performance performance() {
        return performance;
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
        performance.close();
        if (recorder != null && !played) {
            // If it cannot be removed, it is still left out of the list.
            recorder.path().toFile().delete();
        }
    }
}
