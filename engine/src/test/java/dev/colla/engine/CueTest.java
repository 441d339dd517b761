package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static dev.colla.engine.Music.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Solo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a cue starts, and what ends its count-in. */
class CueTest {
    private static final Music INTRODUCED = Music.of("-:8 " + words(TUNE, 0, 24), BASS);

    @Test
    void theFirstClickOfEachBarIsStronger() {
        List<Room.Sound> clicks = new Room(INTRODUCED, Control.countIn(2), Control.cue())
                .rest(3900)
                .clicks();
        assertEquals(
                List.of(true, false, false, false, true, false, false, false),
                clicks.stream()
                        .map(click -> click.velocity > clicks.get(1).velocity)
                        .toList());
        assertEquals(List.of(Music.name(76), Music.name(77)), List.of(clicks.get(0).name, clicks.get(1).name));
    }

    @Test
    void nothingButClicksSoundsDuringTheCount() {
        Music held = Music.of("-:8 C5", "C2:8 D2");
        Room room = new Room(held, Control.startAt(1), Control.countIn(1), Control.cue()).rest(1900);
        assertEquals("", room.heard());
        assertEquals(
                "C2",
                new Room(held, Control.startAt(1), Control.cue()).rest(100).heard());
    }

    @Test
    void aStopEndsTheCount() {
        Room room = new Room(INTRODUCED, Control.countIn(2), Control.cue()).rest(700);
        assertEquals(2, room.control(Control.pause()).rest(4000).clicks().size());
    }

    @Test
    void soDoesAPlayerWhoComesIn() {
        Room room = new Room(Music.of(TUNE, BASS), Control.countIn(2), Control.cue()).rest(700);
        assertEquals(2, room.play(words(TUNE, 0, 6)).clicks().size());
        assertEquals(words(BASS, 0, 6), room.heard());
    }

    @Test
    void anIntroductionThatWasNeverCuedIsNotMadeUp() {
        Room room = new Room(Music.of("-:4 " + TUNE, "C2:0.25 ".repeat(16) + BASS)).play(words(TUNE, 0, 4));
        assertTrue(room.sounds.stream().allMatch(sound -> sound.quarter >= 4), room.heard());
    }

    @Test
    void anEntryInMidVampIsMetAtOnceWithNothingOfTheVampLeftSounding() {
        Music music =
                Music.of("-:4 " + words(TUNE, 0, 4), "C3:4 G2 A2 B2 C2").vamp(0).order(0, 0, 1);
        Room room = new Room(music, Control.cue()).rest(2600).play("C5");
        assertEquals("C3 C3 G2", room.heard());
        assertEquals(2000, room.sounds.get(0).off, 1);
        assertEquals(2600, room.at(4).on, 0.1);
        assertEquals(2600, room.sounds.get(1).off, 60);
    }

    @Test
    void aPickupTakesTheLastBeatOfTheCount(@TempDir Path folder) throws IOException {
        String note = "<note><pitch><step>%s</step><octave>3</octave></pitch><duration>%d</duration></note>";
        String rest = "<note><rest/><duration>1</duration></note>";
        String part = "<part id='%s'><measure implicit='yes'><attributes><divisions>1</divisions><time><beats>4</beats>"
                + "<beat-type>4</beat-type></time></attributes><sound tempo='120'/>%s</measure><measure>%s</measure></part>";
        Score score = Scores.read(Files.writeString(
                folder.resolve("pickup.xml"),
                "<score-partwise><part-list><score-part id='a'/><score-part id='b'/></part-list>"
                        + part.formatted("a", rest, note.formatted("E", 4))
                        + part.formatted("b", note.formatted("G", 1), note.formatted("C", 4))
                        + "</score-partwise>"));
        Room room = new Room(Piece.of(score, Solo.parse(score, "1")), Control.countIn(1), Control.cue()).rest(1900);
        assertEquals(3, room.clicks().size());
        assertEquals(1500, room.at(0).on, 0.1);
    }
}
