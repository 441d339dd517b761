package dev.colla.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the passages that go over earlier music again, despite slips, ornaments and small variations. Each grows both
 * ways from a few notes that recur exactly, and steps over a difference to the nearest note where the two agree again.
 */
final class ApproximateRepeats {
    /** How many notes in a row must recur to start from. */
    private static final int SEED = 5;
    /** How many of a seed's latest occurrences are tried, and how many echoes one note may be in. Bounds the work. */
    private static final int TRIES = 24;
    /** How many notes in a row must agree after a difference. */
    private static final int AGREEMENT = 3;
    /** The most notes that one difference may span, in both passages together. */
    private static final int WIDEST_DIFFERENCE = 48;
    /** How far the score, agreeing notes less differing ones, may fall below its best before the echo has ended. */
    private static final int DROP = 40;

    /** A passage and the earlier one that it goes over. */
    static final class Echo {
        /** The earlier passage's first note. */
        final int source;
        /** For each note of the earlier passage, and for its end, the note where the echo has got to. */
        final int[] counterparts;
        /** Agreeing notes less differing ones. */
        final int score;

        Echo(int source, int[] counterparts, int score) {
            this.source = source;
            this.counterparts = counterparts;
            this.score = score;
        }

        int start() {
            return counterparts[0];
        }

        int end() {
            return counterparts[counterparts.length - 1];
        }
    }

    private final int[] pitches;
    private final int[] counterparts;
    private int score;

    private ApproximateRepeats(int[] pitches) {
        this.pitches = pitches;
        counterparts = new int[pitches.length + 1];
    }

    /** The echoes that score at least {@code minScore}, in notes that are ordered by time and then by pitch. */
    static List<Echo> in(int[] pitches, int minScore) {
        return new ApproximateRepeats(pitches).find(minScore);
    }

    private List<Echo> find(int minScore) {
        int count = pitches.length;
        int[] latest = new int[Integer.highestOneBit(count + 1) * 8];
        Arrays.fill(latest, -1);
        int[] previous = new int[count];
        int[] reachedAtLag = new int[count];
        int[] depth = new int[count];
        List<Echo> echoes = new ArrayList<>();
        for (int at = 0; at + SEED <= count; at++) {
            int hash = 0;
            for (int i = 0; i < SEED; i++) {
                hash = (hash + pitches[at + i]) * 0x9E3779B1;
            }
            int slot = (hash >>> 8) & (latest.length - 1);
            previous[at] = latest[slot];
            latest[slot] = at;
            int from = previous[at];
            for (int tries = 0; tries < TRIES && from >= 0 && depth[at] < TRIES; tries++, from = previous[from]) {
                if (at - from < minScore || reachedAtLag[at - from] > at || !agree(from, at, 1, SEED)) {
                    continue;
                }
                score = 0;
                int last = grow(from, at, 1);
                int first = grow(from, at, -1);
                for (int note = first; note <= last; note++) {
                    int lag = counterparts[note] - note;
                    reachedAtLag[lag] = Math.max(reachedAtLag[lag], counterparts[note] + 1);
                }
                if (score >= minScore) {
                    counterparts[last + 1] = counterparts[last] + 1;
                    echoes.add(new Echo(first, Arrays.copyOfRange(counterparts, first, last + 2), score));
                    for (int note = at; note <= counterparts[last]; note++) {
                        depth[note]++;
                    }
                }
            }
        }
        return echoes;
    }

    /** Fills {@link #counterparts} from a pair of equal notes on, adds to the score, and returns the last source note. */
    private int grow(int from, int at, int step) {
        int source = from;
        int echo = at;
        int running = score;
        int last = from;
        while (source >= 0 && echo < pitches.length && source < echo && running > score - DROP) {
            if (pitches[source] == pitches[echo]) {
                counterparts[source] = echo;
                if (++running > score) {
                    score = running;
                    last = source;
                }
                source += step;
                echo += step;
                continue;
            }
            int skips = nearestAgreement(source, echo, step, Math.min(WIDEST_DIFFERENCE, 2 + score / 2));
            if (skips < 0) {
                break;
            }
            int inSource = skips >> 8;
            int inEcho = skips & 255;
            for (int i = 0; i < inSource; i++) {
                counterparts[source + step * i] = echo + step * (i * inEcho / inSource);
            }
            source += step * inSource;
            echo += step * inEcho;
            running -= Math.max(inSource, inEcho);
        }
        return last;
    }

    /** The notes to skip in the source (high byte) and the echo (low byte), or -1. A wider step needs more proof. */
    private int nearestAgreement(int source, int echo, int step, int widest) {
        for (int width = 1; width <= widest; width++) {
            for (int inSource = 0; inSource <= width; inSource++) {
                int from = source + step * inSource;
                int at = echo + step * (width - inSource);
                if (from < at && agree(from, at, step, AGREEMENT + width / 8)) {
                    return inSource << 8 | (width - inSource);
                }
            }
        }
        return -1;
    }

    private boolean agree(int source, int echo, int step, int count) {
        for (int i = 0; i < count; i++) {
            int from = source + step * i;
            int at = echo + step * i;
            if (from < 0 || at >= pitches.length || pitches[from] != pitches[at]) {
                return false;
            }
        }
        return true;
    }
}
