package dev.colla.app.page;

import dev.colla.engine.Control;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The controls that are in force, in an order that gives a new engine the same settings. For one thread. */
final class KeptControls {
    private static final String LOOP = "loop";
    private static final String START = "start-at";

    private final Map<String, Control> controls = new LinkedHashMap<>();

    /** Takes up remembered controls, but not those that this release or an edited score cannot follow. */
    void restore(List<String> texts, Score score) {
        for (String text : texts) {
            try {
                Control control = Control.parse(text);
                String[] words = words(control);
                int part = isForPart(words) ? Integer.parseInt(words[1]) : 1;
                if (part >= 1 && part <= score.parts().size() && !isPlace(control)) {
                    apply(control);
                }
            } catch (CollaException unknown) {
                // The setting then has its default, which the page shows.
            }
        }
    }

    /** Follows a control that the engine has taken. */
    void apply(Control control) {
        String[] words = words(control);
        switch (words[0]) {
            case "cue", "stop" -> {}
            case "no-loop" -> {
                Control loop = controls.remove(LOOP);
                if (loop != null) {
                    controls.putIfAbsent(START, Control.startAt(number(loop, 1)));
                }
            }
            case LOOP -> put(LOOP, control, START);
            case START -> {
                Control loop = controls.get(LOOP);
                int bar = number(control, 1);
                boolean inside = loop != null && bar >= number(loop, 1) && bar <= number(loop, 2);
                put(START, control, inside ? START : LOOP);
            }
            case "mode" -> put("mode", control, "metronome");
            case "transpose-auto" -> put(words[0], control, "transpose");
            case "transpose" -> put(words[0], control, "transpose-auto");
            default -> {
                String key = isForPart(words) ? words[0] + " " + words[1] : words[0];
                put(key, control, key);
            }
        }
    }

    List<Control> all() {
        return List.copyOf(controls.values());
    }

    /** Those worth remembering: tomorrow's rehearsal should not begin inside today's loop. */
    List<String> lasting() {
        return all().stream()
                .filter(control -> !isPlace(control))
                .map(Control::toString)
                .toList();
    }

    /** Those that change only how the accompaniment sounds, and so suit any player. */
    List<Control> mix() {
        return all().stream()
                .filter(control -> words(control)[0].matches("balance|volume|mute|strength|output-delay"))
                .toList();
    }

    private void put(String key, Control control, String ended) {
        controls.remove(ended);
        controls.remove(key);
        controls.put(key, control);
    }

    private static boolean isPlace(Control control) {
        return List.of(LOOP, START).contains(words(control)[0]);
    }

    private static boolean isForPart(String[] words) {
        return words[0].equals("volume") || words[0].equals("mute");
    }

    private static int number(Control control, int index) {
        return Integer.parseInt(words(control)[index]);
    }

    private static String[] words(Control control) {
        return control.toString().split(" ", -1);
    }
}
