package dev.colla.app.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.app.cli.SimulatedPiano;
import dev.colla.app.settings.ChoicesFile;
import dev.colla.app.settings.DataFolder;
import dev.colla.midi.Messages;
import dev.colla.score.Take;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.sound.midi.ShortMessage;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** From an empty data folder to an accompanied piece, and the band on the page. */
class FirstStepsBrowserTest extends BrowserFixture {
    private void start() {
        served = new Served(folder.resolve("data"), "open");
        page.driver.get(served.address.toString());
    }

    private static void choose(String menu, String value) {
        page.find(menu).findElement(By.cssSelector("[value=" + value + "]")).click();
    }

    /** What the piano has been asked to sound. */
    private static List<Integer> struck() {
        return SimulatedPiano.HEARD.stream()
                .filter(message -> Messages.isStrike(message.getStatus(), message.getData2()))
                .map(ShortMessage::getData1)
                .toList();
    }

    private static void play(long millis, int... pitches) {
        Take.Builder take = Take.builder();
        for (int i = 0; i < pitches.length; i++) {
            take.add(i * millis * 1_000_000L, Messages.NOTE_ON, pitches[i], 70)
                    .add((i + 1) * millis * 1_000_000L - 1_000_000L, Messages.NOTE_OFF, pitches[i], 64);
        }
        Served.play(take.build());
    }

    @Test
    void aNewcomerIsLedFromPluggingInToAnAccompaniedPiece() throws IOException {
        start();
        page.awaitText("#about", "plays the other parts");
        page.awaitText("#key-heard", "No keyboard");
        SimulatedPiano.plug("Upright");
        page.awaitText("#key-heard", "Upright is connected");
        play(50, 60);
        page.awaitText("#key-heard", "heard C4");
        page.find("#after-keyboard").click();

        choose("#first-output", "Upright");
        page.awaitText("#sound-from", "Upright");
        page.find("#first-sound").click();
        Served.await("the chord", () -> struck().contains(72));
        page.find("#after-sound").click();

        // The piano's speakers are 150 ms late, and the player taps with what they hear.
        SimulatedPiano.HEARD.clear();
        page.find("#tap").click();
        for (int click = 1; click <= 16; click++) {
            int due = click;
            Served.await("a click", () -> struck().size() >= due);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(150));
            play(20, 60);
        }
        page.awaitText("#delay-found", "ms late");
        page.find("#after-delay").click();

        page.find("#first-piece").click();
        page.awaitText("#title", "Ode to Joy");
        page.find("#sheet[aria-busy=false]");
        SimulatedPiano.HEARD.clear();
        play(500, 64, 64, 65, 67, 67, 65, 64, 62, 60);
        page.awaitText("#bar", "3");
        assertTrue(struck().containsAll(List.of(36, 48, 47, 43)), "the teacher's bass is not in " + struck());

        served.close();
        int delay = new ChoicesFile(new DataFolder(folder.resolve("data")), problem -> {}).extraDelayMillis("Upright");
        assertTrue(delay >= 150, "remembered " + delay);
        try (Stream<Path> files = Files.walk(folder.resolve("data"))) {
            Take take = Take.read(files.filter(file -> file.toString().endsWith(".mid"))
                    .findFirst()
                    .orElseThrow());
            assertTrue(take.marks().toString().contains("output-delay " + delay), take.marks()::toString);
        }
    }

    @Test
    void withNoKeyboardThereIsHelpTheComputersKeysAndADemonstration() {
        start();
        page.find("#no-key[open] li");
        page.find("#computer-keys").click();
        new Actions(page.driver).sendKeys("d").perform();
        page.awaitText("#key-heard", "heard E4");
        page.find("#end-steps").click();
        page.driver.navigate().refresh();
        page.awaitText("#score-list .score", "Ode to Joy");
        assertFalse(page.isTrue("document.getElementById('steps').checkVisibility()"));

        page.find("#show-steps").click();
        page.find("#demonstration").click();
        page.awaitText("#doing", "A simulated player");
        page.awaitText("#state", "Following");
    }

    @Test
    void aLeadSheetShowsItsChordAndChorusAndItsBandCanBeChanged() {
        start();
        page.find("#score-list .score:last-child").click();
        page.awaitText("#chord", "F7");
        page.awaitText("#chart", "chorus 1");
        page.find("#show-controls").click();
        page.awaitText("#style", "Automatic: swing");
        choose("#style", "bossa");
        page.awaitText("#style-now", "bossa");
        page.find("#key-down").click();
        page.find("#key-down").click();
        page.awaitText("#band-key", "2");
        page.find("#band-drums").sendKeys(Keys.HOME);
        try (Visitor tab = new Visitor(served)) {
            tab.await("state", "'drums':0.0");
        }
        page.find("#cue").click();
        page.awaitText("#chord", "A♭7");
        page.find("#last-chorus").click();
        assertEquals("true", page.find("#last-chorus").getDomAttribute("aria-pressed"));
    }
}
