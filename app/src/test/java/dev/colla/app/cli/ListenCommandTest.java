package dev.colla.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.colla.fixtures.Study;
import dev.colla.midi.Messages;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.midi.ShortMessage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListenCommandTest {
    private final Study study = new Study(1);
    private final StringWriter said = new StringWriter();

    @TempDir
    Path folder;

    @BeforeEach
    void plug() {
        SimulatedPiano.plug("Upright");
    }

    @AfterEach
    void unplug() {
        SimulatedPiano.unplug();
    }

    private int listen(String... options) throws IOException {
        Path score = Files.writeString(folder.resolve("study.xml"), study.pianoXml());
        String[] args = Stream.concat(Stream.of("listen", "" + score, "--out", "upright"), Stream.of(options))
                .toArray(String[]::new);
        return Colla.run(new PrintWriter(said), new PrintWriter(said), args);
    }

    @Test
    void aHandIsPlayedFromABarToTheEndInAnotherKeyAndTheCommandEnds() throws IOException {
        assertEquals(0, listen("--parts", "right", "--start", "47", "--transpose", "2"), said::toString);
        assertEquals(
                IntStream.range(4 * 46, 4 * 48)
                        .mapToObj(beat -> study.pitch(beat) + 2)
                        .toList(),
                SimulatedPiano.HEARD.stream()
                        .filter(message -> Messages.isStrike(message.getStatus(), message.getData2()))
                        .map(ShortMessage::getData1)
                        .toList());
        assertFalse(said.toString().contains("play any part"), said::toString);
    }

    @Test
    void aPartThatIsNotThereIsOneLine() throws IOException {
        assertEquals(1, listen("--parts", "tuba"));
        assertEquals(1, said.toString().lines().count(), said::toString);
    }
}
