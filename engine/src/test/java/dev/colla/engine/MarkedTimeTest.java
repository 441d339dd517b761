package dev.colla.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.colla.score.Hand;
import dev.colla.score.Jump;
import dev.colla.score.Markings;
import dev.colla.score.Measure;
import dev.colla.score.Movement;
import dev.colla.score.Note;
import dev.colla.score.Ornament;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How swing, caesuras, a Fine, movements, additive meters and glissandos sound. The player has only the last bar. */
class MarkedTimeTest {
    private static final String SOLO = "-:12 C6:4";

    private static Score with(Score score, List<Measure> measures, List<Movement> movements, Markings markings) {
        return new Score(
                "Test",
                score.parts(),
                measures,
                score.tempos(),
                score.fermatas(),
                score.jumps(),
                score.playOrder(),
                "",
                movements,
                markings,
                List.of());
    }

    private static Score with(Score score, Markings markings) {
        return with(score, score.measures(), score.movements(), markings);
    }

    private static Room introduction(Score score, Control... controls) {
        return new Room(Piece.of(score, Solo.parse(score, "1")), controls)
                .control(Control.cue())
                .rest(30_000);
    }

    private static List<Long> times(List<Room.Sound> sounds, int count) {
        return sounds.stream()
                .limit(count)
                .map(sound -> Math.round(sound.on - sounds.get(0).on))
                .toList();
    }

    private static Room swung(String bass, String other) {
        return introduction(with(
                Music.of(SOLO, bass, other).score(),
                new Markings(
                        List.of(),
                        List.of(),
                        List.of(new Markings.Swing(0, 1, 2 / 3.0), new Markings.Swing(4, 1, 0.5)),
                        List.of())));
    }

    @Test
    void swingDelaysTheOffBeatsUntilItEnds() {
        assertEquals(
                List.of(0L, 333L, 500L, 833L, 2000L, 2250L),
                times(swung("C3:0.5 D3:0.5 E3:0.5 F3:2.5 G3:0.5 A3:0.5", "-").sounds, 6));
    }

    @Test
    void tripletsAndSixteenthsStayEvenInASwing() {
        assertEquals(
                List.of(0L, 125L, 250L, 375L, 500L), times(swung("C3:0.25 D3:0.25 E3:0.25 F3:0.25 G3", "-").sounds, 5));
        Room room = swung("-:0.5 C3:0.5", "C4:0.33333333 D4:0.33333333 E4:0.33333334");
        assertEquals(List.of(0L, 167L, 330L, 333L), times(room.sounds, 4));
    }

    @Test
    void aCaesuraIsABeatOfSilence() {
        Room room = introduction(with(
                Music.of(SOLO, "C3:4 D3:4").score(),
                new Markings(List.of(), List.of(new Markings.Breath(4, true)), List.of(), List.of())));
        assertEquals(2500, room.at(4).on - room.at(0).on, 1);
        assertEquals(500, room.at(4).on - room.at(0).off, 5);
    }

    @Test
    void theNextMovementComesAfterAStopUnlessItIsAttacca() {
        Score score = Music.of(SOLO, "C3:4 D3:4").score();
        for (boolean attacca : new boolean[] {false, true}) {
            Room room = introduction(with(
                    score,
                    score.measures(),
                    List.of(new Movement("", 0, 0, attacca), new Movement("", 1, 3, false)),
                    Markings.NONE));
            assertEquals(attacca ? 0 : 4000, room.at(4).on - room.at(0).off, 5);
        }
    }

    @Test
    void aLoopAtTheEndOfAMovementGoesRoundWithoutTheStop() {
        Score score = Music.of("C5:4 D5 -:3 E5:4", "C3:4 D3:4 E3:4").score();
        score = with(
                score,
                score.measures(),
                List.of(new Movement("", 0, 1, false), new Movement("", 2, 2, false)),
                Markings.NONE);
        Room room = new Room(Piece.of(score, Solo.parse(score, "1")), Control.mode(Mode.STEADY), Control.loop(0, 1, 1))
                .control(Control.cue())
                .rest(20_000);
        assertEquals(
                List.of(0L, 2000L, 4000L, 6000L),
                times(room.sounds.stream().filter(sound -> sound.channel != 9).toList(), 4));
    }

    @Test
    void aFineInMidBarEndsTheLastPassThere() {
        Score score = Music.of("C5:4 D5:2 -:2 E5:4", "C3:4 D3:2 F3 G3 E3:4")
                .jump(2, 0, Jump.Kind.DA_CAPO)
                .order(0, 1, 2, 0, 1)
                .score();
        score = with(score, new Markings(List.of(), List.of(), List.of(), List.of(new Markings.Fine(4, 6))));
        Room room = new Room(Piece.of(score, Solo.parse(score, "1")))
                .play("C5:4 D5:2 -:2 E5:4 C5:4 D5:2")
                .rest(10_000);
        assertEquals("C3 D3 F3 G3 E3 C3 D3", room.heard());
        assertEquals(0, room.sounding());
    }

    @Test
    void anAdditiveMeterIsCountedInAndClickedInItsGroups() {
        Score score = Music.of(SOLO, "C3:4 D3:4").score();
        List<Measure> measures = score.measures().stream()
                .map(m -> new Measure(m.label(), m.quarter(), 4, 8, 8, false, List.of(3, 3, 2)))
                .toList();
        Room room = introduction(
                with(score, measures, score.movements(), Markings.NONE), Control.countIn(1), Control.metronome(true));
        assertEquals(List.of(0L, 750L, 1500L, 2000L, 2750L, 3500L, 4000L), times(room.clicks(), 7));
    }

    private static Score withFirstNote(Music music, long passes, List<Integer> glissando) {
        Score score = music.score();
        List<Note> notes = new ArrayList<>(score.parts().get(1).notes());
        Note first = notes.get(0);
        notes.set(
                0,
                new Note(
                        0,
                        first.lengthQuarters(),
                        0,
                        first.pitch(),
                        80,
                        Hand.RIGHT,
                        1,
                        0,
                        Ornament.NONE,
                        false,
                        false,
                        passes,
                        glissando));
        return new Score(
                "Test",
                List.of(score.parts().get(0), new Part(2, "Harp", 46, false, notes, List.of())),
                score.measures(),
                score.tempos(),
                List.of(),
                score.jumps(),
                score.playOrder());
    }

    @Test
    void aGlissandoRunsIntoItsLastNote() {
        Room room = introduction(withFirstNote(Music.of(SOLO, "C3:2 G3:2"), Note.EVERY_PASS, List.of(50, 52, 53)));
        assertEquals("C3 D3 E3 F3 G3", room.heard());
        assertEquals(List.of(0L, 790L, 860L, 930L, 1000L), times(room.sounds, 5));
    }

    @Test
    void aNoteForTheSecondTimeWaitsForIt() {
        assertEquals(
                "G3 C3 G3",
                introduction(withFirstNote(
                                Music.of(SOLO, "C3:2 G3:2")
                                        .jump(0, 0, Jump.Kind.REPEAT)
                                        .order(0, 0, 1, 2, 3),
                                0b10,
                                List.of()))
                        .heard());
    }
}
