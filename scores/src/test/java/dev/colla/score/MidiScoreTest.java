package dev.colla.score;

import static dev.colla.score.Bytes.hex;
import static dev.colla.score.Bytes.line;
import static dev.colla.score.Bytes.midi;
import static dev.colla.score.Bytes.trackName;
import static dev.colla.score.Xml.notes;
import static dev.colla.score.Xml.pitches;
import static dev.colla.score.Xml.played;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MidiScoreTest {

    private static final String MELODY = line(0, 72, 74, 76, 77);
    /** The same melody, over C3 and G2 on another channel or the same. */
    private static String bothHands(int leftChannel) {
        return ("00 904840 00 9x3040 60 804800 00 904A40 60 804A00 00 8x3000"
                        + "00 904C40 00 9x2B40 60 804C00 00 904D40 60 804D00 00 8x2B00")
                .replace("x", Integer.toString(leftChannel));
    }

    private static String solo(Score score, String spec) {
        Solo solo = Solo.parse(score, spec);
        return score.parts().stream()
                .flatMap(part -> part.notes().stream().filter(n -> solo.includes(part, n)))
                .map(n -> Xml.name(n.pitch()))
                .collect(Collectors.joining(" "));
    }

    @Test
    void theHandsCanBeChosenHoweverTheyAreStored() {
        List<byte[]> files = List.of(
                midi(bothHands(0)),
                midi(bothHands(1)),
                midi(MELODY, line(0, 48, 43)),
                midi(line(0, 48, 43), MELODY),
                midi(trackName("L.H.") + line(1, 48, 43), trackName("R.H.") + MELODY),
                midi(bothHands(1), "00 C228" + line(2, 90)));
        for (byte[] file : files) {
            assertEquals("C5 D5 E5 F5", solo(Bytes.read(file), "right"));
            assertEquals("C3 G2", solo(Bytes.read(file), "left"));
        }
    }

    @Test
    void aMelodyAboveAWholePianoIsNotItsRightHand() {
        Score score = Bytes.read(midi(line(1, 84, 86), bothHands(0)));
        assertEquals("C3 G2", solo(score, "2:left"));
        assertEquals("2", Solo.choose(score).spec());
    }

    @Test
    void aScaleThroughMiddleCIsOneHand() {
        assertFalse(Bytes.read(midi(line(0, 48, 52, 55, 60, 64, 67, 72)))
                .parts()
                .get(0)
                .hasTwoHands());
    }

    @Test
    void anAlbertiBassAboveMiddleCStaysInTheLeftHand() {
        String bar = "00 904F40" + line(0, 60, 67, 64, 67) + "00 804F00";
        Part part = Bytes.read(midi(bar + bar)).parts().get(0);
        assertEquals("G5 G5", pitches(part, Hand.RIGHT));
    }

    @Test
    void wrappersAndPaddingDoNotMatter() {
        byte[] plain = midi(MELODY);
        byte[] rmi = Bytes.join(hex("52494646 00000000 524D4944 64617461 00000000"), plain);
        for (byte[] file : List.of(
                rmi,
                Bytes.join(new byte[128], plain),
                Bytes.join(plain, new byte[9]),
                Arrays.copyOf(plain, plain.length - 1))) {
            assertEquals(Bytes.read(plain), Bytes.read(file));
        }
    }

    @Test
    void karaokeGivesItsTitle() {
        assertEquals("Air", Bytes.read(midi("00 FF0105 4054416972", MELODY)).title());
    }

    @Test
    void smpteTimeBecomesQuartersAtTheFilesTempo() {
        Score score = Bytes.read(midi(0, 0xE728, "00 FF5103 0F4240 8768 903C40 8374 803C00"));
        assertEquals("C4@1+0.5", played(score));
        assertEquals(List.of(new Tempo(0, 60)), score.tempos());
    }

    @Test
    void notesPlayedInByHandKeepTheirExactTicks() {
        List<Note> notes = notes(Bytes.read(midi("00 903C40 02 4040 01 4340 5D 3C00 00 4000 00 4300")));
        assertEquals(
                List.of(0.0, 2 / 96.0, 3 / 96.0),
                notes.stream().map(Note::quarter).toList());
    }

    @Test
    void noNoteIsDroppedOrStretchedByOddReleases() {
        assertEquals("C4@0+0 C4@1+1", played(Bytes.read(midi("00 903C40 00 3C00 60 3C40 60 3C00"))));
        assertEquals("C4@0+0 C4@1+1", played(Bytes.read(midi("00 903C00 00 3C40 60 3C40 60 3C00"))));
        assertEquals("C4@0+1 C4@1+1", played(Bytes.read(midi("00 903C40 60 3C40 00 3C00 60 3C00"))));
        assertEquals("C4@0+1 C4@1+1", played(Bytes.read(midi("00 903C40 60 3C40 60 3C00"))));
        assertEquals("C4@0+1 C4@1+1", played(Bytes.read(midi("00 903C40 60 3C00 00 3C00 00 3C40 60 3C00"))));
        assertEquals("C4@0+2 D4@1+1", played(Bytes.read(midi("00 903C40 60 3E40 60 3E00"))));
    }

    @Test
    void runningStatusSurvivesOtherEvents() {
        assertEquals("C4@0+1", played(Bytes.read(midi("00 903C40 00 FF010141 00 F0027EF7 00 FE 60 3C00"))));
    }

    @Test
    void notesAfterAStrayEndOfTrackAreKept() {
        assertEquals("C4@0+1 D4@1+1", played(Bytes.read(midi(line(0, 60) + "00FF2F00" + line(0, 62)))));
    }

    @Test
    void thePatternsOfFormatTwoFollowOneAnother() {
        assertEquals(
                "D4@1+1",
                played(Bytes.read(midi(2, 96, line(0, 60), line(0, 62)))
                        .parts()
                        .get(1)
                        .notes()));
    }

    @Test
    void partsThatShareAChannelKeepTheirOwnPrograms() {
        String[] tracks = IntStream.range(0, 20)
                .mapToObj(i -> String.format("00C0%02X", 40 + i) + line(0, 60))
                .toArray(String[]::new);
        assertEquals(
                IntStream.range(40, 60).boxed().toList(),
                Bytes.read(midi(tracks)).parts().stream().map(Part::program).toList());
    }

    @Test
    void aSetUpTrackGivesProgramsAndControllers() {
        Part part =
                Bytes.read(midi(MELODY, "00 C049 00 B00750 8120 C047")).parts().get(0);
        assertEquals("Flute", part.name());
        assertEquals(73, part.program());
        assertEquals(List.of(new ChannelEvent(0, 0xB0, 7, 80), new ChannelEvent(2, 0xC0, 71, 0)), part.events());
    }

    @Test
    void drumsAreFoundByChannelBankOrSystemMessage() {
        String gs = "00 F00A 4110421240111502 18F7";
        String xg = "00 F008 43104C00007E00F7 00 B0007F";
        for (String drums : List.of(line(9, 38), "00 B00078" + line(0, 38), gs + line(0, 38), xg + line(0, 38))) {
            Score score = Bytes.read(midi(drums + line(1, 60), "00 C228" + line(2, 72)));
            assertEquals(
                    List.of(false, false, true),
                    score.parts().stream().map(Part::drums).toList());
            assertEquals("C4 C5", solo(score, "all"));
        }
        assertFalse(Bytes.read(midi("00 B0007F" + line(0, 38))).parts().get(0).drums());
    }

    @Test
    void aShortFirstBarIsAPickup() {
        Score score =
                Bytes.read(midi("00 FF5804 01021808 60 FF5804 03021808 8220 FF0601 42", line(0, 60, 62, 64, 65, 67)));
        assertEquals(
                List.of(
                        new Measure("0", 0, 1, 3, 4, true),
                        new Measure("1", 1, 3, 3, 4, false),
                        new Measure("2", 4, 3, 3, 4, true)),
                score.measures());
        assertEquals(
                List.of(0, 1, 1, 1, 2), notes(score).stream().map(Note::measure).toList());
    }

    @Test
    void anEmptySetUpBarAndAPaddedPickupAreNotCounted() {
        String notes = "903C40 60 803C00" + line(0, 60, 60, 60, 60);
        for (Map.Entry<String, String> start : Map.of("00", "1 2", "8300", "0 1 2", "8520", "0 0 1", "60", "1 2")
                .entrySet()) {
            Score score = Bytes.read(midi(start.getKey() + notes));
            assertEquals(
                    start.getValue(),
                    score.measures().stream().map(Measure::label).collect(Collectors.joining(" ")));
        }
    }

    /** Chords of a quarter each, sixteen times over. */
    private static String chords(int... pitches) {
        StringBuilder events = new StringBuilder();
        for (int beat = 0; beat < 16; beat++) {
            for (int pitch : pitches) {
                events.append(String.format("0090%02X40", pitch + beat % 3));
            }
            for (int i = 0; i < pitches.length; i++) {
                events.append(String.format("%02X80%02X00", i == 0 ? 0x60 : 0, pitches[i] + beat % 3));
            }
        }
        return events.toString();
    }

    private static String ranges(Score score) {
        return score.parts().stream()
                .map(part -> part.name() + " "
                        + part.notes().stream().mapToInt(Note::pitch).min().orElseThrow() + " x"
                        + part.notes().size())
                .collect(Collectors.joining("; "));
    }

    @Test
    void tracksThatEachHoldOneHandOfBothPlayersAreParted() {
        Score duet = Bytes.read(midi(trackName("up:") + chords(60, 64, 84), trackName("down:") + chords(36, 48, 72)));
        assertEquals(
                "Primo, right hand 84 x16; Primo, left hand 72 x16; Secondo, right hand 60 x32; Secondo, left hand 36 x32",
                ranges(duet));
        assertEquals("1,2", Solo.choose(duet).spec());
        assertEquals(
                2,
                Bytes.read(midi(chords(67, 84, 88), chords(36, 55, 60))).parts().size());
    }

    @Test
    void aPrimoInOctavesHasAHandOnEachLine() {
        Score score = Bytes.read(midi(trackName("Primo") + chords(72, 84), trackName("Secondo") + chords(36, 55, 60)));
        assertTrue(solo(score, "1:left").startsWith("C5 C#5 D5 C5"));
        assertEquals(16, solo(score, "1:right").split(" ", -1).length);
    }

    @Test
    void twoTracksWithNotesThatThePedalHoldsAreStillTwoHands() {
        String broken = "00903040 60904040 60803000 00804000".repeat(8);
        Score score = Bytes.read(midi(chords(72, 76), broken));
        assertEquals("C3 E4 ".repeat(8).strip(), solo(score, "left"));
        assertEquals("all", Solo.choose(score).spec());
    }
}
