package dev.colla.engine.band;

import dev.colla.engine.pulse.Firmness;
import dev.colla.engine.pulse.Pulse;
import dev.colla.engine.pulse.SongForm;
import org.jspecify.annotations.Nullable;

/**
 * The style to play in: the user's choice, else the one that the score asks for, else one that suits the meter, the tempo
 * and the player's eighths. That last changes only at a bar line, once the playing has asked for it for some bars.
 */
final class StyleChoice {
    /** A song is a ballad below the first of these tempos, and stays one up to the second. */
    private static final double BALLAD_BEATS_PER_MINUTE = 72;

    private static final double STILL_BALLAD = 84;
    private static final int BARS_TO_CHANGE = 3;

    private final Style ballad = Styles.named("ballad");
    private final Style pop = Styles.named("pop");
    private final Style swing = Styles.named("swing");
    private final Style waltz = Styles.named("waltz");
    private final @Nullable Style asked;
    private @Nullable Style chosen;
    private Style suited;
    private int bars;

    StyleChoice(BandChart chart) {
        asked = chart.askedFor;
        SongForm.Beat first = chart.form.beat(0);
        suited = pop;
        suited = suiting(first, first.speed(), false, false);
    }

    Style style() {
        return chosen != null ? chosen : asked != null ? asked : suited;
    }

    /** Sets the user's choice; null for none. */
    void choose(@Nullable Style style) {
        chosen = style;
    }

    boolean isChosen() {
        return chosen != null;
    }

    /** Listens at a bar line. */
    void listen(SongForm.Beat beat, Pulse pulse) {
        Style wanted = suiting(beat, pulse.speed(), pulse.swung() > 0.5, pulse.firmness() == Firmness.FREE);
        bars = wanted == suited || pulse.confidence() < 0.5 ? 0 : bars + 1;
        if (bars >= BARS_TO_CHANGE && beat.bar() % 2 == 0) {
            suited = wanted;
        }
    }

    private Style suiting(SongForm.Beat beat, double speed, boolean swung, boolean rubato) {
        boolean slow = 60 * speed / SongForm.TICKS < (suited == ballad ? STILL_BALLAD : BALLAD_BEATS_PER_MINUTE);
        if (swung && !slow && !beat.inThrees()) {
            return swing;
        }
        return beat.counts() == 3 && !beat.inThrees() && !slow ? waltz : slow || rubato ? ballad : pop;
    }
}
