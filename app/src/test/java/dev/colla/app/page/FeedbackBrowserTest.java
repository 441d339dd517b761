package dev.colla.app.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.colla.app.cli.SimulatedPiano;
import dev.colla.device.Devices;
import dev.colla.fixtures.Study;
import dev.colla.midi.Messages;
import dev.colla.score.Take;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/**
 * What the page says of a take, in a real browser. Takes are played in real time, at a tempo that is slow enough for a
 * busy machine's delays to be no wrong rhythm.
 */
class FeedbackBrowserTest extends BrowserFixture {
    private static final int TEMPO = 120;

    private final Study study = new Study(1);
    private Path score;

    @BeforeEach
    void plug() throws IOException {
        SimulatedPiano.plug("Upright");
        score = Files.writeString(
                folder.resolve("study.musicxml"), study.pianoXml().replace("tempo='240'", "tempo='" + TEMPO + "'"));
    }

    private void open(String... options) {
        List<String> words = new ArrayList<>(List.of("open", score.toString(), "--out", "upright"));
        words.addAll(List.of(options));
        served = new Served(folder.resolve("data"), words.toArray(String[]::new));
        page.show(served.address.toString());
    }

    private Study.Playing playing() {
        return study.playing().at(TEMPO, 70);
    }

    private static void press(CharSequence key) {
        page.value("document.getElementById('sheet').focus()");
        new Actions(page.driver).sendKeys(key).perform();
    }

    private static void finish(Study.Playing playing) {
        Served.play(playing.take());
        page.find("#recording");
        press("n");
        page.await("document.getElementById('recording').hidden");
    }

    /** After a rest, since a command counts only when the hands are off the keys. */
    private static void tapTheLeftPedal() {
        Served.play(Take.builder()
                .add(3 * Study.BEAT_NANOS, Messages.CONTROL, Messages.SOFT, 127)
                .add(4 * Study.BEAT_NANOS, Messages.CONTROL, Messages.SOFT, 0)
                .build());
    }

    private static long count(String selector) {
        return (Long) page.value("document.querySelectorAll(arguments[0]).length", selector);
    }

    @Test
    void aFaultyTakeEndsWithAResultWhoseStepIsTakenAndImprovesIt() {
        open("--start", "45", "--hands-free", "next=left");
        Served.play(playing()
                .bars(45, 45)
                .barWithAWrongNote(46)
                .rest(1)
                .bars(47, 48)
                .take());
        page.awaitText("#result-notes", "93%");
        page.awaitText("#result-rhythm", "93%");
        page.awaitText("#result-remarks", "You added a beat in bar 46.");
        page.awaitText("#next-words", "Loop bars 45-46 at 102");
        page.awaitText("#next-key", "left pedal");
        page.await("document.querySelector('.marks text.timing')?.textContent === 'late▸'");
        assertEquals(List.of(1L, 1L), List.of(count(".marks text.wrong"), count("[data-mark=wrong]")));

        assertTrue(page.isTrue("""
                (label => {
                  const words = document.createRange();
                  words.selectNodeContents(label);
                  const { right } = label.getBoundingClientRect();
                  return words.getBoundingClientRect().right <= right && right <= innerWidth;
                })(document.querySelector('#weak button'))"""));

        page.find("#next-step").click();
        page.awaitText("#loop :checked", "45–46");
        page.awaitText("#tempo-set", "85%");
        page.await("document.getElementById('result').hidden");
        Served.play(study.playing().at(102, 70).bars(45, 46).bars(45, 46).take());
        page.awaitText("#passes", "Pass 2: clean");
        assertEquals(0, count(".marks text"));
        press("n");
        page.awaitText("#result-notes", "100%▲ was 87%");
        page.awaitText("#result-rhythm", "100%▲ was");
        page.await("!document.querySelector('#weak button')");

        tapTheLeftPedal();
        page.awaitText("#tempo-set", "95%");
    }

    @ParameterizedTest
    @ValueSource(strings = {"follow", "steady"})
    void rightNotesWithEverySecondOneEarlyAreNotAllGreen(String mode) {
        open("--solo", "right", "--mode", mode);
        Study.Playing limping = playing();
        for (int beat = 0; beat < 16; beat += 2) {
            limping.key(study.pitch(beat)).rest(-0.4).key(study.pitch(beat + 1)).rest(0.4);
        }
        finish(limping.key(study.pitch(16)));
        page.awaitText("#result-notes", "100%");
        page.await("parseInt(document.querySelector('#result-rhythm b').textContent) < 70");
        page.awaitText("#result-remarks", "You came early in bars 1-4");
        page.await("document.querySelectorAll('[data-mark=timing]').length >= 6");
    }

    @Test
    void takesHaveResultsAndNamesAndStrayNotesChangeNothing() {
        open();
        finish(playing().bars(1, 2).barWithAWrongNote(3));
        page.awaitText("#weak button", "1 wrong");
        page.find(".marks text.wrong");
        assertTrue(page.isTrue("((label, name) => label.bottom <= name.top)(...['#weak button', '.marks text.wrong']"
                + ".map((each) => document.querySelector(each).getBoundingClientRect()))"));
        finish(playing().bars(3, 3).key(study.pitch(12)));
        finish(playing().bars(9, 10));
        page.awaitText("#result-notes", "100%");
        assertEquals(0, count("#n1-0[data-mark]"));
        page.awaitText("#weak button", "1 wrong");

        press("8");
        page.await("document.querySelectorAll('#days svg[aria-label^=Notes] circle').length === 2");
        press("b");
        page.awaitText("#take-list li:nth-child(3)", "Notes 91%");
        page.find("#take-list li:nth-child(3) .take-name").sendKeys("<b>For Monday", Keys.ENTER);
        page.awaitText("#take-list li:nth-child(3) small", ":");
        page.await("document.querySelector('#take-list li:nth-child(3) small').textContent.split('·').length === 3");
        page.find("#take-list li:nth-child(3) [name=delete]").click();
        page.awaitText("#take-list li:nth-child(3)", "Deleted: <b>For Monday");
        page.await("!document.querySelector('#weak button')");
        page.find("#take-list [name=undo]").click();
        page.await("document.querySelector('#take-list li:nth-child(3) .take-name')?.value === '<b>For Monday'");
        page.awaitText("#weak button", "1 wrong");
    }

    @Test
    void aLoopSpeedsUpOnlyAfterACleanPassAndSlowerIsFromWhatWasPlayed() {
        open(
                "--loop",
                "1-2",
                "--speed-up",
                "10",
                "--when-clean",
                "--mode",
                "steady",
                "--tempo",
                "80%",
                "--hands-free",
                "slower=left");
        Served.play(study.playing()
                .at(96, 70)
                .bars(1, 1)
                .barWithAWrongNote(2)
                .bars(1, 2)
                .take());
        page.awaitText("#passes", "Pass 2: clean");
        page.awaitText("#tempo-set", "88%");
        assertEquals(1, count("#passes .clean"));

        press(Keys.BACK_SPACE + "1 ");
        page.await("document.getElementById('mode-follow').checked");
        Served.play(study.playing().at(180, 70).bars(1, 5).take());
        tapTheLeftPedal();
        page.await("/^1[34][05]%/.test(document.getElementById('tempo-set').textContent)");
    }

    @Test
    void thePencilsTextStaysTextAndIsKeptWithThePiece() throws IOException {
        open();
        page.find("#pencil").click();
        for (String[] mark : new String[][] {{"#n1-3", "3"}, {"#n1-9", "<i>breathe"}}) {
            new Actions(page.driver)
                    .moveToElement(page.find(mark[0] + " .notehead"))
                    .click()
                    .perform();
            page.find("#pencil-text").sendKeys(mark[1], Keys.ENTER);
            page.await("document.getElementById('pencil-form').hidden");
        }
        served.close();
        Files.writeString(score, Files.readString(score).replace("Anonymous", "Edited"));
        open();
        page.awaitText(".pencilled.finger", "3");
        page.awaitText(".pencilled.remark", "<i>breathe");

        page.find("#pencil").click();
        new Actions(page.driver)
                .moveToElement(page.find("#n1-3 .notehead"))
                .click()
                .perform();
        page.find("#pencil-erase").click();
        page.await("!document.querySelector('.pencilled.finger')");
    }

    @Test
    void aPartnerReadsTheirOwnStavesAndAWaitingKeyHasItsOwnName() {
        open("--solo", "right", "--mode", "wait");
        page.find("#keys .awaited");
        assertEquals(
                List.of("none", "\"E\""),
                page.value("['::before', '::after'].map((it) => "
                        + "getComputedStyle(document.getElementById('key-64'), it).content)"));

        press("b");
        page.find("#record-partner").click();
        page.awaitText("#doing", "Recording a partner");
        page.await("document.querySelector('#n1-1').closest('.layer').classList.contains('other')");
        Served.play(playing().leftHand(1, 2).take());
        page.await("document.querySelectorAll('[data-mark=right]').length === 8");
        assertEquals(0, count("[data-mark=missed]"));
        assertFalse(page.isTrue("document.querySelector('.other [data-mark]')"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "upright"})
    void theLackOfAnAudioDeviceIsNotToldAgainForEachScore(String keyboard) throws IOException {
        assumeFalse(Devices.hasAudio(), "this computer has an audio device");
        Files.writeString(folder.resolve("second.musicxml"), new Study(2).xml("Aubade"));
        served = new Served(folder.resolve("data"), "open", folder.toString(), "--in", keyboard);
        page.driver.get(served.address.toString());
        page.awaitText("#score-list", "Aubade");
        for (String title : List.of("Aubade", "Piano study")) {
            page.value("document.getElementById('notices').replaceChildren()");
            page.value(
                    "[...document.querySelectorAll('#score-list .score')]"
                            + ".find((score) => score.textContent.includes(arguments[0])).click()",
                    title);
            page.awaitText("#title", title);
            page.find("#sheet[aria-busy=false]");
            assertEquals("", page.value("document.getElementById('notices').textContent"));
        }
    }

    @Test
    void aScoreIsFoundByItsNumberRenamedAndOpenedAgainAfterARestart() throws IOException {
        Path music = Files.createDirectory(folder.resolve("music"));
        Files.writeString(music.resolve("kv332_1.xml"), study.xml("Sonata"));
        Files.writeString(music.resolve("k3.xml"), new Study(2).xml("Allegro 332"));
        Files.writeString(music.resolve("3.xml"), new Study(3).xml("Aubade"));
        served = new Served(folder.resolve("data"), "open", music.toString(), "--out", "upright");
        page.driver.get(served.address.toString());
        page.awaitText("#score-list", "Aubade");
        page.find("#score-filter").sendKeys("K. 332");
        page.await("document.querySelectorAll('#score-list .score').length === 1");
        page.awaitText("#score-list .score", "Sonata");
        page.find("#score-list .score").click();
        page.find("#sheet[aria-busy=false]");
        press("i");
        page.find("#corrections summary").click();
        page.find("#correct-title").clear();
        page.find("#correct-title").sendKeys("In F", Keys.ENTER);
        page.awaitText("#title", "In F");
        press("q");
        page.awaitText("#score-list .score", "In F");
        press("/");
        page.find("#go-bars").sendKeys("999", Keys.ENTER);
        page.find(".refusal");

        String port = "" + served.address.getPort();
        served.close();
        page.find("#offline");
        served = new Served(folder.resolve("data"), "open", music.toString(), "--out", "upright", "--port", port);
        page.await("document.getElementById('offline').hidden");
        page.find("#sheet[aria-busy=false]");
        Served.play(playing().bars(1, 1).take());
        page.awaitText("#state", "Following");
        page.awaitText("#title", "In F");
        assertTrue(page.isTrue("!document.querySelector('.refusal')"));
    }
}
