package dev.colla.device.synth;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeatingTest {
    private final Map<Integer, Integer> pans = new HashMap<>();
    private final Map<Integer, Integer> reverbs = new HashMap<>();
    private final Seating seating = new Seating((nanos, status, data1, data2) -> {
        if (status >> 4 == 0xB) {
            (data1 == 10 ? pans : reverbs).put(status & 15, data2);
        }
    });

    private void programs(int... programs) {
        IntStream.range(0, programs.length).forEach(channel -> seating.send(0, 0xC0 | channel, programs[channel], 0));
    }

    @Test
    void aQuintetSitsFromViolinsToCelloAroundThePiano() {
        programs(0, 0, 40, 40, 41, 42);
        assertEquals(Map.of(2, 35, 3, 49, 4, 76, 5, 86), pans);
    }

    @Test
    void aStringSectionSpreadsOutButOneAloneStaysInTheMiddle() {
        programs(0, 48);
        assertEquals(Map.of(), pans);
        programs(0, 48, 48, 48);
        assertEquals(Map.of(1, 36, 2, 64, 3, 92), pans);
    }

    @Test
    void pizzicatoDoesNotMoveThePlayer() {
        programs(42);
        programs(45);
        assertEquals(Map.of(0, 86), pans);
    }

    @Test
    void aScoresOwnPanAndReverbAreKeptButNotANotationProgramsDefaults() {
        seating.send(0, 0xB0, 10, 100);
        seating.send(0, 0xB0, 91, 80);
        programs(40, 42);
        seating.send(0, 0xB1, 10, 64);
        seating.send(0, 0xB1, 91, 0);
        assertEquals(Map.of(0, 100, 1, 86), pans);
        assertEquals(Map.of(0, 80, 1, 40), reverbs);
    }
}
