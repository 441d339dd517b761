package dev.colla.app.piece;

import dev.colla.app.settings.DataFolder;
import dev.colla.notation.Notation;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A score as it was when it was opened. Any thread may call. */
public final class ScoreFile {
    private final @Nullable Path path;
    private final Notation notation;
    private final String fingerprint;
    private final Optional<String> musicXml;

    private ScoreFile(@Nullable Path path, Notation notation, String fingerprint, Optional<String> musicXml) {
        this.path = path;
        this.notation = notation;
        this.fingerprint = fingerprint;
        this.musicXml = musicXml;
    }

    public static ScoreFile bundled() {
        byte[] bytes = Demo.bytes();
        Optional<String> text = Optional.of(new String(bytes, StandardCharsets.UTF_8));
        return new ScoreFile(null, Notation.read(Demo.FILE_NAME, bytes), DataFolder.fingerprint(bytes), text);
    }

    /** Reads a score with all that it takes to show it and to know it again. */
    public static ScoreFile read(Path file) {
        return new ScoreFile(file, Notation.read(file), DataFolder.fingerprint(file), Scores.musicXml(file));
    }

    /** Reads only the music, which is quicker. The file's path then stands for its fingerprint. */
    public static ScoreFile readMusic(Path file) {
        return new ScoreFile(file, Notation.of(Scores.read(file)), file.toString(), Optional.empty());
    }

    /** Empty for the bundled piece. */
    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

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
        return locationOf(path);
    }

    /** The {@link #location} of a file; null stands for the bundled piece. */
    public static String locationOf(@Nullable Path file) {
        return file == null
                ? "bundled/" + Demo.FILE_NAME
                : file.toAbsolutePath().normalize().toString();
    }
}
