package dev.colla.device.synth;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.colla.device.bank.BundledBank;
import dev.colla.device.bank.SoundFont;
import dev.colla.score.CollaException;
import java.io.IOException;

/** Plays single notes on the synth with no reverberation, and measures them. */
final class Audition implements AutoCloseable {
    private static final double RATE = Gervill.FRAMES_PER_SECOND;

    final Gervill synth;

    Audition(Sounds sounds) {
        synth = new Gervill(sounds);
    }

    static Sounds bundled() throws IOException {
        assumeTrue(BundledBank.isPresent() || System.getenv("CI") != null, "the bank was not fetched");
        return of(BundledBank.open());
    }

    static Sounds of(SoundFont font) {
        return Sounds.of(font, failure -> new CollaException(failure.getMessage()));
    }

    /** The first 0.6 s of a note, in mono. */
    float[] note(int channel, int program, int key, int velocity) {
        synth.send(Gervill.NOW, 0xB0 | channel, 91, 0);
        synth.send(Gervill.NOW, 0xC0 | channel, program, 0);
        synth.send(Gervill.NOW, 0x90 | channel, key, velocity);
        float[] both = stereo(synth, 0.6);
        synth.send(Gervill.NOW, 0xB0 | channel, 120, 0);
        stereo(synth, 0.1);
        float[] mono = new float[both.length / 2];
        for (int i = 0; i < mono.length; i++) {
            mono[i] = both[2 * i] + both[2 * i + 1];
        }
        return mono;
    }

    static float[] stereo(Gervill synth, double seconds) {
        float[] samples = new float[2 * Gervill.BLOCK_FRAMES * (int) (seconds * RATE / Gervill.BLOCK_FRAMES)];
        synth.render(samples);
        return samples;
    }

    static double decibels(float[] sound) {
        double energy = 1e-20;
        for (float sample : sound) {
            energy += sample * sample;
        }
        return 10 * Math.log10(energy / sound.length);
    }

    /** How far a sound is from a key's pitch, within a little over a semitone: where its first partials are strongest. */
    static double centsFrom(int key, int partials, float[] sound) {
        double best = 0;
        double strongest = 0;
        for (int cents = -120; cents <= 120; cents += 5) {
            double hertz = 440 * Math.pow(2, (key - 69 + cents / 100.0) / 12);
            double strength = 0;
            for (int partial = 1; partial <= partials; partial++) {
                strength += power(sound, partial * hertz);
            }
            if (strength > strongest) {
                strongest = strength;
                best = cents;
            }
        }
        return best;
    }

    /** Goertzel's sum, in windows of 50 ms, which are too short to split a vibrato into side bands. */
    private static double power(float[] sound, double hertz) {
        int window = 2205;
        double turn = 2 * Math.cos(2 * Math.PI * hertz / RATE);
        double total = 0;
        for (int start = window; start + window <= sound.length; start += window) {
            double last = 0;
            double before = 0;
            for (int i = start; i < start + window; i++) {
                double next = sound[i] + turn * last - before;
                before = last;
                last = next;
            }
            total += last * last + before * before - turn * last * before;
        }
        return total;
    }

    @Override
    public void close() {
        synth.close();
    }
}
