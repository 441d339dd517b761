package dev.colla.app.practice;

import dev.colla.analysis.compare.Wording;
import dev.colla.midi.Messages;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keys by name, with middle C as C4. */
public final class KeyNames {
    private KeyNames() {}

    /** Empty if it is not the name of a key that MIDI has. */
    public static OptionalInt pitch(String name) {
        Matcher key = Pattern.compile("([A-Ga-g])([#b]?)(-?\\d)").matcher(name);
        if (!key.matches()) {
            return OptionalInt.empty();
        }
        int step = "c d ef g a b".indexOf(key.group(1).toLowerCase(Locale.ROOT));
        int alter = key.group(2).isEmpty() ? 0 : key.group(2).equals("#") ? 1 : -1;
        int pitch = 12 * (Integer.parseInt(key.group(3)) + 1) + step + alter;
        return pitch >= 0 && pitch < Messages.KEYS ? OptionalInt.of(pitch) : OptionalInt.empty();
    }

    public static String name(int pitch) {
        return Wording.note(pitch);
    }
}
