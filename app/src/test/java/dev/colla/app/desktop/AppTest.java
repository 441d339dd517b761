package dev.colla.app.desktop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.app.page.Served;
import dev.colla.app.page.Visitor;
import dev.colla.app.piece.PieceRequest;
import dev.colla.app.session.SessionOptions;
import dev.colla.app.settings.DataFolder;
import dev.colla.app.settings.DeviceChoices;
import dev.colla.device.SynthSettings;
import dev.colla.fixtures.Study;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The app with its real server, and a screen that notes what it is asked to show. */
@Timeout(180)
class AppTest implements Screen {
    private static final SessionOptions NO_DEVICES = new SessionOptions(
            new DeviceChoices("none", "page", "", ""),
            SynthSettings.defaults(),
            null,
            true,
            false,
            null,
            PieceRequest.NONE);

    private final List<String> browsed = new CopyOnWriteArrayList<>();
    private final List<String> told = new CopyOnWriteArrayList<>();
    private volatile boolean hasBrowser = true;
    private Duration patience = Duration.ofMinutes(1);

    @TempDir
    Path folder;

    private Path data;

    @BeforeEach
    void chooseTheDataFolder() {
        data = folder.resolve("data");
    }

    @Override
    public boolean browse(String address) {
        browsed.add(address);
        return hasBrowser;
    }

    @Override
    public void tell(String message) {
        told.add(message);
    }

    private CompletableFuture<Integer> start(Path score) {
        App app = new App(new DataFolder(data), NO_DEVICES, this, patience);
        return CompletableFuture.supplyAsync(() -> app.run(score), task -> new Thread(task).start());
    }

    private Visitor tab() {
        Served.await("the browser", () -> !browsed.isEmpty());
        return new Visitor(URI.create(browsed.get(0)));
    }

    private String log() throws IOException {
        return Files.readString(data.resolve("colla.log"));
    }

    @Test
    void aSecondStartShowsItsScoreInTheRunningPageAndQuitEndsThat() throws IOException {
        CompletableFuture<Integer> first = start(new Study(1).write(folder.resolve("monday.musicxml")));
        try (Visitor tab = tab()) {
            tab.await("state", "added/monday.musicxml");

            assertEquals(
                    0,
                    start(new Study(2).write(folder.resolve("Für A+B & co.musicxml")))
                            .join());
            assertEquals(0, start(null).join());

            tab.await("state", "added/Fur-A-B-co.musicxml");
            assertEquals(List.of(browsed.get(0), browsed.get(0), browsed.get(0)), browsed);
            assertFalse(first.isDone());
            tab.send("quit");
            assertEquals(0, first.join());
        }
        assertEquals(List.of(), told);
        assertTrue(log().matches("(?s).*starting Colla .*ready: the page is at .* ended\\R"), log());
    }

    @Test
    void aFileThatIsNoScoreIsNamedAndTheAppRunsAllTheSame() throws IOException {
        CompletableFuture<Integer> first = start(Files.writeString(folder.resolve("letter.mid"), "Dear Anna"));
        try (Visitor tab = tab()) {
            Served.await("the message", () -> !told.isEmpty());
            assertEquals(1, start(folder.resolve("gone.mid")).join());
            tab.send("quit");
            assertEquals(0, first.join());
        }
        assertTrue(told.get(0).matches("(?s)Colla could not open the score: .*letter.mid.*colla.log"), told.get(0));
        assertTrue(told.get(1).contains("gone.mid is not a file"), told.get(1));
        assertTrue(log().contains("letter.mid"));
    }

    @Test
    void withNoBrowserItSaysWhereThePageIs() {
        hasBrowser = false;
        CompletableFuture<Integer> app = start(null);
        try (Visitor tab = tab()) {
            Served.await("the message", () -> !told.isEmpty());
            tab.send("quit");
            assertEquals(0, app.join());
        }
        assertTrue(told.get(0).endsWith("Open this address in one: " + browsed.get(0)), told.get(0));
    }

    @Test
    void aDataFolderThatCannotBeMadeIsShownAsTheCause() throws IOException {
        Files.writeString(data, "a file");

        assertEquals(1, start(null).join());

        assertEquals(
                List.of("Colla could not start: cannot write " + data
                        + " (a file is in the way); check that the folder can be written to"),
                told);
    }

    @Test
    void anAppThatHangsIsNamedAndOneThatEndsIsReplaced() throws IOException {
        CompletableFuture<Integer> later;
        try (InstanceLock hung = new InstanceLock(data)) {
            assertTrue(hung.take());
            later = start(null);
            patience = Duration.ofMillis(300);
            assertEquals(1, start(null).join());
            assertEquals(List.of(), browsed);
        }
        try (Visitor tab = tab()) {
            tab.send("quit");
            assertEquals(0, later.join());
        }
        assertEquals(1, told.size());
        assertTrue(told.get(0).contains("another Colla is running and does not answer"), told.get(0));
    }

    @Test
    void theAddressThatACrashLeftBehindIsNotShown() throws IOException {
        Files.writeString(Files.createDirectory(data).resolve("running.txt"), "http://127.0.0.1:0/\n");
        CompletableFuture<Integer> app = start(null);
        try (Visitor tab = tab()) {
            assertEquals(browsed.get(0) + "\n", Files.readString(data.resolve("running.txt")));
            tab.send("quit");
            assertEquals(0, app.join());
        }
        assertFalse(Files.exists(data.resolve("running.txt")));
    }

    @Test
    void theLogKeepsItsLatestLinesWithinBoundsAndEachOnOneLine() throws IOException {
        AppLog log = new AppLog(data);
        for (int i = 0; i < 7; i++) {
            log.add("x".repeat(AppLog.MOST_BYTES / 2));
        }
        log.add("a title\nwith a break");

        assertEquals(2, log().lines().count());
        assertTrue(log().strip().endsWith(" a title with a break"));
        assertEquals(2, Files.readAllLines(data.resolve("colla-earlier.log")).size());
    }
}
