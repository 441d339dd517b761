package dev.colla.device.synth;

/**
 * Turns the sound up, and down again just as far as keeps it under the ceiling. It adds no delay: the gain falls
 * smoothly towards a peak within the block at hand, and recovers over a fraction of a second. One thread at a time.
 */
final class Limiter {
    /** One decibel below full scale. */
    static final float CEILING = 0.89f;

    /** The share of the way back to full gain that a frame goes: a time constant of 0.4 s. */
    private static final float RECOVERY = 2.5f / Gervill.FRAMES_PER_SECOND;

    private float gain = Gervill.GAIN;

    /** Writes a block of stereo samples as 16-bit little-endian ones. Returns whether any is not silent. */
    boolean pass(float[] samples, byte[] out) {
        // The steepest line down from the present gain that passes under every frame's own limit.
        float slope = (Gervill.GAIN - gain) * RECOVERY;
        float lowest = Gervill.GAIN;
        for (int i = 0; i < samples.length; i++) {
            float size = Math.abs(samples[i]);
            if (size * Gervill.GAIN > CEILING) {
                int frames = i / 2 + 1;
                slope = Math.min(slope, (CEILING / size - gain) / frames);
                lowest = Math.min(lowest, CEILING / size);
            }
        }
        int any = 0;
        for (int i = 0; i < samples.length; i++) {
            if (i % 2 == 0) {
                gain = slope < 0 ? Math.max(lowest, gain + slope) : gain + slope;
            }
            int value = (int) (samples[i] * gain * Short.MAX_VALUE);
            out[2 * i] = (byte) value;
            out[2 * i + 1] = (byte) (value >> 8);
            any |= value;
        }
        return any != 0;
    }
}
