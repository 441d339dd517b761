package dev.colla.app.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.colla.device.Devices;
import dev.colla.fixtures.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** What the page keeps with a piece: its takes, its partner, pencil marks and its title. */
class KeepingBrowserTest extends StudyFixture {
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
