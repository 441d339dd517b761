package dev.colla.engine.accompany;

import dev.colla.engine.chart.ChannelPlan;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.Stroke;
import dev.colla.midi.HeldKeys;
import dev.colla.midi.Messages;

/**
 * What is sounding. Every note that goes out is entered here, so none can hang. On the player's own channel, the release
 * of a key that they hold waits until they let go.
 */
final class SoundingNotes {
    private static final int CAPACITY = 256;
    private static final int HIGH_CLICK = 76;
    private static final int LOW_CLICK = 77;
    private static final double CLICK_SECONDS = 0.05;
    static final double PASSED = Double.NEGATIVE_INFINITY;

    private final AccompanimentOutput output;
    private final HeldKeys player;

    /** For each pitch of the player's channel: how many releases are waiting. */
    private final int[] waiting = new int[Messages.KEYS];

    // For each sounding note: channel and pitch, its stroke, the position where it ends or PASSED, its earliest
    // release.
    private final int[] keys = new int[CAPACITY];
    private final Stroke[] strokes = new Stroke[CAPACITY];
    private final double[] ends = new double[CAPACITY];
    private final double[] earliest = new double[CAPACITY];
    private int sounding;

    SoundingNotes(AccompanimentOutput output, HeldKeys player) {
        this.output = output;
        this.player = player;
    }

    void click(Stroke beat, boolean first, double now) {
        sound(beat, first ? HIGH_CLICK : LOW_CLICK, first ? 110 : 85, PASSED, now + CLICK_SECONDS);
    }

    /** Sounds a note until the playhead passes {@code end}, and at least until {@code notBefore}. */
    void sound(Stroke stroke, int pitch, int velocity, double end, double notBefore) {
        int key = stroke.status() << 8 | pitch;
        double until = end;
        for (int i = 0; i < sounding; i++) {
            if (keys[i] == key) {
                until = Math.max(end, ends[i]);
                release(i);
                break;
            }
        }
        if (sounding == CAPACITY) {
            release(0);
        }
        keys[sounding] = key;
        strokes[sounding] = stroke;
        ends[sounding] = until;
        earliest[sounding++] = notBefore;
        output.send(Messages.NOTE_ON | stroke.status(), pitch, velocity);
        output.sounded(stroke, pitch, velocity);
    }

    /** Releases the notes that end at or before a position, or will once they have sounded long enough. */
    void pass(double position, double now) {
        for (int i = sounding - 1; i >= 0; i--) {
            if (ends[i] <= position + Route.SAME) {
                ends[i] = PASSED;
                if (earliest[i] <= now) {
                    release(i);
                }
            }
        }
    }

    /** The first position at which a note ends, of those not yet passed. */
    double nextEnd() {
        double next = Double.POSITIVE_INFINITY;
        for (int i = 0; i < sounding; i++) {
            next = ends[i] == PASSED ? next : Math.min(next, ends[i]);
        }
        return next;
    }

    /** The first time at which a passed note has sounded long enough. */
    double nextRelease() {
        double next = Double.POSITIVE_INFINITY;
        for (int i = 0; i < sounding; i++) {
            next = ends[i] == PASSED ? Math.min(next, earliest[i]) : next;
        }
        return next;
    }

    void releasePart(int part) {
        for (int i = sounding - 1; i >= 0; i--) {
            if (strokes[i].part() == part) {
                release(i);
            }
        }
    }

    /** Releases the notes that wait for the playhead, and leaves those that end by the clock. */
    void releaseUnpassed() {
        for (int i = sounding - 1; i >= 0; i--) {
            if (ends[i] != PASSED) {
                release(i);
            }
        }
    }

    void releaseAll() {
        while (sounding > 0) {
            release(sounding - 1);
        }
    }

    /** The player has let go of a key. */
    void keyUp(int pitch) {
        while (waiting[pitch] > 0 && !player.isDown(pitch)) {
            waiting[pitch]--;
            output.send(Messages.NOTE_OFF | ChannelPlan.PLAYER, pitch, Messages.RELEASE_VELOCITY);
        }
    }

    private void release(int index) {
        int channel = keys[index] >> 8;
        int pitch = keys[index] & 0x7F;
        sounding--;
        keys[index] = keys[sounding];
        strokes[index] = strokes[sounding];
        ends[index] = ends[sounding];
        earliest[index] = earliest[sounding];
        if (channel == ChannelPlan.PLAYER && player.isDown(pitch)) {
            waiting[pitch]++;
        } else {
            output.send(Messages.NOTE_OFF | channel, pitch, Messages.RELEASE_VELOCITY);
        }
    }
}
