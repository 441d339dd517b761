package dev.colla.engine.chart;

import dev.colla.score.Fermata;
import dev.colla.score.Score;
import dev.colla.score.Tempo;
import java.util.Map;
import java.util.TreeMap;

/** Converts between written quarters and seconds at the written tempo, with fermatas held. */
final class WrittenTime {
    /** How much longer than written a fermata is expected to last. */
    private static final double FERMATA_STRETCH = 1.75;

    private final double[] quarters;
    private final double[] seconds;
    private final double[] secondsPerQuarter;
    private final double[] quartersPerMinute;

    WrittenTime(Score score) {
        TreeMap<Double, Double> tempos = new TreeMap<>();
        for (Tempo tempo : score.tempos()) {
            tempos.put(tempo.quarter(), tempo.quartersPerMinute());
        }
        TreeMap<Double, Integer> fermataChanges = new TreeMap<>();
        tempos.keySet().forEach(quarter -> fermataChanges.put(quarter, 0));
        for (Fermata fermata : score.fermatas()) {
            fermataChanges.merge(fermata.quarter(), 1, Integer::sum);
            fermataChanges.merge(fermata.endQuarter(), -1, Integer::sum);
        }
        int size = fermataChanges.size();
        quarters = new double[size];
        seconds = new double[size];
        secondsPerQuarter = new double[size];
        quartersPerMinute = new double[size];
        int fermatas = 0;
        int i = 0;
        double tempo = score.tempos().get(0).quartersPerMinute();
        for (Map.Entry<Double, Integer> change : fermataChanges.entrySet()) {
            fermatas += change.getValue();
            tempo = tempos.getOrDefault(change.getKey(), tempo);
            quarters[i] = change.getKey();
            seconds[i] = i == 0 ? 0 : seconds[i - 1] + (quarters[i] - quarters[i - 1]) * secondsPerQuarter[i - 1];
            secondsPerQuarter[i] = 60 / tempo * (fermatas > 0 ? FERMATA_STRETCH : 1);
            quartersPerMinute[i++] = tempo;
        }
    }

    double secondsAt(double quarter) {
        int i = Sorted.lastAtMost(quarters, quarters.length, quarter);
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
