package dev.colla.app.cli;

import dev.colla.analysis.review.Beats;
import dev.colla.app.piece.Bars;
import dev.colla.app.practice.KeyNames;
import dev.colla.engine.Control;
import dev.colla.engine.Mode;
import dev.colla.engine.Piece;
import dev.colla.score.CollaException;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Tempo;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that become the engine's controls. An option that is not given makes none. */
final class ControlOptions {
    @Option(
            names = "--transpose",
            paramLabel = "N|auto",
            description = "You play N semitones above the score; 'auto' finds your key.")
    private @Nullable String transpose;

    @Option(names = "--concert", description = "Expect no restarts or skips.")
    private boolean concert;

    @Option(
            names = "--mode",
            paramLabel = "MODE",
            description = "follow (default); wait, for each right note; or steady, with a metronome.")
    private @Nullable Mode mode;

    @Option(
            names = "--strength",
            paramLabel = "S",
            description = "How closely to follow: loose, normal (default), tight, or 0 to 1.")
    private @Nullable String strength;

    @Option(
            names = "--tempo",
            paramLabel = "N|Nbpm|N%",
            description =
                    "The tempo to lead at, in quarters a minute, the score's own beats, or per cent of the written one.")
    private @Nullable String tempo;

    @Option(
            names = "--start",
            paramLabel = "BAR",
            description = "Start at a printed bar number, a section or a movement.")
    private @Nullable String start;

    @Option(
            names = "--loop",
            paramLabel = "BARS",
            description = "Go round bars, sections or a movement, such as 5-8 or B.")
    private @Nullable String loop;

    @Option(
            names = "--speed-up",
            paramLabel = "PERCENT",
            description = "Go faster by so much each time round the loop.")
    private @Nullable String speedUp;

    @Option(names = "--when-clean", description = "Let --speed-up wait for a pass with no wrong note or rhythm.")
    private boolean whenClean;

    @Option(
            names = "--balance",
            paramLabel = "PERCENT",
            description = "The accompaniment's loudness against yours, 0 to 200.")
    private @Nullable String balance;

    @Option(
            names = "--style",
            paramLabel = "STYLE",
            completionCandidates = StyleNames.class,
            description = "The band's style, for a song with chords: ${COMPLETION-CANDIDATES}.")
    private @Nullable String style;

    @Option(
            names = "--volume",
            paramLabel = "PARTS=PERCENT",
            description = "The loudness of a part, or of the band's bass, chords, drums or tune: 0 to 200. Repeatable.")
    private List<String> volumes = new ArrayList<>();

    @Option(names = "--mute", paramLabel = "PARTS", description = "Parts to leave out. Repeatable.")
    private List<String> mutes = new ArrayList<>();

    @Option(
            names = "--unmute",
            paramLabel = "PARTS",
            description = "Parts to bring back, while playing or in a replay.")
    private List<String> unmutes = new ArrayList<>();

    @Option(
            names = "--output-delay",
            paramLabel = "MS",
            description = "Send predicted notes early by the synth's latency.")
    private @Nullable Double outputDelay;

    @Option(names = "--count-in", paramLabel = "BARS", description = "Bars to count after a cue.")
    private @Nullable Integer countIn;

    @Option(
            names = "--metronome",
            paramLabel = "on|off",
            description = "Click each beat. Default: on in the steady mode.")
    private @Nullable String metronome;

    @Option(
            names = "--cue",
            paramLabel = "CUE",
            description =
                    "What starts an introduction, besides Enter: pedal (default), a key such as A0, now, or none.")
    private @Nullable String cue;

    @Option(
            names = "--keys",
            paramLabel = "N|RANGE",
            description = "A small keyboard: its number of keys, such as 61, or its range, such as C2-C7.")
    private @Nullable String keys;

    /** The controls, in an order in which they can be carried out. */
    List<Control> controls(Score score) {
        return controls(score, 0);
    }

    /** The controls for a player who is at a measure, in whose movement bar numbers are looked for first. */
    List<Control> controls(Score score, int near) {
        List<Control> controls = new ArrayList<>();
        if (transpose != null) {
            controls.add(
                    transpose.equalsIgnoreCase("auto")
                            ? Control.transposeAuto()
                            : Control.transpose(semitones(transpose)));
        }
        if (concert) {
            controls.add(Control.concert(true));
        }
        if (mode != null) {
            controls.add(Control.mode(mode));
        }
        if (metronome != null) {
            controls.add(Control.parse("metronome " + metronome));
        }
        if (strength != null) {
            int named = List.of("loose", "normal", "tight").indexOf(strength.toLowerCase(Locale.ROOT));
            controls.add(
                    Control.strength(named < 0 ? number("--strength", strength) : new double[] {0.2, 0.5, 1}[named]));
        }
        if (outputDelay != null) {
            controls.add(Control.outputDelay(outputDelay));
        }
        if (countIn != null) {
            controls.add(Control.countIn(countIn));
        }
        if (keys != null) {
            controls.add(KeyRanges.parse(keys));
        }
        if (style != null) {
            controls.add(Control.style(style));
            if (!Piece.hasBand(score) && !style.equalsIgnoreCase("auto")) {
                throw new CollaException(
                        "--style is for a song with chord symbols, a named tune or a rhythm section, and this score has none");
            }
        }
        addMix(score, controls);
        addPlaceAndTempo(score, near, controls);
        if (cue != null) {
            addCue(cue, controls);
        }
        return controls;
    }

    private void addMix(Score score, List<Control> controls) {
        if (balance != null) {
            controls.add(Control.balance(percent("--balance", balance, 0, 200)));
        }
        for (String volume : volumes) {
            int equals = volume.lastIndexOf('=');
            if (equals < 0) {
                throw new CollaException("--volume takes a part and a percentage, such as 2=70, not '" + volume + "'");
            }
            double factor = percent("--volume", volume.substring(equals + 1), 0, 200);
            mix(score, volume.substring(0, equals), factor, part -> Control.volume(part, factor), controls);
        }
        for (String mute : mutes) {
            mix(score, mute, 0, part -> Control.mute(part, true), controls);
        }
        for (String unmute : unmutes) {
            mix(score, unmute, 1, part -> Control.mute(part, false), controls);
        }
    }

    /** A name that no part has may be that of one of the band, whose volume is then set to a factor. */
    private static void mix(
            Score score, String names, double factor, IntFunction<Control> forPart, List<Control> controls) {
        for (String name : names.split(",", -1)) {
            String wanted = name.strip().toLowerCase(Locale.ROOT);
            List<Part> parts = parts(score, wanted);
            if (parts.isEmpty() && Control.bandInstruments().contains(wanted) && Piece.hasBand(score)) {
                controls.add(Control.bandVolume(wanted, factor));
            } else if (parts.isEmpty()) {
                throw new CollaException("there is no part '" + name + "' to mix; 'colla info' lists the parts");
            }
            parts.forEach(part -> controls.add(forPart.apply(part.number())));
        }
    }

    private void addPlaceAndTempo(Score score, int near, List<Control> controls) {
        int measure = start == null ? near : Bars.parse(score, start, near).first();
        if (loop != null) {
            Bars bars = Bars.parse(score, loop, measure);
            // A start outside the loop only says which movement is meant.
            measure = start != null && measure >= bars.first() && measure <= bars.last() ? measure : bars.first();
            controls.add(Control.loop(
                    bars.first(), bars.last(), 1 + (speedUp == null ? 0 : percent("--speed-up", speedUp, -50, 100))));
            if (speedUp != null) {
                controls.add(Control.cleanPasses(whenClean));
            }
        } else if (speedUp != null) {
            throw new CollaException("--speed-up is for a loop; add --loop BARS");
        }
        if (whenClean && speedUp == null) {
            throw new CollaException("--when-clean is for a loop that speeds up; add --speed-up PERCENT");
        }
        if (start != null) {
            controls.add(Control.startAt(measure));
        }
        if (tempo != null) {
            Tempo mark = Beats.tempoAt(score, score.measures().get(measure).quarter());
            double written = mark.quartersPerMinute();
            double factor;
            if (tempo.endsWith("%")) {
                factor = percent("--tempo", tempo, 10, 400);
            } else if (tempo.endsWith("bpm")) {
                factor = number("--tempo", tempo.substring(0, tempo.length() - 3)) * mark.beatQuarters() / written;
            } else {
                factor = number("--tempo", tempo) / written;
            }
            if (!(factor >= 0.1 && factor <= 4)) {
                throw new CollaException("--tempo takes " + (long) Math.ceil(written / 10) + " to "
                        + (long) (4 * written) + " quarters a minute for this score, not '" + tempo + "'");
            }
            controls.add(Control.tempo(factor));
        }
    }

    private static void addCue(String text, List<Control> controls) {
        OptionalInt key = KeyNames.pitch(text);
        if (key.isPresent()) {
            controls.add(Control.cuePedal(false));
            controls.add(Control.cueKey(key.getAsInt()));
            return;
        }
        controls.add(
                switch (text.toLowerCase(Locale.ROOT)) {
                    case "pedal" -> Control.cuePedal(true);
                    case "none" -> Control.cuePedal(false);
                    case "now" -> Control.cue();
                    default ->
                        throw new CollaException(
                                "--cue takes pedal, a key such as A0, now or none, not '" + text + "'");
                });
    }

    /** Parts by number or name. Drums can be mixed although they cannot be the solo. */
    private static List<Part> parts(Score score, String wanted) {
        List<Part> found = score.parts().stream()
                .filter(part -> wanted.matches("\\d+")
                        ? wanted.equals(Integer.toString(part.number()))
                        : !wanted.isEmpty()
                                && part.name().toLowerCase(Locale.ROOT).contains(wanted))
                .toList();

        List<Part> exact = found.stream()
                .filter(part -> part.name().equalsIgnoreCase(wanted))
                .toList();
        return exact.isEmpty() ? found : exact;
    }

    /** The values of {@code --style}, for its help and for completion. */
    static final class StyleNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.concat(Stream.of("auto"), Control.styles().stream()).iterator();
        }
    }

    private static int semitones(String text) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException problem) {
            throw new CollaException(
                    "--transpose takes a whole number of semitones or 'auto', not '" + text + "'", problem);
        }
    }

    private static double percent(String option, String text, int least, int most) {
        double value = number(option, text.endsWith("%") ? text.substring(0, text.length() - 1) : text);
        if (!(value >= least && value <= most)) {
            throw new CollaException(
                    option + " takes a percentage from " + least + " to " + most + ", not '" + text + "'");
        }
        return value / 100;
    }

    private static double number(String option, String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException problem) {
            throw new CollaException(
                    option + " does not take '" + text + "'; see --help for what it does take", problem);
        }
    }
}
