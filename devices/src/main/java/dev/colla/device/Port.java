package dev.colla.device;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A MIDI port of this computer.
 *
 * @param name what the system calls it; any part of this chooses it
 * @param description the system's longer words for it, which may be empty; any part of this chooses it too
 */
public record Port(String name, String description) {
    private static final Pattern ALSA_CARD = Pattern.compile("\\[hw:(\\d+)");
    private static final Pattern VIRTUAL =
            Pattern.compile("(?i)through|virmidi|virtual|loopmidi|loopbe|\\b(thru|iac|daw)\\b|network session");
    private static final Pattern WINDOWS_EXTRA_PORT = Pattern.compile("^MIDI(?:IN|OUT)\\d+ \\((.*)\\)$");

    /** Whether its name marks it as a virtual cable or a control surface, which is used only when asked for. */
    public boolean isVirtual() {
        return VIRTUAL.matcher(name + " " + description).find();
    }

    /** The name without its ALSA card number, which can change when the cable is plugged in again. */
    String lastingName() {
        return ALSA_CARD.matcher(name).replaceAll("[hw:");
    }

    /** What the ports of one instrument have in common: the ALSA card, or the name without its direction. */
    String instrument() {
        Matcher card = ALSA_CARD.matcher(name);
        if (card.find()) {
            return "hw:" + card.group(1);
        }
        return WINDOWS_EXTRA_PORT
                .matcher(name)
                .replaceAll("$1")
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\b(in|out|input|output)\\b|\\s", "");
    }
}
