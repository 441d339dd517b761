package dev.colla.analysis.review;

import static dev.colla.engine.sim.SimulatedImproviser.Chorus.COMPING;
import static dev.colla.engine.sim.SimulatedImproviser.Chorus.SOLO;
import static dev.colla.engine.sim.SimulatedImproviser.Chorus.TUNE;
import static dev.colla.engine.sim.SimulatedImproviser.Chorus.TUNE_AND_CHORDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.engine.sim.SimulatedImproviser;
import dev.colla.engine.sim.SimulatedImproviser.Chorus;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Take;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Reports on a player who makes up their notes from a lead sheet. */
class OwnNotesReviewTest {
    private static final String[] BARS = {
        "C EGED", "Am CEAG", "Dm FAFE", "G7 DBGF", "Em GEBE", "Am CEGA", "G7 AFDB", "C CEGC"
    };

    private static Score sheet(boolean withTune) {
        StringBuilder xml = new StringBuilder("<score-partwise><part-list><score-part id='P'><part-name>Melody"
                + "</part-name></score-part></part-list><part id='P'>");
        for (String bar : BARS) {
            String[] chordAndTune = bar.split(" ", -1);
            xml.append("<measure><attributes><divisions>1</divisions></attributes><direction><direction-type><words>")
                    .append(chordAndTune[0])
                    .append("</words></direction-type></direction>");
            for (char step : chordAndTune[1].toCharArray()) {
                xml.append("<note>")
                        .append(withTune ? "<pitch><step>" + step + "</step><octave>5</octave></pitch>" : "<rest/>")
                        .append("<duration>1</duration></note>");
            }
            xml.append("</measure>");
        }
        return Scores.read("song.musicxml", (xml + "</part></score-partwise>").getBytes(StandardCharsets.UTF_8));
    }

    private static Take playing(Score score, Chorus... choruses) {
        return new SimulatedImproviser(score, false, 1).perform(List.of(choruses), 0.1);
    }

    @Test
    void chordsAndSolosAreNeitherMistakesNorRestarts() {
        for (boolean withTune : List.of(true, false)) {
            Score score = sheet(withTune);
            Report report = Report.of(score, Optional.empty(), playing(score, TUNE_AND_CHORDS, SOLO, COMPING));
            assertEquals(0, report.review.total.mistakes());
            assertEquals(0, report.restarts());
            assertEquals(List.of(), report.weakPassages());
            assertTrue(report.summary().get(0).endsWith(": your own notes"), report.summary()::toString);
        }
    }

    @Test
    void aSlipInTheTuneIsStillWrongWhenASoloFollows() {
        Score score = sheet(true);
        Take clean = playing(score, TUNE, SOLO);
        Take.Builder slipped = Take.builder();
        for (int i = 0; i < clean.size(); i++) {
            boolean spoilt = clean.data1(i) == 81 && clean.nanos(i) < clean.lengthNanos() / 8;
            slipped.add(clean.nanos(i), clean.status(i), spoilt ? 80 : clean.data1(i), clean.data2(i));
        }
        Report report = Report.of(score, Optional.empty(), slipped.build());
        assertEquals("1 wrong", ReportWording.troubles(report.review.bars.get(1)));
        assertEquals(1, report.review.total.mistakes());
        assertTrue(report.summary().get(0).endsWith("; also your own notes"), report.summary()::toString);
    }
}
