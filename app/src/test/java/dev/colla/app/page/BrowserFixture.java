package dev.colla.app.page;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.colla.app.cli.SimulatedPiano;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** A browser for each class of tests, and a server for each test, which fails if one of the page's scripts did. */
abstract class BrowserFixture {
    static Chromium page;

    @TempDir
    Path folder;

    Served served;

    @BeforeAll
    static void startTheBrowser() {
        page = new Chromium();
    }

    @AfterAll
    static void closeTheBrowser() {
        if (page != null) {
            page.close();
            page = null;
        }
    }

    @AfterEach
    void noScriptFailed() {
        page.driver.get("about:blank");
        page.driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        if (served != null) {
            served.close();
        }
        SimulatedPiano.unplug();
        assertEquals(List.of(), page.faults());
    }
}
