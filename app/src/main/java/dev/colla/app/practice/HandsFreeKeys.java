package dev.colla.app.practice;

import dev.colla.midi.Messages;
import dev.colla.score.CollaException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/**
 * Which pedal or key gives which command.
 *
 * @param commands by trigger: a key's pitch, or a pedal's controller number plus {@link #PEDAL}
 */
public record HandsFreeKeys(Map<Integer, PracticeCommand> commands) {
    static final int PEDAL = Messages.KEYS;

    private static final Map<String, Integer> PEDALS =
            Map.of("left", Messages.SOFT, "middle", Messages.SOSTENUTO, "right", Messages.SUSTAIN);

    /** Downwards from the highest key, which music uses least. */
    private static final List<PracticeCommand> FROM_THE_TOP = List.of(
            PracticeCommand.AGAIN,
            PracticeCommand.LOOP,
            PracticeCommand.FASTER,
            PracticeCommand.SLOWER,
            PracticeCommand.FINISH,
            PracticeCommand.NEXT);

    /**
     * Reads a list such as {@code again=left,loop=C8}; {@code keys} or {@code six-keys}, for the five or six highest keys; or {@code off}.
     *
     * @throws CollaException if it is none of these
     */
    public static HandsFreeKeys parse(String text, int highestKey) {
        Map<Integer, PracticeCommand> commands = new TreeMap<>();
        if (text.equalsIgnoreCase("keys") || text.equalsIgnoreCase("six-keys")) {
            int count = FROM_THE_TOP.size() - (text.equalsIgnoreCase("keys") ? 1 : 0);
            for (int i = 0; i < count && i <= highestKey; i++) {
                commands.put(highestKey - i, FROM_THE_TOP.get(i));
            }
        } else if (!text.isBlank() && !text.equalsIgnoreCase("off")) {
            for (String item : text.split(",", -1)) {
                String[] sides = item.split("=", -1);
                Optional<PracticeCommand> command = PracticeCommand.named(sides[0]);
                OptionalInt trigger = sides.length == 2 ? trigger(sides[1].strip()) : OptionalInt.empty();
                if (command.isEmpty() || trigger.isEmpty()) {
                    throw new CollaException("'" + item + "' is not a hands-free command; give again, loop, slower,"
                            + " faster, finish or next, with a key or the left, middle or right pedal, as in loop=C8");
                }
                if (commands.put(trigger.getAsInt(), command.get()) != null) {
                    throw new CollaException(sides[1].strip() + " is given two hands-free commands; give it one");
                }
            }
        }
        return new HandsFreeKeys(commands);
    }

    private static OptionalInt trigger(String name) {
        Integer pedal = PEDALS.get(name.toLowerCase(Locale.ROOT));
        return pedal == null ? KeyNames.pitch(name) : OptionalInt.of(PEDAL + pedal);
    }

    /** A trigger for people. */
    public static String describe(int trigger) {
        return trigger < PEDAL
                ? name(trigger)
                : "the " + name(trigger) + " pedal" + (trigger == PEDAL + Messages.SUSTAIN ? " twice" : "");
    }

    /** A key's name, or {@code left}, {@code middle} or {@code right}. */
    public static String name(int trigger) {
        for (Map.Entry<String, Integer> pedal : PEDALS.entrySet()) {
            if (trigger == PEDAL + pedal.getValue()) {
                return pedal.getKey();
            }
        }
        return KeyNames.name(trigger);
    }
}
