package dev.colla.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InfoCommandTest {
    private static final String SONG = """
        <score-partwise><movement-title>Air&#9;&lt;b>&#x9B;</movement-title>
        <part-list>
          <score-part id="V"><part-name>Voice</part-name></score-part>
          <score-part id="P"><part-name>Piano</part-name></score-part>
        </part-list>
        <part id="V"><measure number="7">
          <attributes><time><beats>6</beats><beat-type>8</beat-type></time></attributes><sound tempo="90"/>
          <note><pitch><step>G</step><octave>4</octave></pitch><duration>3</duration></note>
          <barline><repeat direction="backward"/></barline>
        </measure><measure number="8"/></part>
        <part id="P"><measure number="7">
          <note><pitch><step>E</step><octave>5</octave></pitch><duration>3</duration></note>
          <note><chord/><pitch><step>C</step><octave>3</octave></pitch><duration>3</duration><staff>2</staff></note>
        </measure></part></score-partwise>
        """;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int info(String content, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("song.xml"), content);
        String[] args = Stream.concat(Stream.of("info", file.toString()), Stream.of(options))
                .toArray(String[]::new);
        return Colla.run(new PrintWriter(out), new PrintWriter(err), args);
    }

    @Test
    void showsThePartsTheFormAndTheDefaultSolo() throws IOException {
        assertEquals(0, info(SONG));
        assertEquals("""
            Air <b>

            Part  Name   Hands  Range       Notes
               1  Voice  -      G4-G4           1
               2  Piano  both   C3-E5           2

            Bars     2, numbered 7 to 8; 3 with repeats
            Meter    6/8
            Tempo    90 quarter notes a minute (60 beats)
            Repeats  bars 7-7
            Order    7, 7-8
            Solo     Piano (part 2): 2 notes (--solo 2)

            With no --solo, Colla listens for which of these you play: 2  2:right  2:left  1  all  1,2:left
            To say what you play, give --solo a number or name, a list (1,2), a hand (2:left), or all.
            """.lines().toList(), out.toString().lines().toList());
    }

    @Test
    void explainsAnotherChoice() throws IOException {
        assertEquals(0, info(SONG, "--solo", "piano:left"));
        assertTrue(out.toString().contains("Piano (part 2), left hand: 1 note (--solo 2:left)"), out::toString);
    }

    @Test
    void aBadFileGetsOneLine() throws IOException {
        assertEquals(1, info("%PDF-1.7"));
        assertEquals("", out.toString());
        assertEquals(1, err.toString().lines().count());
        assertTrue(err.toString().contains("song.xml: it is a PDF"), err::toString);
    }
}
