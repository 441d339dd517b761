package dev.colla.analysis.review;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.colla.fixtures.Study;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Solo;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class SoloNamesTest {
    @Test
    void bothHandsAreSaidAndAHandThatNamesItsTrackIsSaidOnce() {
        Score piano = new Study(1).forPiano();
        assertEquals("Piano (part 1), both hands", SoloNames.of(piano, Solo.parse(piano, "1")));
        assertEquals("Piano (part 1), left hand", SoloNames.of(piano, Solo.parse(piano, "left")));

        String xml = new Study(1).xml("").replace("Flute ", "Right hand").replace(">Piano<", ">Left hand<");
        Score tracks = Scores.read("study", xml.getBytes(StandardCharsets.UTF_8));
        assertEquals("Left hand (part 2)", SoloNames.of(tracks, Solo.parse(tracks, "2")));
    }
}
