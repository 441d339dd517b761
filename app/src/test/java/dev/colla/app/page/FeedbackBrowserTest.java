package dev.colla.app.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.fixtures.Study;
import dev.colla.midi.Messages;
import dev.colla.score.Take;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** What the page says of a take, and what it suggests. */
class FeedbackBrowserTest extends StudyFixture {
    /** After a rest, since a command counts only when the hands are off the keys. */
    private static void tapTheLeftPedal() {
        Served.play(Take.builder()
                .add(3 * Study.BEAT_NANOS, Messages.CONTROL, Messages.SOFT, 127)
                .add(4 * Study.BEAT_NANOS, Messages.CONTROL, Messages.SOFT, 0)
                .build());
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
}
