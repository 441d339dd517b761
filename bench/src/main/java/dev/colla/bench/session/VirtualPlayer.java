package dev.colla.bench.session;

import dev.colla.app.session.Session;
import dev.colla.app.session.SessionState;
import dev.colla.app.takes.ReleasingSink;
import dev.colla.midi.HeldKeys;
import dev.colla.midi.Messages;
import dev.colla.score.Note;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Someone at the keyboard, or at a tab that comes and goes. No two strikes have the same pitch and velocity, and all are
 * on a channel of their own, so each can be looked for in the takes.
 */
final class VirtualPlayer {
    static final int CHANNEL = 14;

    /** The strikes in order, as pitch * 128 + velocity, and those of them that were played into a take. */
    final List<Integer> struck = new ArrayList<>();

    final Set<Integer> owed = new HashSet<>();
    private final VirtualScheduler time;
    private final SplittableRandom random;
    private final VirtualDevices devices;
    private final Session session;
    private final Runnable pressed;
    private final int[] strikes = new int[Messages.KEYS];
    private final HeldKeys held = HeldKeys.ofKeyboard();
    private @Nullable ReleasingSink tab;
    private int phrase;
    private boolean quitting;

    /** When it last let something go. */
    long releasedAt = Long.MIN_VALUE;

    /** {@code pressed} is called for each key or pedal that goes down. */
    VirtualPlayer(
            VirtualScheduler time, SplittableRandom random, VirtualDevices devices, Session session, Runnable pressed) {
        this.time = time;
        this.random = random;
        this.devices = devices;
        this.session = session;
        this.pressed = pressed;
    }

    /** Begins to play some notes in time, in place of any that are left to play. */
    void play(List<Note> notes, int transposition, double slips) {
        int number = ++phrase;
        for (Note note : notes) {
            long at = (long) ((note.quarter() - notes.get(0).quarter()) * Repertoire.BEAT_NANOS) + time.lag();
            int pitch = note.pitch() + transposition + (random.nextDouble() < slips ? 1 : 0);
            time.in(at, () -> {
                if (number == phrase) {
                    strike(pitch, (long) (note.lengthQuarters() * Repertoire.BEAT_NANOS * 0.8));
                }
            });
        }
    }

    void strike(int pitch, long nanos) {
        if (held.isDown(pitch) || strikes[pitch] == 100) {
            return;
        }
        int velocity = 20 + (40 + strikes[pitch]++) % 100;
        SessionState state = session.state();
        pressed.run();
        if (send(Messages.NOTE_ON, pitch, velocity)) {
            struck.add(pitch * 128 + velocity);
            if (state.piece() != null && state.activity() != SessionState.Activity.LISTENING && !quitting) {
                owed.add(pitch * 128 + velocity);
            }
        }
        time.in(nanos, () -> release(Messages.NOTE_OFF, pitch));
    }

    void pedal(int controller, long nanos) {
        if (held.pedal(controller) == 0) {
            pressed.run();
            send(Messages.CONTROL, controller, 127);
            time.in(nanos, () -> release(Messages.CONTROL, controller));
        }
    }

    private void release(int command, int data1) {
        releasedAt = time.nanoTime();
        send(command, data1, 0);
    }

    private boolean send(int command, int data1, int data2) {
        held.take(command | CHANNEL, data1, data2);
        if (tab != null) {
            tab.send(time.nanoTime(), command | CHANNEL, data1, data2);
        }
        return tab != null || devices.play(command | CHANNEL, data1, data2);
    }

    /** Moves to a tab, or closes it, as the page's socket does: with whatever is held there let go. */
    void useTab(boolean open) {
        if (tab != null) {
            tab.release(time.nanoTime());
            releasedAt = time.nanoTime();
            tab = null;
        } else if (open && holdsNothing()) {
            tab = new ReleasingSink(random.nextBoolean() ? session::silentKey : session::key);
        }
    }

    /** Plays no further note of the phrase. */
    void rest() {
        phrase++;
    }

    /** Goes on playing, but expects no more of it to be kept. */
    void quit() {
        quitting = true;
    }

    boolean holdsNothing() {
        return held.count() == 0
                && IntStream.rangeClosed(Messages.SUSTAIN, Messages.SOFT).allMatch(pedal -> held.pedal(pedal) == 0);
    }
}
