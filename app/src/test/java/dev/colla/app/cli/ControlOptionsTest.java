package dev.colla.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.colla.engine.Control;
import dev.colla.engine.Settings;
import dev.colla.fixtures.Study;
import dev.colla.score.CollaException;
import dev.colla.score.Measure;
import dev.colla.score.Movement;
import dev.colla.score.Score;
import dev.colla.score.Tempo;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ControlOptionsTest {
    private static Score sonata() {
        Score one = new Study(1).forPiano();
        List<Measure> measures = IntStream.range(0, Study.BARS)
                .mapToObj(bar -> new Measure(Integer.toString(bar % 24 + 1), 4 * bar, 4, 4, 4, false))
                .toList();
        return new Score(
                "Sonata",
                one.parts(),
                measures,
                List.of(new Tempo(0, 120), new Tempo(96, 90, 1.5)),
                List.of(),
                List.of(),
                one.playOrder(),
                "",
                List.of(new Movement("Allegro", 0, 23, false), new Movement("Gigue", 24, 47, false)),
                one.markings(),
                List.of());
    }

    private static Settings after(String typed, int bar) {
        return Settings.of(TypedCommands.parse(typed, sonata(), bar));
    }

    @Test
    void aMovementCanBeStartedAndLooped() {
        assertEquals(24, after("start gigue", 0).startMeasure());
        assertEquals(
                Optional.of(new Settings.LoopRange(24, 47, 1)),
                after("loop II", 0).loop());
    }

    @Test
    void barNumbersAreThoseOfTheMovementThatIsStartedOrBeingPlayed() {
        Optional<Settings.LoopRange> second = Optional.of(new Settings.LoopRange(25, 26, 1));
        assertEquals(second, after("start II --loop 2-3", 0).loop());
        assertEquals(second, after("loop 2-3", 30).loop());
        assertEquals(
                Optional.of(new Settings.LoopRange(1, 2, 1)),
                after("loop 2-3", 5).loop());
        assertEquals(26, after("start 2:3 --loop 2-3", 0).startMeasure());
    }

    @Test
    void aTempoIsInQuartersUnlessItIsInTheScoresBeats() {
        assertEquals(0.5, after("tempo 45", 30).tempo(), 1e-9);
        assertEquals(0.75, after("tempo 45bpm", 30).tempo(), 1e-9);
    }

    @Test
    void aKeyboardIsGivenByItsSizeOrItsEnds() {
        assertEquals(List.of(Control.keyRange(36, 96)), after("keys 61", 0).controls());
        assertEquals(List.of(Control.keyRange(0, 54)), after("keys C-1-F#3", 0).controls());
        for (String bad : List.of("60", "C7-C2", "C2", "C2-C10")) {
            assertThrows(CollaException.class, () -> after("keys " + bad, 0));
        }
    }
}
