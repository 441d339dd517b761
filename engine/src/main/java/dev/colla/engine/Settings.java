package dev.colla.engine;

import dev.colla.engine.Control.Kind;
import dev.colla.engine.band.Instrument;
import dev.colla.engine.band.Style;
import dev.colla.score.Score;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a series of {@link Control}s leaves in force, as typed values. Immutable. */
public final class Settings {
    /** The settings of a new engine. */
    public static final Settings DEFAULTS = new Settings(List.of());

    /**
     * Measures that are gone round, as indices from 0.
     *
     * @param firstMeasure the first
     * @param lastMeasure the last
     * @param speedUp the factor by which each time round is faster
     */
    public record LoopRange(int firstMeasure, int lastMeasure, double speedUp) {}

    private final List<Control> controls;

    private Settings(List<Control> controls) {
        this.controls = List.copyOf(controls);
    }

    /** The settings after some controls. */
    public static Settings of(List<Control> controls) {
        Settings settings = DEFAULTS;
        for (Control control : controls) {
            settings = settings.with(control);
        }
        return settings;
    }

    /** The settings after one more control. An action, such as a cue, changes none. */
    public Settings with(Control control) {
        if (control.kind == Kind.CUE || control.kind == Kind.PAUSE || control.kind == Kind.STOP) {
            return this;
        }
        if (control.kind == Kind.NO_LOOP) {
            return loop().isEmpty() ? this : only(old -> old.kind != Kind.LOOP).with(Control.startAt(startMeasure()));
        }
        List<Control> next = new ArrayList<>(only(old -> !ends(control, old)).controls);
        next.add(control);
        return new Settings(next);
    }

    private static boolean ends(Control later, Control old) {
        return later.replaces(old)
                || switch (later.kind) {
                    case LOOP -> old.kind == Kind.START_AT;
                    case START_AT -> old.kind == Kind.LOOP && (later.first < old.first || later.first > old.second);
                    case MODE -> old.kind == Kind.METRONOME;
                    case TRANSPOSE -> old.kind == Kind.TRANSPOSE_AUTO;
                    default -> false;
                };
    }

    /** The controls that give a new engine these settings, in order. */
    public List<Control> controls() {
        return controls;
    }

    /** These without the starting bar and the loop. */
    public Settings fromTheTop() {
        return only(control -> control.kind != Kind.LOOP && control.kind != Kind.START_AT);
    }

    /** Only those that change how the accompaniment sounds, and so suit any player. */
    public Settings soundOnly() {
        return only(control -> switch (control.kind) {
            case BALANCE, VOLUME, MUTE, STRENGTH, OUTPUT_DELAY, ATTACK, STYLE, BAND_VOLUME -> true;
            default -> false;
        });
    }

    /** Only those that name no measure or part which a score lacks. */
    public Settings fitting(Score score) {
        return only(control -> control.fits(score));
    }

    private Settings only(Predicate<Control> kept) {
        return new Settings(controls.stream().filter(kept).toList());
    }

    /** The index of the starting measure. */
    public int startMeasure() {
        return whole(Kind.START_AT, whole(Kind.LOOP, 0));
    }

    /** The loop, if there is one. */
    public Optional<LoopRange> loop() {
        return latest(Kind.LOOP).map(loop -> new LoopRange(loop.first, loop.second, loop.value));
    }

    /** The tempo to lead at, as a factor of the written one. */
    public double tempo() {
        return amount(Kind.TEMPO, 1);
    }

    /** How the accompaniment keeps time. */
    public Mode mode() {
        return latest(Kind.MODE).map(control -> control.mode).orElse(Mode.FOLLOW);
    }

    /** How closely it follows, from 0 to 1. */
    public double strength() {
        return amount(Kind.STRENGTH, 0.5);
    }

    /** The factor on the whole accompaniment's velocities. */
    public double balance() {
        return amount(Kind.BALANCE, 1);
    }

    /** The factor on the velocities of a part, numbered from 1. */
    public double volume(int part) {
        return only(control -> control.first == part).amount(Kind.VOLUME, 1);
    }

    /** Whether a part, numbered from 1, is silenced. */
    public boolean muted(int part) {
        return only(control -> control.first == part).amount(Kind.MUTE, 0) != 0;
    }

    /** The band's style that was chosen, or "auto". */
    public String style() {
        return latest(Kind.STYLE).map(control -> control.style).map(Style::name).orElse(Control.AUTO);
    }

    /** The factor on the velocities of one of the band's instruments, as {@link Control#bandVolume} names them. */
    public double bandVolume(String instrument) {
        int named = Instrument.named(instrument).index();
        return only(control -> control.first == named).amount(Kind.BAND_VOLUME, 1);
    }

    /** The semitones from the score to the player that were set; where the key is looked for, the first guess. */
    public int transposition() {
        return whole(Kind.TRANSPOSE, 0);
    }

    /** Whether the player's key is looked for. */
    public boolean findsKey() {
        return latest(Kind.TRANSPOSE_AUTO).isPresent();
    }

    /** Whether jumps are taken to be unlikely. */
    public boolean concert() {
        return amount(Kind.CONCERT, 0) != 0;
    }

    /** Whether a loop's speed-up waits for a clean pass. */
    public boolean cleanPasses() {
        return amount(Kind.CLEAN_PASSES, 0) != 0;
    }

    /** The synth's latency. */
    public double outputDelayMillis() {
        return amount(Kind.OUTPUT_DELAY, 0);
    }

    /** How many bars are counted after a cue. */
    public int countInBars() {
        return whole(Kind.COUNT_IN, 0);
    }

    /** Whether each beat is clicked. */
    public boolean metronome() {
        return amount(Kind.METRONOME, mode() == Mode.STEADY ? 1 : 0) != 0;
    }

    /** Whether a pedal is a cue. */
    public boolean cuePedal() {
        return amount(Kind.CUE_PEDAL, 1) != 0;
    }

    /** The key that is a cue, or -1. */
    public int cueKey() {
        return whole(Kind.CUE_KEY, -1);
    }

    /** The lowest pitch that the keyboard has. */
    public int lowestKey() {
        return whole(Kind.KEY_RANGE, 0);
    }

    /** The highest pitch that the keyboard has. */
    public int highestKey() {
        return latest(Kind.KEY_RANGE).map(control -> control.second).orElse(127);
    }

    private double amount(Kind kind, double unset) {
        return latest(kind).map(control -> control.value).orElse(unset);
    }

    private int whole(Kind kind, int unset) {
        return latest(kind).map(control -> control.first).orElse(unset);
    }

    private Optional<Control> latest(Kind kind) {
        return controls.stream().filter(control -> control.kind == kind).findFirst();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings settings && controls.equals(settings.controls);
    }

    @Override
    public int hashCode() {
        return controls.hashCode();
    }

    @Override
    public String toString() {
        return controls.toString();
    }
}
