package dev.colla.app.practice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import dev.colla.app.piece.Demo;
import dev.colla.app.piece.OpenPiece;
import dev.colla.app.piece.PieceSetup;
import dev.colla.app.piece.ScoreFile;
import dev.colla.engine.Control;
import dev.colla.engine.Settings;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PracticeStepsTest {
    private final OpenPiece song = new OpenPiece(ScoreFile.bundled(Demo.PIECE), null, name -> fail(name))
            .with(PieceSetup.of(Demo.score()), line -> {});

    private static Optional<LastTry.Span> tried(int first, int last) {
        return Optional.of(new LastTry.Span(first, last));
    }

    @Test
    void againGoesToTheLastStartOrTheLoopAndLeadsInWhereThereIsSomethingToLeadWith() {
        assertEquals(
                List.of(Control.startAt(5)),
                PracticeSteps.again(song, tried(5, 9)).controls());
        assertEquals(
                List.of(Control.startAt(0), Control.cue()),
                PracticeSteps.again(song, Optional.empty()).controls());

        song.choose(Control.loop(3, 8, 1));
        song.choose(Control.countIn(1));
        assertEquals(
                List.of(Control.startAt(3), Control.cue()),
                PracticeSteps.again(song, tried(5, 8)).controls());
    }

    @Test
    void aLoopIsOfTheLastEightBarsAtMostAndASecondTimeEndsIt() {
        List<Control> controls = PracticeSteps.loop(song, tried(2, 14)).controls();
        assertEquals(List.of(Control.loop(7, 14, 1), Control.stop()), controls);
        controls.forEach(song::choose);
        assertEquals(
                List.of(Control.noLoop()), PracticeSteps.loop(song, tried(7, 9)).controls());
    }

    @Test
    void theTempoStopsAtItsLimit() {
        song.choose(Control.tempo(0.12));
        assertEquals(
                List.of(Control.tempo(0.1)),
                PracticeSteps.tempo(song, -1, Optional.empty()).controls());
        assertEquals(
                List.of(Control.tempo(0.17)),
                PracticeSteps.tempo(song, 1, Optional.empty()).controls());
    }

    @Test
    void aKeyThatWasSetIsNotOverruledByAGuess() {
        assertEquals(2, Settings.of(song.guessKey(2)).transposition());
        song.choose(Control.transpose(-1));
        assertEquals(List.of(), song.guessKey(2));
        assertEquals(List.of(Control.transpose(-1)), song.settings().controls());
    }
}
