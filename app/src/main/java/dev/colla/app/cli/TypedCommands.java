package dev.colla.app.cli;

import dev.colla.app.piece.PartChoice;
import dev.colla.app.practice.PracticeCommand;
import dev.colla.app.session.Session;
import dev.colla.app.session.SessionState;
import dev.colla.engine.Control;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/**
 * What can be typed while playing: Enter for a cue, {@code pause}, {@code stop}, {@code panic}, {@code cancel},
 * {@code loop off}, {@code listen}, a practice command, or an option without its dashes.
 */
final class TypedCommands {
    private TypedCommands() {}

    /** Reads lines on a thread of its own until the stream ends. */
    static void listen(InputStream in, Consumer<String> carryOut, Consumer<String> say) {
        Thread reader = new Thread(() -> read(in, carryOut, say), "colla-commands");
        reader.setDaemon(true);
        reader.start();
    }

    private static void read(InputStream in, Consumer<String> carryOut, Consumer<String> say) {
        BufferedReader lines = new BufferedReader(new InputStreamReader(in, Charset.defaultCharset()));
        try {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                carryOut.accept(line);
            }
        } catch (IOException closed) {
            say.accept("typed commands can no longer be read (" + closed.getMessage() + ")");
        }
    }

    /** Carries out a line, on the session's thread. */
    static void carryOut(String line, Session session) {
        String text = line.strip();
        String[] words = text.split("\\s+", 2);
        String rest = words.length > 1 ? words[1] : "";
        Optional<PracticeCommand> practice = PracticeCommand.named(text);
        if (practice.isPresent()) {
            session.practise(practice.get());
        } else if (text.equals("panic")) {
            session.panic();
        } else if (text.equals("cancel")) {
            session.cancel();
        } else if (words[0].equals("listen")) {
            session.listen(rest.isEmpty() ? PartChoice.ALL : rest);
        } else if (words[0].equals("solo") && !rest.isEmpty()) {
            session.chooseSolo(rest);
        } else if (words[0].equals("hands-free") && !rest.isEmpty()) {
            session.chooseHandsFree(rest);
        } else if (text.isEmpty() && session.state().activity() == SessionState.Activity.LISTENING) {
            session.endPlayback();
        } else if (text.equals("stop")) {
            session.control(Control.stop());
        } else {
            parse(text, session.score(), session.bar()).forEach(session::control);
        }
    }

    static List<Control> parse(String line, Score score, int bar) {
        String text = line.strip();
        switch (text) {
            case "", "cue" -> {
                return List.of(Control.cue());
            }
            case "stop" -> {
                return List.of(Control.stop());
            }
            case "pause" -> {
                return List.of(Control.pause());
            }
            case "loop off" -> {
                return List.of(Control.noLoop());
            }
            default -> {
                ControlOptions options = new ControlOptions();
                try {
                    new CommandLine(options)
                            .setCaseInsensitiveEnumValuesAllowed(true)
                            .setExpandAtFiles(false)
                            .parseArgs((text.startsWith("--") ? text : "--" + text).split("\\s+", -1));
                } catch (ParameterException problem) {
                    throw new CollaException(
                            "'" + text
                                    + "' is not a command; try Enter, stop, again, listen, start 9, loop 5-8, loop off or tempo 80%",
                            problem);
                }
                return options.controls(score, bar);
            }
        }
    }
}
