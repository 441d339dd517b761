package dev.colla.analysis.review;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.engine.Control;
import dev.colla.engine.Marks;
import dev.colla.engine.sim.SimulatedPlayer;
import dev.colla.fixtures.Study;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ReportTest {
    private final Study study = new Study(1);

    private Report of(Study.Playing playing) {
        return Report.of(study.score(), Optional.empty(), playing.take());
    }

    private static Tally bar(Report report, int number) {
        return report.review.bars.get(number - 1);
    }

    private static List<String> names(Report report, List<Passage> passages) {
        return passages.stream()
                .map(each -> ReportWording.range(report.review, each.first(), each.last()))
                .toList();
    }

    @Test
    void aCleanPerformanceWithItsRepeatHasNothingToWorkOn() {
        Report report = of(study.playing().bars(1, 8).bars(5, Study.BARS));
        assertEquals(0, report.review.total.mistakes());
        assertEquals(0, report.restarts());
        assertEquals(
                List.of(1, 2, 1),
                List.of(
                        bar(report, 4).passes(),
                        bar(report, 5).passes(),
                        bar(report, 9).passes()));
        assertEquals(List.of(), report.needingWork);
        assertEquals(List.of(), report.drilled);
    }

    @Test
    void eachMistakeIsCountedInItsBar() {
        Study.Playing playing =
                study.playing().bars(9, 11).barWithAWrongNote(12).bars(13, 15);
        playing.key(study.pitch(60))
                .key(study.pitch(61))
                .rest(1)
                .key(study.pitch(63))
                .bars(17, 19);
        playing.key(study.pitch(76)).rest(-0.5).key(97).rest(-0.5);
        playing.key(study.pitch(77)).key(study.pitch(78)).key(study.pitch(79)).bars(21, 23);
        Report report = of(playing);
        assertEquals("1 wrong", ReportWording.troubles(bar(report, 12)));
        assertEquals("1 missed", ReportWording.troubles(bar(report, 16)));
        assertEquals("1 extra", ReportWording.troubles(bar(report, 20)));
        assertEquals(
                List.of("12", "16", "20"),
                names(report, report.needingWork).stream().sorted().toList());
    }

    @Test
    void tempoAndDynamicsAreMeasuredByBarAndAHesitationIsNotTempo() {
        Study.Playing playing =
                study.playing().at(200, 40).bars(9, 14).at(160, 100).bars(15, 20);
        playing.key(study.pitch(80))
                .rest(4)
                .key(study.pitch(81))
                .key(study.pitch(82))
                .key(study.pitch(83));
        Report report = of(playing.bars(22, 24));
        assertEquals(200, Tally.median(bar(report, 11).tempos), 0.1);
        assertEquals(160, Tally.median(bar(report, 21).tempos), 0.1);
        assertEquals(List.of(40.0), bar(report, 11).velocities);
        assertEquals(List.of(100.0), bar(report, 18).velocities);
        assertEquals("1 hesitation", ReportWording.troubles(bar(report, 21)));
        assertEquals(0, report.restarts());
    }

    @Test
    void aDrilledPassageIsFoundFromItsFirstNote() {
        Study.Playing playing = study.playing().bars(9, 23);
        for (int again = 0; again < 4; again++) {
            playing.rest(10).bars(21, 23);
        }
        Report report = of(playing.bars(24, 30));
        assertEquals(4, report.restarts());
        assertEquals(List.of("21-23"), names(report, report.drilled));
        assertEquals(5, report.drilled.get(0).passes());
        assertEquals(20, bar(report, 21).right);
        assertEquals("4 stops", ReportWording.troubles(bar(report, 23)));
    }

    @Test
    void aHandThatRestsHasMissedNothingAndTheSoloIsFoundUnasked() {
        Score score = study.forPiano();
        Take right = new SimulatedPlayer(score, Solo.parse(score, "1:right"), 1).perform();
        Review review = Report.of(score, Optional.of(Solo.parse(score, "1")), right).review;
        assertTrue(review.rested > 20 && review.total.missed < 5, review.rested + " and " + review.total.missed);

        Take piano = new SimulatedPlayer(score, Solo.parse(score, "1"), 1).perform();
        assertEquals(
                "1",
                Report.of(score, Optional.empty(), piano).review.solos.get(0).spec());
    }

    @Test
    void eachStretchIsJudgedByWhatWasPlayedThen() {
        Study.Playing playing =
                study.playing().bars(1, 2).barWithAWrongNote(3).bars(4, 6).rest(8);
        playing.leftHand(1, 6).rest(8).bothHands(1, 3).key(study.pitch(12));
        playing.key(study.leftPitch(13)).rest(-1).key(study.pitch(13));
        playing.key(study.leftPitch(14)).rest(-1).key(study.pitch(14));
        playing.key(study.leftPitch(15)).rest(-1).key(study.pitch(15)).bothHands(5, 6);
        Report report = Report.of(study.forPiano(), Optional.empty(), playing.take());

        assertEquals(
                List.of("1:right", "1:left", "1"),
                report.review.solos.stream().map(Solo::spec).toList());
        assertEquals(List.of(1, 1, 0), List.of(bar(report, 3).wrong, bar(report, 4).missed, report.review.rested));
        assertEquals(2, report.review.total.mistakes());
        assertEquals(2, report.restarts());
    }

    @Test
    void aHandThatJoinsInMidPhraseIsNoRestartAndHasMissedNothing() {
        Take take = study.playing().bars(1, 6).bothHands(7, 12).take();
        Report report = Report.of(study.forPiano(), Optional.empty(), take);
        assertEquals(0, report.review.total.mistakes());
        assertEquals(0, report.restarts());
    }

    @Test
    void notesThatTheKeyboardDoesNotHaveAreNotMissed() {
        Take.Builder take = Take.builder().mark(0, Marks.of(Control.keyRange(36, 77)));
        for (int beat = 32; beat < 96; beat++) {
            if (study.pitch(beat) <= 77) {
                take.add(beat * Study.BEAT_NANOS, 0x90, study.pitch(beat), 70);
                take.add((beat + 1) * Study.BEAT_NANOS, 0x80, study.pitch(beat), 0);
            }
        }
        Report report = Report.of(study.score(), Optional.empty(), take.build());
        assertTrue(report.review.played.size() < 62);
        assertEquals(0, report.review.total.mistakes());
    }

    @Test
    void tempoIsCountedInTheScoresOwnBeat() {
        String cutTime = study.xml("Study").replace("<beats>4</beats><beat-type>4", "<beats>2</beats><beat-type>2");
        Score score = Scores.read("study", cutTime.getBytes(StandardCharsets.UTF_8));
        Report report = Report.of(
                score, Optional.empty(), study.playing().at(200, 70).bars(9, 14).take());
        assertEquals(100, Tally.median(bar(report, 11).tempos), 0.1);
        assertEquals("half notes a minute", report.review.tempoUnit());
    }

    @Test
    void anEmptyTakeIsRefusedAndOneNoteIsNot() {
        assertThrows(CollaException.class, () -> of(study.playing()));
        String html = of(study.playing().key(study.pitch(0))).html(new Report.Source("take.mid", "ab", 1, null));
        assertFalse(html.contains("NaN") || html.contains("Infinity"));
    }
}
