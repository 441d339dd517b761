package dev.colla.app.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.app.cli.Colla;
import dev.colla.app.cli.SimulatedPiano;
import dev.colla.app.page.Served;
import dev.colla.engine.Marks;
import dev.colla.engine.Settings;
import dev.colla.fixtures.Study;
import dev.colla.midi.HeldKeys;
import dev.colla.midi.Messages;
import dev.colla.score.Scores;
import dev.colla.score.Take;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.midi.ShortMessage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a player can count on in both {@code play} and {@code open}. Each has a subclass, which only drives it. */
public abstract class SessionBehaviour {
    private static final int TOP_KEY = 108;

    protected final Study study = new Study(1);

    @TempDir
    protected Path folder;

    private Path music;
    private Path score;

    /** Starts the command on a score or a folder, and returns when it is ready for the first key. */
    protected abstract void start(Path scores, List<String> options) throws IOException;

    /** Ends the command, if it is running. */
    protected abstract void end() throws IOException;

    protected abstract void setTempo(int percent) throws IOException;

    /** Asks for the take to be finished, and does not wait for that. */
    protected abstract void finish() throws IOException;

    /** Asks for a solo, and does not wait for that. */
    protected abstract void chooseSolo(String solo) throws IOException;

    protected abstract void listen(String parts) throws IOException;

    protected abstract void stopListening() throws IOException;

    /** Everything that the player has been told or shown. */
    protected abstract String shown();

    /** The folder beneath which the takes are. */
    protected abstract Path takesFolder();

    @BeforeEach
    void writeTheMusic() throws IOException {
        music = Files.createDirectory(folder.resolve("music"));
        score = study.write(music.resolve("study.musicxml"));
        Files.writeString(
                music.resolve("other.musicxml"), new Study(2).xml("Other").replace("<octave>3", "<octave>2"));
        SimulatedPiano.plug("Upright");
    }

    @AfterEach
    void unplug() throws IOException {
        end();
        SimulatedPiano.unplug();
    }

    private void start(Path scores, String... options) throws IOException {
        List<String> all = new ArrayList<>(List.of("--in", "upright", "--out", "upright"));
        all.addAll(List.of(options));
        start(scores, all);
    }

    private Path piano() throws IOException {
        return Files.writeString(folder.resolve("piano.musicxml"), study.pianoXml());
    }

    private static List<Integer> struck() {
        return SimulatedPiano.HEARD.stream()
                .filter(message -> Messages.isStrike(message.getStatus(), message.getData2()))
                .map(ShortMessage::getData1)
                .toList();
    }

    private static boolean isSilent() {
        HeldKeys held = HeldKeys.ofKeyboard();
        SimulatedPiano.HEARD.forEach(each -> held.take(each.getStatus(), each.getData1(), each.getData2()));
        return held.count() == 0;
    }

    private static List<Integer> pitches(Take take) {
        return IntStream.range(0, take.size())
                .filter(take::isNoteOn)
                .mapToObj(take::data1)
                .toList();
    }

    private List<Path> takes() {
        try (Stream<Path> files = Files.walk(takesFolder())) {
            return files.filter(file -> file.toString().endsWith(".mid")).toList();
        } catch (IOException | UncheckedIOException changing) {
            // A file that is being replaced may go while the folder is read.
            return List.of();
        }
    }

    private void awaitShown(String words) {
        try {
            Served.await(words, () -> shown().contains(words));
        } catch (AssertionError late) {
            throw new AssertionError("no '" + words + "' in " + shown(), late);
        }
    }

    /** Plays bar after bar until something has happened, however long a busy machine takes over it. */
    private static Take playUntil(Study study, int from, int shift, BooleanSupplier done) {
        Study.Playing all = study.playing();
        for (int bar = from; !done.getAsBoolean(); bar++) {
            assertTrue(bar <= Study.BARS, "the piece ran out");
            Study.Playing one = study.playing();
            for (int beat = 4 * (bar - 1); beat < 4 * bar; beat++) {
                one.key(study.pitch(beat) + shift);
                all.key(study.pitch(beat) + shift);
            }
            Served.play(one.take());
            LockSupport.parkNanos(Study.BEAT_NANOS / 5);
        }
        return all.take();
    }

    private void press(int key) {
        LockSupport.parkNanos(3 * Study.BEAT_NANOS);
        Served.play(study.playing().key(key).take());
    }

    /** The pitches and velocities of the accompaniment when a take is replayed with no options. */
    private List<String> replayed(Path scoreFile, Path take) {
        Path out = folder.resolve("replayed.midi");
        StringWriter said = new StringWriter();
        PrintWriter writer = new PrintWriter(said);
        assertEquals(
                0, Colla.run(writer, writer, "replay", "" + scoreFile, "" + take, "--out", "" + out), said::toString);
        Take sent = Take.read(out);
        return IntStream.range(0, sent.size())
                .filter(sent::isNoteOn)
                .mapToObj(i -> sent.data1(i) + " at " + sent.data2(i))
                .toList();
    }

    private static List<String> accompanied() {
        return SimulatedPiano.HEARD.stream()
                .filter(message -> Messages.isStrike(message.getStatus(), message.getData2()))
                .map(message -> message.getData1() + " at " + message.getData2())
                .toList();
    }

    @Test
    void aTakeReplaysAsItWasHeardWithItsPartnerAndWhatWasLearned() throws IOException {
        Path partner = folder.resolve("teacher.midi");
        Path earlier = folder.resolve("yesterday.midi");
        study.playing()
                .at(200, 30)
                .leftHand(1, 2)
                .at(200, 110)
                .leftHand(3, 12)
                .take()
                .write(partner);
        study.playing().at(150, 70).bars(1, 12).take().write(earlier);
        start(piano(), "--solo", "right", "--partner", "" + partner, "--learn", "" + earlier);
        awaitShown("played as in teacher.midi");
        Served.play(study.playing().bars(1, 2).take());
        setTempo(80);
        Served.play(study.playing().bars(3, 4).take());
        Served.await("the left hand", () -> struck().size() >= 12);
        end();

        assertTrue(isSilent());
        Path take = takes().get(0);
        assertEquals(accompanied(), replayed(piano(), take));
        Files.delete(partner);
        assertNotEquals(accompanied(), replayed(piano(), take), "the partner made no difference");
    }

    @Test
    void withNoSoloTheHandIsHeardAndSaidButNeverSaved() throws IOException {
        start(piano());
        Served.play(study.playing().leftHand(1, 4).take());
        awaitShown("left hand");
        Served.await("the right hand", () -> struck().contains(study.pitch(14)));
        setTempo(90);
        end();
        Path take = takes().get(0);
        assertEquals(Optional.empty(), Marks.solo(Take.read(take)));
        assertEquals(accompanied(), replayed(piano(), take));

        SimulatedPiano.HEARD.clear();
        start(piano());
        Served.play(study.playing().bars(1, 4).take());
        Served.await("the left hand", () -> struck().contains(study.leftPitch(14)));
    }

    @Test
    void aSoloThatIsGivenIsObeyedWhateverIsPlayed() throws IOException {
        start(piano(), "--solo", "right");
        Served.play(study.playing().bothHands(1, 4).take());
        Served.await("the left hand, doubled", () -> struck().contains(study.leftPitch(15)));
        assertTrue(struck().stream().allMatch(pitch -> pitch < 60));
    }

    @Test
    void inAFolderAKeyThatComesBackIsNotSoundedAgainAndAgain() throws IOException {
        start(music, "--echo", "on");
        SimulatedPiano.turnThruOn();
        Served.play(study.playing().key(100).rest(2).key(101).take());
        Served.await("the second key", () -> struck().contains(101));
        // A busy machine may bring a key back too late to be known; a loop would bring hundreds.
        assertTrue(struck().size() < 40, () -> struck().size() + " strikes");
    }

    @Test
    void inAFolderEveryKeyIsSoundedOnceAndRecordedFromTheFirst() throws IOException {
        start(music, "--echo", "on");
        List<Integer> played = pitches(playUntil(study, 10, 0, () -> struck().contains(Study.BASS)));
        Served.await(
                "the last key",
                () -> struck().stream().filter(key -> key != Study.BASS).count() >= played.size());
        end();
        assertEquals(played, struck().stream().filter(key -> key != Study.BASS).toList());
        assertEquals(played, pitches(Take.read(takes().get(0))));
        assertTrue(isSilent());
    }

    @Test
    void inAFolderAGuessedKeyIsFollowedButNotSaved() throws IOException {
        start(music);
        playUntil(study, 10, 2, () -> struck().contains(Study.BASS + 2));
        setTempo(90);
        end();

        SimulatedPiano.HEARD.clear();
        start(score);
        Served.play(study.playing().bars(1, 1).take());
        Served.await("the bass", () -> !struck().isEmpty());
        assertEquals(Study.BASS, struck().get(0));
    }

    @Test
    void inAFolderAnotherPieceTakesOverAndHasItsOwnTake() throws IOException {
        start(music);
        playUntil(study, 10, 0, () -> struck().contains(Study.BASS));
        LockSupport.parkNanos(8 * Study.BEAT_NANOS);
        playUntil(new Study(2), 10, 0, () -> struck().contains(Study.BASS - 12));
        awaitShown("that is Other");
        end();
        assertEquals(2, takes().size());
    }

    @Test
    void spareKeysLoopSlowDownAndFinishAndAreNotMusic() throws IOException {
        start(score, "--solo", "1", "--start", "10", "--hands-free", "keys");
        Take playing = study.playing().bars(10, 12).take();
        Served.play(playing);
        press(TOP_KEY - 1);
        awaitShown("looping bars 10-12");
        press(TOP_KEY - 3);
        awaitShown("tempo 95%");
        press(TOP_KEY);
        awaitShown("again from bar 10");
        press(TOP_KEY - 4);
        awaitShown("the take is finished");
        end();

        assertEquals(1, takes().size());
        Take take = Take.read(takes().get(0));
        assertEquals(pitches(playing), pitches(take));
        Settings settings = Settings.of(take.marks().stream()
                .flatMap(mark -> Marks.control(mark).stream())
                .toList());
        assertEquals(Optional.of(new Settings.LoopRange(9, 11, 1)), settings.loop());
    }

    @Test
    void listeningGoesRoundTheLoopWithThePartsAskedForAndIsNoTake() throws IOException {
        start(piano(), "--loop", "3");
        listen("left");
        Served.await("two rounds", () -> struck().size() >= 8);
        stopListening();
        List<Integer> twice =
                IntStream.range(0, 8).mapToObj(i -> study.leftPitch(8 + i % 4)).toList();
        assertEquals(twice, struck().subList(0, 8));
        end();
        assertTrue(isSilent());
        for (Path take : takes()) {
            assertEquals(List.of(), pitches(Take.read(take)));
        }
    }

    @Test
    void playingOnThroughFinishAndANewSoloLeavesEachKeyInOneTake() throws Exception {
        start(score);
        for (int i = 0; i < 300; i++) {
            SimulatedPiano.play(0x9E, 30 + i / 100, 1 + i % 100);
            SimulatedPiano.play(0x8E, 30 + i / 100, 0);
            if (i % 100 == 40) {
                finish();
            } else if (i % 100 == 80) {
                chooseSolo("1");
            }
            LockSupport.parkNanos(Study.BEAT_NANOS / 100);
        }
        Served.await("a second take", () -> takes().size() > 1);
        end();

        List<Integer> kept = new ArrayList<>();
        for (Path file : takes()) {
            Take take = Take.read(file);
            IntStream.range(0, take.size())
                    .filter(take::isNoteOn)
                    .forEach(i -> kept.add(100 * (take.data1(i) - 30) + take.data2(i) - 1));
        }
        assertEquals(
                IntStream.range(0, 300).boxed().toList(), kept.stream().sorted().toList());
    }

    @Test
    void aTakeWhoseFolderGoesIsSavedElsewhereAndTheAccompanimentGoesOn() throws IOException {
        start(score, "--solo", "1");
        Take bar = study.playing().bars(1, 1).take();
        Served.play(bar);
        Served.await(
                "the take's file",
                () -> takes().stream().anyMatch(file -> file.toFile().length() > 60));
        Files.move(takesFolder(), folder.resolve("renamed"));
        finish();
        awaitShown("the take is finished");
        SimulatedPiano.HEARD.clear();
        Served.play(bar);

        Served.await("the accompaniment", () -> struck().contains(Study.BASS));
        Matcher rescued =
                Pattern.compile("folder has gone.*the whole take is in (.*)").matcher(shown());
        assertTrue(rescued.find(), this::shown);
        assertEquals(pitches(bar), pitches(Take.read(Path.of(rescued.group(1)))));
    }

    @Test
    void aScoresWarningIsShown() throws IOException {
        byte[] bytes = study.playing().at(240, 99).bars(1, 4).take().toBytes();
        int velocity = IntStream.range(30, bytes.length)
                .filter(i -> bytes[i] == 99 && bytes[i - 1] == study.pitch(1))
                .findFirst()
                .orElseThrow();
        bytes[velocity] = (byte) 200;
        Path damaged = Files.write(folder.resolve("damaged.midi"), bytes);
        start(damaged);
        awaitShown(Scores.read(damaged).warnings().get(0));
    }
}
