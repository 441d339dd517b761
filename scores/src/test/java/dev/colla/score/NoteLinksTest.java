package dev.colla.score;

import static dev.colla.score.Xml.CHORD;
import static dev.colla.score.Xml.TIE_START;
import static dev.colla.score.Xml.TIE_STOP;
import static dev.colla.score.Xml.backup;
import static dev.colla.score.Xml.ensemble;
import static dev.colla.score.Xml.measures;
import static dev.colla.score.Xml.note;
import static dev.colla.score.Xml.rest;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.colla.score.musicxml.MusicXmlReader;
import dev.colla.score.musicxml.NoteLinks;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

class NoteLinksTest {
    @Test
    void everyWrittenNoteLeadsToTheNoteThatSoundsIt() {
        String document = ensemble(
                "Flute",
                measures(rest(2) + note("G5", 2, TIE_START), note("G5", 2, TIE_STOP) + note("A5", 2, "<cue/>")),
                "Piano",
                measures(
                        note("E4", 4) + note("C4", 4, CHORD) + backup(4) + note("C4", 2, "<voice>2</voice>"),
                        note("D4", 4)));
        NoteLinks links = MusicXmlReader.links(document.getBytes(StandardCharsets.UTF_8));
        StringJoiner found = new StringJoiner(" ");
        for (int element = 0; element < links.size(); element++) {
            found.add(links.part(element) + ":" + links.index(element) + (links.isContinuation(element) ? "~" : ""));
        }
        assertEquals("-1:-1 0:0 0:0~ -1:-1 1:1 1:0 1:0 1:2", found.toString());
    }
}
