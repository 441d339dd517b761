package dev.colla.device.synth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every sound of the bundled bank, by measurement. */
class GeneralMidiTest {
    /** Its upper partials are not harmonic. */
    private static final int GLOCKENSPIEL = 9;

    /** Tubular bells, the timpani, and the drums and effects at the end of the list have no harmonic series. */
    private static boolean isPitched(int program) {
        return program < 112 && program != 14 && program != 47;
    }

    @Test
    void everyProgramSoundsInTuneAndLouderWithVelocity() throws IOException {
        List<String> faults = new ArrayList<>();
        for (int first = 0; first < 128; first += 16) {
            try (Audition audition = new Audition(Audition.bundled())) {
                for (int program = first; program < first + 16; program++) {
                    check(audition, program, faults);
                }
            }
        }
        assertEquals(List.of(), faults);
    }

    private static void check(Audition audition, int program, List<String> faults) {
        int middle = Attacks.middleKey(program);
        for (int key : new int[] {middle - 7, middle, middle + 7}) {
            float[][] notes = IntStream.of(30, 60, 90, 120)
                    .mapToObj(velocity -> audition.note(0, program, key, velocity))
                    .toArray(float[][]::new);
            double[] levels = Stream.of(notes).mapToDouble(Audition::decibels).toArray();
            double cents = isPitched(program) ? Audition.centsFrom(key, program == GLOCKENSPIEL ? 1 : 6, notes[2]) : 0;
            boolean louder = IntStream.range(1, 4).allMatch(i -> levels[i] > levels[i - 1] + 1);
            if (levels[2] < -55 || !louder || Math.abs(cents) > 25) {
                faults.add(program + " at key " + key + ": " + Arrays.toString(levels) + " dB, " + cents + " cents");
            }
        }
    }

    @Test
    void everyDrumSoundsAndLouderWithVelocity() throws IOException {
        try (Audition audition = new Audition(Audition.bundled())) {
            for (int key = 35; key <= 81; key++) {
                double soft = Audition.decibels(audition.note(9, 0, key, 50));
                double loud = Audition.decibels(audition.note(9, 0, key, 110));
                assertTrue(loud > -55 && loud > soft + 6, key + ": " + soft + " and " + loud + " dB");
            }
        }
    }

    @Test
    void theMeasureOfPitchHearsAQuarterTone() throws IOException {
        try (Audition audition = new Audition(Audition.bundled())) {
            audition.synth.send(Gervill.NOW, 0xE0, 0, 80);
            assertEquals(50, Audition.centsFrom(62, 6, audition.note(0, 0, 62, 90)), 10);
        }
    }

    @Test
    void bowedStringsAreSlowToSpeakAndAPianoIsNot() throws IOException {
        try (Gervill synth = new Gervill(Audition.bundled())) {
            Map<Integer, Integer> attacks = Attacks.measure(synth, List.of(0, 6, 42, 49));
            assertEquals(Set.of(42, 49), attacks.keySet());
            assertTrue(attacks.get(42) > 25 && attacks.get(49) > attacks.get(42), attacks.toString());
            assertTrue(Audition.decibels(Audition.stereo(synth, 0.1)) < -90, "the measuring is not heard");
        }
    }

    @Test
    void aNoteRingsOnInTheRoom() throws IOException {
        try (Gervill synth = new Gervill(Audition.bundled())) {
            synth.send(Gervill.NOW, 0xC0, 71, 0);
            synth.send(Gervill.NOW, 0x90, 62, 90);
            double note = Audition.decibels(Audition.stereo(synth, 0.5));
            synth.send(Gervill.NOW, 0xB0, 120, 0);
            Audition.stereo(synth, 0.05);
            double early = Audition.decibels(Audition.stereo(synth, 0.25));
            Audition.stereo(synth, 0.25);
            double late = Audition.decibels(Audition.stereo(synth, 0.25));
            assertEquals(-17, early - note, 7);
            assertEquals(1.5, 60 * 0.5 / (early - late), 0.4, "seconds to fall by 60 dB");
        }
    }

    @Test
    void withNoBankAtAllJavasOwnSoundsPlay() {
        try (Audition audition = new Audition(Sounds.madeUp())) {
            assertTrue(Audition.decibels(audition.note(0, 0, 60, 100)) > -45);
        }
    }
}
