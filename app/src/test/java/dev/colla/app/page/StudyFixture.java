package dev.colla.app.page;

import dev.colla.app.cli.SimulatedPiano;
import dev.colla.fixtures.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.interactions.Actions;

/** A piano study in a real browser. It is played in real time, slowly enough for a busy machine's delays to be no wrong rhythm. */
abstract class StudyFixture extends BrowserFixture {
    static final int TEMPO = 120;

    final Study study = new Study(1);
    Path score;

    @BeforeEach
    void plug() throws IOException {
        SimulatedPiano.plug("Upright");
        score = Files.writeString(
                folder.resolve("study.musicxml"), study.pianoXml().replace("tempo='240'", "tempo='" + TEMPO + "'"));
    }

    void open(String... options) {
        List<String> words = new ArrayList<>(List.of("open", score.toString(), "--out", "upright"));
        words.addAll(List.of(options));
        served = new Served(folder.resolve("data"), words.toArray(String[]::new));
        page.show(served.address.toString());
    }

    Study.Playing playing() {
        return study.playing().at(TEMPO, 70);
    }

    static void press(CharSequence key) {
        page.value("document.getElementById('sheet').focus()");
        new Actions(page.driver).sendKeys(key).perform();
    }

    static void finish(Study.Playing playing) {
        Served.play(playing.take());
        page.find("#recording");
        press("n");
        page.await("document.getElementById('recording').hidden");
    }

    static long count(String selector) {
        return (Long) page.value("document.querySelectorAll(arguments[0]).length", selector);
    }
}
