package dev.colla.score;

import static dev.colla.score.Bytes.line;
import static dev.colla.score.Bytes.midi;
import static dev.colla.score.Bytes.trackName;
import static dev.colla.score.Bytes.zip;
import static dev.colla.score.Xml.BACKWARD;
import static dev.colla.score.Xml.CHORD;
import static dev.colla.score.Xml.FORWARD;
import static dev.colla.score.Xml.LOWER;
import static dev.colla.score.Xml.TIE_START;
import static dev.colla.score.Xml.TIE_STOP;
import static dev.colla.score.Xml.attributes;
import static dev.colla.score.Xml.backup;
import static dev.colla.score.Xml.direction;
import static dev.colla.score.Xml.duration;
import static dev.colla.score.Xml.ending;
import static dev.colla.score.Xml.ensemble;
import static dev.colla.score.Xml.hidden;
import static dev.colla.score.Xml.measures;
import static dev.colla.score.Xml.meter;
import static dev.colla.score.Xml.notations;
import static dev.colla.score.Xml.note;
import static dev.colla.score.Xml.rest;
import static dev.colla.score.Xml.words;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class FuzzTest {

    /** Raise it for a longer search: {@code -Dcolla.fuzz=1000000}. */
    private static final int ROUNDS = Integer.getInteger("colla.fuzz", 1000);

    private static final String[] NUMBERS = {
        "0", "-1", "1", "3", "0.00000001", "127", "99999999999999", "1e9", "", "x", "2,5"
    };
    private static final String[] SIGNS = {
        FORWARD,
        BACKWARD,
        ending("1", note("C4", 1)),
        ending("2", note("D4", 1)),
        ending("1, 3", ""),
        words("D.C. al Fine"),
        words("Fine"),
        words("D.S. al Coda"),
        words("To Coda"),
        words("Trio"),
        words("II. Menuetto"),
        words("Menuetto da capo"),
        words("Vamp"),
        words("2nd time only"),
        words("Swing"),
        words("pizz."),
        words("ossia"),
        "<sound fine='yes'/>",
        "<barline><bar-style>light-heavy</bar-style></barline>",
        "<harmony><root><root-step>F</root-step><root-alter>1</root-alter></root><kind>minor-ninth</kind><degree><degree-value>5</degree-value><degree-alter>1</degree-alter><degree-type>alter</degree-type></degree><offset>3</offset></harmony>",
        attributes("<time><beats>2+3</beats><beat-type>8</beat-type></time>"),
        attributes("<measure-style><measure-repeat type='start'>1</measure-repeat></measure-style>"),
        attributes("<measure-style><beat-repeat type='start'/></measure-style>"),
        attributes("<measure-style><slash type='start'/></measure-style>"),
        attributes("<staff-details number='2'><staff-type>ossia</staff-type></staff-details>"),
        attributes("<clef><sign>percussion</sign></clef>"),
        note("F4", 1, CHORD, "<notehead>diamond</notehead>"),
        note("B4", 1, "<notehead>slash</notehead>"),
        note(
                "A5",
                1,
                notations(
                        "<glissando type='stop'/><glissando type='start'/><articulations><caesura/></articulations>")),
        direction("<segno/>"),
        direction("<coda/>"),
        words("rit."),
        words("a tempo"),
        words("Presto"),
        words("cresc."),
        "<sound tempo='60' dynamics='50'/>",
        direction("<wedge type='diminuendo'/>"),
        direction("<wedge type='stop'/>"),
        direction("<dynamics><fp/></dynamics>"),
        direction("<pedal type='start'/>"),
        meter(6, 8),
        backup(1),
        rest(1),
        "<forward>" + duration(2) + "</forward>",
        direction("<metronome><beat-unit>half</beat-unit><per-minute>40</per-minute></metronome>"),
        attributes("<key><fifths>3</fifths></key><transpose><chromatic>-2</chromatic><double/></transpose>"),
        note("C4", 1, TIE_START),
        note("C4", 2, TIE_STOP, notations("<fermata/>")),
        note("E4", 1, CHORD),
        note("C4", 0, TIE_START),
        note("C3", 3, LOWER),
        hidden(note("D4", 0.25, "<cue/>")),
        "<note><unpitched/>" + duration(1) + "</note>",
        note("E4", 1, notations("<slur type='start'/><ornaments><trill-mark/><wavy-line type='start'/></ornaments>")),
        note(
                "G4",
                1,
                notations("<slur type='stop'/><ornaments><tremolo>2</tremolo><wavy-line type='stop'/></ornaments>"))
    };

    @Test
    void aMutatedMidiFileIsAScoreOrARefusal() {
        Random random = new Random(1);
        byte[] seed = midi(
                trackName("Air") + "00 FF5103 07A120 00 FF5804 03021808 60 FF0601 41 00 F00A 4110421240111502 18F7",
                "00 C005 00 B0407F 00 E00040 00 902440" + line(0, 60, 64, 79) + line(1, 48),
                line(9, 36, 38));
        int opened = 0;
        for (int round = 0; round < ROUNDS; round++) {
            byte[] file = mutated(seed, random);
            opened += opens(file);
            try {
                Take take = Take.read("f", file);
                assertEquals(take.size(), Take.read("f", take.toBytes()).size());
            } catch (CollaException refusal) {
                assertTrue(refusal.getMessage().contains("; "), refusal.getMessage());
            }
        }
        assertSomeOpened(opened, 10);
    }

    @Test
    void mutatedMusicXmlBytesAreAScoreOrARefusal() {
        Random random = new Random(2);
        int opened = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = "<?xml version='1.0' encoding='UTF-8'?><!DOCTYPE a [<!ENTITY b 'c'>]>" + randomScore(random);
            opened += opens(mutated(
                    round % 3 == 0
                            ? zip("s.xml", text)
                            : text.getBytes(round % 3 == 1 ? UTF_8 : Charset.forName("x-UTF-16LE-BOM")),
                    random));
        }
        assertSomeOpened(opened, 100);
    }

    @Test
    void anySignsInAnyOrderWithAnyNumbersAreAScoreOrARefusal() {
        Random random = new Random(3);
        int opened = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = Pattern.compile("(?<=[>'])\\d+(?=[<'])")
                    .matcher(randomScore(random))
                    .replaceAll(number ->
                            random.nextInt(40) == 0 ? NUMBERS[random.nextInt(NUMBERS.length)] : number.group());
            opened += opens(text.getBytes(UTF_8));
        }
        assertSomeOpened(opened, 4);
    }

    /** Mutations that nothing survives would test only the first check. */
    private static void assertSomeOpened(int opened, int atLeastOneIn) {
        assertTrue(opened > ROUNDS / atLeastOneIn && opened < ROUNDS, opened + " opened");
    }

    private static String randomScore(Random random) {
        String[] parts = {"Voice", "", "Piano", ""};
        for (int part = 1; part < parts.length; part += 2) {
            String[] bars = new String[1 + random.nextInt(8)];
            Arrays.setAll(
                    bars,
                    i -> random.ints(random.nextInt(6), 0, SIGNS.length)
                            .mapToObj(sign -> SIGNS[sign])
                            .collect(Collectors.joining()));
            parts[part] = measures(bars);
        }
        return ensemble(parts);
    }

    private static byte[] mutated(byte[] seed, Random random) {
        byte[] file = seed.clone();
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(file.length);
            int from = random.nextInt(file.length);
            switch (random.nextInt(8)) {
                case 0 -> file = Bytes.join(Arrays.copyOf(file, at + 1), Arrays.copyOfRange(file, from, file.length));
                case 1 -> file[at] = (byte) (random.nextBoolean() ? 0 : 0xFF);
                case 2, 3 -> file[at] = file[from];
                case 4, 5 -> file[at] = (byte) random.nextInt();
                default -> file[at] = (byte) (file[at] ^ (1 << random.nextInt(8)));
            }
        }
        return file;
    }

    private static int opens(byte[] file) {
        Score score;
        try {
            score = Bytes.read(file);
        } catch (CollaException refusal) {
            assertTrue(refusal.getMessage().contains("; "), refusal.getMessage());
            return 0;
        }
        Promises.assertKept(score);
        return 1;
    }
}
