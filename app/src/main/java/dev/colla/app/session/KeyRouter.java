package dev.colla.app.session;

import dev.colla.engine.MidiSink;
import dev.colla.engine.live.EchoFilter;
import dev.colla.midi.HeldKeys;
import dev.colla.midi.Messages;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes the player's keys to the engine. While there is none, it does for them what an engine would: it drops those
 * that are the output come back, and sounds the rest. Any thread may send, and none waits for the session's.
 */
final class KeyRouter implements MidiSink {
    private static final int MOST_HELD_BACK = 1024;

    private record Message(long nanoTime, int status, int data1, int data2) {}

    private final MidiSink unfollowed;
    private final Consumer<String> say;
    private final long origin = System.nanoTime();
    private final EchoFilter echoes = new EchoFilter();
    /** The keys that were sounded here, whose releases an engine would not pass on. */
    private final HeldKeys sounded = HeldKeys.ofKeyboard();

    private volatile @Nullable MidiSink engine;
    private volatile @Nullable MidiSink output;
    private volatile boolean soundsKeys;
    private volatile boolean owesReleases;
    private @Nullable Queue<Message> heldBack;

    /** {@code unfollowed} gets the messages that no engine does. It must not block. */
    KeyRouter(MidiSink unfollowed, Consumer<String> say) {
        this.unfollowed = unfollowed;
        this.say = say;
    }

    /** Sets the output, and whether the player's keys are heard on it. */
    void soundOn(MidiSink to, boolean keys) {
        output = to;
        soundsKeys = keys;
    }

    @Override
    public void send(long nanoTime, int status, int data1, int data2) {
        MidiSink target = engine;
        if (target == null) {
            sendWithoutEngine(nanoTime, status, data1, data2);
        } else {
            target.send(nanoTime, status, data1, data2);
        }
        if (owesReleases && Messages.isRelease(status, data2)) {
            release(nanoTime, data1);
        }
    }

    /** Sounds a key that has no sound of its own, unless it is sounded anyway. */
    void sound(long nanoTime, int status, int data1, int data2) {
        MidiSink to = output;
        // A release is sent in any case: the choice may have changed while its key was down.
        if (to != null && (!soundsKeys || data2 == 0 || Messages.isRelease(status, data2))) {
            to.send(nanoTime, status, data1, data2);
        }
    }

    private synchronized void sendWithoutEngine(long nanoTime, int status, int data1, int data2) {
        MidiSink target = engine;
        if (target != null) {
            target.send(nanoTime, status, data1, data2);
        } else if (heldBack != null) {
            heldBack.offer(new Message(nanoTime, status, data1, data2));
        } else if (Messages.isChannelMessage(status, data1, data2) && !isEcho(nanoTime, status, data1, data2)) {
            unfollowed.send(nanoTime, status, data1, data2);
            if (Messages.releasesKeys(status, data1)) {
                sounded.releaseKeys(nanoTime, this::play);
            } else if (soundsKeys && Messages.isKeyOrPedal(status, data1) && !Messages.isRelease(status, data2)) {
                play(nanoTime, Messages.onChannel(status, 0), data1, data2);
            }
        }
    }

    private boolean isEcho(long nanoTime, int status, int data1, int data2) {
        boolean echo = echoes.isEcho(nanoTime - origin, status, data1, data2);
        if (echoes.shouldReport()) {
            say.accept(EchoFilter.NOTICE);
        }
        return echo;
    }

    private synchronized void release(long nanoTime, int pitch) {
        if (sounded.isDown(pitch)) {
            play(nanoTime, Messages.NOTE_OFF, pitch, Messages.RELEASE_VELOCITY);
        }
    }

    private void play(long nanoTime, int status, int data1, int data2) {
        MidiSink to = output;
        if (to != null) {
            echoes.sent(nanoTime - origin, status, data1, data2);
            sounded.take(status, data1, data2);
            owesReleases = sounded.count() > 0;
            to.send(nanoTime, status, data1, data2);
        }
    }

    /** Keeps what comes from now for the next engine, which is about to go live. */
    synchronized void holdBack() {
        heldBack = new ArrayBlockingQueue<>(MOST_HELD_BACK);
    }

    /** Sends the keys to an engine, or to none. */
    synchronized void sendTo(@Nullable MidiSink target) {
        if (heldBack != null && target != null) {
            heldBack.forEach(each -> target.send(each.nanoTime(), each.status(), each.data1(), each.data2()));
        }
        heldBack = null;
        engine = target;
    }
}
