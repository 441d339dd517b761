package dev.colla.engine.chart;

import dev.colla.score.Fermata;
import dev.colla.score.Markings;
import dev.colla.score.Score;
import dev.colla.score.Tempo;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Converts between written quarters and seconds at the written tempo, with swing, held fermatas and caesuras. */
final class WrittenTime {
    /** How much longer than written a fermata is expected to last. */
    private static final double FERMATA_STRETCH = 1.75;
    /** A caesura lasts a beat, within these bounds. */
    private static final double SHORTEST_CAESURA_SECONDS = 0.45;

    private static final double LONGEST_CAESURA_SECONDS = 0.9;
    /** Its time passes in this sliver before its place, so that each second still has one quarter. */
    static final double CAESURA_QUARTERS = 1e-4;

    private final double[] quarters;
    private final double[] seconds;
    private final double[] secondsPerQuarter;
    private final double[] quartersPerMinute;

    WrittenTime(Score score) {
        TreeMap<Double, Tempo> tempos = new TreeMap<>();
        // How many fermatas start, less those that end, at each place where anything changes.
        TreeMap<Double, Integer> changes = new TreeMap<>();
        for (Tempo tempo : score.tempos()) {
            tempos.put(tempo.quarter(), tempo);
            changes.put(tempo.quarter(), 0);
        }
        for (Fermata fermata : score.fermatas()) {
            changes.put(fermata.quarter(), changes.getOrDefault(fermata.quarter(), 0) + 1);
            changes.put(fermata.endQuarter(), changes.getOrDefault(fermata.endQuarter(), 0) - 1);
        }
        Map<Double, Double> swing = score.markings().swings().isEmpty() ? Map.of() : SwingTiming.stretches(score);
        for (double quarter : swing.keySet()) {
            changes.putIfAbsent(quarter, 0);
        }
        Set<Double> caesuras = new HashSet<>();
        for (Markings.Breath breath : score.markings().breaths()) {
            if (breath.caesura() && breath.quarter() > CAESURA_QUARTERS) {
                caesuras.add(breath.quarter());
                changes.putIfAbsent(breath.quarter() - CAESURA_QUARTERS, 0);
                changes.putIfAbsent(breath.quarter(), 0);
            }
        }
        int size = changes.size();
        quarters = new double[size];
        seconds = new double[size];
        secondsPerQuarter = new double[size];
        quartersPerMinute = new double[size];
        int fermatas = 0;
        double stretch = 1;
        int i = 0;
        Tempo tempo = score.tempos().get(0);
        for (Map.Entry<Double, Integer> change : changes.entrySet()) {
            quarters[i] = change.getKey();
            if (i > 0) {
                double span = quarters[i] - quarters[i - 1];
                secondsPerQuarter[i - 1] += caesuras.contains(quarters[i]) ? caesuraSeconds(tempo) / span : 0;
                seconds[i] = seconds[i - 1] + span * secondsPerQuarter[i - 1];
            }
            fermatas += change.getValue();
            tempo = tempos.getOrDefault(quarters[i], tempo);
            stretch = swing.getOrDefault(quarters[i], stretch);
            secondsPerQuarter[i] = 60 / tempo.quartersPerMinute() * (fermatas > 0 ? FERMATA_STRETCH : 1) * stretch;
            quartersPerMinute[i++] = tempo.quartersPerMinute();
        }
    }

    private static double caesuraSeconds(Tempo tempo) {
        double beat = 60 * tempo.beatQuarters() / tempo.quartersPerMinute();
        return Math.max(SHORTEST_CAESURA_SECONDS, Math.min(LONGEST_CAESURA_SECONDS, beat));
    }

    double secondsAt(double quarter) {
        // A sum of quarters may fall a hair short of the place that it means, which would be in a caesura.
        int i = Sorted.lastAtMost(quarters, quarters.length, quarter + 1e-8);
        return seconds[i] + (quarter - quarters[i]) * secondsPerQuarter[i];
    }

    double quarterAt(double second) {
        int i = Sorted.lastAtMost(seconds, seconds.length, second);
        return quarters[i] + (second - seconds[i]) / secondsPerQuarter[i];
    }

    double quartersPerMinuteAt(double quarter) {
        return quartersPerMinute[Sorted.lastAtMost(quarters, quarters.length, quarter + 1e-6)];
    }
}
