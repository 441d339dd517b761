package dev.colla.correct;

import dev.colla.midi.Messages;
import dev.colla.score.Score;
import dev.colla.score.players.PartKinds;
import dev.colla.score.read.FileText;
import dev.colla.score.read.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One thing that a player has put right. Bars are indices from 0, and parts are numbers from 1. */
public sealed interface Correction {
    /** What it is about. A later correction of the same thing replaces it. */
    String subject();

    /** Its stored form: the subject, and then what is said of it. */
    String text();

    /** Whether it can apply to a score, which may have been edited since. */
    boolean fits(Score score);

    /**
     * The order of play.
     *
     * @param barCount how many bars the score had, since in another edition the indices would mean other bars
     */
    record Order(int barCount, List<Integer> bars) implements Correction {
        public Order {
            bars = List.copyOf(bars);
        }

        @Override
        public String subject() {
            return "order";
        }

        @Override
        public String text() {
            StringBuilder text = new StringBuilder("order " + barCount);
            for (int from = 0, to = 0; from < bars.size(); from = ++to) {
                while (to + 1 < bars.size() && bars.get(to + 1) == bars.get(to) + 1) {
                    to++;
                }
                text.append(' ').append(bars.get(from)).append('-').append(bars.get(to));
            }
            return text.toString();
        }

        @Override
        public boolean fits(Score score) {
            return barCount == score.measures().size()
                    && !bars.isEmpty()
                    && bars.stream().allMatch(bar -> bar < barCount);
        }
    }

    /** The tempo at a bar. The written ones after it keep their proportion to it, up to the next such or the movement's end. */
    record TempoAt(int bar, double quartersPerMinute) implements Correction {
        public static final int SLOWEST = 5;
        public static final int FASTEST = 1000;

        @Override
        public String subject() {
            return "tempo " + bar;
        }

        @Override
        public String text() {
            return subject() + " " + quartersPerMinute;
        }

        @Override
        public boolean fits(Score score) {
            return bar >= 0
                    && bar < score.measures().size()
                    && quartersPerMinute >= SLOWEST
                    && quartersPerMinute <= FASTEST;
        }
    }

    /** The piece's title. */
    record Title(String title) implements Correction {
        public Title {
            title = FileText.line(title);
        }

        @Override
        public String subject() {
            return "title";
        }

        @Override
        public String text() {
            return "title " + title;
        }

        @Override
        public boolean fits(Score score) {
            return !title.isEmpty();
        }
    }

    /** A part's name. */
    record Name(int part, String name) implements Correction {
        public Name {
            name = FileText.line(name);
        }

        @Override
        public String subject() {
            return "name " + part;
        }

        @Override
        public String text() {
            return subject() + " " + name;
        }

        @Override
        public boolean fits(Score score) {
            return part >= 1 && part <= score.parts().size() && !name.isEmpty();
        }
    }

    /** A part's General MIDI program, from 0, which it then keeps throughout. */
    record Sound(int part, int program) implements Correction {
        @Override
        public String subject() {
            return "sound " + part;
        }

        @Override
        public String text() {
            return subject() + " " + program;
        }

        @Override
        public boolean fits(Score score) {
            return part >= 1
                    && part <= score.parts().size()
                    && !score.parts().get(part - 1).drums()
                    && program >= 0
                    && program < Messages.KEYS;
        }
    }

    /** In some bars, whoever plays a part takes this key and those above it with the right hand, and the rest with the left. */
    record Hands(int part, int firstBar, int lastBar, int lowestRight) implements Correction {
        @Override
        public String subject() {
            return "hands " + part + " " + firstBar + " " + lastBar;
        }

        @Override
        public String text() {
            return subject() + " " + lowestRight;
        }

        @Override
        public boolean fits(Score score) {
            return part >= 1
                    && part <= score.parts().size()
                    && PartKinds.isPitched(score.parts().get(part - 1))
                    && firstBar >= 0
                    && firstBar <= lastBar
                    && lastBar < score.measures().size();
        }
    }

    /** From its stored form. Empty for a text that this release does not understand. */
    static Optional<Correction> parse(String text) {
        String[] words = text.split(" ", -1);
        if (words[0].equals("title") && words.length > 1) {
            return Optional.of(new Title(text.split(" ", 2)[1]));
        }
        try {
            int first = words.length < 3 ? -1 : Integer.parseInt(words[1]);
            return Optional.ofNullable(
                    switch (first < 0 ? "" : words[0]) {
                        case "order" -> order(first, words);
                        case "tempo" -> new TempoAt(first, Double.parseDouble(words[2]));
                        case "name" -> new Name(first, text.split(" ", 3)[2]);
                        case "sound" -> new Sound(first, Integer.parseInt(words[2]));
                        case "hands" ->
                            words.length < 5
                                    ? null
                                    : new Hands(
                                            first,
                                            Integer.parseInt(words[2]),
                                            Integer.parseInt(words[3]),
                                            Integer.parseInt(words[4]));
                        default -> null;
                    });
        } catch (NumberFormatException damaged) {
            return Optional.empty();
        }
    }

    private static @Nullable Order order(int barCount, String[] words) {
        List<Integer> bars = new ArrayList<>();
        for (String run : Arrays.asList(words).subList(2, words.length)) {
            String[] ends = run.split("-", -1);
            int first = Integer.parseInt(ends[0]);
            int last = Integer.parseInt(ends[ends.length - 1]);
            if ((long) bars.size() + last - first >= Limits.PLAYED_MEASURES) {
                return null;
            }
            IntStream.rangeClosed(first, last).forEach(bars::add);
        }
        return new Order(barCount, bars);
    }
}
