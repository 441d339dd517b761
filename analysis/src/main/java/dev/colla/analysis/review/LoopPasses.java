package dev.colla.analysis.review;

import dev.colla.analysis.rhythm.SteadyBeat;
import dev.colla.engine.Control;
import dev.colla.engine.Event;
import dev.colla.engine.Marks;
import dev.colla.engine.Settings;
import dev.colla.score.Note;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Cuts an engine's events into the passes of its loop, so that each can be reviewed as a take is. For one thread. */
public final class LoopPasses {
    /** Whoever has sent this many messages without getting to the loop's end is not playing the loop. */
    private static final int MOST_MESSAGES = 50_000;

    private static final long CHORD_NANOS = 60_000_000L;
    private static final double SAME = 1e-3;

    /**
     * How one time round went.
     *
     * @param number from 1, since the loop was set
     * @param troubles such as "2 wrong, 1 out of time"
     */
    public record Pass(int number, boolean clean, String troubles, PlayingFigures figures) {
        public String words() {
            return "pass " + number + ": " + (clean ? "clean" : troubles)
                    + (figures.tempo() == null ? "" : ", at " + figures.tempo() + "%");
        }
    }

    private record Message(long nanos, int status, int data1, int data2) {}

    /** The player's first and last notes in the loop, and the quarter of the onset before the last. */
    private record Ends(Solo solo, Note first, Note last, double beforeLast) {}

    private final Score score;
    private final SteadyBeat beat;
    private final List<Message> messages = new ArrayList<>();
    private Settings settings = Settings.DEFAULTS;
    private @Nullable Ends ends;
    private int passes;
    private boolean begun;
    private double furthest = -1;

    public LoopPasses(Score score) {
        this.score = score;
        beat = new SteadyBeat(score);
    }

    /** Takes an event. If it ends a pass, the result does the review, which takes a moment and may run on any thread. */
    public Optional<Supplier<Pass>> on(Event event, Solo solo) {
        if (event.kind() == Event.Kind.CONTROL) {
            control(event.control());
        }
        if (settings.loop().isEmpty()) {
            beat.forgetBefore(event.nanos());
        }
        beat.on(event);
        Ends loop = ends(solo);
        if (loop == null || event.ownNotes()) {
            return Optional.empty();
        }
        if (event.kind() == Event.Kind.INPUT && messages.size() < MOST_MESSAGES) {
            messages.add(new Message(event.nanos(), event.status(), event.data1(), event.data2()));
        }
        Optional<Supplier<Pass>> ended = Optional.empty();
        if (event.kind() == Event.Kind.SOLO && event.hasPlace()) {
            boolean wasAtTheEnd = furthest > loop.beforeLast - SAME;
            if (wasAtTheEnd && !event.mistake() && event.quarter() < (loop.first.quarter() + furthest) / 2) {
                ended = cut(event.nanos() - CHORD_NANOS, loop);
            }
            begun |= event.measure() == loop.first.measure();
            furthest = event.measure() <= loop.last.measure() ? Math.max(furthest, event.quarter()) : furthest;
        } else if (event.kind() == Event.Kind.PLACE
                && furthest > loop.last.quarter() - SAME
                && event.quarter() < loop.first.quarter() + SAME) {
            ended = cut(event.nanos() - CHORD_NANOS, loop);
        }
        return ended;
    }

    private void control(Control control) {
        Settings before = settings;
        settings = settings.with(control);
        if (!settings.loop().equals(before.loop())) {
            passes = 0;
            ends = null;
        }
        if (control.moves()) {
            messages.clear();
            begun = false;
            furthest = -1;
        }
    }

    private @Nullable Ends ends(Solo solo) {
        Settings.LoopRange loop = settings.loop().orElse(null);
        if (loop != null && (ends == null || !ends.solo.equals(solo))) {
            List<Note> notes = score.parts().stream()
                    .flatMap(part -> part.notes().stream().filter(note -> solo.includes(part, note)))
                    .filter(note -> note.measure() >= loop.firstMeasure() && note.measure() <= loop.lastMeasure())
                    .sorted(Comparator.comparingDouble(Note::quarter))
                    .toList();
            double[] onsets =
                    notes.stream().mapToDouble(Note::quarter).distinct().toArray();
            ends = notes.isEmpty()
                    ? null
                    : new Ends(solo, notes.get(0), notes.get(notes.size() - 1), onsets[Math.max(0, onsets.length - 2)]);
        }
        return ends;
    }

    /** Ends the pass at a time. One that was not begun in the loop's first bar is none. */
    private Optional<Supplier<Pass>> cut(long nanos, Ends loop) {
        Take.Builder builder = Take.builder();
        settings.controls().forEach(control -> builder.mark(0, Marks.of(control)));
        messages.stream()
                .filter(message -> message.nanos < nanos)
                .forEach(message -> builder.add(message.nanos, message.status, message.data1, message.data2));
        messages.removeIf(message -> message.nanos < nanos);
        SteadyBeat heard = beat.copy();
        beat.forgetBefore(nanos);
        boolean whole = begun;
        boolean finished = furthest > loop.last.quarter() - SAME;
        begun = false;
        furthest = -1;
        if (!whole) {
            return Optional.empty();
        }
        int number = ++passes;
        Take take = builder.build();
        return Optional.of(() -> {
            Report report = Report.ofPass(score, loop.solo, take, heard);
            String troubles = report.isClean() && !finished ? "the last note missed" : report.troubles();
            return new Pass(number, finished && report.isClean(), troubles, report.figures());
        });
    }
}
