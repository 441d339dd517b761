package dev.colla.bench.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SessionSimulationTest {
    private static final int SEEDS = 400;
    private static Repertoire repertoire;

    @BeforeAll
    static void writeTheMusic(@TempDir Path folder) throws IOException {
        repertoire = new Repertoire(folder);
    }

    @Test
    void aHostWithNoOutputDoesNotWaitOnTheSystemsClock() {
        assertEquals(
                Optional.empty(), SessionSimulation.run(repertoire, 48_268, 1, PlantedFault.NONE, new TreeMap<>()));
    }

    @Test
    void aPartThatIsHeardWhileAPartnersTakeIsPreparedDoesNotSwapThePlayers() {
        assertEquals(
                Optional.empty(), SessionSimulation.run(repertoire, 70_561, 1, PlantedFault.NONE, new TreeMap<>()));
    }

    @Test
    void everySessionKeepsItsPromises() {
        Map<String, Integer> tally = new TreeMap<>();

        SessionSimulation.run(repertoire, 0, SEEDS, PlantedFault.NONE, tally).ifPresent(story -> fail(story));

        for (String met : List.of(
                "accompaniments checked",
                "silences checked",
                "takes replayed",
                "takes rescued",
                "takes reported lost",
                "overflows reported",
                "pieces recognised",
                "refusals")) {
            assertTrue(tally.getOrDefault(met, 0) >= 5, () -> "too few " + met + ": " + tally);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "NO_ENGINE_BETWEEN_TAKES, keys are in no take",
        "RECORDING_STOPS_THE_ENGINE, no longer accompanied",
        "LOADS_ON_THE_SESSIONS_THREAD, sounds after Stop",
        "LOADS_ON_THE_SESSIONS_THREAD, the exit waits"
    })
    void aPlantedFaultIsFoundAndItsSeedTellsTheSameStoryAgain(PlantedFault fault, String finding) {
        for (long seed = 0; seed < SEEDS; seed++) {
            Optional<String> story = SessionSimulation.run(repertoire, seed, 1, fault, new TreeMap<>());
            if (story.isPresent() && story.get().contains(finding)) {
                assertTrue(story.get().contains("launch") && story.get().contains("seed " + seed + ": "), story::get);
                assertEquals(story, SessionSimulation.run(repertoire, seed, 1, fault, new TreeMap<>()));
                return;
            }
        }
        fail("no session showed it");
    }
}
