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
    private static final String ALIAS = " [default]";
    private static final Pattern ALSA_CARD = Pattern.compile("\\[hw:(\\d+)");
    private static final Pattern CABLE =
            Pattern.compile("(?i)through|virmidi|virtual|loopmidi|loopbe|loopback|rtpmidi|\\b(thru|iac|network)\\b");

    /** An instrument's keys are on its first port. The others are for a DAW, or for what is plugged into it. */
    private static final Pattern FURTHER_PORT =
            Pattern.compile("^MIDI(?:IN|OUT)\\d+ \\(|\\[hw:\\d+,\\d+,[1-9]|(?i)\\b(daw|mcu|hui)\\b");

    private static final Pattern WINDOWS_EXTRA_PORT = Pattern.compile("^MIDI(?:IN|OUT)\\d+ \\((.*)\\)$");

    /** A program's process number, and the number that Windows gives an instrument in another socket. */
    private static final Pattern PASSING_NUMBER = Pattern.compile(" \\(\\d+(:\\d+)?\\)|(?<=^|\\()\\d+- ");

    /**
     * Whether its name marks it as a virtual cable, a program's port, a control surface or an instrument's second port,
     * which is used only when asked for.
     */
    public boolean isVirtual() {
        return isCable() || FURTHER_PORT.matcher(name + " " + description).find();
    }

    /** Whether it leads to other software, and to no instrument. */
    boolean isCable() {
        return CABLE.matcher(name + " " + description).find();
    }

    /** Whether it is Java's second name for the first port of ALSA's first card. */
    boolean isAlias() {
        return name.endsWith(ALIAS);
    }

    /** The name without the numbers that can change when a cable is plugged in or a program started again. */
    String lastingName() {
        String onCard = ALSA_CARD.matcher(name.replace(ALIAS, " [hw:0,0,0]")).replaceAll("[hw:");
        return PASSING_NUMBER.matcher(onCard).replaceAll("");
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
