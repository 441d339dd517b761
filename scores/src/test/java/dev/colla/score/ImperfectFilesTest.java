package dev.colla.score;

import static dev.colla.score.Bytes.assertRefused;
import static dev.colla.score.Bytes.join;
import static dev.colla.score.Bytes.line;
import static dev.colla.score.Bytes.midi;
import static dev.colla.score.Bytes.read;
import static dev.colla.score.Bytes.zip;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ImperfectFilesTest {
    private static void assertOpens(String notes, String warning, byte[] file) {
        Score score = read(file);
        assertEquals(
                notes,
                score.parts().stream().map(part -> Xml.played(part.notes())).collect(Collectors.joining(" | ")));
        assertEquals(1, score.warnings().size(), score.warnings()::toString);
        assertTrue(score.warnings().get(0).contains(warning), score.warnings()::toString);
    }

    private static String named(String name, String charset) {
        byte[] text = name.getBytes(Charset.forName(charset));
        return String.format("00FF03%02X", text.length) + HexFormat.of().formatHex(text) + line(0, 60);
    }

    @Test
    void aByteOver127CostsOnlyItsOwnMessageAndIsReported() {
        assertEquals(List.of(), read(midi(line(0, 60))).warnings());
        byte[] loud = midi("00903C8C 60803C00" + line(0, 62));
        assertOpens("C4@0+1 D4@1+1", "taken as 127", loud);
        assertEquals(127, read(loud).parts().get(0).notes().get(0).velocity());
        byte[] program = midi("00C028 00C0FF" + line(0, 60));
        assertOpens("C4@0+1", "ignored", program);
        assertEquals(40, read(program).parts().get(0).program());
        assertOpens("D4@1+1", "left out", midi("0090C840 6080C800" + line(0, 62)));
    }

    @Test
    void aMissingByteIsStillDamage() {
        assertRefused("damaged", Bytes.midi(line(0, 60) + "00903E 8100803E" + line(0, 64), line(0, 60)));
    }

    @Test
    void aTrackIsReadToItsEndMarkWhateverLengthItDeclares() {
        for (int error : new int[] {-9, -1, 3, 20, 100}) {
            byte[] file = midi(line(0, 72, 74), line(1, 48));
            file[21] += (byte) error;
            assertOpens("C5@0+1 D5@1+1 | C3@0+1", "declared length", file);
        }
        byte[] last = midi(line(0, 72));
        last[21] += (byte) 50;
        assertOpens("C5@0+1", "declared length", last);
    }

    @Test
    void strayBytesBeforeTheHeaderOrBetweenTracksArePassedOver() {
        byte[] file = midi(line(0, 72), line(1, 48));
        assertEquals(read(file), read(join("HTTP/1.1 200 OK\r\n\r\n".getBytes(StandardCharsets.US_ASCII), file)));
        assertOpens(
                "C5@0+1 | C3@0+1",
                "Stray bytes",
                join(join(Arrays.copyOf(file, 34), new byte[3]), Arrays.copyOfRange(file, 34, file.length)));
    }

    @Test
    void aTimeSignatureJustAfterABarLineMakesNoBarOfItsOwn() {
        assertEquals(
                2,
                read(midi(line(0, 60, 60, 60, 60) + "01FF580403021808" + line(0, 62, 62, 62)))
                        .measures()
                        .size());
    }

    @Test
    void picturesInAnArchiveHaveALimitOfTheirOwn() {
        String score = Xml.piano(Xml.note("C4", 4));
        assertEquals("C4@0+4", Xml.played(read(zip("scan.pdf", " ".repeat(51 << 20), "s.xml", score))));
        assertRefused(
                "10,000 files",
                zip(IntStream.range(0, 20_002).mapToObj(Integer::toString).toArray(String[]::new)));
    }

    @Test
    void namesInALegacyCodePageAreRecognised() {
        String[][] cases = {
            {"Shift_JIS", "ピアノ伴奏", "メロディ"},
            {"Shift_JIS", "さくらさくら", "日本古謡"},
            {"EUC-JP", "ふるさとのうた", "みぎて"},
            {"GBK", "钢琴", "旋律"},
            {"Big5", "鋼琴", "小提琴"},
            {"EUC-KR", "피아노", "멜로디"},
            {"windows-1251", "Фортепиано", "Голос"},
            {"KOI8-R", "подмосковные вечера", "правая рука"},
            {"windows-1252", "Flöte", "Größe à é"},
            {"windows-1252", "Violão", "Canção nº 2 © 1999"},
            {"windows-1252", "É", "L’été"}
        };
        for (String[] each : cases) {
            assertEquals(
                    List.of(each[1], each[2]),
                    read(midi(named(each[1], each[0]), named(each[2], each[0]))).parts().stream()
                            .map(Part::name)
                            .toList(),
                    each[0]);
        }
        assertEquals(
                "ピアノ",
                read(Xml.ensemble("ピアノ", Xml.measures(Xml.note("C4", 4))).getBytes(Charset.forName("Shift_JIS")))
                        .parts()
                        .get(0)
                        .name());
    }

    @Test
    void otherFormatsAreNamedForWhatTheyAre() {
        assertRefused("ABC notation", "X:1\r\nT:Air\r\nK:D\r\nDEFG|");
        assertRefused("Humdrum", "!!!COM: Bach\n**kern\n4c\n*-");
        assertRefused("Guitar Pro", "\u0018FICHIER GUITAR PRO v5.00");
        assertRefused("Guitar Pro", zip("Content/score.gpif", "<GPIF/>"));
        assertRefused("LilyPond", "\\version \"2.24\"\n{ c d e }");
        assertRefused("MEI", "<mei></mei>");
        assertRefused("Dorico", zip("score.dtn", "x"));
        assertRefused("Finale", zip("NotationMetadata.xml", "<metadata/>", "score.dat", "x"));
    }
}
