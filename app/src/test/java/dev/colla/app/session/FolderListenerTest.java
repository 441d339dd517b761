package dev.colla.app.session;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.colla.analysis.find.Library;
import dev.colla.analysis.find.Progress;
import dev.colla.analysis.review.SoloGuess;
import dev.colla.engine.sim.SimulatedPlayer;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderListenerTest {
    private final Score score = Demo.score();

    private Take playing(String solo) {
        return new SimulatedPlayer(score, Solo.parse(score, solo), 1).onsets(30).perform();
    }

    @Test
    void aPieceIsNamedOnceWithItsKeyAndTheKeysThenGoToItsEngine(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("air.musicxml"), Demo.bytes());
        FolderListener listener = new FolderListener(Library.load(folder, line -> {}, Progress.NONE));
        Take take = playing("1");
        List<FolderListener.Found> found = new ArrayList<>();
        List<Integer> passedOn = new ArrayList<>();
        for (int i = 0; i < take.size(); i++) {
            listener.send(take.nanos(i), take.status(i), take.data1(i) + 3, take.data2(i));
            listener.recognise().ifPresent(piece -> {
                found.add(piece);
                listener.sendTo((nanos, status, data1, data2) -> passedOn.add(data1));
            });
        }
        assertEquals(1, found.size());
        assertEquals(List.of(file, 3), List.of(found.get(0).file(), found.get(0).transposition()));
        assertEquals(take.size(), found.get(0).opening().size() + passedOn.size());
    }

    @Test
    void theSoloIsToldFromWhatIsPlayed() {
        for (String solo : List.of("1", "2", "2:left", "all")) {
            assertEquals(
                    Solo.parse(score, solo).spec(),
                    SoloGuess.of(score, playing(solo)).spec());
        }
    }
}
