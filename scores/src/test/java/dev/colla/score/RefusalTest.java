package dev.colla.score;

import static dev.colla.score.Bytes.assertRefused;
import static dev.colla.score.Bytes.hex;
import static dev.colla.score.Bytes.line;
import static dev.colla.score.Bytes.midi;
import static dev.colla.score.Bytes.zip;
import static dev.colla.score.Xml.BACKWARD;
import static dev.colla.score.Xml.note;
import static dev.colla.score.Xml.piano;
import static dev.colla.score.Xml.rest;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefusalTest {

    private static final String SCORE = piano(note("C4", 4), note("D4", 4));

    @Test
    void otherKindsOfFileAreNamed() {
        assertRefused("empty", "");
        assertRefused("PDF", "%PDF-1.7");
        assertRefused(
                "MuseScore", zip("META-INF/container.xml", "<rootfile full-path='a.mscx'/>", "a.mscx", "<museScore/>"));
        assertRefused("MuseScore", "<?xml version='1.0'?><museScore/>");
        assertRefused("web page", "<!DOCTYPE html><html></html>");
        assertRefused("sound recording", "RIFF....WAVEfmt ");
        assertRefused("no MusicXML score", zip("a.txt", "hello"));
        assertRefused("not a MusicXML or MIDI file", "hello");
    }

    @Test
    void aMissingFileOrAFolderIsNamed(@TempDir Path folder) {
        assertTrue(assertThrows(CollaException.class, () -> Scores.read(folder))
                .getMessage()
                .contains("is a folder"));
        assertTrue(assertThrows(CollaException.class, () -> Scores.read(folder.resolve("x")))
                .getMessage()
                .contains("no such file"));
    }

    @Test
    void aFileWithNoNotesSaysSo() {
        assertRefused("no playable notes", midi("00 B00740"));
        assertRefused("no playable notes", piano(rest(4), note("C4", 4, "<cue/>")));
        assertRefused("no playable notes", "<score-partwise/>");
    }

    @Test
    void aFileCutAnywhereIsNeverAShorterScore() {
        byte[] twoTracks = midi(line(0, 60, 62), line(1, 48, 50));
        for (int length = 1; length < twoTracks.length - 1; length++) {
            assertRefused("cut short", Arrays.copyOf(twoTracks, length));
        }
        for (int length = 1; length < SCORE.length(); length++) {
            assertRefused("cut short", SCORE.substring(0, length));
        }
        byte[] archive = zip("s.xml", SCORE);
        for (int length = 1; length < archive.length; length++) {
            assertRefused("cut short", Arrays.copyOf(archive, length));
        }
    }

    @Test
    void absurdDeclaredSizesAreNotBelieved() {
        assertRefused("declares 4294967295 bytes", hex("4D546864 00000006 0000 0001 0060 4D54726B FFFFFFFF 00903C40"));
        byte[] understated = zip("s.xml", SCORE + " ".repeat(1 << 16));
        int directory = new String(understated, ISO_8859_1).lastIndexOf("PK\1\2");
        understated[directory + 26] = 0; // The third byte of the size, here and after the data.
        understated[directory - 2] = 0;
        assertRefused("damaged", understated);
        assertRefused("cut short", midi("00 FF01 FFFFFF7F"));
        assertRefused("header is invalid", midi(0, 0, line(0, 60)));
    }

    @Test
    void damageIsLocated() {
        assertRefused("damaged at byte 25", midi("00 903C 903E40"));
        assertRefused("line 4 (<step> cannot be 'H')", "<?xml version='1.0'?>\n" + SCORE.replace(">D<", ">H<"));
        assertRefused("<duration> cannot be 'NaN'", SCORE.replace(">48<", ">NaN<"));
        assertRefused("<divisions> cannot be '0'", SCORE.replace(">12<", ">0<"));
        assertRefused("outside the range", piano(note("B9", 1)));
        assertRefused("invalid at line 4", SCORE.replaceFirst("</measure>", ""));
    }

    @Test
    void everyLimitIsNamed() {
        assertRefused("50 MB of data", new byte[(50 << 20) + 1]);
        assertRefused("50 MB of data once it is inflated", zip("s.xml", " ".repeat((50 << 20) + 1)));
        assertRefused("64 levels", piano("<a>".repeat(100) + "</a>".repeat(100)));
        assertRefused("characters in one tag", piano("<!--" + "x".repeat(1_100_000) + "-->"));
        assertRefused(
                "different names",
                piano(IntStream.range(0, 6000).mapToObj(i -> "<a" + i + "/>").collect(Collectors.joining())));
        assertRefused("elements in one note", piano(note("C4", 1, "<dot/>".repeat(100_001))));
        assertRefused("10,000 quarter notes in one bar", piano(note("C4", 1e9)));
        assertRefused("300,000 notes", midi("00 903C40" + "003C40".repeat(300_000)));
        assertRefused("2,000,000 MIDI messages", midi("00 D000" + "0000".repeat(2_000_000)));
        assertRefused("100,000 directions", piano("<sound/>".repeat(100_001)));
        assertRefused("300,000 notes", piano("<note><pitch></pitch></note>".repeat(300_001)));
        assertRefused("50,000 bars", midi("FFFFFF7F 903C40"));
        assertRefused(
                "1,000 parts",
                midi(Stream.generate(() -> line(0, 60)).limit(1001).toArray(String[]::new)));
        assertRefused(
                "200,000 bars with its repeats",
                piano(note("C4", 4) + BACKWARD.replace("/>", " times='99999999999'/>")));
    }
}
