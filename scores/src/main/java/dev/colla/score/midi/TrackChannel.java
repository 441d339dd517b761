package dev.colla.score.midi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The notes of one channel in one track, with each release paired to the oldest note of its key. */
final class TrackChannel {
    /** A note in ticks. */
    static final class TickNote {
        final long onTick;
        final int pitch;
        final int velocity;
        /** The channel's program when it was struck, or -1. */
        final int program;

        long offTick = -1;
        private @Nullable TickNote nextOfKey;

        TickNote(long onTick, int pitch, int velocity, int program) {
            this.onTick = onTick;
            this.pitch = pitch;
            this.velocity = velocity;
            this.program = program;
        }
    }

    private static final class Key {
        @Nullable
        TickNote oldest;

        @Nullable
        TickNote newest;
        /** When a release last found no note. */
        long strayTick = -1;
        /** Releases less strokes, over the whole lane. */
        int spareReleases;
    }

    final int track;
    final int channel;
    final List<TickNote> strokes = new ArrayList<>();
    /** As its channel was at its first note. */
    boolean drums;

    private final Map<Integer, Key> keys = new HashMap<>();

    TrackChannel(int track, int channel) {
        this.track = track;
        this.channel = channel;
    }

    /** Is told of every stroke and release before any is paired. */
    void count(int pitch, boolean on) {
        key(pitch).spareReleases += on ? -1 : 1;
    }

    void strike(long tick, int pitch, int velocity, int program) {
        TickNote stroke = new TickNote(tick, pitch, velocity, program);
        strokes.add(stroke);
        Key key = key(pitch);
        if (key.strayTick == tick && key.spareReleases <= 0) {
            // Writers that sort releases first put the release of a note with no length before the note.
            stroke.offTick = tick;
            key.strayTick = -1;
            return;
        }
        if (key.oldest == null || key.newest == null) {
            key.oldest = stroke;
        } else if (key.spareReleases < 0 && key.oldest.onTick < tick) {
            // There are too few releases to go round, so striking the key again ends its note.
            key.spareReleases++;
            key.newest.nextOfKey = stroke;
            release(tick, pitch);
        } else {
            key.newest.nextOfKey = stroke;
        }
        key.newest = stroke;
    }

    void release(long tick, int pitch) {
        Key key = key(pitch);
        if (key.oldest == null) {
            key.strayTick = tick;
        } else {
            key.oldest.offTick = tick;
            key.oldest = key.oldest.nextOfKey;
        }
    }

    /** Ends the notes that the file never releases. */
    void finish(long endTick) {
        for (TickNote stroke : strokes) {
            stroke.offTick = stroke.offTick < 0 ? endTick : stroke.offTick;
        }
    }

    double meanPitch() {
        double sum = 0;
        for (TickNote stroke : strokes) {
            sum += stroke.pitch;
        }
        return sum / strokes.size();
    }

    private Key key(int pitch) {
        Key key = keys.get(pitch);
        if (key == null) {
            key = new Key();
            keys.put(pitch, key);
        }
        return key;
    }
}
