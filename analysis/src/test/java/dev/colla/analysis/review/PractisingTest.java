package dev.colla.analysis.review;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.engine.Control;
import dev.colla.engine.Event;
import dev.colla.engine.Marks;
import dev.colla.engine.Mode;
import dev.colla.engine.Piece;
import dev.colla.engine.Replay;
import dev.colla.fixtures.Study;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The next step after a take, and the passes of a loop. */
class PractisingTest {
    private final Study study = new Study(1);
    private final Score piano = study.forPiano();

    private String next(Study.Playing playing, String usual, Control... controls) {
        Take played = playing.take();
        Take.Builder take = Take.builder();
        List.of(controls).forEach(control -> take.mark(0, Marks.of(control)));
        for (int i = 0; i < played.size(); i++) {
            take.add(played.nanos(i), played.status(i), played.data1(i), played.data2(i));
        }
        return Report.of(piano, Optional.empty(), take.build())
                .nextStep(Solo.parse(piano, usual))
                .words();
    }

    @Test
    void theHandThatWentWrongPractisesAloneAndSlower() {
        Study.Playing playing = study.playing().bothHands(1, 4);
        for (int beat = 16; beat < 20; beat++) {
            playing.key(study.leftPitch(beat) + (beat % 2 == 0 ? 0 : 1))
                    .rest(-1)
                    .key(study.pitch(beat));
        }
        assertEquals("Loop bars 4-5, left hand alone, at 204", next(playing.bothHands(6, 9), "1"));
    }

    @Test
    void aWrongRhythmIsPractisedWithASteadyBeat() {
        Study.Playing playing = study.playing().at(120, 70).bars(1, 4).rest(1).bars(5, 9);
        assertEquals("Loop bars 3-4 at 108, with a steady beat", next(playing, "1:right"));
    }

    @Test
    void aCleanLoopGetsItsOtherHandThenItsTempoAndThenThePiece() {
        Control loop = Control.loop(3, 4, 1);
        assertEquals(
                "Loop bars 4-5, both hands, at 192",
                next(study.playing().at(192, 70).leftHand(4, 5), "1", loop));
        assertEquals("Loop bars 4-5 at 216", next(study.playing().at(192, 70).bothHands(4, 5), "1", loop));
        assertEquals("Play the whole piece at 240", next(study.playing().bothHands(4, 5), "1", loop));
        assertEquals(
                "Loop bars 4-5 at 240, without waiting",
                next(study.playing().bothHands(4, 5), "1", loop, Control.mode(Mode.WAIT)));
    }

    @Test
    void eachPassHasItsOwnResultInEveryMode() {
        Take take = study.playing()
                .bars(11, 12)
                .bars(11, 11)
                .barWithAWrongNote(12)
                .bars(11, 12)
                .bars(11, 12)
                .take();
        for (Mode mode : List.of(Mode.FOLLOW, Mode.STEADY)) {
            assertEquals(
                    List.of("pass 1: clean, at 100%", "pass 2: 1 wrong, at 100%", "pass 3: clean, at 100%"),
                    passes(take, 11, mode).subList(0, 3),
                    mode.name());
        }
    }

    @Test
    void aTryThatBreaksOffIsPartOfItsPassAndOneWithoutItsLastNoteIsNotClean() {
        Study.Playing playing =
                study.playing().bars(12, 12).key(study.pitch(48)).rest(6).bars(12, 13);
        playing.bars(12, 12)
                .key(study.pitch(48))
                .key(study.pitch(49))
                .key(study.pitch(50))
                .rest(1)
                .bars(12, 13)
                .bars(12, 12);
        assertEquals(
                List.of("pass 1: 1 stop, at 100%", "pass 2: the last note missed, at 100%", "pass 3: clean, at 100%"),
                passes(playing.take(), 12, Mode.FOLLOW));
    }

    /** What is said of a loop of two bars. */
    private List<String> passes(Take take, int firstBar, Mode mode) {
        Score score = study.score();
        Solo flute = Solo.parse(score, "1");
        LoopPasses passes = new LoopPasses(score);
        List<String> said = new ArrayList<>();
        Replay.run(
                Piece.of(score, flute),
                List.of(Control.loop(firstBar - 1, firstBar, 1), Control.mode(mode)),
                take,
                event -> passes.on(event, flute)
                        .ifPresent(review -> said.add(review.get().words())));
        return said;
    }

    @Test
    void theEngineHoldsBackASpeedUpThatWaitsForCleanPasses() {
        for (boolean waits : List.of(false, true)) {
            List<Double> tempos = new ArrayList<>();
            Replay.run(
                    Piece.of(study.score(), Solo.parse(study.score(), "1")),
                    List.of(Control.loop(10, 11, 1.1), Control.mode(Mode.STEADY), Control.cleanPasses(waits)),
                    study.playing().bars(11, 12).bars(11, 12).take(),
                    event -> tempos.add(event.kind() == Event.Kind.SOLO ? event.quartersPerMinute() : 0));
            assertTrue(tempos.stream().anyMatch(tempo -> tempo > 250) != waits);
        }
    }
}
