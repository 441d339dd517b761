package dev.colla.analysis.rhythm;

import dev.colla.score.Fermata;
import dev.colla.score.Markings;
import dev.colla.score.Measure;
import dev.colla.score.Score;
import dev.colla.score.Tempo;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;

/** What a score says of time: how long things last, and where it leaves that to the player. */
final class WrittenTiming {
    static final double SAME = 1e-3;

    /** Over a longer rest the time is the accompanist's, or is not counted out. */
    private static final double LONGEST_STEP_QUARTERS = 8;

    private record Mark(double seconds, double secondsAQuarter) {}

    private final Score score;
    private final NavigableMap<Double, Mark> tempos = new TreeMap<>();
    private final NavigableMap<Double, Markings.Swing> swings = new TreeMap<>();

    /** Where the music goes on after a fermata, a caesura or a movement, with where the pause began. */
    private final NavigableMap<Double, Double> pauses = new TreeMap<>();

    private final NavigableSet<Double> breaths = new TreeSet<>();

    WrittenTiming(Score score) {
        this.score = score;
        for (Tempo tempo : score.tempos()) {
            double seconds = tempos.isEmpty() ? 0 : seconds(tempo.quarter());
            tempos.put(tempo.quarter(), new Mark(seconds, 60 / tempo.quartersPerMinute()));
        }
        score.markings().swings().forEach(swing -> swings.put(swing.quarter(), swing));
        for (Fermata fermata : score.fermatas()) {
            pauses.merge(fermata.endQuarter(), fermata.quarter(), Math::min);
        }
        for (Markings.Breath breath : score.markings().breaths()) {
            breaths.add(breath.quarter());
            if (breath.caesura()) {
                pauses.putIfAbsent(breath.quarter(), breath.quarter());
            }
        }
        score.movements().stream()
                .map(movement -> score.measures().get(movement.lastMeasure()).endQuarter())
                .forEach(end -> pauses.putIfAbsent(end, end));
        score.measures().stream().filter(Measure::opensSection).forEach(bar -> breaths.add(bar.quarter()));
    }

    /** The time of a place at the written tempos. */
    double seconds(double quarter) {
        Map.Entry<Double, Mark> mark = Objects.requireNonNull(tempos.floorEntry(Math.max(0, quarter)));
        return mark.getValue().seconds + (quarter - mark.getKey()) * mark.getValue().secondsAQuarter;
    }

    /** The note value that a pupil counts there. */
    double countQuarters(PlayedOnset onset) {
        double beat = measure(onset).beatQuarters();
        return beat == 1.5 ? beat : Math.min(1, beat);
    }

    Measure measure(PlayedOnset onset) {
        return score.measures().get(onset.bar());
    }

    /** How far into its beat an onset stands, from 0 to under 1. A short first bar is the end of a full one. */
    double partOfBeat(PlayedOnset onset) {
        return partOf(onset, countQuarters(onset));
    }

    private double partOf(PlayedOnset onset, double quarters) {
        Measure bar = measure(onset);
        double counts = (onset.quarter() - (onset.bar() == 0 ? bar.endQuarter() : bar.quarter())) / quarters;
        return Math.max(0, counts - Math.floor(counts + SAME));
    }

    /** Whether it is the second of a swung pair, which each player places by taste. */
    boolean isSwung(PlayedOnset onset) {
        Map.Entry<Double, Markings.Swing> swing = swings.floorEntry(onset.quarter());
        return swing != null
                && swing.getValue().firstShare() != 0.5
                && partOf(onset, swing.getValue().pairQuarters()) > 0.5 - SAME;
    }

    /** Whether the time from one onset to the next is the player's own to choose. */
    boolean isFree(PlayedOnset from, PlayedOnset to) {
        Map.Entry<Double, Double> pause = pauses.ceilingEntry(from.quarter() + SAME);
        return to.quarter() - from.quarter() > LONGEST_STEP_QUARTERS
                || (pause != null && pause.getValue() < to.quarter() + SAME);
    }

    /** Whether a musician may well take time before an onset: into a pause or the end, or at a breath or a new section. */
    boolean mayBroaden(PlayedOnset from, PlayedOnset to) {
        Map.Entry<Double, Double> pause = pauses.ceilingEntry(to.quarter());
        Double breath = breaths.ceiling(from.quarter() + SAME);
        return (pause != null && pause.getValue() - to.quarter() < measure(to).meterQuarters() + SAME)
                || (breath != null && breath < to.quarter() + SAME);
    }

    /** By how much the written tempo changes within a bar of an onset, as a logarithm. Nobody makes it to the number. */
    double tempoChange(PlayedOnset onset) {
        double bar = measure(onset).meterQuarters();
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        double from = Objects.requireNonNull(tempos.floorKey(Math.max(0, onset.quarter() - bar)));
        for (Mark mark : tempos.subMap(from, true, onset.quarter() + bar, true).values()) {
            least = Math.min(least, mark.secondsAQuarter);
            most = Math.max(most, mark.secondsAQuarter);
        }
        return Math.log(most / least);
    }
}
