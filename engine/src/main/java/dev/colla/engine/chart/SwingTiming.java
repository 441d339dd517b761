package dev.colla.engine.chart;

import dev.colla.score.Markings;
import dev.colla.score.Measure;
import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Score;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * Bends the time within each beat of a swung passage. As players do, it leaves alone a beat that has quicker notes, and
 * keeps triplets even.
 */
final class SwingTiming {
    /** What stands in a beat, as a bit for each twelfth of it. */
    private static final int OFF_BEAT = 1 << 6;

    private static final int QUICKER = 1 << 3 | 1 << 9;
    private static final int TRIPLETS = 1 << 4 | 1 << 8;
    /** An off-beat among triplets comes just before the last of them, so that the order of the notes is kept. */
    private static final double BEFORE_LAST_TRIPLET = 0.66;

    private record Beat(double quarter, Markings.Swing swing) {}

    private SwingTiming() {}

    /** How many times longer than written the music takes, from each of some quarters on. */
    static Map<Double, Double> stretches(Score score) {
        TreeMap<Double, Markings.Swing> swings = new TreeMap<>();
        for (Markings.Swing swing : score.markings().swings()) {
            swings.put(swing.quarter(), swing);
        }
        Map<Beat, Integer> beats = new HashMap<>();
        for (Part part : score.parts()) {
            for (Note note : part.notes()) {
                Map.Entry<Double, Markings.Swing> inForce = swings.floorEntry(note.quarter());
                if (inForce != null && inForce.getValue().firstShare() != 0.5) {
                    add(score, note, inForce.getValue(), beats);
                }
            }
        }
        Map<Double, Double> stretches = new HashMap<>();
        for (Map.Entry<Beat, Integer> beat : beats.entrySet()) {
            if ((beat.getValue() & (OFF_BEAT | QUICKER)) == OFF_BEAT) {
                bend(beat.getKey(), (beat.getValue() & TRIPLETS) != 0, stretches);
            }
        }
        return stretches;
    }

    private static void add(Score score, Note note, Markings.Swing swing, Map<Beat, Integer> beats) {
        Measure measure = score.measures().get(note.measure());
        double origin =
                Route.isPickup(score, note.measure(), note.measure() - 1) ? measure.endQuarter() : measure.quarter();
        double pairs = (note.quarter() - origin) / swing.pairQuarters();
        double whole = Math.floor(pairs + 1e-6);
        double twelfths = 12 * (pairs - whole);
        double start = origin + whole * swing.pairQuarters();
        if (Math.abs(twelfths - Math.rint(twelfths)) < 0.1
                && start > measure.quarter() - 1e-6
                && start + swing.pairQuarters() < measure.endQuarter() + 1e-6) {
            Beat beat = new Beat(start, swing);
            beats.put(beat, beats.getOrDefault(beat, 0) | 1 << (int) Math.round(twelfths));
        }
    }

    private static void bend(Beat beat, boolean triplets, Map<Double, Double> stretches) {
        double share = beat.swing.firstShare();
        double[] written = triplets ? new double[] {0, 1 / 3.0, 0.5, 2 / 3.0, 1} : new double[] {0, 0.5, 1};
        double[] played = written.clone();
        played[played.length / 2] = triplets ? Math.max(0.5, Math.min(share, BEFORE_LAST_TRIPLET)) : share;
        for (int i = 0; i + 1 < written.length; i++) {
            stretches.put(
                    beat.quarter + written[i] * beat.swing.pairQuarters(),
                    (played[i + 1] - played[i]) / (written[i + 1] - written[i]));
        }
        stretches.putIfAbsent(beat.quarter + beat.swing.pairQuarters(), 1.0);
    }
}
