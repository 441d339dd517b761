package dev.colla.score;

import static dev.colla.score.Bytes.assertRefused;
import static dev.colla.score.Bytes.line;
import static dev.colla.score.Bytes.midi;
import static dev.colla.score.Bytes.trackName;
import static dev.colla.score.Bytes.zip;
import static dev.colla.score.Xml.attributes;
import static dev.colla.score.Xml.ensemble;
import static dev.colla.score.Xml.measures;
import static dev.colla.score.Xml.note;
import static dev.colla.score.Xml.parse;
import static dev.colla.score.Xml.piano;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileFormsTest {

    private static final String PLAIN = titled("Für Élise");

    private static String titled(String title) {
        return piano(note("E5", 4), note("A4", 4))
                .replace("<part-list>", "<movement-title>" + title + "</movement-title><part-list>");
    }

    private static String declared(String encoding) {
        return "<?xml version='1.0' encoding='" + encoding + "'?>\n" + PLAIN;
    }

    @Test
    void everyEncodingAndLineEndGivesTheSameScore() {
        assertEquals("Für Élise", parse(PLAIN).title());
        for (String encoding :
                List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "ISO-8859-1", "windows-1252")) {
            String mark = encoding.startsWith("UTF") ? "\uFEFF" : "\n ";
            for (String text : List.of(
                    PLAIN,
                    declared(encoding),
                    mark + declared("UTF-8"),
                    declared("UTF-16").replace("\n", "\r\n"),
                    PLAIN.replace('\n', '\r'))) {
                assertEquals(parse(PLAIN), Bytes.read(text.getBytes(Charset.forName(encoding))), encoding);
            }
        }
        String czech = declared("ISO-8859-2").replace("Für Élise", "Dvořák");
        assertEquals(
                "Dvořák",
                Bytes.read(czech.getBytes(Charset.forName("ISO-8859-2"))).title());
    }

    @Test
    void anArchiveIsReadWithOrWithoutItsContainer() {
        String container = "<container><rootfiles><rootfile full-path=\"a b/é.xml\"/></rootfiles></container>";
        assertEquals(
                parse(PLAIN),
                Bytes.read(zip("part.xml", titled("Part"), "a b/é.xml", PLAIN, "META-INF/container.xml", container)));
        assertEquals(parse(PLAIN), Bytes.read(zip("notes.xml", "<notes/>", "score.musicxml", PLAIN)));
    }

    @Test
    void aStoredEntryWhoseSizeFollowsItIsRead() throws IOException {
        byte[] score = PLAIN.getBytes(UTF_8);
        CRC32 check = new CRC32();
        check.update(score);
        ZipEntry entry = new ZipEntry("score.xml");
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(score.length);
        entry.setCrc(check.getValue());
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.putNextEntry(entry);
            zip.write(score);
        }
        byte[] streamed = file.toByteArray();
        // As a streaming writer leaves the header: flagged, with no check sum or sizes.
        streamed[6] = 8;
        Arrays.fill(streamed, 14, 26, (byte) 0);
        assertEquals(parse(PLAIN), Bytes.read(streamed));
    }

    @Test
    void aStrayByteSpoilsOnlyItself() {
        byte[] file = titled("Élégie à Noël ~").getBytes(UTF_8);
        file[new String(file, Charset.forName("ISO-8859-1")).indexOf('~')] = (byte) 0xE9;
        assertEquals("Élégie à Noël \uFFFD", Bytes.read(file).title());
    }

    @Test
    void accentsAreJoinedToTheirLetters() {
        assertEquals(parse(PLAIN), parse(titled("Fu\u0308r E\u0301lise")));
    }

    @Test
    void timewiseIsTheSameAsPartwise() {
        String partwise = ensemble(
                "Flute", measures(note("E5", 4), note("A5", 4)), "Cello", measures(note("C3", 4), note("F3", 4)));
        String divisions = attributes("<divisions>12</divisions>");
        String timewise = partwise.substring(0, partwise.indexOf("<part id")).replace("partwise", "timewise")
                + "<measure number='1'><part id='P0'>" + divisions + note("E5", 4) + "</part><part id='P2'>" + divisions
                + note("C3", 4) + "</part></measure>"
                + "<measure number='2'><part id='P2'>" + note("F3", 4) + "</part><part id='P0'>" + note("A5", 4)
                + "</part></measure></score-timewise>";
        assertEquals(parse(partwise), parse(timewise));
    }

    @Test
    void aDoctypeIsNeverFollowed(@TempDir Path folder) throws IOException {
        Path dtd = Files.writeString(folder.resolve("broken.dtd"), "<!not a DTD");
        assertEquals(parse(PLAIN), parse("<!-- <a> --><!DOCTYPE score-partwise SYSTEM '" + dtd.toUri() + "'>" + PLAIN));
        Path other = Files.writeString(folder.resolve("other.txt"), "Other");
        assertRefused(
                "entity", "<!DOCTYPE score-partwise [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>" + titled("&e;"));
        assertRefused("entity", "<!DOCTYPE score-partwise [<!ENTITY a '<x>'><!ENTITY b '&a;&a;'>]>" + titled("&b;"));
    }

    @Test
    void theLettersOfTheStandardDtdAreKnown() {
        byte[] file = titled("F&uuml;r &Eacute;lise &amp; Stra&szlig;e").getBytes(UTF_8);
        byte[] before = file.clone();
        assertEquals("Für Élise & Straße", Bytes.read(file).title());
        assertArrayEquals(before, file);
    }

    @Test
    void aHostileTitleStaysOneLineOfText() {
        assertEquals(
                "=1 <script> [31m x",
                parse(titled("=1\t&lt;script>\u001B[31m&#27;\n\u202Ex")).title());
        assertEquals(
                "a [2J b",
                Bytes.read(midi(trackName("a\u001B[2J\tb") + line(0, 60)))
                        .parts()
                        .get(0)
                        .name());
    }

    @Test
    void aRendererGetsPlainText(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("wrong name.mid"), zip("s.xml", "<!DOCTYPE score-partwise SYSTEM 'x'>" + PLAIN));
        assertEquals(Optional.of("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + PLAIN), Scores.musicXml(file));
        assertEquals(parse(PLAIN), Scores.read(file));
        assertEquals(Optional.empty(), Scores.musicXml(Files.write(folder.resolve("a.xml"), midi(line(0, 60)))));
    }

    @Test
    void theFilesNameStandsInForATitle() {
        assertEquals(
                "Étude no. 3",
                Scores.read("mes pièces/Étude no. 3.MID", midi(line(0, 60))).title());
    }

    @Test
    void aFolderListsItsLikelyScores(@TempDir Path folder) throws IOException {
        Files.createDirectories(folder.resolve("songs"));
        for (String name : List.of("b.MID", "a.mxl", "songs/c.kar", "._a.mxl", "notes.txt")) {
            Files.createFile(folder.resolve(name));
        }
        assertEquals(
                Stream.of("a.mxl", "b.MID", "songs/c.kar").map(folder::resolve).toList(), Scores.filesIn(folder));
        assertThrows(CollaException.class, () -> Scores.filesIn(folder.resolve("none")));
    }
}
