package dev.colla.engine;

import dev.colla.engine.band.Instrument;
import dev.colla.engine.band.Style;
import dev.colla.engine.band.Styles;
import dev.colla.problem.Problem;
import dev.colla.problem.Remedy;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A setting or an action, for the start of a rehearsal or while it goes on. Measures are indices from 0 in file order,
 * and parts are numbers from 1. A value out of range is a {@link CollaException}.
 *
 * <p>Each control has a text form, such as {@code loop 4 7 1.05}, in which takes store it: its factory's name in lower
 * case with hyphens, then its arguments.
 */
public final class Control {
    enum Kind {
        CUE(0),
        PAUSE(0),
        STOP(0),
        START_AT(1),
        LOOP(3),
        NO_LOOP(0),
        TEMPO(1),
        MODE(1),
        STRENGTH(1),
        BALANCE(1),
        VOLUME(2),
        MUTE(2),
        TRANSPOSE(1),
        TRANSPOSE_AUTO(0),
        CONCERT(1),
        OUTPUT_DELAY(1),
        COUNT_IN(1),
        METRONOME(1),
        CUE_PEDAL(1),
        CUE_KEY(1),
        KEY_RANGE(2),
        ATTACK(2),
        STYLE(1),
        CLEAN_PASSES(1),
        BAND_VOLUME(2);

        final int arguments;

        Kind(int arguments) {
            this.arguments = arguments;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    static final String AUTO = "auto";

    final Kind kind;
    final int first;
    final int second;
    final double value;
    final Mode mode;
    final @Nullable Style style;
    private final String text;

    private Control(Kind kind, int first, int second, double value, Object... arguments) {
        this.kind = kind;
        this.first = first;
        this.second = second;
        this.value = value;
        mode = kind == Kind.MODE ? Mode.valueOf(arguments[0].toString().toUpperCase(Locale.ROOT)) : Mode.FOLLOW;
        style = kind == Kind.STYLE && !arguments[0].equals(AUTO) ? Styles.named(arguments[0].toString()) : null;
        StringBuilder words = new StringBuilder(kind.word());
        for (Object argument : arguments) {
            words.append(' ').append(argument);
        }
        text = words.toString();
    }

    /** Starts the accompaniment: at the starting bar, or at the bar where the player stopped. */
    public static Control cue() {
        return new Control(Kind.CUE, 0, 0, 0);
    }

    /** Silences the accompaniment, and waits at the bar that it has reached. */
    public static Control pause() {
        return new Control(Kind.PAUSE, 0, 0, 0);
    }

    /** Silences the accompaniment, and waits at the starting bar. */
    public static Control stop() {
        return new Control(Kind.STOP, 0, 0, 0);
    }

    /** Makes a measure the starting bar, and waits there. It ends a loop that does not hold that measure. */
    public static Control startAt(int measure) {
        return new Control(Kind.START_AT, measure, measure, 0, measure);
    }

    /** Goes round two measures and those between, faster each time by a factor from 0.5 to 2. */
    public static Control loop(int firstMeasure, int lastMeasure, double speedUp) {
        if (lastMeasure < firstMeasure) {
            throw new CollaException("a loop cannot end before it starts; give its first bar first");
        }
        within("a loop's speed-up factor", speedUp, 0.5, 2);
        return new Control(Kind.LOOP, firstMeasure, lastMeasure, speedUp, firstMeasure, lastMeasure, speedUp);
    }

    /** Ends the loop. */
    public static Control noLoop() {
        return new Control(Kind.NO_LOOP, 0, 0, 0);
    }

    /** Sets the tempo to lead at, as a factor from 0.1 to 4 of the written one. */
    public static Control tempo(double factor) {
        return amount(Kind.TEMPO, "the tempo, as a factor of the written one,", factor, 0.1, 4);
    }

    /** Sets how the accompaniment keeps time. The steady mode turns the metronome on, and the others turn it off. */
    public static Control mode(Mode mode) {
        return new Control(Kind.MODE, 0, 0, 0, mode.name().toLowerCase(Locale.ROOT));
    }

    /** Sets how closely it follows, from 0 (loose) to 1 (tight). The default is 0.5. */
    public static Control strength(double strength) {
        return amount(Kind.STRENGTH, "the strength", strength, 0, 1);
    }

    /** Scales the whole accompaniment's velocities by a factor from 0 to 2. */
    public static Control balance(double factor) {
        return amount(Kind.BALANCE, "the balance factor", factor, 0, 2);
    }

    /** Scales one part's velocities by a factor from 0 to 2. */
    public static Control volume(int part, double factor) {
        within("a part's volume factor", factor, 0, 2);
        return new Control(Kind.VOLUME, part, 0, factor, part, factor);
    }

    /** Silences a part, or brings it back. */
    public static Control mute(int part, boolean on) {
        return new Control(Kind.MUTE, part, 0, on ? 1 : 0, part, on ? "on" : "off");
    }

    /** Says that the player plays so many semitones above the score, up to 48 either way. */
    public static Control transpose(int semitones) {
        return whole(Kind.TRANSPOSE, "the transposition", semitones, -48, 48);
    }

    /** Finds the player's key and octave, within two octaves, and finds them again after a change. */
    public static Control transposeAuto() {
        return new Control(Kind.TRANSPOSE_AUTO, 0, 0, 0);
    }

    /** Makes jumps much less likely, or as likely as they are in a rehearsal, which is the default. */
    public static Control concert(boolean on) {
        return toggle(Kind.CONCERT, on);
    }

    /** Holds back a loop's speed-up, for a caller that reviews each pass and sets the tempo after a clean one. */
    public static Control cleanPasses(boolean on) {
        return toggle(Kind.CLEAN_PASSES, on);
    }

    /** Sends predicted notes early by the synth's latency, up to 500 ms. */
    public static Control outputDelay(double millis) {
        return amount(Kind.OUTPUT_DELAY, "the output delay in ms", millis, 0, 500);
    }

    /** Sets how many bars, up to 8, are counted after a cue. */
    public static Control countIn(int bars) {
        return whole(Kind.COUNT_IN, "the count-in", bars, 0, 8);
    }

    /** Clicks each beat, or stops doing so. */
    public static Control metronome(boolean on) {
        return toggle(Kind.METRONOME, on);
    }

    /** Sets whether a pedal is a cue while there is an introduction or count-in to play. By default it is. */
    public static Control cuePedal(boolean on) {
        return toggle(Kind.CUE_PEDAL, on);
    }

    /** Makes a key a cue whenever the accompaniment is not playing; -1 for none, which is the default. */
    public static Control cueKey(int pitch) {
        return whole(Kind.CUE_KEY, "the cue key", pitch, -1, 127);
    }

    /** Gives the lowest and highest pitch that the keyboard has, so that notes beyond them are not waited for. */
    public static Control keyRange(int lowest, int highest) {
        within("the lowest key", lowest, 0, 127);
        within("the highest key", highest, lowest, 127);
        return new Control(Kind.KEY_RANGE, lowest, highest, 0, lowest, highest);
    }

    /** Says how long a General MIDI program takes to speak, up to 200 ms. That is added to the output delay. */
    public static Control attack(int program, double millis) {
        within("a program", program, 0, 127);
        within("an attack in ms", millis, 0, 200);
        return new Control(Kind.ATTACK, program, 0, millis, program, millis);
    }

    /**
     * Sets the style of the band that plays a song from its chords: one of {@link #styles()}, or "auto", the default, to
     * leave it to the score and the playing. It does nothing in a score that is no song.
     */
    public static Control style(String name) {
        return new Control(Kind.STYLE, 0, 0, 0, name.toLowerCase(Locale.ROOT));
    }

    /** The names of the band's styles, in alphabetical order. */
    public static List<String> styles() {
        return Styles.all().stream().map(Style::name).sorted().toList();
    }

    /** The names of the band's instruments. */
    public static List<String> bandInstruments() {
        return Stream.of(Instrument.values()).map(Instrument::word).toList();
    }

    /** Scales the velocities of one of the {@link #bandInstruments()} by a factor from 0 to 2. */
    public static Control bandVolume(String instrument, double factor) {
        within("a volume factor", factor, 0, 2);
        Instrument named = Instrument.named(instrument);
        return new Control(Kind.BAND_VOLUME, named.index(), 0, factor, named.word(), factor);
    }

    /** Whether it starts the accompaniment, or sends it to a bar. */
    public boolean moves() {
        return kind == Kind.CUE || kind == Kind.STOP || kind == Kind.START_AT || kind == Kind.LOOP;
    }

    /** Whether it sets the same thing as another. */
    boolean replaces(Control other) {
        boolean forOne = kind == Kind.VOLUME || kind == Kind.MUTE || kind == Kind.ATTACK || kind == Kind.BAND_VOLUME;
        return kind == other.kind && (!forOne || first == other.first);
    }

    /** Reads the text form. */
    public static Control parse(String text) {
        String[] words = text.strip().split("\\s+", -1);
        for (Kind kind : Kind.values()) {
            if (kind.word().equals(words[0]) && words.length == kind.arguments + 1) {
                try {
                    return parse(kind, words);
                } catch (IllegalArgumentException problem) {
                    throw new CollaException(
                            "'" + text + "' has a value that " + kind.word() + " does not take", problem);
                }
            }
        }
        throw new CollaException("'" + text + "' is not a control that this release knows");
    }

    private static Control parse(Kind kind, String[] words) {
        return switch (kind) {
            case CUE -> cue();
            case PAUSE -> pause();
            case STOP -> stop();
            case START_AT -> startAt(Integer.parseInt(words[1]));
            case LOOP -> loop(Integer.parseInt(words[1]), Integer.parseInt(words[2]), Double.parseDouble(words[3]));
            case NO_LOOP -> noLoop();
            case TEMPO -> tempo(Double.parseDouble(words[1]));
            case MODE -> mode(Mode.valueOf(words[1].toUpperCase(Locale.ROOT)));
            case STRENGTH -> strength(Double.parseDouble(words[1]));
            case BALANCE -> balance(Double.parseDouble(words[1]));
            case VOLUME -> volume(Integer.parseInt(words[1]), Double.parseDouble(words[2]));
            case MUTE -> mute(Integer.parseInt(words[1]), isOn(words[2]));
            case TRANSPOSE -> transpose(Integer.parseInt(words[1]));
            case TRANSPOSE_AUTO -> transposeAuto();
            case CONCERT, METRONOME, CUE_PEDAL, CLEAN_PASSES -> toggle(kind, isOn(words[1]));
            case OUTPUT_DELAY -> outputDelay(Double.parseDouble(words[1]));
            case COUNT_IN -> countIn(Integer.parseInt(words[1]));
            case CUE_KEY -> cueKey(Integer.parseInt(words[1]));
            case KEY_RANGE -> keyRange(Integer.parseInt(words[1]), Integer.parseInt(words[2]));
            case STYLE -> style(words[1]);
            case BAND_VOLUME -> bandVolume(words[1], Double.parseDouble(words[2]));
            case ATTACK -> attack(Integer.parseInt(words[1]), Double.parseDouble(words[2]));
        };
    }

    /** Whether the score has the measures or the part that it names. */
    boolean fits(Score score) {
        return switch (kind) {
            case START_AT, LOOP -> first >= 0 && second < score.measures().size();
            case VOLUME, MUTE -> first >= 1 && first <= score.parts().size();
            default -> true;
        };
    }

    /** Refuses a measure or part that the score does not have. */
    void check(Score score) {
        if (!fits(score)) {
            throw new CollaException(
                    moves()
                            ? Problem.of("'" + text + "' is outside the score, whose measures are 0 to "
                                    + (score.measures().size() - 1))
                            : new Problem("there is no part " + first, Remedy.SEE_PARTS));
        }
    }

    private static boolean isOn(String word) {
        if (!word.equals("on") && !word.equals("off")) {
            throw new IllegalArgumentException(word);
        }
        return word.equals("on");
    }

    private static Control toggle(Kind kind, boolean on) {
        return new Control(kind, 0, 0, on ? 1 : 0, on ? "on" : "off");
    }

    private static Control amount(Kind kind, String name, double value, double least, double most) {
        within(name, value, least, most);
        return new Control(kind, 0, 0, value, value);
    }

    private static Control whole(Kind kind, String name, int value, int least, int most) {
        within(name, value, least, most);
        return new Control(kind, value, 0, 0, value);
    }

    private static void within(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new CollaException(
                    name + " must be from " + plain(least) + " to " + plain(most) + ", not " + plain(value));
        }
    }

    private static String plain(double number) {
        return number == Math.rint(number) && Math.abs(number) < 1e9
                ? Long.toString((long) number)
                : Double.toString(number);
    }

    /** The text form, which {@link #parse} reads. */
    @Override
    public String toString() {
        return text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Control control && text.equals(control.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
