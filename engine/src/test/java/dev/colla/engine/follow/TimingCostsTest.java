package dev.colla.engine.follow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.engine.Music;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.tuning.Tuning;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import org.junit.jupiter.api.Test;

class TimingCostsTest {
    private static double ofAnExtraNote(int onset, double seconds) {
        Score score = Music.of("C5 E5!fermata G5 F5").score();
        SoloLine line = new SoloLine(new Route(score), Solo.parse(score, "1"));
        Cell cell = new Cell();
        cell.onset = onset;
        cell.pace = 1;
        PlayedNote played = new PlayedNote();
        played.time = seconds;
        return new TimingCosts(line, Tuning.STANDARD.follower()).stay(cell, played);
    }

    @Test
    void anExtraNoteCostsMoreTheLongerTheNextOnsetIsOverdue() {
        assertEquals(0, ofAnExtraNote(0, 0.4));
        assertTrue(ofAnExtraNote(0, 1.2) > 0);
        assertTrue(ofAnExtraNote(0, 2) > ofAnExtraNote(0, 1.2));
    }

    @Test
    void nothingIsOverdueAtAFermataOrAtTheEnd() {
        assertEquals(0, ofAnExtraNote(1, 5));
        assertEquals(0, ofAnExtraNote(3, 5));
    }
}
