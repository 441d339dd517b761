package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static dev.colla.engine.Music.eighths;
import static dev.colla.engine.Music.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.score.ChannelEvent;
import dev.colla.score.Jump;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** When the accompaniment sounds. */
class TimingTest {
    private static final Music DUET = Music.of(TUNE, eighths(BASS));

    @Test
    void itSoundsWithThePlayerAndBetweenTheirNotes() {
        Room room = new Room(DUET).play(words(TUNE, 0, 8), 600);
        assertEquals(4200, room.at(7).on, 0.1);
        assertEquals(4500, room.at(7.5).on, 10);
    }

    @Test
    void aRitardandoIsFollowedWithoutJitter() {
        Room room = new Room(DUET).play(words(TUNE, 0, 8));
        double before = 0;
        for (int i = 8; i < 16; i++) {
            double beat = 500 + 25 * (i - 7);
            room.play(words(TUNE, i, i + 1), beat);
            double half = room.at(i + 0.5).on - room.at(i).on;
            assertEquals(beat / 2, half, 45);
            assertTrue(half > before);
            before = half;
        }
    }

    @Test
    void aWrittenTempoChangeIsExpected() {
        Room room = new Room(Music.of(TUNE, eighths(BASS)).tempo(8, 60))
                .play(words(TUNE, 0, 8))
                .play("F5", 1000);
        assertEquals(4500, room.at(8.5).on, 15);
    }

    @Test
    void aFermataIsHeldForAsLongAsThePlayerHoldsIt() {
        Room room = new Room(Music.of("C5 E5 G5 F5!fermata D5 B4", "C3 C3 C3 F2 G2 G2")).play("C5 E5 G5");
        room.strike(Music.pitch("F5"), 6000).rest(5990);
        assertEquals(1, room.sounding());
        room.rest(10);
        assertEquals(7500, room.play("D5").at(4).on, 0.1);
        assertEquals(7500, room.at(3).off, 0.1);
    }

    @Test
    void itWaitsForAPlayerWhoPausesBeforeASharedOnset() {
        for (int pauseAt : new int[] {8, 10}) {
            Room room =
                    new Room(Music.of(TUNE, BASS)).play(words(TUNE, 0, pauseAt)).rest(2500);
            assertEquals(words(BASS, 0, pauseAt), room.heard());
            assertEquals(
                    500 * pauseAt + 2500, room.play(words(TUNE, pauseAt, 12)).at(pauseAt).on, 0.1);
            assertEquals(words(BASS, 0, 12), room.heard());
        }
    }

    @Test
    void itCarriesOnOverAMissedNote() {
        Room room = new Room(DUET).play(words(TUNE, 0, 9)).play("-");
        assertEquals(4500, room.at(9).on, 220);
        assertEquals(4750, room.at(9.5).on, 100);
        assertEquals(5000, room.play(words(TUNE, 10, 12)).at(10).on, 0.1);
        assertEquals(eighths(words(BASS, 0, 12)).replace(":0.5", ""), room.heard());
    }

    @Test
    void whenBehindItCatchesUpWithoutABurst() {
        Room room = new Room(Music.of(
                "C5 E5 A5 B5 C6 E5 G5:4 F5 D5", "-:6 " + words(BASS, 0, 24).replaceAll("(\\S+)", "$1:0.25")));
        room.play("C5 E5 A5 B5 C6 E5 G5:1.9 F5 D5");
        assertEquals(3950, room.at(10).on, 0.1);
        long burst = room.sounds.stream()
                .filter(sound -> sound.on >= 3950 && sound.on < 3990)
                .count();
        assertTrue(burst <= 2, room.heard());
    }

    @Test
    void whenThePlayerStopsItReleasesEverythingAndComesBackWithHarmonyPedalAndProgram() {
        Music music = Music.of(TUNE)
                .part(
                        48,
                        false,
                        "C3+G3:16 F2+A3:16",
                        new ChannelEvent(0, 0xB0, 64, 127),
                        new ChannelEvent(16, 0xC0, 19, 0));
        Room room = new Room(music).play(words(TUNE, 0, 20)).rest(3000);
        assertEquals(State.WAITING, room.state);
        assertEquals(0, room.sounding());
        assertEquals(0, room.controller(64));

        room.output.clear();
        room.play(words(TUNE, 8, 13));
        assertEquals("C3 G3 F2 A3 G3 C3", room.heard());
        assertEquals(2, room.sounding());
        assertEquals(127, room.controller(64));
        assertEquals(
                48,
                room.output.stream()
                        .filter(message -> message.status() >> 4 == 0xC)
                        .findFirst()
                        .orElseThrow()
                        .data1());
    }

    @Test
    void aHeldSustainPedalIsNotPlaying() {
        Room room = new Room(Music.of(TUNE, BASS))
                .send(0xB0, 64, 127)
                .play("C5 E5 G5")
                .rest(10_000);
        assertEquals("C2 C#2 D2", room.heard());
        assertEquals(State.WAITING, room.state);
    }

    @Test
    void anIntroductionWaitsForItsCueAndIsSteady() {
        Music music = Music.of("-:8 " + TUNE, BASS);
        assertEquals("", new Room(music).rest(5000).heard());
        Room[] cued = {
            new Room(music).rest(1000).control(Control.cue()),
            new Room(music).rest(1000).send(0xB0, 67, 127),
            new Room(music, Control.cueKey(21)).rest(1000).strike(21, 100)
        };
        for (Room room : cued) {
            assertEquals(words(BASS, 0, 8), room.rest(4500).heard());
            assertEquals(1000, room.at(0).on, 0.1);
            assertEquals(4500, room.at(7).on, 0.1);
        }
        assertEquals(
                "",
                new Room(music, Control.cuePedal(false))
                        .send(0xB0, 64, 127)
                        .rest(1000)
                        .heard());
    }

    @Test
    void anIntroductionThatWasNotCuedIsLeftOutButForWhatIsHeldFromIt() {
        Room room = new Room(Music.of("-:4 " + TUNE, "C2:0.5 D2:0.5 E2 F2 G2:0.5 A2:0.5 B2 / C1:8")).play("C5");
        assertEquals("C1 B2", room.heard());
    }

    @Test
    void aCountInComesBeforeTheIntroduction() {
        Room room = new Room(Music.of("-:4 " + TUNE, BASS), Control.countIn(1), Control.cue()).rest(3000);
        assertEquals(
                Room.quarters(0, 500, 1000, 1500),
                room.clicks().stream().map(click -> click.on).toList());
        assertEquals(2000, room.at(0).on, 0.1);
    }

    @Test
    void anEarlyOrLateEntryIsMet() {
        for (int entry : new int[] {3400, 5200}) {
            Room room = new Room(Music.of("-:8 " + TUNE, BASS), Control.cue())
                    .rest(entry)
                    .play("C5 E5");
            assertEquals(entry, room.at(8).on, 0.1);
            assertEquals(entry + 500, room.at(9).on, 0.1);
        }
    }

    @Test
    void anInterludeTakesItsRepeatAtThePlayersTempoNotThatOfTheirLastRitardando() {
        Music music = Music.of(words(TUNE, 0, 16) + " -:8 C5 E5", BASS)
                .jump(5, 4, Jump.Kind.REPEAT)
                .order(0, 1, 2, 3, 4, 5, 4, 5, 6, 7);
        Room room = new Room(music)
                .play(words(TUNE, 0, 13), 400)
                .play("B4", 480)
                .play("E5", 560)
                .play("C5")
                .rest(9000);
        assertEquals(words(BASS, 0, 24) + " " + words(BASS, 16, 24), room.heard());
        assertEquals(420, room.at(23).on - room.at(22).on, 25);
        assertEquals(room.at(17).on - room.at(16).on, room.at(23).on - room.at(22).on, 0.2);
    }

    @Test
    void aNoteTiedIntoAFirstEndingIsNotLeftHangingInTheSecond() {
        Music music = Music.of(TUNE, "-:2 C3:6 G2:4")
                .jump(1, 0, Jump.Kind.REPEAT)
                .jump(0, 2, Jump.Kind.ENDING)
                .order(0, 1, 0, 2, 3, 4, 5, 6, 7);
        Room room =
                new Room(music).play(words(TUNE, 0, 8)).play(words(TUNE, 0, 4)).play(words(TUNE, 8, 10));
        assertEquals("C3 C3 G2", room.heard());
        assertEquals(6000, room.at(2).off, 0.1);
    }

    @Test
    void outputDelaySendsPredictedNotesEarly() {
        Room plain = new Room(DUET).play(words(TUNE, 0, 8));
        Room delayed = new Room(DUET, Control.outputDelay(30)).play(words(TUNE, 0, 8));
        assertEquals(plain.at(7.5).on - 30, delayed.at(7.5).on, 0.1);
        assertEquals(plain.at(7).on, delayed.at(7).on, 0.1);
    }

    @Test
    void aTightAccompanistTakesUpAChangeSoonerThanALooseOne() {
        double[] halves = new double[3];
        for (int i = 0; i < 3; i++) {
            Room room = new Room(DUET, Control.strength(new double[] {0.2, 0.5, 1}[i]))
                    .play(words(TUNE, 0, 12))
                    .play(words(TUNE, 12, 15), 570);
            halves[i] = room.at(14.5).on - 7140;
        }
        assertTrue(halves[0] < halves[1] && halves[1] < halves[2], Arrays.toString(halves));
    }

    @Test
    void aLooseAccompanistPlaysOnForAFewNotesAndATightOneNever() {
        assertEquals(
                words(BASS, 0, 11),
                new Room(Music.of(TUNE, BASS), Control.strength(0.1))
                        .play(words(TUNE, 0, 8))
                        .rest(5000)
                        .heard());
        assertEquals(
                18,
                new Room(DUET, Control.strength(1))
                        .play(words(TUNE, 0, 9))
                        .rest(5000)
                        .sounds
                        .size());
    }
}
