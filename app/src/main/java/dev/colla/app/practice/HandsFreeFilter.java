package dev.colla.app.practice;

import dev.colla.engine.MidiSink;
import dev.colla.midi.HeldKeys;
import dev.colla.midi.Messages;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Takes the pedals and keys that are commands out of the playing. They count only while the hands are off the other
 * keys, so that a pedal in mid-phrase, or a slip at the end of the keyboard, is still music. The right pedal is pressed
 * in silences too, so it must be tapped twice. Any thread may call.
 */
public final class HandsFreeFilter implements MidiSink {
    /** Hands that struck a key more lately than this are still playing, though it be staccato. */
    private static final long REST_NANOS = 400_000_000L;

    private static final long DOUBLE_TAP_NANOS = 600_000_000L;

    private final MidiSink music;
    private final Consumer<PracticeCommand> carryOut;
    private final HeldKeys held = HeldKeys.ofKeyboard();
    /** The triggers that are down as commands, whose releases are not music either. */
    private final BitSet taken = new BitSet();

    private volatile Map<Integer, PracticeCommand> commands = Map.of();
    private @Nullable Long struckNanos;
    private @Nullable Long tappedNanos;

    /** {@code carryOut} is called on the keyboard's thread, and must not block. */
    public HandsFreeFilter(MidiSink music, Consumer<PracticeCommand> carryOut) {
        this.music = music;
        this.carryOut = carryOut;
    }

    /** Takes up the triggers but for the keys that the music needs, and returns those. */
    synchronized List<Integer> use(HandsFreeKeys keys, IntPredicate isInTheMusic) {
        Map<Integer, PracticeCommand> spare = new HashMap<>(keys.commands());
        List<Integer> needed = keys.commands().keySet().stream()
                .filter(trigger -> trigger < HandsFreeKeys.PEDAL && isInTheMusic.test(trigger))
                .toList();
        needed.forEach(spare::remove);
        if (commands.isEmpty()) {
            held.clear();
        }
        commands = spare;
        return needed;
    }

    @Override
    public void send(long nanos, int status, int data1, int data2) {
        if (isMusic(nanos, status, data1, data2)) {
            music.send(nanos, status, data1, data2);
        }
    }

    /** Takes a message without passing it on, and says whether it should be. */
    public boolean isMusic(long nanos, int status, int data1, int data2) {
        return commands.isEmpty() || sort(nanos, status, data1, data2);
    }

    private synchronized boolean sort(long nanos, int status, int data1, int data2) {
        boolean pedal = Messages.isPedal(status, data1);
        if (pedal || Messages.isKey(status)) {
            int trigger = pedal ? HandsFreeKeys.PEDAL + data1 : data1;
            boolean down = pedal ? Messages.isDown(data2) : Messages.isStrike(status, data2);
            if (taken.get(trigger)) {
                taken.set(trigger, down);
                // A pedal that is let up passes, since it may have been part of the way down before.
                if (down || !pedal) {
                    return false;
                }
            } else if (down && !(pedal && Messages.isDown(held.pedal(data1))) && isCommand(nanos, trigger)) {
                taken.set(trigger);
                return false;
            }
            if (down && !pedal) {
                struckNanos = nanos;
                tappedNanos = null;
            }
        }
        held.take(status, data1, data2);
        return true;
    }

    private boolean isCommand(long nanos, int trigger) {
        PracticeCommand command = commands.get(trigger);
        if (command == null || held.count() > 0 || (struckNanos != null && nanos - struckNanos < REST_NANOS)) {
            return false;
        }
        if (trigger == HandsFreeKeys.PEDAL + Messages.SUSTAIN) {
            boolean second = tappedNanos != null && nanos - tappedNanos < DOUBLE_TAP_NANOS;
            tappedNanos = second ? null : nanos;
            if (!second) {
                return false;
            }
        }
        carryOut.accept(command);
        return true;
    }
}
