package dev.colla.engine.follow;

/** Natural logarithms to about three decimals, from a table: several times quicker than {@link Math#log}. */
public final class FastLog {
    private static final int BITS = 9;
    private static final double LN2 = StrictMath.log(2);
    private static final float[] MANTISSAS = new float[1 << BITS];

    static {
        for (int i = 0; i < MANTISSAS.length; i++) {
            MANTISSAS[i] = (float) StrictMath.log(1 + (i + 0.5) / MANTISSAS.length);
        }
    }

    private FastLog() {}

    /** The logarithm of a positive number. */
    public static double of(double x) {
        long bits = Double.doubleToRawLongBits(x);
        return ((int) (bits >>> 52) - 1023) * LN2 + MANTISSAS[(int) (bits >>> (52 - BITS)) & ((1 << BITS) - 1)];
    }

    /** About {@code exp(-cost)} for a cost of 0 or more, and 0 from 16 on. */
    public static double odds(double cost) {
        double x = Math.max(0, 1 - cost / 16);
        x *= x;
        x *= x;
        x *= x;
        return x * x;
    }
}
