package dev.colla.app.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TabsTest {
    private final Tabs tabs = new Tabs();

    private Tab open(List<String> batches, CompletableFuture<?> network) {
        Tab tab = tabs.open(batch -> {
            batches.add(batch);
            return network;
        });
        Served.await("the greeting", () -> !batches.isEmpty());
        return tab;
    }

    @Test
    @Timeout(120)
    void aStuckTabHoldsUpNobodyAndCatchesUpWhenItWakes() {
        List<String> toStuck = new CopyOnWriteArrayList<>();
        List<String> toLively = new CopyOnWriteArrayList<>();
        CompletableFuture<Boolean> network = new CompletableFuture<>();
        try (Tab stuck = open(toStuck, network);
                Tab lively = open(toLively, CompletableFuture.completedFuture(true))) {
            for (int i = 0; i < 3 * Tab.CAPACITY; i++) {
                tabs.place("\"place " + i + "\"");
            }
            tabs.state("latest");
            Served.await("the lively tab", () -> toLively.toString().contains("latest"));
            assertEquals(1, toStuck.size());

            network.complete(true);
            Served.await("the stuck tab", () -> toStuck.size() == 2);
            assertTrue(toStuck.get(1).contains("latest"));
            assertTrue(toStuck.get(1).contains("\"place " + (3 * Tab.CAPACITY - 1) + "\""));
            assertFalse(toStuck.get(1).contains("\"place 0\""), "it was sent all that it had missed");
        }
    }

    @Test
    void oneTabAtATimeMakesTheSound() {
        List<String> toFirst = new CopyOnWriteArrayList<>();
        List<String> toSecond = new CopyOnWriteArrayList<>();
        try (Tab first = open(toFirst, CompletableFuture.completedFuture(true))) {
            Tab second = open(toSecond, CompletableFuture.completedFuture(true));
            PageSpeaker speaker = new PageSpeaker();
            speaker.speakThrough(first, 0);
            speaker.speakThrough(second, 0);
            speaker.send(0, 0x90, 60, 80);
            Served.await("the second tab's note", () -> toSecond.toString().contains("[144,60,80]"));
            speaker.forget(second);
            tabs.close(second);
            speaker.send(0, 0x90, 62, 80);
            Served.await("the first tab's note", () -> toFirst.toString().contains("[144,62,80]"));
            assertFalse(toFirst.toString().contains("[144,60,80]"));
        }
    }
}
