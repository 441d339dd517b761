package dev.colla.app.session;

import dev.colla.app.piece.Demo;
import dev.colla.device.MidiOutput;
import dev.colla.device.Recorder;
import dev.colla.engine.Control;
import dev.colla.engine.Event;
import dev.colla.engine.Listener;
import dev.colla.engine.LiveEngine;
import dev.colla.engine.Marks;
import dev.colla.engine.Piece;
import dev.colla.score.Take;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One engine from its start to its end, and perhaps its take. It owns the engine and the recorder, not the devices. */
final class Performance implements AutoCloseable {
    /**
     * The playing by which a piece was recognised.
     *
     * @param startNanoTime the {@link System#nanoTime} from which its times count
     * @param keys asked once, at the last moment before the engine goes live
     */
    record Opening(long startNanoTime, Supplier<Take> keys) {}

    final LiveEngine engine;
    private final @Nullable Recorder recorder;

    /**
     * Warms up and starts.
     *
     * @param soundKeys whether the player's own notes go to the output too
     * @param listener called on the thread that also feeds the recorder, so it must not block
     */
    Performance(
            Piece piece,
            List<Control> controls,
            MidiOutput output,
            boolean soundKeys,
            @Nullable Recorder recorder,
            @Nullable Opening opening,
            Listener listener) {
        this.recorder = recorder;
        if (recorder != null) {
            Marks.of(piece).forEach(text -> recorder.mark(0, text));
        }
        Listener recording = event -> {
            if (recorder != null && event.kind() == Event.Kind.INPUT) {
                recorder.send(event.nanos(), event.status(), event.data1(), event.data2());
            } else if (recorder != null && event.kind() == Event.Kind.CONTROL) {
                recorder.mark(event.nanos(), Marks.of(event.control()));
            }
            listener.on(event);
        };
        if (opening == null) {
            engine = LiveEngine.start(piece, controls, output, soundKeys, recording);
            // Loading the engine's classes throws away what was compiled for the output, so this comes second.
            output.warmUp();
            // Otherwise the first collection copies the whole score, and stops the music for tens of milliseconds.
            System.gc();
        } else {
            engine = LiveEngine.join(
                    piece, controls, output, soundKeys, recording, opening.startNanoTime(), opening.keys());
        }
    }

    /** Gets the engine's code compiled before it is known which piece will be played. */
    static void warmUp() {
        LiveEngine.start(Piece.of(Demo.score()), List.of(), (nanos, status, data1, data2) -> {}, false, event -> {})
                .close();
    }

    /** The file of its take. */
    Optional<Path> take() {
        return Optional.ofNullable(recorder).map(Recorder::path);
    }

    boolean isRecording() {
        return recorder != null && recorder.isRecording();
    }

    /** Releases every note, and completes the recording. */
    @Override
    public void close() {
        engine.close();
        if (recorder != null) {
            recorder.close();
        }
    }
}
