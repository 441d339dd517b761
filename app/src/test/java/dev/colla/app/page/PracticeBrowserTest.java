package dev.colla.app.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.app.cli.SimulatedPiano;
import dev.colla.fixtures.Study;
import dev.colla.midi.HeldKeys;
import dev.colla.midi.Messages;
import dev.colla.score.Take;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.midi.ShortMessage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Practising with the page in a real browser: listening, hands-free commands, progress, and the frame on a phone. */
class PracticeBrowserTest extends BrowserFixture {
    private final Study study = new Study(1);

    @BeforeEach
    void plug() {
        SimulatedPiano.plug("Upright");
    }

    private void open(String xml) throws IOException {
        Path score = Files.writeString(folder.resolve("study.musicxml"), xml);
        served = new Served(folder.resolve("data"), "open", score.toString(), "--out", "upright");
        page.show(served.address.toString());
    }

    private static void choose(String menu, String value) {
        page.await("document.querySelector(arguments[0])", menu + " [value='" + value + "']");
        page.value(
                "Object.assign(document.querySelector(arguments[0]), { value: arguments[1] })"
                        + ".dispatchEvent(new Event('change'))",
                menu,
                value);
    }

    private static void goTo(String bars) {
        page.find("#show-go-to").click();
        page.find("#go-bars").sendKeys(bars, Keys.ENTER);
    }

    private static List<Integer> struck() {
        return SimulatedPiano.HEARD.stream()
                .filter(message -> Messages.isStrike(message.getStatus(), message.getData2()))
                .map(ShortMessage::getData1)
                .toList();
    }

    private static void tapPedal(int controller) {
        long rest = 3 * Study.BEAT_NANOS;
        Served.play(Take.builder()
                .add(rest, Messages.CONTROL, controller, 127)
                .add(rest + Study.BEAT_NANOS, Messages.CONTROL, controller, 0)
                .build());
    }

    @Test
    void quitLetsGoOfEveryNoteSavesTheTakeAndEndsTheCommand() throws IOException {
        open(study.pianoXml());
        choose("#echo", "on");
        page.await("document.querySelector('#echo').value === 'on'");
        Served.await("a key that sounds", () -> {
            Served.play(Take.builder()
                    .add(0, Messages.CONTROL, Messages.SUSTAIN, 127)
                    .add(0, Messages.NOTE_ON, 99, 80)
                    .build());
            return struck().contains(99);
        });

        page.value("document.querySelector('#quit').click()");

        page.find("#has-quit");
        Served.await("the end", served::hasEnded);
        HeldKeys held = HeldKeys.ofSynth();
        SimulatedPiano.HEARD.forEach(sent -> held.take(sent.getStatus(), sent.getData1(), sent.getData2()));
        assertEquals(List.of(0, 0), List.of(held.count(), held.pedal(Messages.SUSTAIN)));
        try (Stream<Path> files = Files.walk(folder.resolve("data/takes"))) {
            assertTrue(files.filter(file -> file.toString().endsWith(".mid"))
                    .map(Take::read)
                    .anyMatch(take -> IntStream.range(0, take.size()).anyMatch(i -> take.data1(i) == 99)));
        }
    }

    @Test
    void listeningPlaysAHandFromABarToTheEndAndThenALoopUntilItIsStopped() throws IOException {
        open(study.pianoXml());
        goTo("47");
        page.awaitText("#bar", "47");
        choose("#heard-parts", "1:left");
        page.find("#listen").click();
        Served.await("the last note", () -> struck().size() == 8);
        page.find("#listen[aria-pressed=false]");
        assertEquals(IntStream.range(184, 192).mapToObj(study::leftPitch).toList(), struck());

        goTo("3-4");
        page.awaitText("#loop :checked", "3–4");
        choose("#heard-parts", "all");
        SimulatedPiano.HEARD.clear();
        page.find("#listen").click();
        page.awaitText("#doing", "Playing as written");
        page.awaitText("#bar", "4");
        Served.await("a second time round", () -> struck().size() >= 18);
        page.find("#cue").click();
        page.awaitText("#state", "Waiting");
        assertEquals(Set.of(study.pitch(8), study.leftPitch(8)), Set.copyOf(struck().subList(16, 18)));
        assertFalse(page.isTrue("document.getElementById('recording').checkVisibility()"));
    }

    @Test
    void aPedalLoopsTheBarsJustPlayedAndAnotherFinishesTheTakeWhichShowsWhatNeedsWork() throws IOException {
        open(study.pianoXml());
        page.find("#show-setup").click();
        choose("#hands-free-loop", "left");
        choose("#hands-free-finish", "middle");
        page.await(
                "import('/web/shared/store.js').then(({ store }) => (window.hands = store.state.keyboard.handsFree)) "
                        + "&& window.hands?.finish && window.hands.loop");
        page.find("#show-setup").click();

        Served.play(study.playing().bars(1, 2).barWithAWrongNote(3).bars(4, 4).take());
        page.awaitText("#doing", "You are playing the right hand");
        tapPedal(Messages.SOFT);
        page.awaitText("#loop :checked", "1–4");
        page.awaitText("#notices", "Looping bars 1-4");
        tapPedal(Messages.SOSTENUTO);

        page.find("#show-progress").click();
        page.awaitText("#passage :checked", "The loop");
        page.awaitText("#days tbody", "93%");
        page.awaitText("#weak-list", "Bar 3");
        page.find("#weak-list button").click();
        page.awaitText("#loop :checked", "2–3");
    }

    @Test
    void tempoIsInTheScoresBeatAndNoMessageNamesAFlag() throws IOException {
        open(study.pianoXml().replace("<beats>4</beats><beat-type>4", "<beats>2</beats><beat-type>2"));
        page.awaitText("#tempo-now", "120");
        page.find("#beat-sign [aria-label='half note']");

        page.find("#cue").click();
        page.awaitText("#notices", "no introduction");
        goTo("999");
        page.awaitText(".refusal", "1 to 48");
        assertFalse(page.find(".refusal").getText().contains("colla"));
    }

    @Test
    void scoresAreFoundByTitleAndComposerWithTheRecentFirst() throws IOException {
        Path music = Files.createDirectory(folder.resolve("music"));
        Files.writeString(music.resolve("1.xml"), study.pianoXml().replace("Anonymous", "Dvořák"));
        Files.writeString(music.resolve("2.xml"), new Study(2).xml("Zephyr"));
        Files.writeString(music.resolve("3.xml"), new Study(3).xml("Aubade"));
        served = new Served(folder.resolve("data"), "open", music.toString(), "--out", "upright");
        page.driver.get(served.address.toString());
        page.awaitText("#score-list .score", "Aubade");

        page.find("#score-filter").sendKeys("dvorak");
        page.awaitText("#score-list .score", "Piano study");
        page.find("#score-filter").sendKeys(Keys.chord(Keys.CONTROL, "a"), "zeph");
        page.awaitText("#score-list .score", "Zephyr");
        page.find("#score-list .score").click();
        page.awaitText("#title", "Zephyr");

        page.show(served.address.toString());
        page.find("#show-scores").click();
        page.awaitText("#score-list h3", "Recent");
        page.awaitText("#score-list .score", "Zephyr");

        page.find("#score-filter").sendKeys("aub");
        page.awaitText("#score-list .score", "Aubade");
        page.find("#score-list .score").click();
        page.awaitText("#title", "Aubade");
        page.find("#show-go-to");
    }

    @Test
    void aPhoneLeavesItsScreenToTheMusicAndEveryControlWithinReach() throws IOException {
        open(study.pianoXml());
        for (int[] screen : new int[][] {{360, 740}, {844, 390}}) {
            page.driver.executeCdpCommand(
                    "Emulation.setDeviceMetricsOverride",
                    Map.of("width", screen[0], "height", screen[1], "deviceScaleFactor", 1, "mobile", false));
            page.await("innerHeight - document.getElementById('stand').clientHeight <= 90");
            for (String[] way : new String[][] {{"#show-more", "#loop"}, {"#show-menu", "#show-report"}}) {
                page.find(way[0]).click();
                page.find(way[1]);
                assertEquals(List.of(), page.value("""
                        [...document.querySelectorAll("header button, footer button, footer select")].filter((it) => {
                          const { left, right, bottom } = it.getBoundingClientRect();
                          return left < 0 || right > innerWidth || bottom > innerHeight;
                        }).map((it) => it.id)"""));
            }
            page.find("#title").click();
        }
    }
}
