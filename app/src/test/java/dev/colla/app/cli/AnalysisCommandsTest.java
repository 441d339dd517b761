package dev.colla.app.cli;

import static dev.colla.fixtures.Tunes.JACQUES;
import static dev.colla.fixtures.Tunes.ODE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.colla.app.terminal.ProgressLine;
import dev.colla.fixtures.Tunes;
import dev.colla.score.Take;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code find}, {@code structure} and {@code compare}, as a user runs them. */
class AnalysisCommandsTest {
    @TempDir
    Path folder;

    private final StringWriter err = new StringWriter();

    private String run(int status, Object... args) {
        StringWriter out = new StringWriter();
        String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
        assertEquals(status, Colla.run(new PrintWriter(out), new PrintWriter(err), words), err.toString());
        return out.toString();
    }

    /** A table's rows, with spaces for tabs and without the folder. */
    private List<String> rows(Object... args) {
        return run(0, args)
                .lines()
                .skip(1)
                .map(row -> row.replace(folder + folder.getFileSystem().getSeparator(), "")
                        .replace(".0000", ""))
                .map(row -> row.replaceAll("\t+", " ").strip())
                .toList();
    }

    private Path score(String name, String notes) {
        return Tunes.write(folder.resolve(name), notes);
    }

    /** Played, with so many milliseconds before each note. */
    private Path take(String notes, int shift, IntToLongFunction millisBefore) {
        Take.Builder take = Take.builder();
        int[] pitches = Tunes.pitches(notes);
        long nanos = 0;
        for (int i = 0; i < pitches.length; i++) {
            nanos += 1_000_000 * millisBefore.applyAsLong(i);
            take.add(nanos, 0x90, pitches[i] + shift, 64).add(nanos + 90_000_000, 0x80, pitches[i] + shift, 0);
        }
        take.build().write(folder.resolve("take.mid"));
        return folder.resolve("take.mid");
    }

    private static void assertHas(String text, String... parts) {
        Arrays.stream(parts).forEach(part -> assertTrue(text.contains(part), "no '" + part + "' in:\n" + text));
    }

    @Test
    void findsATypedTuneInAnotherKeyWithAWrongNoteAndPassesOverABadFile() throws IOException {
        score("ode.mid", ODE);
        score("jacques.mid", JACQUES);
        Files.writeString(folder.resolve("broken.mid"), "not music");
        assertEquals(
                List.of("ode.mid 11 2 1 3 2 1", "ode.mid 26 2 1 7 17 5"),
                rows("find", folder, "--notes", "G4 A A G F E D D E F#", "--tsv", "--max-distance", 1));
        assertHas(err.toString(), "passed over", "broken.mid");
    }

    @Test
    void findsChordsThatWerePlayedInAnyOrder() {
        Path hymn = score("hymn.mid", "C3+E4+G4 F3+F4+A4 G3+D4+B4 C3+E4+C5 A2+E4+A4 D3+F4+D5");
        Path played = take("A4 F3 F4 D4 B4 G3 C5 E4 C3 E4 A2 A4", -3, note -> note % 3 == 0 ? 400 : 40);
        assertEquals(
                "hymn.mid 4 -3 0 2 1 1",
                rows("find", hymn, "--query", played, "--tsv").get(0));
    }

    @Test
    void findsATuneAmongArpeggiosOnlyWithGaps() {
        Path study = score("study.mid", "C3 G3 E5 C3 G3 F5 C3 G3 G5 B2 G3 D5 C3 G3 C5");
        assertHas(run(0, "find", study, "--notes", "E5 F G D C", "--max-distance", 1), "No match");
        assertEquals(
                List.of("study.mid 14 0 0 4 2 1 E5 F5 G5 D5 C5"),
                rows("find", study, "--notes", "E5 F G D C", "--gaps", 2, "--tsv"));
        String sinking = "E5 E F B4 G#";
        assertEquals(List.of(), rows("find", study, "--notes", sinking, "--gaps", 2, "--tolerance", 1, "--tsv"));
        assertEquals(
                List.of("study.mid 14 0 4 4 2 1 E5 F5 G5 D5 C5"),
                rows("find", study, "--notes", sinking, "--gaps", 2, "--tolerance", 1, "--drift", "--tsv"));
    }

    @Test
    void aSungTuneCostsBySemitones() {
        Path ode = score("ode.mid", ODE);
        assertEquals(
                "ode.mid 14 0 3 4 4 2",
                rows("find", ode, "--sung", "--same-key", "--notes", "G4 F D D C# C D E E D D", "--tsv")
                        .get(0));
    }

    @Test
    @Timeout(60)
    void findsWhatIsPlayedLive() throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/mkfifo")), "named pipes need mkfifo");
        Path jacques = score("jacques.mid", JACQUES);
        Path pipe = folder.resolve("keys");
        assertEquals(
                0,
                new ProcessBuilder("/usr/bin/mkfifo", pipe.toString()).start().waitFor());
        CompletableFuture<List<String>> found =
                CompletableFuture.supplyAsync(() -> rows("find", jacques, "--in", pipe, "--tsv"));
        try (OutputStream keys = Files.newOutputStream(pipe)) {
            for (int pitch : Tunes.pitches("E5 F G E F G G A")) {
                keys.write(new byte[] {(byte) 0x90, (byte) pitch, 70, (byte) pitch, 0});
            }
        }
        assertEquals("jacques.mid 15 12 0 4 8 3", found.join().get(0));
    }

    @Test
    void findRefusesWhatItCannotUseInOneLine() {
        run(1, "find", folder, "--notes", "C D E");
        Path ode = score("ode.mid", ODE);
        run(1, "find", ode, "--notes", "C D");
        run(2, "find", ode, "--notes", "C D E", "--query", ode);
        run(2, "find", ode, "--notes", "C D E", "--drift");
        assertHas(err.toString(), "no readable score", "has 2 notes", "one way", "need --gaps");
        assertEquals(4, err.toString().lines().count());
    }

    @Test
    void onlyALongJobShowsProgress() {
        AtomicLong clock = new AtomicLong();
        ProgressLine progress = new ProgressLine(new PrintWriter(err), clock::get);
        for (int done = 1; done <= 8; done++) {
            clock.addAndGet(500_000_000);
            progress.update("reading", done, 8);
        }
        assertEquals(
                List.of("colla: reading: 4 of 8 scores", "colla: reading: 6 of 8 scores"),
                err.toString().lines().toList());
    }

    @Test
    void showsTheFormOfAScoreInBarsAndOfATakeInTime() {
        String first = ODE + " B3 A ";
        String notes = (first + first + JACQUES + " G5 F# " + first).strip();
        assertEquals(
                List.of("A 0 32 A 1 8", "A 32 64 A2 9 16", "B 64 96 B 17 24", "A 96 128 A3 25 32"),
                rows("structure", score("song.mid", notes), "--tsv").stream()
                        .map(row -> row.replaceAll("( [a-z])+$", ""))
                        .toList());
        assertHas(run(0, "structure", take(notes, 0, note -> 317)), "A A B A", "A2      0:10-0:20");
    }

    @Test
    void listsOstinatosAndSequences() {
        Path study = score("study.mid", "C4 G4 E4 G4 ".repeat(4) + "C5 D E C D E F D E F G E F G A F G");
        assertHas(
                run(0, "structure", study, "--figures"),
                "ostinato  bars 1-4 ",
                "C4 G4 E4 G4, 4 times",
                "sequence  bars 5-8 ",
                "C5 D5 E5 C5, 4 times, rising");
    }

    @Test
    void listsADrillWhetherOrNotThePlayerStopsBetweenTries() {
        String passage = "C4 E G B A F D G E C D B ";
        String slip = passage.replace("A F", "A F#");
        assertHas(
                run(0, "structure", take((slip + passage.repeat(3)).strip(), 0, note -> 211), "--figures"),
                "drill ",
                "C4 E4 G4 B4 A4 F4 D4 G4 ..., 4 times, steadiest from 0:02");
        Path stopping = take(
                passage + "C " + slip + "C A G " + passage + "G", 0, note -> note == 13 || note == 28 ? 1500 : 211);
        assertHas(run(0, "structure", stopping, "--figures"), "From a stop", "3 times");
    }

    @Test
    void comparesKeyNotesAndTiming() {
        Path written = score("song.mid", ODE + " " + JACQUES);
        Path played = take(ODE.replaceFirst("C C D", "C C# D") + " " + JACQUES, 3, note -> note > 48 ? 802 : 401);
        assertHas(
                run(0, "compare", written, played),
                "98.3% alike: they share 59 notes, with B 3 semitones higher",
                "B is 20% faster overall",
                "A bar 3 ",
                "only A has C4; only B has E4",
                "A bars 13-15 ",
                "B is 50% slower");
        assertEquals(
                "notes 9 9 8.3542 8.3542 1 1",
                rows("compare", written, played, "--tsv").get(1));
    }

    @Test
    void aSkippedPassageIsOneDifferenceAndOtherMusicIsAnotherPiece() {
        Path whole = score("whole.mid", ODE + " " + JACQUES + " " + ODE);
        assertHas(run(0, "compare", whole, score("cut.mid", ODE + " " + ODE)), "1 difference", "only A has 30 notes");
        assertHas(run(0, "compare", whole, whole), "100.0% alike", "Notes: no difference");
        assertHas(
                run(
                        0,
                        "compare",
                        whole,
                        score("other.mid", "C2 F# B2 F3 Bb1 ".repeat(8).strip())),
                "different pieces");
    }
}
