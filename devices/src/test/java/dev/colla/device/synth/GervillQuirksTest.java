package dev.colla.device.synth;

import static dev.colla.device.bank.MadeBank.pairs;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.colla.device.bank.MadeBank;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** A user's own bank is played as the format means it. */
class GervillQuirksTest {
    private static double range(MadeBank bank, int key) throws IOException {
        try (Audition audition =
                new Audition(Audition.of(bank.presetZone(pairs(41, 0)).open()))) {
            return Audition.decibels(audition.note(0, 0, key, 110)) - Audition.decibels(audition.note(0, 0, key, 40));
        }
    }

    @Test
    void eachZoneHasItsOwnCurveOfVelocity() throws IOException {
        double usual = 40 * Math.log10(110 / 40.0);
        for (int amount : new int[] {960, 480, 0}) {
            MadeBank bank = new MadeBank()
                    .instrumentZone(pairs(43, 59 << 8, 54, 1, 48, 10, 52, 1, 53, 0))
                    .instrumentZone(pairs(43, 60 | 127 << 8, 54, 1, 53, 0), 0x0502, 48, amount, 0, 0);
            assertEquals(usual * amount / 960, range(bank, 69), 1);
        }
    }

    @Test
    void softNotesAreNotMuffled() throws IOException {
        MadeBank filtered = new MadeBank().instrumentZone(pairs(8, 7200, 54, 1, 53, 0));
        assertEquals(40 * Math.log10(110 / 40.0), range(filtered, 81), 1);
    }
}
