package dev.colla.analysis.review;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.engine.Control;
import dev.colla.engine.Marks;
import dev.colla.engine.Mode;
import dev.colla.fixtures.Study;
import dev.colla.score.Note;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Take;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class RhythmTest {
    private static final String PLAIN = "2 2 2 2|";
    private static final String DOTTED = "3 1 2 2|";
    private static final long QUARTER_NANOS = 600_000_000L;

    private final Study study = new Study(1);

    /** Bars of lengths in eighths, at 100. "r" makes a rest, "f" adds a fermata, and "@" starts a direction's words. */
    private Score tune(String bars) {
        StringBuilder xml = new StringBuilder("<score-partwise><part-list><score-part id='a'><part-name>Flute"
                + "</part-name></score-part></part-list><part id='a'>");
        int count = 0;
        int number = 0;
        for (String bar : bars.substring(0, bars.length() - 1).split("\\|", -1)) {
            xml.append("<measure number='" + ++number + "'>");
            if (number == 1) {
                xml.append("<attributes><divisions>2</divisions><time><beats>4</beats><beat-type>4</beat-type></time>"
                        + "</attributes><sound tempo='100'/>");
            }
            for (String note : bar.split(" ", -1)) {
                if (note.startsWith("@")) {
                    xml.append("<direction><direction-type><words>" + note.substring(1)
                            + "</words></direction-type></direction>");
                    continue;
                }
                int pitch = study.pitch(count++);
                String head = note.contains("r")
                        ? "<rest/>"
                        : "<pitch><step>" + "C.D.EF.G.A.B".charAt(pitch % 12) + "</step><octave>" + (pitch / 12 - 1)
                                + "</octave></pitch>";
                xml.append("<note>" + head + "<duration>" + note.charAt(0) + "</duration>"
                        + (note.contains("f") ? "<notations><fermata/></notations>" : "")
                        + (note.contains("t") ? "<notations><ornaments><trill-mark/></ornaments></notations>" : "")
                        + "</note>");
            }
            xml.append("</measure>");
        }
        return Scores.read("tune", (xml + "</part></score-partwise>").getBytes(StandardCharsets.UTF_8));
    }

    /** {@code when} gives the played quarter for each written one. */
    private static Take.Builder playing(Score score, DoubleUnaryOperator when, Control... controls) {
        Take.Builder take = Take.builder();
        List.of(controls).forEach(control -> take.mark(0, Marks.of(control)));
        for (Note note : score.parts().get(0).notes()) {
            strike(take, when.applyAsDouble(note.quarter()), note.pitch());
        }
        return take;
    }

    private static void strike(Take.Builder take, double quarter, int pitch) {
        long nanos = (long) ((1 + quarter) * QUARTER_NANOS);
        take.add(nanos, 0x90, pitch, 70).add(nanos + QUARTER_NANOS / 8, 0x80, pitch, 0);
    }

    private static Report played(Score score, DoubleUnaryOperator when, Control... controls) {
        return Report.of(score, Optional.empty(), playing(score, when, controls).build());
    }

    private static List<String> marks(Report report) {
        return report.verdicts().stream()
                .filter(verdict -> !verdict.timing().isEmpty())
                .map(verdict -> verdict.note().quarter() + " " + verdict.cause())
                .toList();
    }

    @Test
    void aDottedRhythmThatIsEvenedIsNamedWithItsBars() {
        Score score = tune((PLAIN + PLAIN + DOTTED + PLAIN).repeat(2) + PLAIN);
        Report report = played(score, quarter -> Math.floor(quarter));
        assertEquals(List.of("9.5 evened", "25.5 evened"), marks(report));
        assertEquals(List.of("The dotted rhythm in bars 3 and 7 was played even."), report.remarks());
    }

    @Test
    void aFaultInEveryBarIsNoRubato() {
        assertEquals(
                List.of("The dotted rhythm in bars 1-8 was played even."),
                played(tune(DOTTED.repeat(8)), Math::floor).remarks());

        Report limping = played(tune(PLAIN.repeat(8) + "8|"), quarter -> quarter % 2 == 1 ? quarter - 0.4 : quarter);
        assertEquals(16, marks(limping).size());
        assertEquals(List.of("1.0 early", "3.0 early"), marks(limping).subList(0, 2));
        assertEquals(new PlayingFigures(100, 50, 100, 100), limping.figures());
    }

    @Test
    void aShortNoteASkippedRestAndAnAddedBeatMarkOnlyTheNoteAfterThem() {
        Score score = tune(PLAIN.repeat(2) + "2 2 4|" + PLAIN.repeat(2) + "2 2r 2 2|" + PLAIN.repeat(5));
        Report report = played(score, q -> q - (q >= 12 ? 1 : 0) - (q >= 22 ? 1 : 0) + (q >= 32 ? 1 : 0));
        assertEquals(List.of("12.0 cut-short", "22.0 rest-skipped", "32.0 held-too-long"), marks(report));
        assertEquals(
                List.of(
                        "A note in bar 3 was cut short.",
                        "The rest in bar 6 was skipped.",
                        "You added a beat in bar 8."),
                report.remarks());
    }

    @Test
    void aHesitationCostsSteadinessAndNotRhythm() {
        Report report = played(tune(PLAIN.repeat(8)), quarter -> quarter + (quarter >= 14 ? 2.6 : 0));
        assertEquals(List.of("You hesitated in bar 4."), report.remarks());
        assertEquals(new PlayingFigures(100, 100, 89, 100), report.figures());
    }

    @Test
    void rubatoAndDriftMarkNoNote() {
        Score score = tune((PLAIN + DOTTED).repeat(6));
        assertEquals(List.of(), marks(played(score, quarter -> quarter + 0.35 * Math.sin(quarter * Math.PI / 4))));

        Report drifting = played(score, quarter -> quarter * (1 - quarter / 300));
        assertEquals(List.of(), marks(drifting));
        assertTrue(drifting.remarks().get(0).startsWith("You speed up as you go, from 10"), "" + drifting.remarks());
    }

    @Test
    void slowingInTheRunsIsSaid() {
        Score score = tune((PLAIN + PLAIN + "1 1 1 1 1 1 1 1|").repeat(2) + PLAIN + PLAIN);
        DoubleUnaryOperator inRuns = q -> Math.max(0, Math.min(4, q - 8)) + Math.max(0, Math.min(4, q - 20));
        assertEquals(
                List.of("You slow down in the runs, in bars 3 and 6."),
                played(score, q -> q + 0.25 * inRuns.applyAsDouble(q)).remarks());
    }

    @Test
    void whatTheScoreAllowsIsNoFault() {
        String around = PLAIN.repeat(3);
        DoubleUnaryOperator holds = quarter -> quarter + (quarter >= 14 ? 2 : 0);
        assertEquals(List.of("14.0 hesitation"), marks(played(tune(around + PLAIN + around), holds)));
        assertEquals(List.of(), marks(played(tune(around + "2 2f 2 2|" + around), holds)));

        String eighths = "1 1 1 1 2 2|".repeat(6);
        DoubleUnaryOperator swings = quarter -> quarter % 1 == 0 ? quarter : quarter + 0.2;
        assertEquals(12, marks(played(tune(eighths), swings)).size());
        assertEquals(List.of(), marks(played(tune("@Swing " + eighths), swings)));

        Score slowing = tune(around + "@Largo " + around);
        double slower = 100 / slowing.tempos().get(1).quartersPerMinute();
        Report report = played(slowing, quarter -> quarter + Math.max(0, quarter - 12) * (slower - 1));
        assertEquals(List.of(), report.remarks());
        assertEquals(100, report.figures().steadiness());
    }

    @Test
    void aTrillThatBeginsBeforeItsBeatIsNotEarly() {
        String around = PLAIN.repeat(3);
        DoubleUnaryOperator early = quarter -> quarter == 13 ? 12.6 : quarter;
        assertEquals(List.of("13.0 early"), marks(played(tune(around + PLAIN + around), early)));
        assertEquals(List.of(), marks(played(tune(around + "2 2t 2 2|" + around), early)));
    }

    @Test
    void aSpreadChordIsInTimeIfAnyOfItIs() {
        Take.Builder take = Take.builder();
        for (int beat = 0; beat < 32; beat++) {
            strike(take, beat - (beat == 13 ? 0.45 : 0), study.leftPitch(beat));
            strike(take, beat, study.pitch(beat));
        }
        assertEquals(List.of(), marks(Report.of(study.forPiano(), Optional.empty(), take.build())));
    }

    @Test
    void inSteadyModeTheBeatDecidesAndInWaitModeNothingDoes() {
        Score score = tune(PLAIN.repeat(8));
        DoubleUnaryOperator drags = quarter -> quarter + 0.05 * Math.max(0, quarter - 23.5);
        assertEquals(List.of(), marks(played(score, drags)));
        for (Control delay : List.of(Control.outputDelay(0), Control.outputDelay(150))) {
            Report steady = played(score, drags, Control.mode(Mode.STEADY), delay);
            assertEquals(List.of("28.0 behind", "29.0 behind", "30.0 behind", "31.0 behind"), marks(steady));
            assertEquals(List.of("You were behind the beat in bar 8."), steady.remarks());
        }

        Report waited = played(score, quarter -> quarter + (quarter >= 14 ? 1 : 0), Control.mode(Mode.WAIT));
        assertEquals(List.of(), marks(waited));
        assertEquals(null, waited.figures().rhythm());
    }

    @Test
    void aLoopTellsLikePassagesApartAndGoingRoundIsNoStop() {
        String[] bars = study.xml("Study").split("(?=<measure )", -1);
        bars[31] = bars[11].replace("'11'", "'31'");
        bars[32] = bars[12].replace("'12'", "'32'");
        Score score = Scores.read("study", String.join("", bars).getBytes(StandardCharsets.UTF_8));
        Take played = study.playing()
                .bars(1, 3)
                .rest(9)
                .bars(11, 12)
                .rest(9)
                .bars(11, 12)
                .take();
        Take.Builder take = Take.builder().mark(15 * Study.BEAT_NANOS, Marks.of(Control.loop(30, 31, 1)));
        for (int i = 0; i < played.size(); i++) {
            take.add(played.nanos(i), played.status(i), played.data1(i), played.data2(i));
        }
        Review review = Report.of(score, Optional.empty(), take.build()).review;
        assertEquals(
                List.of(4, 0, 8),
                List.of(review.bars.get(1).right, review.bars.get(10).right, review.bars.get(30).right));
        assertEquals(0, review.total.stops + review.total.hesitations + review.total.mistakes());
    }
}
