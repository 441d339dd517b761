package dev.colla.engine.band;

import dev.colla.engine.pulse.Firmness;
import dev.colla.engine.pulse.SongForm;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the band's styles from {@code styles.txt}, and finds the one that a score asks for. */
public final class Styles {
    private static final Map<String, Integer> DRUMS = Map.ofEntries(
            Map.entry("kick", 36),
            Map.entry("stick", 37),
            Map.entry("snare", 38),
            Map.entry("hat", 42),
            Map.entry("floor", 43),
            Map.entry("pedal", 44),
            Map.entry("open", 46),
            Map.entry("tom", 47),
            Map.entry("crash", 49),
            Map.entry("ride", 51),
            Map.entry("shaker", 70));

    private static final List<Style> ALL = read(text());

    private Styles() {}

    public static List<Style> all() {
        return ALL;
    }

    /**
     * A style by its name.
     *
     * @throws CollaException if there is none
     */
    public static Style named(String name) {
        for (Style style : ALL) {
            if (style.name.equalsIgnoreCase(name)) {
                return style;
            }
        }
        List<String> names = ALL.stream().map(Style::name).sorted().toList();
        throw new CollaException("there is no style '" + name + "'; choose auto, " + String.join(", ", names));
    }

    /** Whether a score asks for a style with swung eighths. */
    public static boolean swings(Score score) {
        Style style = askedBy(score);
        return style != null && style.swung;
    }

    /** The style that a score's words, swing marks or title ask for, if any. */
    static @Nullable Style askedBy(Score score) {
        String feel = score.markings().feel();
        boolean swung = score.markings().swings().stream()
                .anyMatch(swing -> swing.firstShare() > 0.5 && swing.pairQuarters() == 1);
        if (swung || mentions(feel, List.of("jazz waltz"))) {
            return named("swing");
        }
        for (Style style : ALL) {
            if (mentions(feel, style.words)) {
                return style;
            }
        }
        for (Style style : ALL) {
            if (mentions(score.title(), style.titles)) {
                return style;
            }
        }
        return null;
    }

    private static boolean mentions(String text, List<String> words) {
        String spaced = " " + text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", " ") + " ";
        return words.stream().anyMatch(word -> spaced.contains(" " + word + " "));
    }

    private static String text() {
        try (InputStream in = Objects.requireNonNull(Styles.class.getResourceAsStream("styles.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    /** Reads styles. A line that is wrong is an {@link IllegalArgumentException} that quotes it. */
    static List<Style> read(String text) {
        List<Style> styles = new ArrayList<>();
        for (String line : text.lines().map(String::strip).toList()) {
            try {
                if (line.startsWith("style ")) {
                    styles.add(new Style(line.substring("style ".length())));
                } else if (!line.isEmpty() && !line.startsWith("#")) {
                    read(line, styles.get(styles.size() - 1));
                }
            } catch (IllegalArgumentException | IndexOutOfBoundsException problem) {
                throw new IllegalArgumentException("styles.txt: '" + line + "': " + problem.getMessage(), problem);
            }
        }
        return List.copyOf(styles);
    }

    private static void read(String line, Style style) {
        List<String> words = List.of(line.split(" +"));
        List<String> list =
                List.of(line.substring(words.get(0).length()).strip().split(", "));
        switch (words.get(0)) {
            case "words" -> style.words.addAll(list);
            case "titles" -> style.titles.addAll(list);
            case "time" -> style.time = Firmness.valueOf(words.get(1).toUpperCase(Locale.ROOT));
            case "swung" -> style.swung = true;
            case "rootless" -> style.rootless = true;
            case "verses" -> style.verses = true;
            case "sounds" -> {
                style.chordsProgram = Integer.parseInt(words.get(1));
                style.bassProgram = Integer.parseInt(words.get(2));
            }
            case "meter" ->
                style.meters.add(
                        new Style.Meter(Integer.parseInt(words.get(1)), words.contains("threes"), new ArrayList<>()));
            default -> {
                Style.Meter meter = style.meters.get(style.meters.size() - 1);
                meter.patterns().add(pattern(words, meter.counts()));
            }
        }
    }

    private static Pattern pattern(List<String> words, int counts) {
        int bars = words.indexOf("|");
        String player = words.get(bars - 1);
        Pattern.Use use =
                bars == 1 ? Pattern.Use.USUAL : Pattern.Use.valueOf(words.get(0).toUpperCase(Locale.ROOT));
        Instrument instrument =
                DRUMS.containsKey(player) ? Instrument.DRUMS : Instrument.valueOf(player.toUpperCase(Locale.ROOT));
        String signs =
                instrument == Instrument.BASS ? ".-R358WA" : instrument == Instrument.CHORDS ? ".-oxX>1234" : ".-oxX";
        List<String> beats = new ArrayList<>();
        for (String word : words.subList(bars + 1, words.size())) {
            if (word.equals("|") ? beats.size() % counts != 0 : SongForm.TICKS % word.length() != 0) {
                throw new IllegalArgumentException("a bar needs " + counts + " beats, of 1, 2, 3, 4 or 6 steps");
            }
            if (!word.equals("|")) {
                if (!word.chars().allMatch(sign -> signs.indexOf(sign) >= 0)) {
                    throw new IllegalArgumentException(player + " has only the signs " + signs);
                }
                beats.add(word);
            }
        }
        return new Pattern(instrument, DRUMS.getOrDefault(player, 0), use, List.copyOf(beats), counts);
    }
}
