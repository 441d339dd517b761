package dev.colla.device.synth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class BackgroundLoaderTest {
    private static final int CELLO = 42;

    @Test
    void aSoundThatIsMissingHoldsNoOtherPartUpAndTakesOverWhenItIsThere() throws IOException {
        Sounds bank = Audition.bundled();
        List<Integer> found = new ArrayList<>();
        Sounds sounds = (program, drums) -> {
            found.add(program);
            return bank.find(program, drums);
        };
        List<Runnable> jobs = new ArrayList<>();
        try (Gervill synth = new Gervill(sounds)) {
            BackgroundLoader loader =
                    new BackgroundLoader(new LoadedSynth(synth, sounds, Map.of()), Set.of(0), jobs::add, notice -> {});
            loader.send(0, 0xC1, CELLO, 0);
            loader.send(0, 0xC2, CELLO, 0);
            assertTrue(fading(loader, synth) > 10, "it is still a piano");
            assertFalse(found.contains(CELLO));
            assertEquals(1, jobs.size());

            jobs.get(0).run();
            assertTrue(fading(loader, synth) < 4, "it is bowed");
            assertTrue(loader.attackMillis(CELLO) > 25);
        }
    }

    /** By how many decibels a held note has faded after two seconds. */
    private static double fading(BackgroundLoader loader, Gervill synth) {
        loader.send(0, 0x91, 60, 90);
        double first = Audition.decibels(Audition.stereo(synth, 0.5));
        Audition.stereo(synth, 1.5);
        double later = Audition.decibels(Audition.stereo(synth, 0.5));
        loader.send(0, 0xB1, 120, 0);
        assertTrue(first > -45);
        return first - later;
    }
}
