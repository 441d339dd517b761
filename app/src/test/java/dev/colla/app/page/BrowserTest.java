package dev.colla.app.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.app.cli.Colla;
import dev.colla.app.cli.SimulatedPiano;
import dev.colla.fixtures.Study;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The page in a real browser, with the real engine behind it and a simulated piano in front. */
class BrowserTest extends BrowserFixture {
    /** The middle of a bar on the screen, or null while that is scrolled out of sight. */
    private static final String WHERE = """
            import("/web/shared/store.js").then(({ store: { layout } }) => {
              const box = layout.bars[arguments[0] - 1], line = layout.lines[box.line];
              const paper = document.getElementById("paper").getBoundingClientRect();
              const sheet = document.getElementById("sheet").getBoundingClientRect();
              const seen = paper.top + line.staffTop >= sheet.top && paper.top + line.staffBottom <= sheet.bottom;
              const x = paper.left + (box.left + box.right) / 2, y = paper.top + line.staffTop + 10;
              return seen ? [Math.round(x), Math.round(y)] : null;
            })""";

    private final Study study = new Study(1);

    private void openAtThePiano() throws IOException {
        SimulatedPiano.plug("Upright");
        open("open", study.write(folder.resolve("study.musicxml")).toString(), "--out", "upright");
    }

    private void open(String... words) {
        served = new Served(folder.resolve("data"), words);
        page.show(served.address.toString());
    }

    private static boolean isInSight(int bar) {
        return page.value(WHERE, bar) != null;
    }

    private static Actions pointAt(Actions actions, int bar) {
        List<?> point = (List<?>) page.value(WHERE, bar);
        return actions.moveToLocation(((Number) point.get(0)).intValue(), ((Number) point.get(1)).intValue());
    }

    private static Actions user() {
        return new Actions(page.driver);
    }

    /** Starts noting each bar that the cursor is drawn in, since it moves on sooner than a test can ask. */
    private static void traceTheCursor() {
        page.driver.executeScript("""
                window.visited = [];
                const cursor = document.getElementById("cursor");
                new MutationObserver(() => {
                  const bar = Number(cursor.dataset.bar) + 1;
                  if (visited.at(-1) !== bar) visited.push(bar);
                }).observe(cursor, { attributeFilter: ["data-bar"] });""");
    }

    private static void awaitCursorThrough(String bars) {
        page.await("` ${visited.join(' ')} `.includes(` ${arguments[0]} `)", bars);
    }

    @Test
    void theCursorFollowsThroughARepeatAndAJumpAndSurvivesAReload() throws IOException {
        openAtThePiano();
        assertEquals("notation", page.find("#sheet").getDomAttribute("data-view"));
        pointAt(user(), 6).click().perform();
        page.awaitText("#bar", "6");
        traceTheCursor();
        Served.play(study.playing()
                .bars(6, 6)
                .barWithAWrongNote(7)
                .bars(8, 8)
                .bars(5, 6)
                .take());
        awaitCursorThrough("7 8 5 6");
        assertFalse(isInSight(42));

        page.awaitText("#state", "Waiting");
        Served.play(
                study.playing().bars(40, 42).barWithAWrongNote(43).bars(44, 44).take());
        awaitCursorThrough("43 44");
        Served.await("the page to turn to the jump", () -> isInSight(44));
        page.awaitText("#state", "Waiting");
        String bar = page.find("#bar").getText();

        page.show(served.address.toString());
        page.awaitText("#bar", bar);
        page.find(".marks .wrong");
        Served.await("the reloaded page to find the place", () -> isInSight(Integer.parseInt(bar)));
    }

    @Test
    void aRepeatThatIsTakenSoonAfterAStartFarFromTheViewIsFollowed() throws IOException {
        SimulatedPiano.plug("Upright");
        String next = "</measure><measure number='45'>";
        String xml = study.pianoXml().replace(next, "<barline><repeat direction='backward'/></barline>" + next);
        open("open", Files.writeString(folder.resolve("study.musicxml"), xml).toString(), "--out", "upright");
        assertFalse(isInSight(43));
        traceTheCursor();
        Served.play(study.playing().bothHands(42, 44).bothHands(1, 3).take());
        awaitCursorThrough("44 1 2 3");
        Served.await("the page to turn back", () -> isInSight(3));
        page.find("#cursor");
    }

    @Test
    void thePageTurnsBeforeThePlayerReachesItsEnd() throws IOException {
        openAtThePiano();
        int hidden = 12;
        while (isInSight(hidden)) {
            hidden++;
        }
        pointAt(user(), hidden - 3).click().perform();
        page.awaitText("#bar", Integer.toString(hidden - 3));
        Served.play(study.playing().bars(hidden - 3, hidden - 3).take());
        int next = hidden;
        Served.await("the next line", () -> isInSight(next));
        assertTrue(isInSight(hidden - 3), "the line being played was turned away");
        assertTrue(Integer.parseInt(page.find("#bar").getText()) < hidden);
    }

    @Test
    void aDragAcrossBarsLoopsThem() throws IOException {
        openAtThePiano();
        pointAt(pointAt(user(), 2).clickAndHold(), 3).release().perform();
        page.awaitText("#loop :checked", "2–3");
        page.find("#bands div");
        traceTheCursor();
        Served.play(study.playing().bars(2, 3).bars(2, 3).take());
        awaitCursorThrough("3 2 3");
        assertFalse(page.isTrue("visited.includes(4)"));
        page.find("#end-loop").click();
        page.awaitText("#loop :checked", "No loop");
    }

    @Test
    void withNoMidiKeyboardTheComputersKeysPlayAndControl() throws IOException {
        Path roll = folder.resolve("tune.mid");
        study.playing()
                .key(60)
                .key(62)
                .key(64)
                .key(65)
                .key(67)
                .key(69)
                .key(71)
                .key(72)
                .bars(1, 8)
                .take()
                .write(roll);
        open("open", roll.toString(), "--out", "page");

        user().sendKeys("2", "-", "-").perform();
        page.await("document.getElementById('mode-wait').checked");
        page.awaitText("#tempo-set", "90%");
        user().keyDown("a").perform();
        page.find("#key-60.down");
        user().keyUp("a").sendKeys("sdfgh").perform();
        page.find("#key-71").click();
        page.find("#key-72").click();
        page.find("#recording");
        user().sendKeys("n", "b").perform();
        page.awaitText("#take-list", "8 notes");

        user().sendKeys(Keys.ESCAPE, Keys.HOME).perform();
        page.awaitText("#bar", "1");
        user().keyDown(Keys.SHIFT).sendKeys(Keys.ARROW_RIGHT).keyUp(Keys.SHIFT).perform();
        page.awaitText("#loop :checked", "1–2");
    }

    @Test
    void aBadUploadIsRefusedAndAHostileTitleStaysText() throws IOException {
        String title = "<img src=x onerror=window.hit=1></title><script>window.hit=1</script>";
        Path hostile = Files.writeString(folder.resolve("song.musicxml"), study.xml(title.replace("<", "&lt;")));

        SimulatedPiano.plug("Upright");
        served = new Served(folder.resolve("data"), "open", "--out", "upright");
        page.driver.get(served.address.toString());
        page.find("#add-score");

        page.driver.findElement(By.id("score-file")).sendKeys(hostile.toString());
        page.find("#sheet[aria-busy=false][data-view=notation]");
        page.awaitText("#title", title);
        page.driver.executeScript("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File(["%PDF-1.7 not a score"], "scan.pdf"));
                dispatchEvent(new DragEvent("drop", { dataTransfer }));""");
        page.awaitText(".refusal", "scan.pdf");
        page.awaitText(".refusal", "PDF");
        assertEquals(
                List.of("song.musicxml"),
                List.of(folder.resolve("data/scores").toFile().list()));

        page.find("#show-setup").click();
        page.awaitText("#solo", title);
        Served.play(study.playing().bars(1, 2).take());
        page.find("#recording");
        page.find("#show-report").click();
        String report = "document.querySelector('iframe')?.contentDocument";
        page.await(report + ".querySelector('h1')?.textContent === arguments[0]", title);
        assertFalse(page.isTrue(
                "window.hit || document.querySelector('img') || " + report + ".querySelector('img, script')"));
    }

    @Test
    void aReportLeadsToALoopFromThePageAndFromASavedFile() throws IOException {
        openAtThePiano();
        Served.play(study.playing().bars(1, 2).barWithAWrongNote(3).bars(4, 4).take());
        page.find("#recording");
        page.find("#show-report").click();
        page.await("document.querySelector('iframe')?.contentDocument.querySelector('.embedded')");
        page.driver.switchTo().frame(page.find("iframe"));
        assertEquals("1", page.find("#wrong-figure").getText());
        assertEquals(4L, page.value("document.querySelectorAll('svg').length"));
        page.find("#work a").click();
        page.driver.switchTo().defaultContent();
        page.awaitText("#loop :checked", "2–3");

        Path take = folder.resolve("take.mid");
        Path saved = folder.resolve("report.html");
        study.playing().bars(20, 22).barWithAWrongNote(23).bars(24, 25).take().write(take);
        PrintWriter said = new PrintWriter(new StringWriter());
        Colla.run(said, said, "report", folder.resolve("study.musicxml").toString(), take.toString(), "--out=" + saved);
        // The link is for the usual port, which this server is not on.
        Files.writeString(
                saved,
                Files.readString(saved)
                        .replace(":" + PageServer.USUAL_PORT + "/", ":" + served.address.getPort() + "/"));
        page.driver.get(saved.toUri().toString());
        page.find("#work a").click();
        page.awaitText("#loop :checked", "22–23");
    }

    @Test
    void theDemoPlaysOnATabletWithTheToken() {
        open("demo", "--page", "--out", "page", "--tablet-address", "127.0.0.1");
        page.awaitText("#title", "Greensleeves");
        page.awaitText("#doing", "simulated");
        page.find("#cursor[data-state=following]");
        assertEquals("", page.value("location.search"));
        page.find("#cue").click();
        page.awaitText("#state", "Waiting");
    }
}
