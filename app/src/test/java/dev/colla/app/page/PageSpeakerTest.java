package dev.colla.app.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.colla.device.bank.BankBytes;
import dev.colla.device.bank.BundledBank;
import dev.colla.device.bank.Preset;
import dev.colla.device.bank.Sample;
import dev.colla.device.bank.SoundFont;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page as an output, seen from its socket. */
class PageSpeakerTest {
    @TempDir
    Path folder;

    private Served serve() {
        return new Served(folder, "demo", "--page", "--out", "page");
    }

    @Test
    void aTabThatBeginsToSoundIsBriefedAndPredictedNotesComeWithTheirTimes() {
        try (Served served = serve();
                Visitor first = new Visitor(served);
                Visitor second = new Visitor(served)) {
            first.send("speaker", "delay", 45);
            first.await("programs", "[0");
            first.send("simulate");
            Served.await(
                    "a predicted note",
                    () -> first.all("sound").stream()
                            .anyMatch(sound -> sound.getAsJsonArray().size() == 4));
            second.send("speaker", "delay", 45);
            first.await("hush", "{}");
            Served.await(
                    "its programs",
                    () -> second.all("sound").stream()
                            .anyMatch(sound -> sound.getAsJsonArray().get(0).getAsInt() >> 4 == 0xC));
        }
    }

    @Test
    void onlyInstrumentsAreServed() throws Exception {
        try (Served served = serve()) {
            assumeTrue(BundledBank.isPresent() || System.getenv("CI") != null, "the bank was not fetched");
            byte[] file = served.get("/sound/68.sf2").body();
            Preset oboe = new SoundFont(BankBytes.of(file), Optional.empty())
                    .preset(68, false)
                    .orElseThrow();
            assertTrue(oboe.samples().size() > 3 && oboe.samples().stream().noneMatch(Sample::compressed));
            for (String name : List.of("128.sf2", "-1.sf2", "piano.sf2", "LICENSE")) {
                assertEquals(404, served.get("/sound/" + name).statusCode(), name);
            }
        }
    }

    @Test
    void aMessageThatIsNotMidiIsRefused() {
        try (Served served = serve();
                Visitor tab = new Visitor(served)) {
            tab.send("midi", "status", 0xF0, "data1", 1, "data2", 1);
            tab.await("notice", "'refusal':true");
        }
    }
}
