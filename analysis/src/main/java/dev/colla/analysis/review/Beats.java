package dev.colla.analysis.review;

import dev.colla.score.Score;
import dev.colla.score.Tempo;

/** Tempos in the beat that the score counts. */
public final class Beats {
    private static final String[] NAMES = {
        "whole notes", "half notes", "quarter notes", "eighth notes", "sixteenth notes"
    };

    private Beats() {}

    /** The written tempo at a place. */
    public static Tempo tempoAt(Score score, double quarter) {
        Tempo found = score.tempos().get(0);
        for (Tempo mark : score.tempos()) {
            if (mark.quarter() > quarter + 1e-6) {
                break;
            }
            found = mark;
        }
        return found;
    }

    /** The plural name of a beat that is so many quarters long. */
    public static String name(double quarters) {
        for (int i = 0; i < NAMES.length; i++) {
            double plain = 4.0 / (1 << i);
            if (quarters == plain || quarters == 1.5 * plain) {
                return (quarters == plain ? "" : "dotted ") + NAMES[i];
            }
        }
        return "beats";
    }
}
