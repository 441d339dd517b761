package dev.colla.app.session;

import dev.colla.device.MidiOutput;
import dev.colla.device.Recorder;
import dev.colla.engine.Control;
import dev.colla.engine.Event;
import dev.colla.engine.Listener;
import dev.colla.engine.LiveEngine;
import dev.colla.engine.Marks;
import dev.colla.engine.MidiSink;
import dev.colla.engine.Piece;
import dev.colla.score.CollaException;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One piece being played live to an output, and perhaps recorded. It owns the engine and the recorder, not the devices. */
public final class Performance implements MidiSink, AutoCloseable {
    private final LiveEngine engine;
    private final @Nullable Recorder recorder;

    private Performance(LiveEngine engine, @Nullable Recorder recorder) {
        this.engine = engine;
        this.recorder = recorder;
    }

    /**
     * Warms up and starts. The output's own delay is set first, so a control in {@code controls} overrules it.
     *
     * @param soundKeys whether the player's own notes go to the output too
     * @param listener called on the observer thread, which also feeds the recorder, so it must not block
     */
    public static Performance start(
            Piece piece,
            List<Control> controls,
            MidiOutput output,
            boolean soundKeys,
            @Nullable Recorder recorder,
            Listener listener) {
        return resume(Take.builder().build(), piece, controls, output, soundKeys, recorder, listener);
    }

    /** As {@link #start}, for a player who has begun already: the recording opens with what they have played. */
    public static Performance resume(
            Take opening,
            Piece piece,
            List<Control> controls,
            MidiOutput output,
            boolean soundKeys,
            @Nullable Recorder recorder,
            Listener listener) {
        List<Control> all = new ArrayList<>(controls);
        if (output.delayNanos() > 0) {
            all.add(0, Control.outputDelay(output.delayNanos() / 1e6));
        }
        if (recorder != null) {
            Marks.of(piece).forEach(text -> recorder.mark(0, text));
            for (int i = 0; i < opening.size(); i++) {
                recorder.send(opening.nanos(i), opening.status(i), opening.data1(i), opening.data2(i));
            }
        }
        LiveEngine engine = LiveEngine.start(piece, all, output, soundKeys, event -> {
            if (recorder != null) {
                record(event, opening.lengthNanos() + event.nanos(), recorder);
            }
            listener.on(event);
        });
        // Loading the engine's classes throws away what was compiled for the output, so this comes second.
        output.warmUp();
        if (opening.size() == 0) {
            // Otherwise the first collection copies the whole score, and stops the music for tens of milliseconds.
            System.gc();
        }
        return new Performance(engine, recorder);
    }

    private static void record(Event event, long nanos, Recorder recorder) {
        if (event.kind() == Event.Kind.INPUT) {
            recorder.send(nanos, event.status(), event.data1(), event.data2());
        } else if (event.kind() == Event.Kind.CONTROL) {
            recorder.mark(nanos, Marks.of(event.control()));
        }
    }

    /** Gets the engine's code compiled before it is known which piece will be played. */
    public static void warmUp() {
        Score score = Demo.score();
        LiveEngine.start(
                        Piece.of(score, Solo.choose(score)),
                        List.of(),
                        (nanos, status, data1, data2) -> {},
                        false,
                        event -> {})
                .close();
    }

    /** The General MIDI programs that a synth should have ready for a score: the parts', and the player's piano. */
    public static Set<Integer> programs(Score score) {
        Set<Integer> programs = new TreeSet<>(Set.of(0));
        for (Part part : score.parts()) {
            if (!part.drums()) {
                programs.add(part.program());
                part.events().stream()
                        .filter(event -> event.command() == 0xC0)
                        .forEach(event -> programs.add(event.data1()));
            }
        }
        return programs;
    }

    /** Takes a message from the keyboard, stamped with {@link System#nanoTime}. */
    @Override
    public void send(long nanoTime, int status, int data1, int data2) {
        engine.send(nanoTime, status, data1, data2);
    }

    public void control(Control control) {
        engine.control(control);
    }

    /** Falls silent where it is, as when the keyboard has gone. It does nothing once closed. */
    public void pause() {
        try {
            engine.control(Control.pause());
        } catch (CollaException closed) {
            // A closed engine is silent already.
        }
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
