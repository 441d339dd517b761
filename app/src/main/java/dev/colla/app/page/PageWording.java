package dev.colla.app.page;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewords a message for the page, which has no flags or commands. A message is a cause and its remedies with "; "
 * between them. A remedy that names a flag gives way to the page's own, or is left out where the page has none.
 */
final class PageWording {
    private static final Pattern COMMAND_LINE = Pattern.compile("(?<![\\w/-])--[a-z][a-z-]+|'colla [a-z]+[^']*'");
    private static final Pattern ASIDE = Pattern.compile(
            " \\([^()]*'colla [a-z]+[^']*'[^()]*\\)| and more that 'colla info' lists|, and see 'colla [^;]*");

    private static final Map<String, String> REMEDIES = Map.of(
            "--transpose", "choose “Find my key” in Controls",
            "--solo", "choose what you play in Set-up",
            "--general-midi", "choose “Every instrument” or another output in Set-up",
            "--in", "choose the keyboard in Set-up",
            "--out", "choose another output in Set-up",
            "--keys", "give your keyboard's size in Set-up",
            "--output-delay", "set the output's delay in Controls",
            "--data", "check that the folder can be written to",
            "--synth-buffer", "close other programs, or choose another output in Set-up",
            "'colla devices'", "check the cable, and see Set-up");

    private PageWording() {}

    static String of(String message) {
        Set<String> clauses = new LinkedHashSet<>();
        for (String clause : ASIDE.matcher(message).replaceAll("").split("; ", -1)) {
            Matcher named = COMMAND_LINE.matcher(clause);
            if (!named.find()) {
                clauses.add(clause);
            } else if (clauses.isEmpty()) {
                // The cause itself is about an option that Colla was started with.
                clauses.add(named.replaceAll(flag -> Matcher.quoteReplacement(inWords(flag.group()))));
            } else if (REMEDIES.containsKey(named.group())) {
                clauses.add(REMEDIES.get(named.group()));
            }
        }
        return String.join("; ", clauses);
    }

    private static String inWords(String flag) {
        return flag.startsWith("--") ? "the " + flag.substring(2).replace('-', ' ') + " setting" : "Colla";
    }
}
