package dev.colla.engine.accompany;

import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.tuning.AccompanistTuning;
import org.jspecify.annotations.Nullable;

/**
 * When the player will reach a position, reckoned from an anchor: their latest onset, or where the accompanist started.
 *
 * <p>With earlier takes there are two forecasts, one from the written timing and one from the rehearsed. Whichever has
 * lately been nearer the truth counts for more, so a player who does something new today is still followed.
 */
final class Forecast {
    /** How many onsets it takes to learn the tempo that the player means to keep. */
    private static final int SETTLING_GAPS = 12;

    private final AccompanistTuning tuning;
    private final SoloLine line;
    private final @Nullable RehearsedTiming plan;
    private final TempoModel written;
    private final TempoModel rehearsed;
    private final Spread spread;
    private final UsualTempo usual = new UsualTempo();
    private double looseness;
    private double tightness;

    private double position;
    private double time;
    private double plannedAtAnchor;

    /** The solo onset at the anchor, or -1. */
    private int onset = -1;

    // Where the provisional gap began; the onset is -1 if the gap says nothing of the tempo.
    private int gapOnset = -1;
    private double gapTime;

    private double pace = 1;
    private double nearPace = 1;
    private double farFactor;

    private double rehearsedPace = 1;
    private double trust;
    private double writtenMiss;
    private double rehearsedMiss;
    private double keptLogPace;

    Forecast(SoloLine line, @Nullable RehearsedTiming plan, AccompanistTuning tuning) {
        this.tuning = tuning;
        this.line = line;
        this.plan = plan;
        GapClasses classes = new GapClasses(line);
        written = new TempoModel(classes, false, tuning);
        rehearsed = plan == null ? written : new TempoModel(classes, true, tuning);
        spread = new Spread(line, classes, plan, tuning);
        restart(usualPace());
    }

    /** The pace to start at when no tempo is set. */
    double usualPace() {
        return plan == null ? 1 : plan.usualPace();
    }

    /** From 0, which keeps its own tempo, to 1, which takes up every change at once. */
    void strength(double strength) {
        looseness = Math.max(0, 1 - 2 * strength);
        tightness = Math.max(0, 2 * strength - 1);
    }

    /** Forgets the player's tempo, and goes on at an even pace. */
    void restart(double newPace) {
        rehearsed.reset(newPace / usualPace());
        written.reset(newPace);
        spread.restart();
        usual.clear();
        pace = newPace;
        writtenMiss = 0.1;
        rehearsedMiss = 0.06;
        anchor(position, time, newPace);
    }

    /** Reckons from a position and time at an even pace, with no solo note there. */
    void anchor(double newPosition, double newTime, double evenPace) {
        position = newPosition;
        time = newTime;
        onset = -1;
        gapOnset = -1;
        nearPace = evenPace;

        farFactor = 0;
        trust = 0;
    }

    /**
     * Reckons from a solo onset.
     *
     * @param inTime whether the gap that led to it shows the player's tempo
     */
    void arrive(int newOnset, double now, boolean inTime) {
        double gap = onset < 0 ? 0 : line.position[newOnset] - position;
        gapOnset = inTime && gap > 1e-3 && !line.free[newOnset] ? onset : -1;
        gapTime = time;
        double surprise = 0;
        if (gapOnset >= 0) {
            surprise = now - timeAt(line.position[newOnset]);
            spread.learn(newOnset, now - surprise - time, surprise);
            usual.add(gap, now - time);
            if (plan != null) {
                double played = now - time;
                writtenMiss += 0.1 * (miss(byWritten(line.position[newOnset]), played) - writtenMiss);
                rehearsedMiss += 0.1 * (miss(byRehearsed(plan, line.position[newOnset]), played) - rehearsedMiss);
                rehearsed.beginGap();
            }
            written.beginGap();
        }
        onset = newOnset;
        position = line.position[newOnset];
        plannedAtAnchor = plan == null ? 0 : plan.secondsAt(position);
        revise(now);
        // A loose accompanist takes up only part of a small push or pull.
        time -= 0.6 * looseness * Math.max(-0.1, Math.min(0.1, surprise));
        keepTempo();
    }

    /** Moves the latest onset's time, as more of its chord is heard. */
    void revise(double onsetTime) {
        if (onset < 0) {
            // A new tempo was set in the middle of the chord.
            return;
        }
        time = onsetTime;
        if (gapOnset >= 0) {
            int single = onset == gapOnset + 1 ? gapOnset : -1;
            double played = Math.max(0.005, onsetTime - gapTime);
            written.measure(single, position - line.position[gapOnset], played);
            if (plan != null) {
                rehearsed.measure(single, plannedAtAnchor - plan.secondsAt(line.position[gapOnset]), played);
            }
        }
        pace = Math.exp(written.base());
        double rest = (onset + 1 < line.onsets ? line.gap[onset + 1] : line.route.end() - position) * pace;
        double interlude = Math.max(0, Math.min(1, rest / (2 * tuning.entry) - 1));
        double steadiness = Math.max(interlude, looseness);
        double near = blend(written, steadiness);
        nearPace = Math.exp(interlude == 0 ? near : near + interlude * (usual.logPace(written.steady()) - near));
        farFactor = (1 - steadiness) * written.far();
        if (plan != null) {
            rehearsedPace = Math.exp(blend(rehearsed, steadiness));
            double odds = Math.pow((writtenMiss + 0.005) / (rehearsedMiss + 0.005), 4) * 3;
            trust = odds / (1 + odds);
        }
    }

    private double blend(TempoModel model, double steadiness) {
        double near = model.near(onset);
        near += tightness * (model.immediate() - model.base());
        return near + steadiness * (model.steady() - near);
    }

    private static double miss(double expected, double played) {
        return Math.min(0.4, Math.abs(played - expected) / (played + 0.1));
    }

    /** Keeps note of the tempo that the player chose, which a slow creep does not change but a new tempo does. */
    private void keepTempo() {
        if (written.gaps() <= SETTLING_GAPS || Math.abs(written.steady() - keptLogPace) > 0.08) {
            keptLogPace = written.steady();
        }
    }

    double timeAt(double later) {
        double seconds = byWritten(later);
        return time + (plan == null || trust == 0 ? seconds : seconds + trust * (byRehearsed(plan, later) - seconds));
    }

    private double byWritten(double later) {
        double seconds = (later - position) * nearPace;
        return seconds * (1 + farFactor * Math.max(0, Math.min(1, seconds)));
    }

    private double byRehearsed(RehearsedTiming earlier, double later) {
        return (earlier.secondsAt(later) - plannedAtAnchor) * rehearsedPace;
    }

    /** The player's present pace. */
    double pace() {
        return pace;
    }

    /** The pace at which they in fact came to their latest onset. */
    double lastPace() {
        return gapOnset < 0
                ? pace
                : Math.max(tuning.fastestRush * pace, (time - gapTime) / (position - line.position[gapOnset]));
    }

    /** The player's pace without rubato. */
    double steadyPace() {
        return Math.exp(written.steady());
    }

    /** About how far from its forecast a later onset will be played, in seconds. */
    double spread(int later) {
        return spread.seconds(later, Math.max(0, timeAt(line.position[later]) - time));
    }

    boolean keepsGoodTime() {
        return written.gaps() >= 4 && written.error() < tuning.goodTime;
    }

    /** Whether a player who keeps good time has crept below the tempo that they chose. */
    boolean dragging() {
        return keepsGoodTime() && written.base() > keptLogPace + 0.004;
    }
}
