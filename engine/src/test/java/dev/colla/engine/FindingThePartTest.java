package dev.colla.engine;

import static dev.colla.engine.Music.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.score.Score;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** With no solo given, Colla plays whatever the player does not. */
class FindingThePartTest {
    private static final String RIGHT = Music.wander(1, 48, 64);
    private static final String LEFT = Music.wander(2, 48, 36);
    private static final String VIOLIN = Music.wander(3, 48, 84);
    private static final Score SONATA = Music.of(RIGHT + " / " + LEFT).score();

    private static String both(int from, int to) {
        List<String> chords = new ArrayList<>();
        for (int i = from; i < to; i++) {
            chords.add(words(RIGHT, i, i + 1) + "+" + words(LEFT, i, i + 1));
        }
        return String.join(" ", chords);
    }

    @Test
    void someoneWhoPlaysBothHandsIsNotDoubledEvenAfterASlip() {
        Room room = new Room(Piece.of(SONATA))
                .play(both(0, 12))
                .play(words(RIGHT, 12, 14))
                .play(both(14, 30));
        assertEquals("", room.heard());
        assertEquals(List.of("1"), room.parts);
    }

    @ParameterizedTest
    @EnumSource(Mode.class)
    void eitherHandGetsTheOtherWithinAFewNotes(Mode mode) {
        Room right = new Room(Piece.of(SONATA), Control.mode(mode))
                .play(words(RIGHT, 0, 16))
                .control(Control.stop());
        assertTrue(right.heard().contains(words(LEFT, 3, 16)), right.heard());
        assertEquals(List.of("1:right"), right.parts);
        Room left = new Room(Piece.of(SONATA), Control.mode(mode))
                .play(words(LEFT, 0, 16))
                .control(Control.stop());
        assertTrue(left.heard().contains(words(RIGHT, 3, 16)), left.heard());
        assertEquals(List.of("1:left"), left.parts);
    }

    @Test
    void theyMayGoFromRightToLeftToBothAtRestarts() {
        Room room = new Room(Piece.of(SONATA)).play(words(RIGHT, 0, 16)).rest(3000);
        room.sounds.clear();
        room.play(words(LEFT, 8, 24)).rest(3000);
        assertTrue(room.heard().endsWith(words(RIGHT, 12, 24)), room.heard());
        room.sounds.clear();
        room.play(both(8, 24));
        assertTrue(room.sounds.size() <= 2, room.heard());
        assertEquals(List.of("1:right", "1:left", "1"), room.parts);
        assertEquals(23, room.last().quarter());
    }

    @Test
    void aHandThatJoinsInMidPhraseIsLeftToThePlayerAndOneThatDropsOutIsTakenUp() {
        Room room = new Room(Piece.of(SONATA)).play(words(RIGHT, 0, 10)).play(both(10, 24));
        assertTrue(room.sounds.stream().allMatch(sound -> sound.quarter <= 12), room.heard());
        room.play(words(RIGHT, 24, 40));
        assertTrue(room.heard().endsWith(words(LEFT, 32, 40)), room.heard());
        assertEquals(List.of("1:right", "1", "1:right"), room.parts);
    }

    @Test
    void anotherInstrumentPlaysOnUnbrokenWhileThePianistChangesHands() {
        Score duo = new Music()
                .part(40, false, VIOLIN)
                .part(0, false, RIGHT + " / " + LEFT)
                .score();
        Room room = new Room(Piece.of(duo)).play(words(RIGHT, 0, 12)).play(both(12, 24));
        assertEquals(
                List.of(words(VIOLIN, 0, 24).split(" ")),
                room.sounds.stream()
                        .filter(sound -> sound.channel == 1)
                        .map(sound -> sound.name)
                        .toList());
        assertEquals(List.of("2:right", "2"), room.parts);
    }

    @Test
    void theKeyboardIsExpectedButTheTuneMayBePlayed() {
        Score song = new Music()
                .part(53, false, "-:8 " + words(VIOLIN, 0, 24))
                .part(0, false, RIGHT + " / " + LEFT)
                .score();
        Piece piece = Piece.of(song);
        assertEquals("2", piece.solo().spec());
        Room room = new Room(piece).play(words(VIOLIN, 0, 8));
        assertEquals(List.of("1"), room.parts);
        assertEquals(3500, room.at(15).on, 0.1);
        assertEquals(500, room.at(9).on, 0.1);
    }

    @Test
    void aHandThatFailsToEnterIsTakenUpAfterAFewOfItsNotes() {
        Score fugue = Music.of(RIGHT + " / -:24 " + words(LEFT, 0, 24)).score();
        Room room = new Room(Piece.of(fugue)).play(words(RIGHT, 0, 32));
        assertTrue(room.heard().endsWith(words(LEFT, 3, 8)), room.heard());
    }

    @Test
    void someoneWhoHasPlayedBothHandsMayTakeOneApartAtARestart() {
        Room room = new Room(Piece.of(SONATA)).play(both(0, 24)).rest(3000).play(words(RIGHT, 16, 28));
        assertTrue(room.heard().endsWith(words(LEFT, 21, 28)), room.heard());
        assertFalse(room.sounds.stream().anyMatch(sound -> sound.quarter < 18), room.heard());
    }

    @Test
    void aTuneThatTheRightHandDoublesIsTakenForThatHand() {
        Score song = new Music()
                .part(53, false, RIGHT)
                .part(0, false, RIGHT + " / " + LEFT)
                .score();
        assertEquals(List.of("2:right"), new Room(Piece.of(song)).play(words(RIGHT, 0, 16)).parts);
    }

    @Test
    void aSoloThatIsGivenIsKept() {
        Room room = new Room(Music.of(RIGHT + " / " + LEFT).piece("right")).play(both(0, 24));
        assertEquals(words(LEFT, 0, 24), room.heard());
        assertEquals(List.of(), room.parts);
    }

    @Test
    void aGuessIsNotStoredAndTheTakeStillReplaysExactly() {
        Piece piece = Piece.of(SONATA);
        assertEquals(List.of(), Marks.of(piece));
        Room room = new Room(piece)
                .play(words(LEFT, 0, 12))
                .rest(2500)
                .play(words(RIGHT, 4, 20))
                .play(both(20, 30))
                .rest(9000);
        Take stored = Take.read("take.mid", room.take.build().toBytes());
        assertFalse(room.sounds.isEmpty());
        assertEquals(room.output, InvariantsTest.messages(Replay.run(piece, List.of(), stored, event -> {})));
    }

    @Test
    void listeningPlaysEveryPartAndFollowsNoKey() {
        Room room = new Room(
                Piece.forListening(Music.of("C5 E5 G5 F5 / C3:4").score()), Control.mode(Mode.WAIT), Control.cue());
        room.play("A4 A4").rest(3000);
        assertEquals("C3 C5 E5 G5 F5", room.heard());
        assertEquals(1500, room.at(3).on, 0.1);
        assertEquals(State.WAITING, room.state);
    }
}
