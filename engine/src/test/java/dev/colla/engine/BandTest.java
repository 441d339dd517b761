package dev.colla.engine;

import static dev.colla.engine.Songs.BASS;
import static dev.colla.engine.Songs.CHORDS;
import static dev.colla.engine.Songs.DRUMS;
import static dev.colla.engine.Songs.comping;
import static dev.colla.engine.Songs.on;
import static dev.colla.engine.Songs.song;
import static dev.colla.engine.Songs.tune;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.engine.sim.SimulatedImproviser.Chorus;
import dev.colla.score.ChordSymbol;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import dev.colla.score.Take;
import dev.colla.score.chords.Chord;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What the band plays. */
class BandTest {
    /** The band alone and in strict time, for a chorus. */
    private static Room listen(Score score, Control... controls) {
        return new Room(Piece.forListening(score), controls)
                .control(Control.cue())
                .rest(40_000);
    }

    private static Chord chordAt(Score score, double quarter) {
        ChordSymbol latest = score.markings().chords().get(0);
        for (ChordSymbol symbol : score.markings().chords()) {
            latest = symbol.quarter() <= quarter + 1e-6 ? symbol : latest;
        }
        return Chord.of(latest);
    }

    private static List<Room.Sound> part(Room room, int program) {
        int channel = room.output.stream()
                .filter(message -> message.status() >> 4 == 0xC && message.data1() == program)
                .findFirst()
                .orElseThrow()
                .status();
        return on(room, channel & 15, 0, room.now);
    }

    private static String styleOf(Score score, Take take, Control... controls) {
        List<String> styles = new ArrayList<>();
        Replay.run(Piece.of(score), List.of(controls), take, event -> {
            if (event.kind() == Event.Kind.STATUS) {
                styles.add(event.style());
            }
        });
        return styles.get(styles.size() - 1);
    }

    @Test
    void everyStyleInEveryMeterHasEachChordsBassAsItChanges() {
        assertEquals(List.of("ballad", "bossa", "hymn", "pop", "swing", "waltz"), Control.styles());
        for (String style : Control.styles()) {
            for (int beats : new int[] {2, 3, 4, 5, 6, 7}) {
                Score score = Songs.sheet("", beats, "Cm | Fm/Ab | G7 | Cm | Eb | Bb7 | Dm7b5 | Cm", "");
                Room room = listen(score, Control.style(style));
                for (ChordSymbol symbol : score.markings().chords()) {
                    List<Integer> pitches = room.sounds.stream()
                            .filter(sound ->
                                    sound.channel != DRUMS && Math.abs(sound.quarter - symbol.quarter()) < 1e-6)
                            .map(sound -> Music.pitch(sound.name))
                            .sorted()
                            .toList();
                    assertEquals(symbol.bass(), pitches.get(0) % 12, style + " in " + beats + ": " + symbol.name());
                }
                assertEquals(0, room.sounding());
            }
        }
    }

    @Test
    void theBassWalksByStepOrFifthIntoEachChord() {
        Score score = Songs.sheet("Swing", 4, Songs.BLUES + " | F7", "");
        List<Room.Sound> line = part(listen(score), 32);
        assertEquals(49, line.size());
        for (int beat = 1; beat < line.size(); beat++) {
            int pitch = Music.pitch(line.get(beat).name);
            int step = Math.abs(pitch - Music.pitch(line.get(beat - 1).name));
            boolean changes = !chordAt(score, beat).equals(chordAt(score, beat - 1));
            assertTrue(pitch >= 28 && pitch <= 52 && step > 0 && step <= 7, "beat " + beat);
            assertTrue(!changes || step <= 2 || step == 5 || step == 7, "beat " + beat);
        }
    }

    @Test
    void swungEighthsAreLateAndAWaltzHasItsChordsOnTwoAndThree() {
        Room swing = listen(song("Swing").score());
        assertEquals(
                833,
                swing.clicks().stream()
                        .filter(s -> s.quarter == 1.5)
                        .findFirst()
                        .orElseThrow()
                        .on,
                1);
        Room waltz = listen(Songs.sheet("", 3, "Cm | Fm | G7 | Cm7", ""));
        assertEquals(
                List.of(1.0, 2.0, 4.0, 5.0),
                waltz.sounds.stream()
                        .filter(sound -> sound.channel != DRUMS && Music.pitch(sound.name) > 52 && sound.quarter < 6)
                        .map(sound -> sound.quarter)
                        .distinct()
                        .toList());
    }

    @Test
    void aPhraseEndsWithAFillAndTheNextOpensWithACymbal() {
        Room room = listen(Songs.sheet("Pop", 4, Songs.CHANGES + " | " + Songs.CHANGES, ""));
        assertEquals(
                List.of(31.5),
                room.clicks().stream()
                        .filter(s -> Music.pitch(s.name) == 47)
                        .map(s -> s.quarter)
                        .toList());
        assertEquals(
                List.of(32.0, 60.0),
                room.clicks().stream()
                        .filter(s -> Music.pitch(s.name) == 49)
                        .map(s -> s.quarter)
                        .toList());
    }

    @Test
    void noChordLeavesOnlyTheDrums() {
        Room room = listen(Songs.sheet("Pop", 4, "Cm | N.C. | G7 | Fm | Cm", ""));
        assertTrue(room.sounds.stream().allMatch(s -> s.channel == DRUMS || s.off <= 2000 || s.on >= 3740));
        assertFalse(on(room, DRUMS, 2000, 4000).isEmpty());
    }

    @Test
    void theBandGrowsLouderWithThePlayer() {
        Room room = new Room(song("Pop"));
        room.velocity = 45;
        room.play(comping(1, 3)).velocity = 110;
        room.play(comping(4, 6));
        assertTrue(on(room, BASS, 9900, 10_100).get(0).velocity
                > 35 + on(room, BASS, 3900, 4100).get(0).velocity);
    }

    @Test
    void eachInstrumentCanBeTurnedDown() {
        Room usual = new Room(song("Pop")).play(tune(1, 2));
        Room room = new Room(
                song("Pop"), Control.bandVolume("drums", 0), Control.bandVolume("bass", 0.5), Control.mute(2, true));
        room.play(tune(1, 2));
        assertFalse(usual.clicks().isEmpty() || on(usual, CHORDS, 0, 4000).isEmpty());
        assertTrue(room.sounds.stream().allMatch(sound -> sound.channel == BASS));
        assertEquals(on(usual, BASS, 0, 1).get(0).velocity / 2.0, room.sounds.get(0).velocity, 1);
    }

    @Test
    void theStyleComesFromTheUserThenTheFileThenThePlaying() {
        Score plain = song("").score();
        Take straight = Songs.improvised(plain, false, 1, Chorus.TUNE_AND_CHORDS, Chorus.SOLO);
        assertEquals("pop", styleOf(plain, straight));
        assertEquals("swing", styleOf(plain, Songs.improvised(plain, true, 1, Chorus.COMPING, Chorus.SOLO)));
        assertEquals(
                "ballad",
                styleOf(plain, new Room(song("")).play(comping(1, 7), 920).take.build()));
        assertEquals("bossa", styleOf(song("Slow Bossa Nova").score(), straight));
        assertEquals("hymn", styleOf(song("Bossa").score(), straight, Control.parse("style Hymn")));
        assertEquals(
                "there is no style 'polka'; choose auto, ballad, bossa, hymn, pop, swing, waltz",
                assertThrows(CollaException.class, () -> Control.style("polka")).getMessage());
    }

    @Test
    void aChosenStyleTakesThePlaceOfAWrittenAccompaniment() {
        Room room = new Room(Piece.of(Songs.sequenced(song("").score())), Control.style("swing")).play(tune(1, 4));
        assertEquals(List.of(), on(room, BASS, 0, room.now));
        assertEquals(
                16,
                part(room, 32).stream().filter(s -> s.channel != BASS).count()
                        + on(room, 4, 0, 7900).size());
    }

    @Test
    void aPianoAloneGetsNoDrumsAndNoOtherSounds() {
        Room room = new Room(song("Bossa").forPianoOnly()).play(tune(1, 4));
        assertTrue(room.sounds.size() > 40);
        assertTrue(room.output.stream().allMatch(m -> m.status() == 0x90 || m.status() == 0x80));
    }

    @Test
    void whateverIsPlayedOrSetEveryNoteEndsAndARecordingReplaysTheSame() {
        for (int seed = 0; seed < Integer.getInteger("colla.seeds", 40); seed++) {
            Random random = new Random(seed);
            Score score =
                    random.nextBoolean() ? song("").score() : Songs.sheet("", 2 + random.nextInt(6), Songs.BLUES, "");
            Piece piece = Piece.of(random.nextInt(4) == 0 ? Songs.sequenced(score) : score);
            piece = random.nextInt(5) == 0 ? piece.forPianoOnly() : piece;
            Chorus[] all = Chorus.values();
            Take playing = Songs.improvised(
                    score, random.nextBoolean(), seed, all[random.nextInt(4)], all[1 + random.nextInt(3)]);
            Room room = InvariantsTest.rehearse(piece, playing, random);
            assertEquals(0, room.sounding(), "seed " + seed);
            assertEquals(Engine.NO_DEADLINE, room.engine.nextDeadlineNanos(), "seed " + seed);
            Take replayed = Replay.run(piece, List.of(), room.take.build(), event -> {});
            assertEquals(room.output, InvariantsTest.messages(replayed), "seed " + seed);
        }
    }

    @Test
    void theEngineAllocatesNothingWithABand() {
        Piece piece = song("");
        Take take = Songs.improvised(piece.score(), true, 1, Chorus.values());
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long bytes = Long.MAX_VALUE;
        for (int round = 0; round < 4; round++) {
            Engine engine = new Engine(piece, (nanos, status, data1, data2) -> {}, event -> {});
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < take.size(); i++) {
                engine.send(take.nanos(i), take.status(i), take.data1(i), take.data2(i));
            }
            bytes = Math.min(bytes, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertEquals(0, bytes);
    }
}
