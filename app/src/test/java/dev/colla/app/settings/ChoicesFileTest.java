package dev.colla.app.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChoicesFileTest {
    private static final PieceChoices ETUDE = new PieceChoices(
            "/music/étude.musicxml",
            "Etude-00112233445566ff",
            "1:left",
            new DeviceChoices("Upright", "Upright", "off", "piano"),
            List.of("mode wait", "tempo 0.8", "volume 2 0.5", "transpose-auto"),
            List.of("2026-01-31_18-05-00.mid"),
            "",
            List.of());

    @TempDir
    Path root;

    private final List<String> said = new ArrayList<>();

    private ChoicesFile open() {
        return new ChoicesFile(new DataFolder(root), problem -> said.add(problem.toString()));
    }

    private static void keep(ChoicesFile choices, String fingerprint) {
        choices.remember(fingerprint, ETUDE);
        choices.save();
    }

    @Test
    void theKeyboardAndTheOrderOfThePiecesComeBack() {
        ChoicesFile choices = new ChoicesFile(new DataFolder(root), line -> {});
        PieceChoices other = new PieceChoices(
                "/b.mid", "", "", DeviceChoices.AUTOMATIC, List.of(), List.of(), "t.mid", List.of("tempo 0 66.0"));
        choices.remember("a", ETUDE);
        choices.remember(new KeyboardChoices(36, 96, "keys"));
        choices.remember("b", other);
        choices.remember("a", ETUDE);

        choices.save();

        ChoicesFile later = new ChoicesFile(new DataFolder(root), line -> {});
        assertEquals(List.of(ETUDE.file(), other.file()), later.recent());
        assertEquals(new KeyboardChoices(36, 96, "keys"), later.keyboard());
        assertEquals(Optional.of(other), later.find("b", ""));
    }

    @Test
    void aVersionOneFileOpens() throws IOException {
        try (InputStream fixture = getClass().getResourceAsStream("choices-1.json")) {
            Files.copy(fixture, root.resolve("choices.json"));
        }
        ChoicesFile choices = open();
        assertEquals(Optional.of(ETUDE), choices.find("00112233445566ff", "/moved.musicxml"));
        assertEquals(new DeviceChoices("Stage Piano", "synth", "", ""), choices.devices());
        assertEquals(List.of(), said);
    }

    @Test
    void anEditedScoreIsKnownByItsPath() {
        keep(open(), "before");
        assertEquals(Optional.of(ETUDE), open().find("after", ETUDE.file()));
        assertEquals(Optional.empty(), open().find("after", "/music/other.musicxml"));
    }

    @Test
    void twoRunningCollasKeepEachOthersChoices() {
        ChoicesFile one = open();
        ChoicesFile other = open();
        keep(one, "one");
        keep(other, "other");
        assertTrue(
                open().find("one", "").isPresent() && open().find("other", "").isPresent());
        assertEquals(List.of("choices.json"), List.of(root.toFile().list()));
    }

    @Test
    void aLaterVersionIsLeftAloneAndReportedOnce() throws IOException {
        String later = "{\"version\": 2, \"pieces\": [\"in another shape\"]}";
        Path file = Files.writeString(root.resolve("choices.json"), later);
        ChoicesFile choices = open();
        keep(choices, "etude");
        assertEquals(later, Files.readString(file));
        assertEquals(Optional.of(ETUDE), choices.find("etude", ""));
        assertEquals(1, said.size());
        assertTrue(said.get(0).contains("later Colla"), said.get(0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[]",
                "{}",
                "{\"version\": 1, \"pieces\": {\"a\": {\"so",
                "{\"version\": 1, \"pieces\": {\"a\": null}}"
            })
    void aDamagedFileIsKeptAndReported(String damaged) throws IOException {
        Files.writeString(root.resolve("choices-damaged.json"), "damaged before");
        Files.writeString(root.resolve("choices.json"), damaged);
        keep(open(), "etude");
        assertEquals("damaged before", Files.readString(root.resolve("choices-damaged.json")));
        assertEquals(damaged, Files.readString(root.resolve("choices-damaged-2.json")));
        assertEquals(Optional.of(ETUDE), open().find("etude", ""));
        assertEquals(1, said.size());
        assertTrue(said.get(0).contains("choices-damaged-2.json"), said.get(0));
    }

    @Test
    void anyTitleMakesAPlainFileName() {
        assertEquals("Gefrorne-Thranen", DataFolder.stem("../Gefrorne Thränen!"));
        assertEquals("score", DataFolder.stem("月光"));
        assertEquals("scoreNUL", DataFolder.stem("NUL"));
    }
}
