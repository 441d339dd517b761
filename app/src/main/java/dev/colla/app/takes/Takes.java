package dev.colla.app.takes;

import dev.colla.analysis.review.Report;
import dev.colla.app.settings.DataFolder;
import dev.colla.engine.Marks;
import dev.colla.score.CollaException;
import dev.colla.score.Scores;
import dev.colla.score.Take;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** One piece's takes: the MIDI files in one folder. Any thread may call. */
public final class Takes {
    /** The marker of every take that a session records. */
    public static final String RECORDED = "recorded by Colla";

    /** The marker of a take of the accompaniment, which says nothing of the player's own progress. */
    public static final String PARTNER = "partner's take";

    /**
     * A line in the list of takes.
     *
     * @param seconds from the first note to the last
     * @param problem why the file cannot be read; empty if it can
     */
    public record Summary(
            String name,
            long endedMillis,
            double seconds,
            int notes,
            String solo,
            boolean simulated,
            boolean partner,
            String problem) {}

    private record Version(Path file, long modifiedMillis, long bytes) {}

    /** Where deleted takes go, beneath the others. */
    private static final String DELETED = "deleted";

    private final Path folder;
    private final TextTable names;
    private final TextTable pencil;
    private final Map<Version, Summary> summaries = new ConcurrentHashMap<>();

    public Takes(Path folder) {
        this.folder = folder;
        names = new TextTable(folder.resolve("names.json"));
        pencil = new TextTable(folder.resolve("pencil.json"));
    }

    /** What the player calls takes, by their files' names. */
    public TextTable names() {
        return names;
    }

    /** What the player has written on the score, which is kept beside the takes. */
    public TextTable pencil() {
        return pencil;
    }

    /** Moves a take out of the list, and returns the name by which {@link #restore} brings it back. */
    public String delete(String name) {
        return move(file(name), folder.resolve(DELETED));
    }

    /** Brings back a deleted take, and returns its name. */
    public String restore(String deleted) {
        return move(new Takes(folder.resolve(DELETED)).file(deleted), folder);
    }

    private static String move(Path take, Path to) {
        try {
            return name(Files.move(
                    take, DataFolder.unused(Files.createDirectories(to).resolve(name(take)))));
        } catch (IOException problem) {
            throw DataFolder.cannotWrite(to, problem);
        }
    }

    public Path folder() {
        return folder;
    }

    /** The takes that have notes or cannot be read, the latest first, without the one that is being recorded. */
    public List<Summary> list(String recording) {
        return files().stream()
                .filter(file -> !name(file).equals(recording))
                .map(file -> new Version(
                        file, file.toFile().lastModified(), file.toFile().length()))
                .map(version -> summaries.computeIfAbsent(version, Takes::summarise))
                .filter(take -> take.notes() > 0 || !take.problem().isEmpty())
                .sorted(Comparator.comparingLong(Summary::endedMillis)
                        .thenComparing(Summary::name)
                        .reversed())
                .toList();
    }

    /** The file of a take. A name is only ever compared with those in the folder, so it cannot lead out of it. */
    public Path file(String name) {
        return files().stream()
                .filter(file -> name(file).equals(name))
                .findFirst()
                .orElseThrow(
                        () -> new CollaException("there is no take called '" + name + "'; choose one in the list"));
    }

    /** Keeps someone's recording of the accompaniment among the takes, and returns its name there. */
    public String addPartner(String fileName, byte[] bytes) {
        Take given = Take.read(fileName, bytes);
        if (IntStream.range(0, given.size()).noneMatch(given::isNoteOn)) {
            throw new CollaException(fileName + " has no notes; choose a recording of the accompaniment");
        }
        Take.Builder copy = Take.builder().mark(0, PARTNER);
        for (int i = 0; i < given.size(); i++) {
            copy.add(given.nanos(i), given.status(i), given.data1(i), given.data2(i));
        }
        Path file = DataFolder.unused(made(), DataFolder.stem(fileName.replaceFirst("\\.[^.]*$", "")), ".mid");
        copy.build().write(file);
        return name(file);
    }

    private Path made() {
        try {
            return Files.createDirectories(folder);
        } catch (IOException problem) {
            throw DataFolder.cannotWrite(folder, problem);
        }
    }

    /** Whether Colla recorded a take. The first release marked its takes only with their solo. */
    public static boolean isRecording(Take take) {
        return Marks.solo(take).isPresent()
                || take.marks().stream().anyMatch(mark -> mark.text().equals(RECORDED));
    }

    public static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    /** Whether a file is named as takes are. */
    public static boolean isMidi(Path file) {
        return name(file).toLowerCase(Locale.ROOT).matches("(?s).*\\.midi?");
    }

    private List<Path> files() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        return Scores.filesIn(folder).stream()
                .filter(file -> folder.equals(file.getParent()) && isMidi(file))
                .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                .toList();
    }

    private static Summary summarise(Version version) {
        String name = name(version.file());
        try {
            Take take = Take.read(version.file());
            int[] notes = IntStream.range(0, take.size()).filter(take::isNoteOn).toArray();
            double seconds = notes.length == 0 ? 0 : (take.nanos(notes[notes.length - 1]) - take.nanos(notes[0])) / 1e9;
            String solo = Marks.solo(take).orElse("");
            boolean partner = take.marks().stream().anyMatch(mark -> mark.text().equals(PARTNER));
            return new Summary(
                    name, version.modifiedMillis(), seconds, notes.length, solo, Report.isSimulated(take), partner, "");
        } catch (CollaException unreadable) {
            return new Summary(name, version.modifiedMillis(), 0, 0, "", false, false, "" + unreadable.getMessage());
        }
    }
}
