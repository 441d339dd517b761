package dev.colla.form;

import java.util.HashMap;
import java.util.Map;

/** Hands out the labels A to Z, AA, AB and so on, one for each kind of thing in the order that they are met. */
final class SectionLabels {
    private final Map<Object, String> given = new HashMap<>();

    String of(Object kind) {
        String label = given.get(kind);
        if (label == null) {
            StringBuilder letters = new StringBuilder();
            for (int rest = given.size(); rest >= 0; rest = rest / 26 - 1) {
                letters.append((char) ('A' + rest % 26));
            }
            label = letters.reverse().toString();
            given.put(kind, label);
        }
        return label;
    }
}
