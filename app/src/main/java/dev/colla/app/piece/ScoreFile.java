package dev.colla.app.piece;

import dev.colla.app.settings.DataFolder;
import dev.colla.correct.Corrections;
import dev.colla.notation.Notation;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Take;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A score as it was when it was opened. Any thread may call. */
public final class ScoreFile {
    private final @Nullable Path path;
    private final String location;
    private final Notation written;
    private final Corrections corrections;
    private final Notation notation;
    private final String fingerprint;
    private final Optional<String> musicXml;

    private ScoreFile(Path path, Notation notation, String fingerprint, Optional<String> musicXml) {
        this(path, locationOf(path), notation, Corrections.NONE, fingerprint, musicXml);
    }

    private ScoreFile(
            @Nullable Path path,
            String location,
            Notation written,
            Corrections corrections,
            String fingerprint,
            Optional<String> musicXml) {
        this.path = path;
        this.location = location;
        this.written = written;
        this.corrections = corrections.fitting(written.score());
        notation = written.showing(this.corrections.applyTo(written.score()));
        this.fingerprint = fingerprint;
        this.musicXml = musicXml;
    }

    public static ScoreFile bundled(Bundled piece) {
        byte[] bytes = piece.bytes();
        Optional<String> text = Optional.of(new String(bytes, StandardCharsets.UTF_8));
        return new ScoreFile(
                null,
                piece.location(),
                Notation.read(piece.fileName(), bytes),
                Corrections.NONE,
                DataFolder.fingerprint(bytes),
                text);
    }

    /** Reads a score with all that it takes to show it and to know it again. */
    public static ScoreFile read(Path file) {
        return new ScoreFile(file, Notation.read(file), DataFolder.fingerprint(file), Scores.musicXml(file));
    }

    /** Reads only the music, which is quicker. The file's path then stands for its fingerprint. */
    public static ScoreFile readMusic(Path file) {
        return new ScoreFile(file, Notation.of(Scores.read(file)), file.toString(), Optional.empty());
    }

    /** The same file with other corrections in place of its own. */
    public ScoreFile corrected(Corrections others) {
        return new ScoreFile(path, location, written, others, fingerprint, musicXml);
    }

    public Corrections corrections() {
        return corrections;
    }

    /** With no corrections. */
    public Score written() {
        return written.score();
    }

    /** The score as it was corrected when a take was played. */
    public Score scoreOf(Take take) {
        return Corrections.recordedIn(take).applyTo(written.score());
    }

    /** The fingerprint, and after a hyphen something that changes with the corrections, if there are any. */
    public String id() {
        byte[] texts = String.join("\n", corrections.texts()).getBytes(StandardCharsets.UTF_8);
        return texts.length == 0 ? fingerprint : fingerprint + "-" + DataFolder.fingerprint(texts);
    }

    /** Empty for a bundled piece. */
    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    /** With its corrections. */
    public Score score() {
        return notation.score();
    }

    /** What is engraved for it, from the same reading. */
    public Notation notation() {
        return notation;
    }

    /** What the score is known by. */
    public String fingerprint() {
        return fingerprint;
    }

    /** Empty for a MIDI file. */
    public Optional<String> musicXml() {
        return musicXml;
    }

    /** Where the score is, for knowing it again after it has been edited. */
    public String location() {
        return location;
    }

    /** The {@link #location} of a file. */
    public static String locationOf(Path file) {
        return file.toAbsolutePath().normalize().toString();
    }
}
