package dev.colla.engine.accompany;

/** The tempo that the player mostly keeps: the median of their last seconds, which a ritardando does not move. */
final class UsualTempo {
    private static final int SAMPLES = 24;
    private static final double SAMPLE_SECONDS = 1;

    private final double[] logPaces = new double[SAMPLES];
    private int count;
    private double played;
    private double written;

    void clear() {
        count = 0;
        played = 0;
        written = 0;
    }

    /** Takes a gap of so many written seconds. */
    void add(double writtenSeconds, double playedSeconds) {
        written += writtenSeconds;
        played += playedSeconds;
        if (played >= SAMPLE_SECONDS) {
            logPaces[count++ % SAMPLES] = Math.log(played / written);
            played = 0;
            written = 0;
        }
    }

    /** The logarithm of the pace, or {@code unknown} before there are three seconds to go by. */
    double logPace(double unknown) {
        int size = Math.min(count, SAMPLES);
        for (int i = 0; size >= 3 && i < size; i++) {
            int below = 0;
            for (int j = 0; j < size; j++) {
                below += logPaces[j] < logPaces[i] || (logPaces[j] == logPaces[i] && j < i) ? 1 : 0;
            }
            if (below == (size - 1) / 2) {
                return logPaces[i];
            }
        }
        return unknown;
    }
}
