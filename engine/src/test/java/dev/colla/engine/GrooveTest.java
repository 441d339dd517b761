package dev.colla.engine;

import static dev.colla.engine.Songs.BASS;
import static dev.colla.engine.Songs.DRUMS;
import static dev.colla.engine.Songs.comping;
import static dev.colla.engine.Songs.on;
import static dev.colla.engine.Songs.song;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.engine.sim.SimulatedImproviser;
import dev.colla.engine.sim.SimulatedImproviser.Chorus;
import dev.colla.score.Score;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the band keeps time: its beat, its count and its endings. */
class GrooveTest {
    private static void assertSteady(Room room, double fromMillis, double withinMillis) {
        List<Room.Sound> beats = Songs.beats(room);
        for (int beat = (int) (fromMillis / 500); beat < room.now / 500; beat++) {
            assertEquals(500 * beat, beats.get(beat).on, withinMillis, "beat " + beat);
        }
    }

    @Test
    void pushedChordsDoNotMoveTheBeat() {
        Room room = new Room(song("Pop")).play(comping(1, 2));
        room.play(
                "D3+A3+F4:1.5 A3+D4+F4:2 G2+B3+F4:2 B3+D4+F4:2 E2+B3+G4:0.75 B3+E4+G4:0.75 B3+E4+G4:2.5 A2+C#4+G4:2.5");
        room.play("C#4+E4+G4:1.5 F2+A3+F4:2 G2+B3+F4:1.5");
        assertSteady(room, 0, 30);
    }

    @Test
    void aLaidBackPhraseAndFourBarsOfRestLeaveTheBeatSteady() {
        Room room = new Room(song("Swing"), Control.cue()).rest(2000);
        Random random = new Random(1);
        for (SimulatedImproviser.Key key : new SimulatedImproviser(song("Swing").score(), true, 1)
                .keys(List.of(Chorus.TUNE, Chorus.SOLO, Chorus.SOLO))) {
            double behind = key.beat() < 32 ? 0 : key.beat() >= 44 && key.beat() < 52 ? 90 : 30;
            if (key.beat() < 56 || key.beat() >= 72) {
                room.rest(Math.max(0, 2000 + 500 * key.beat() + behind + 25 * random.nextGaussian() - room.now))
                        .strike(key.pitch(), 150);
            }
        }
        List<Room.Sound> beats = Songs.beats(room);
        for (int beat = 32; beat < 92; beat++) {
            assertEquals(2000 + 500 * beat, beats.get(beat).on, beat <= 52 ? 50 : 100, "beat " + beat);
            assertEquals(500, beats.get(beat).on - beats.get(beat - 1).on, beat < 72 ? 10 : 30, "beat " + beat);
        }
    }

    @Test
    void aBalladFollowsRubato() {
        Room room = new Room(song("Ballad"), Control.tempo(2 / 3.0));
        String[] chords = (comping(1, 8) + " " + comping(1, 7)).split(" ", -1);
        double apart = 0;
        for (int beat = 0; beat < chords.length; beat++) {
            double struck = room.now;
            room.play(chords[beat], 750 * (1 + 0.16 * Math.sin(beat * Math.PI / 6)));
            assertEquals(beat % 32, room.last().quarter());
            // A last bar that is broadened may be the end, so the band holds its chord there.
            if (beat % 32 <= 28) {
                apart += Songs.beats(room).stream()
                                .mapToDouble(sound -> Math.abs(sound.on - struck))
                                .min()
                                .orElseThrow()
                        / chords.length;
            }
        }
        assertTrue(apart < 25, "apart by " + apart);
    }

    /** The player corrects both phase and period by what they hear, and may be ahead of it or behind it by habit. */
    @ParameterizedTest(name = "{0} in {1}, {2} ms of delay, {3} ms behind")
    @CsvSource({
        "SOLO,Swing,0,0",
        "SOLO,Swing,80,0",
        "SOLO,Swing,0,50",
        "SOLO,Bossa,80,0",
        "TUNE,Swing,80,-15",
        "COMPING,Pop,0,0",
        "COMPING,Pop,80,-20",
        "COMPING,Swing,0,-20",
        "TUNE_AND_CHORDS,Ballad,80,15"
    })
    void withAPlayerWhoListensTheTempoDriftsByUnderThreePerCentInFiveMinutes(
            Chorus chorus, String style, int delay, int habit) {
        for (int seed = 0; seed < 2; seed++) {
            Score score = song(style).score();
            Room room = new Room(Piece.of(score), Control.outputDelay(delay), Control.cue());
            Random random = new Random(seed);
            List<SimulatedImproviser.Key> keys =
                    new SimulatedImproviser(score, style.equals("Swing"), seed).keys(Collections.nCopies(19, chorus));
            double period = 500;
            int heard = 0;
            double lateTime = 0;
            double time = 2000 + delay;
            for (int beat = 0, next = 0; beat < 600; beat++) {
                for (; next < keys.size() && keys.get(next).beat() < beat + 1; next++) {
                    SimulatedImproviser.Key key = keys.get(next);
                    boolean chord = next > 0 && keys.get(next - 1).beat() == key.beat();
                    double due = time + habit + (key.beat() - beat) * period + 12 * random.nextGaussian();
                    room.rest(chord ? 2 : Math.max(0, due - room.now)).strike(key.pitch(), 150);
                }
                room.rest(Math.max(0, time + 0.7 * period - room.now));
                double lag = 0;
                for (int i = room.sounds.size() - 1; room.sounds.get(i).on > time - period; i--) {
                    lag = Math.abs(room.sounds.get(i).quarter - beat % 32) < 1e-6
                            ? room.sounds.get(i).on + delay - time
                            : lag;
                }
                heard += lag == 0 ? 0 : 1;
                assertEquals(0, lag, 120, "beat " + beat);
                lateTime = beat == 560 ? time : lateTime;
                period += 0.03 * lag;
                time += period + 0.3 * lag;
            }
            assertTrue(heard > 590, "the band played " + heard + " beats");
            assertEquals(1, (time - lateTime) / 20_000, 0.03, "seed " + seed);
        }
    }

    @Test
    void aPlayerWhoInsistsOnAnotherTempoGetsIt() {
        Room room = new Room(song("Pop")).play(comping(1, 8));
        for (int bar = 1; bar <= 7; bar++) {
            room.play(comping(bar, bar), Math.max(430, 500 - 15 * bar));
        }
        assertEquals(
                room.now - 430,
                room.clicks().stream()
                        .filter(s -> s.quarter == 27)
                        .mapToDouble(s -> s.on)
                        .max()
                        .orElseThrow(),
                30);
    }

    @Test
    void aCueCountsABarAtTheSetTempoAndTheBandStartsWithoutAKey() {
        Room room = new Room(song("Swing"), Control.tempo(1.25), Control.cue()).rest(3000);
        assertEquals(
                List.of(0L, 400L, 800L, 1200L),
                on(room, DRUMS, 0, 1500).stream()
                        .map(sound -> Math.round(sound.on))
                        .toList());
        assertEquals(1600, on(room, BASS, 0, 3000).get(0).on, 1);
        assertEquals(State.WAITING, room.rest(20_000).state);
    }

    @Test
    void aHeldLastChordEndsTheSongAndIsReleasedWithThePlayer() {
        Room room = new Room(song("Pop")).play(comping(1, 7) + " C3+G3+E4:10").rest(1000);
        Room.Sound last =
                on(room, BASS, 0, room.now).get(on(room, BASS, 0, room.now).size() - 1);
        assertEquals('C', last.name.charAt(0));
        assertEquals(18_500, last.off, 30);
        assertTrue(room.ended);
        assertEquals(List.of(), on(room, DRUMS, 16_100, room.now));
    }

    @Test
    void aCueWhilePlayingMakesThisChorusTheLast() {
        Room room = new Room(song("Pop")).play(comping(1, 4)).control(Control.cue());
        room.play(comping(5, 7) + " C3+G3+E4:4").rest(1000);
        assertEquals(List.of(), on(room, DRUMS, 14_100, room.now));
        assertTrue(room.ended);
    }

    @Test
    void aLastChorusPlaysItsTurnaroundAndEndsOnTheFirstChord() {
        Score blues = Songs.sheet("Swing", 4, Songs.BLUES, "");
        Room room = new Room(Piece.of(blues), Control.cue()).rest(2000).control(Control.cue());
        Songs.perform(room, new SimulatedImproviser(blues, true, 1).perform(List.of(Chorus.COMPING), 0));
        // With no tune, the bass is the second part.
        assertEquals(
                List.of("G2", "C2", "F2"),
                on(room.rest(10_000), BASS - 1, 23_500, room.now).stream()
                        .map(sound -> sound.name)
                        .toList());
        assertTrue(room.ended);
    }

    @Test
    void aRitardandoIntoTheLastBarIsAnEnding() {
        Room room = new Room(song("Pop")).play(comping(1, 5));
        String[] chords = comping(6, 7).split(" ", -1);
        for (int beat = 0; beat < chords.length; beat++) {
            room.play(chords[beat], 515 + 20 * beat);
        }
        double last = room.now;
        room.play("C3+G3+E4:6").rest(500);
        assertEquals(last, room.at(28).on, 70);
        assertEquals(List.of(), on(room, DRUMS, last + 100, room.now));
    }

    @Test
    void aPlayerWhoGoesOnAfterAllBringsTheBandBack() {
        Room room = new Room(song("Hymn"), Control.style("hymn")).play(comping(1, 7) + " C3+G3+E4:5.3");
        double verse = room.now;
        room.play(comping(1, 2));
        assertEquals(verse, room.at(0).on, 20);
        assertEquals(verse + 2000, room.at(4).on, 40);
    }

    @Test
    void theNextVerseGetsItsFirstChordThoughItBeginsAsTheLastEnded() {
        Score hymn = Songs.sheet("Hymn", 4, Songs.CHANGES, Songs.TUNE.replace("C5:4", "E5:2 E5:2"));
        Room room = new Room(Piece.of(hymn), Control.cue()).rest(2000);
        room.play(comping(1, 7) + " C3+G3+E5:2 E5:2.6");
        double verse = room.now;
        room.play("E5 G5");
        assertEquals(verse, room.at(0).on, 20);
    }

    @Test
    void theBandWaitsAtAFermata() {
        Score score = Songs.sheet("Pop", 4, Songs.CHANGES, Songs.TUNE.replace("G4:2", "G4:2!"));
        Room room = new Room(Piece.of(score)).play(comping(1, 3) + " G2+B3+F4 B3+D4+F4 B3+D4+F4:5.4");
        double after = room.now;
        room.play(comping(5, 6));
        assertEquals(
                after,
                room.sounds.stream().filter(s -> s.quarter == 16).findFirst().orElseThrow().on,
                20);
        assertEquals(23, room.last().quarter());
    }
}
