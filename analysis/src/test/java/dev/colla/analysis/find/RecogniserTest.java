package dev.colla.analysis.find;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import dev.colla.fixtures.Tunes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecogniserTest {
    @TempDir
    Path folder;

    @BeforeEach
    void fillTheFolder() {
        Tunes.write(folder.resolve("ode.mid"), Tunes.ODE);
        Tunes.write(folder.resolve("jacques.mid"), Tunes.JACQUES);
    }

    /** The first verdict as "file, transposition, notes heard". */
    private String play(String names, int shift) {
        Recogniser recogniser = new Recogniser(Library.load(folder, problem -> fail(problem), Progress.NONE));
        int heard = 0;
        for (int pitch : Tunes.pitches(names)) {
            recogniser.hear(heard++ * Tunes.BEAT_NANOS, pitch + shift);
            Optional<Hit> verdict = recogniser.decide();
            if (verdict.isPresent()) {
                return verdict.get().piece().file().getFileName() + " "
                        + verdict.get().transposition() + " " + heard;
            }
        }
        return "undecided";
    }

    @Test
    void knowsAPieceWithinTwoBarsAndAnotherKeyALittleLater() {
        assertEquals("ode.mid 0 7", play(Tunes.ODE, 0));
        assertEquals("ode.mid -5 11", play(Tunes.ODE, -5));
    }

    @Test
    void waitsUntilTwoPiecesThatStartAlikeHaveParted() {
        Tunes.write(folder.resolve("other.mid"), "E4 E F G G F E D C C D E A B C B A G# A F");
        assertEquals("ode.mid 0 14", play(Tunes.ODE, 0));
    }

    @Test
    void saysNothingOfAScaleOrATrill() {
        assertEquals("undecided", play("C4 C# D D# E F F# G G# A A# B ".repeat(2) + "E4 F ".repeat(30), 0));
    }

    @Test
    void copiesDoNotKeepItUndecidedAndMusicXmlIsPreferred() throws IOException {
        Tunes.write(folder.resolve("a copy.mid"), Tunes.ODE);
        StringBuilder xml = new StringBuilder("<score-partwise><part-list><score-part id='P'/></part-list>"
                + "<part id='P'><measure number='1'><attributes><divisions>1</divisions></attributes>");
        for (String name : Tunes.ODE.split(" ", -1)) {
            xml.append("<note><pitch><step>%c</step><octave>4</octave></pitch><duration>1</duration></note>"
                    .formatted(name.charAt(0)));
        }
        Files.writeString(folder.resolve("ode.musicxml"), xml + "</measure></part></score-partwise>");
        assertEquals("ode.musicxml 0 7", play(Tunes.ODE, 0));
    }
}
