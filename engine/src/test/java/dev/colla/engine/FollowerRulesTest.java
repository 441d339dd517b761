package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static dev.colla.engine.Music.eighths;
import static dev.colla.engine.Music.name;
import static dev.colla.engine.Music.wander;
import static dev.colla.engine.Music.words;
import static dev.colla.engine.Room.quarters;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.score.Jump;
import dev.colla.score.Measure;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of docs/follower.md, each in music where that rule alone decides. */
class FollowerRulesTest {
    /** A bar that lies above all that {@link #filler} has. */
    private static final String MOTIF = "C6 G6 E6 A6";

    private static final String OPENING = words(TUNE, 0, 8) + " ";

    private static String filler(int seed, int quarters) {
        return wander(seed, quarters, 55);
    }

    private static String join(String... passages) {
        return String.join(" ", passages);
    }

    /** Where the motif is taken to start, when a player has got as far as a quarter, stops, and plays it. */
    private static double restartsAt(Score score, String line, int stop) {
        return new Room(Piece.of(score, Solo.parse(score, "1")))
                        .play(words(line, 0, stop))
                        .rest(3000)
                        .play(MOTIF)
                        .last()
                        .quarter()
                - 3;
    }

    private static double restartsAt(String line, int stop) {
        return restartsAt(Music.of(line).score(), line, stop);
    }

    @Test
    void aRestartIsRatherBehindThanAhead() {
        assertEquals(8, restartsAt(join(filler(1, 8), MOTIF, filler(2, 28), MOTIF, filler(3, 8)), 26));
    }

    @Test
    void aRestartIsRatherNearThanFar() {
        assertEquals(72, restartsAt(join(filler(1, 8), MOTIF, filler(2, 60), MOTIF, filler(3, 16)), 84));
        assertEquals(40, restartsAt(join(filler(1, 8), MOTIF, filler(2, 28), MOTIF, filler(3, 60)), 100));
    }

    @Test
    void aRestartIsRatherOnABarLineThanOnABeat() {
        assertEquals(8, restartsAt(join(filler(1, 8), MOTIF, filler(2, 6), MOTIF, filler(3, 18)), 34));
    }

    @Test
    void aRestartIsRatherOnABeatThanOffIt() {
        String line = join(filler(1, 9), MOTIF, filler(2, 4), "C4:0.5", MOTIF, "D4:0.5", filler(3, 18));
        assertEquals(9, restartsAt(line, 34));
    }

    @Test
    void aRestartIsRatherAtTheStartOfASection() {
        String line = join(filler(1, 16), MOTIF, filler(2, 4), MOTIF, filler(3, 20));
        Score plain = Music.of(line).score();
        List<Measure> measures = new ArrayList<>(plain.measures());
        measures.set(4, new Measure("5", 16, 4, 4, 4, true));
        assertEquals(24, restartsAt(plain, line, 44));
        assertEquals(
                16,
                restartsAt(
                        new Score(
                                "Test",
                                plain.parts(),
                                measures,
                                plain.tempos(),
                                List.of(),
                                List.of(),
                                plain.playOrder()),
                        line,
                        44));
    }

    @Test
    void aRestartIsRatherWhereTheLastOneWas() {
        String line = join(filler(1, 8), MOTIF, filler(2, 8), MOTIF, filler(3, 12));
        Room room = new Room(Music.of(line)).play(words(line, 0, 18)).rest(3000).play(words(line, 8, 32));
        assertEquals(11, room.rest(3000).play(MOTIF).last().quarter());
    }

    @Test
    void aRestartIsRatherFromTheTop() {
        assertEquals(0, restartsAt(join(MOTIF, filler(2, 40), MOTIF, filler(3, 24)), 68));
    }

    /** How many notes of an earlier passage it takes until the follower is there. */
    private static int notesToFind(Room room, String line, int from) {
        int notes = 0;
        do {
            room.play(words(line, from + notes, from + notes + 1));
        } while (room.last().quarter() != from + notes++ && notes < 20);
        return notes;
    }

    @Test
    void aJumpIsCheapAfterASilenceAndDearWithoutOne() {
        String line = filler(4, 64);
        int afterSilence =
                notesToFind(new Room(Music.of(line)).play(words(line, 0, 40)).rest(3000), line, 16);
        int inStride = notesToFind(new Room(Music.of(line)).play(words(line, 0, 40)), line, 16);
        assertTrue(
                afterSilence <= 3 && inStride >= afterSilence + 2 && inStride <= 12, afterSilence + " and " + inStride);
    }

    @Test
    void aQuotationOfAnotherPassageInStrideIsNoJump() {
        String line = filler(4, 64);
        Room room = new Room(Music.of(line)).play(words(line, 0, 28)).play(words(line, 12, 15));
        assertTrue(room.places(3).stream().noneMatch(quarter -> quarter < 20), room.places(3)::toString);
    }

    @Test
    void aRestartIsFoundDespiteTwoWrongNotes() {
        String line = filler(5, 96);
        Room room = new Room(Music.of(line)).play(words(line, 0, 80)).rest(3000);
        room.play(join(words(line, 20, 22), "C7", words(line, 23, 25), "D7", words(line, 26, 28)));
        assertEquals(27, room.last().quarter());
    }

    @Test
    void aRestartIsFoundInTheLeftHandAlone() {
        String left = wander(6, 64, 36);
        Room room = new Room(Music.of(eighths(wander(7, 64, 66)) + " / " + left))
                .play(words(left, 0, 48))
                .rest(3000);
        assertEquals(quarters(18, 19, 20), room.play(words(left, 16, 21)).places(3));
    }

    @Test
    void aKeyIsFoundTwoOctavesAway() {
        for (int shift : new int[] {-24, 24}) {
            Room room = new Room(Music.of(TUNE), Control.transposeAuto());
            room.shift = shift;
            assertEquals(shift, room.play(words(TUNE, 0, 10)).last().transposition());
        }
    }

    @Test
    void aRepeatMayBeTakenOnceMore() {
        Room room = new Room(Music.of(TUNE).jump(3, 0, Jump.Kind.REPEAT).order(0, 1, 2, 3, 0, 1, 2, 3, 4, 5, 6, 7));
        assertEquals(
                quarters(0, 1),
                room.play(words(TUNE, 0, 16))
                        .play(words(TUNE, 0, 16))
                        .play(words(TUNE, 0, 2))
                        .places(2));
    }

    @Test
    void aBarMayBePlayedAgainWithoutABreak() {
        assertEquals(
                quarters(10, 11),
                new Room(Music.of(TUNE))
                        .play(words(TUNE, 0, 12))
                        .play(words(TUNE, 8, 12))
                        .places(2));
    }

    /** The shortest delay in milliseconds after some notes at which a key is taken for the right or wrong note at a quarter. */
    private static int delayThatReaches(double quarter, String written, String played, String key, int velocity) {
        Piece piece = Music.of(OPENING + written).piece();
        for (int millis = 10; millis < 2000; millis += 10) {
            Room room = new Room(piece).play(OPENING + played + ":0.01").rest(millis);
            room.velocity = velocity;
            if (room.play(key).last().quarter() == quarter) {
                return millis;
            }
        }
        throw new AssertionError(key + " never reaches " + quarter);
    }

    @Test
    void theTimeSinceTheLastNoteSaysWhichOfTwoLikeNotesThisIs() {
        int delay = delayThatReaches(10.5, "F5:0.5 A5:2 A5 D5", "F5", "A5", 80);
        assertTrue(delay > 400 && delay < 1250, delay + " ms");
    }

    @Test
    void thatTimeIsMeasuredInThePlayersOwnTempo() {
        Music music = Music.of(words(TUNE, 0, 16) + " F4:0.5 A4:2 A4 D5");
        assertEquals(
                18.5,
                new Room(music)
                        .play(words(TUNE, 0, 16), 250)
                        .play("F4:2.5 A4", 250)
                        .last()
                        .quarter());
        assertEquals(
                16.5,
                new Room(music)
                        .play(words(TUNE, 0, 16), 1000)
                        .play("F4:0.625 A4", 1000)
                        .last()
                        .quarter());
    }

    @Test
    void notesThatAreWrittenAHairApartAreOneChordInAnyOrder() {
        Room room = new Room(Music.of(OPENING + "F5:2 A5 / -:8.05 C3:2")).play(OPENING + "C3+F5");
        assertEquals(quarters(8.05, 8), room.places(2));
        assertTrue(room.placed.stream().noneMatch(Room.Placed::mistake));
    }

    @Test
    void aRepeatThatIsLeftOutIsNoticedAtOnce() {
        Room room = new Room(Music.of(TUNE).jump(3, 0, Jump.Kind.REPEAT).order(0, 1, 2, 3, 0, 1, 2, 3, 4, 5, 6, 7))
                .play(words(TUNE, 0, 17));
        assertEquals(16, room.last().quarter());
        assertTrue(room.last().confidence() > 0.95, room.last()::toString);
    }

    @Test
    void theAccompanistWantsAFewRightNotesAndMoreAfterBeingLost() {
        int[] notes = new int[2];
        for (int lost = 0; lost < 2; lost++) {
            Room room = new Room(Music.of(TUNE, BASS)).play(words(TUNE, 0, 24));
            room.play(lost == 1 ? wander(3, 16, 86) : "-:6");
            for (int heard = room.sounds.size(); room.sounds.size() == heard; notes[lost]++) {
                room.play(words(TUNE, 8 + notes[lost], 9 + notes[lost]));
            }
        }
        assertTrue(notes[0] >= 2 && notes[0] <= 3 && notes[1] >= 5, Arrays.toString(notes));
    }

    @Test
    void aWrongKeyIsRatherMeantForANoteThatItIsNear() {
        assertTrue(delayThatReaches(9, "F5 C6 D5", "F5", "B5", 80) < delayThatReaches(9, "F5 C6 D5", "F5", "F#6", 80));
    }

    @Test
    void aSoftKeyIsRatherBrushedThanEarly() {
        assertTrue(delayThatReaches(9, "F5 G5 D5", "F5", "G5", 80) < delayThatReaches(9, "F5 G5 D5", "F5", "G5", 8));
    }

    @Test
    void aNoteThatIsLateForItsChordKeepsThatChordsPlace() {
        Room room = new Room(Music.of("C5 D5 E5:0.5 F5:0.5 G5 / C3 D3 E3 G3")).play("C5+C3 D5+D3 E5:0.5 F5:0.2 E3");
        assertEquals(2, room.last().quarter());
        assertFalse(room.last().mistake());
    }

    @Test
    void theTempoIsThatOfTheLastFewSeconds() {
        String line = filler(10, 48);
        Room room = new Room(Music.of(line + " F6:0.5 A6:2 A6 D6"))
                .play(words(line, 0, 24), 1000)
                .play(words(line, 24, 48), 300);
        assertEquals(50.5, room.play("F6:2.5 A6", 300).last().quarter());
    }

    @Test
    void mistakesGetCheaperForAPlayerWhoMakesMany() {
        String line = filler(8, 64);
        int[] notesUntilLost = new int[2];
        for (int sloppy = 0; sloppy < 2; sloppy++) {
            Room room = new Room(Music.of(line));
            for (int note = 0; note < 40; note++) {
                room.shift = sloppy == 1 && note % 3 == 1 ? 1 : 0;
                room.play(words(line, note, note + 1));
            }
            room.shift = 0;
            while (room.last().state() != State.LOST && notesUntilLost[sloppy] < 20) {
                room.play(name(90 + 5 * notesUntilLost[sloppy]++ % 17));
            }
        }
        assertTrue(notesUntilLost[0] < notesUntilLost[1], Arrays.toString(notesUntilLost));
    }

    @Test
    void aHandThatStopsIsSoonTakenNotToBePlaying() {
        String right = wander(9, 48, 66);
        String left = "C2+E2+G2+C3 D2+F2+A2+D3 ".repeat(24);
        Room room = new Room(Music.of(right + " / " + eighths(left.strip())));
        for (int note = 0; note < 8; note++) {
            room.play(words(right, note, note + 1) + "+" + eighths(words(left, note, note + 1)));
        }
        assertEquals(quarters(28, 29, 30, 31), room.play(words(right, 8, 32)).places(4));
        assertTrue(room.placed.stream().noneMatch(note -> note.state() == State.LOST));
    }

    @Test
    void confidenceIsSharedBetweenPassagesThatSoundTheSame() {
        String line = join(filler(1, 8), MOTIF, filler(2, 4), MOTIF, filler(3, 40));
        Room room = new Room(Music.of(line)).play(words(line, 0, 56)).rest(3000).play(MOTIF);
        assertTrue(room.last().confidence() < 0.8, room.last()::toString);
        assertTrue(room.play(words(line, 20, 24)).last().confidence() > 0.95, room.last()::toString);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPlayerOfBothHandsIsFoundFarAwayInEitherAlone(boolean left) {
        String slow = wander(8, 400, left ? 36 : 66);
        String busy = eighths(wander(9, 800, left ? 66 : 36)).replace(":0.5", ":0.25");
        Room room = new Room(Music.of(left ? busy + " / " + slow : slow + " / " + busy));
        assertEquals(
                quarters(263, 264, 265, 266), room.play(words(slow, 257, 267)).places(4));
    }

    @Test
    void notesBeyondTheKeyboardAreNotMissed() {
        // The motif stands twice, and the nearer one has a bass that this keyboard lacks.
        String deep = "C1+G1+C6 D1+A1+G6 E1+B1+E6 F1+C#1+A6";
        Music music = Music.of(join(filler(1, 8), MOTIF, filler(2, 36), deep, filler(3, 8)));
        for (boolean small : new boolean[] {false, true}) {
            Room room = new Room(music, Control.startAt(12), Control.keyRange(small ? 36 : 21, 108)).play(MOTIF);
            assertEquals(small ? 51 : 11, room.last().quarter());
        }
    }

    @Test
    void aLoopThatHasBeenEndedIsNoLongerExpected() {
        String line = join(MOTIF, filler(1, 4), MOTIF, filler(2, 8));
        Room room = new Room(Music.of(line), Control.loop(0, 1, 1)).play(words(line, 0, 6));
        assertEquals(
                quarters(8, 9, 10, 11),
                room.control(Control.noLoop()).play(words(line, 6, 12)).places(4));
    }

    @Test
    void aNewKeyInMidPieceKeepsThePlace() {
        String line = join(MOTIF, filler(1, 4), MOTIF, filler(2, 8));
        Room room = new Room(Music.of(line)).play(words(line, 0, 8)).control(Control.transpose(3));
        room.shift = 3;
        assertEquals(quarters(8, 9, 10, 11), room.play(MOTIF).places(4));
    }
}
