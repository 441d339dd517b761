package dev.colla.notation.transcribe;

import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Score;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Finds each bar's key signature, which changes seldom, and the key that the bar is in, which changes often. */
final class KeyFinder {
    /** How often each semitone above the tonic is heard, in parts per thousand. */
    private static final int[] MAJOR = {190, 8, 125, 12, 145, 100, 18, 190, 12, 95, 12, 90};

    private static final int[] MINOR = {190, 12, 115, 140, 14, 100, 16, 200, 100, 20, 35, 60};

    /** The costs of a change, in the same unit as a bar's fit: the mean logarithm of its notes' shares. */
    private static final double KEY_CHANGE = 0.45;

    private static final double SIGNATURE_CHANGE = 7;

    /** A piece starts and ends at home, so that these bars count several times over for its signature. */
    private static final int HOME_BARS = 4;

    private static final int HOME_WEIGHT = 3;

    private final int[] signatures;
    private final int[] keys;

    KeyFinder(Score score) {
        double[][] fits = fits(score);
        keys = bestPath(fits, bar -> KEY_CHANGE);
        double[][] signatureFits = new double[fits.length][12];
        for (int bar = 0; bar < fits.length; bar++) {
            int weight = bar < HOME_BARS || bar >= fits.length - HOME_BARS ? HOME_WEIGHT : 1;
            for (int i = 0; i < 12; i++) {
                signatureFits[bar][i] = weight * Math.max(fits[bar][i], fits[bar][12 + i]);
            }
        }
        signatures = bestPath(
                signatureFits,
                bar -> SIGNATURE_CHANGE * (score.measures().get(bar).opensSection() ? 0.6 : 1));
    }

    /** In sharps, from 6 flats to 5 sharps. */
    int signature(int bar) {
        return Math.floorMod(signatures[bar] + 6, 12) - 6;
    }

    /** The signature that the bar's own key would have, of its two spellings the one nearer to a written signature. */
    int localSignature(int bar, int written) {
        int lowest = written - (isMinor(bar) ? 7 : 6);
        return lowest + Math.floorMod(keys[bar] - lowest, 12);
    }

    boolean isMinor(int bar) {
        return keys[bar] >= 12;
    }

    /** By bar, then key: the major keys by their sharps, and then their relative minors. */
    private static double[][] fits(Score score) {
        double[][] heard = new double[score.measures().size()][12];
        for (Part part : score.parts()) {
            for (Note note : part.notes()) {
                heard[note.measure()][note.pitch() % 12] +=
                        part.drums() ? 0 : 0.25 + Math.min(2, note.lengthQuarters());
            }
        }
        double[][] logs = {
            Arrays.stream(MAJOR).mapToDouble(Math::log).toArray(),
            Arrays.stream(MINOR).mapToDouble(Math::log).toArray()
        };
        double[][] fits = new double[heard.length][24];
        for (int bar = 0; bar < heard.length; bar++) {
            double all = 1 + Arrays.stream(heard[bar]).sum();
            for (int key = 0; key < 24; key++) {
                int tonic = 7 * key + (key < 12 ? 0 : 9);
                for (int pitch = 0; pitch < 12; pitch++) {
                    fits[bar][key] += heard[bar][pitch] / all * logs[key / 12][Math.floorMod(pitch - tonic, 12)];
                }
            }
        }
        return fits;
    }

    /** The choice for each bar that gives the greatest sum of fits, less the cost of each change. */
    static int[] bestPath(double[][] fits, IntToDoubleFunction changeCost) {
        int choices = fits[0].length;
        int[][] from = new int[fits.length][choices];
        double[] sums = fits[0].clone();
        for (int bar = 1; bar < fits.length; bar++) {
            int leader = greatest(sums);
            double changed = sums[leader] - changeCost.applyAsDouble(bar);
            for (int i = 0; i < choices; i++) {
                from[bar][i] = sums[i] >= changed ? i : leader;
                sums[i] = Math.max(sums[i], changed) + fits[bar][i];
            }
        }
        int[] path = new int[fits.length];
        for (int bar = fits.length - 1, choice = greatest(sums); bar >= 0; choice = from[bar--][choice]) {
            path[bar] = choice;
        }
        return path;
    }

    private static int greatest(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            best = values[i] > values[best] ? i : best;
        }
        return best;
    }
}
