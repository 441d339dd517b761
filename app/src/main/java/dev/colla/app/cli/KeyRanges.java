package dev.colla.app.cli;

import dev.colla.app.practice.KeyNames;
import dev.colla.engine.Control;
import dev.colla.score.CollaException;
import java.util.Map;
import java.util.OptionalInt;

/** Reads a keyboard's size as people give it. */
final class KeyRanges {
    /** The lowest key that makers give a keyboard of each usual size. */
    private static final Map<Integer, Integer> LOWEST =
            Map.of(88, 21, 76, 28, 73, 28, 61, 36, 49, 36, 37, 48, 32, 53, 25, 48);

    private KeyRanges() {}

    /** Reads a number of keys, or the lowest and highest key with a hyphen between. */
    static Control parse(String text) {
        Integer lowest = text.matches("\\d{1,3}") ? LOWEST.get(Integer.parseInt(text)) : null;
        if (lowest != null) {
            return Control.keyRange(lowest, lowest + Integer.parseInt(text) - 1);
        }
        String[] ends = text.split("(?<=\\d)-", -1);
        OptionalInt low = KeyNames.pitch(ends[0]);
        OptionalInt high = ends.length == 2 ? KeyNames.pitch(ends[1]) : OptionalInt.empty();
        if (low.isEmpty() || high.isEmpty() || low.getAsInt() >= high.getAsInt()) {
            throw new CollaException("--keys takes 25, 32, 37, 49, 61, 73, 76 or 88, or the lowest and highest key"
                    + " such as C2-C7, not '" + text + "'");
        }
        return Control.keyRange(low.getAsInt(), high.getAsInt());
    }
}
