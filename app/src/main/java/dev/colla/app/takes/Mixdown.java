package dev.colla.app.takes;

import dev.colla.engine.Event;
import dev.colla.engine.Piece;
import dev.colla.engine.Replay;
import dev.colla.midi.Messages;
import dev.colla.score.Take;
import java.util.List;
import java.util.function.Function;

/** A take with its accompaniment, for listening: the player is on channel 1, and long silences are shortened. */
public final class Mixdown {
    private static final long LEAD_IN_NANOS = 300_000_000L;
    private static final long LONGEST_SILENCE_NANOS = 4_000_000_000L;

    private final Take.Builder mix = Take.builder();
    private final ReleasingSink sounding = new ReleasingSink(mix::add);
    private long longestNanos = LEAD_IN_NANOS;
    private long lastKeyNanos;
    private long cutNanos;

    private Mixdown() {}

    /**
     * Replays a take, which gives the accompaniment that was heard.
     *
     * @param marker the texts to put beside the music for an event; usually none
     */
    public static Take of(Piece piece, Take take, Function<Event, List<String>> marker) {
        Mixdown mixdown = new Mixdown();
        Replay.run(piece, List.of(), take, event -> mixdown.add(event, marker.apply(event)));
        mixdown.sounding.release(mixdown.mix.build().lengthNanos());
        return mixdown.mix.build();
    }

    private void add(Event event, List<String> markers) {
        if (!sounding.holdsKeys()) {
            cutNanos += Math.max(0, event.nanos() - cutNanos - lastKeyNanos - longestNanos);
        }
        long nanos = Math.max(0, event.nanos() - cutNanos);
        markers.forEach(text -> mix.mark(nanos, text));
        boolean played = event.kind() == Event.Kind.INPUT && Messages.isKeyOrPedal(event.status(), event.data1());
        if (played || event.kind() == Event.Kind.OUTPUT) {
            sounding.send(
                    nanos,
                    played ? Messages.onChannel(event.status(), 0) : event.status(),
                    event.data1(),
                    event.data2());
            if (Messages.isKey(event.status())) {
                lastKeyNanos = nanos;
                longestNanos = LONGEST_SILENCE_NANOS;
            }
        }
    }
}
