package dev.colla.score.read;

import dev.colla.score.CollaException;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Finds the files in a folder that are likely to be scores. */
public final class ScoreFiles {
    private static final Set<String> EXTENSIONS =
            Set.of("mid", "midi", "smf", "kar", "rmi", "musicxml", "mxl", "xml", "mscz", "mscx");

    private ScoreFiles() {}

    /** The files, sorted. A link to a file counts as a file; a link to a folder is not entered. MuseScore's files
     * count if they can be opened and have no export beside them. */
    public static List<Path> beneath(Path folder, BooleanSupplier museScoreOpens) {
        List<Path> files = new ArrayList<>();
        if (!collect(folder, files)) {
            throw new CollaException(folder + ": it is not a folder that can be read; check the name and permissions");
        }
        Set<String> exported = new HashSet<>();
        for (Path file : files) {
            if (!isMuseScore(file)) {
                exported.add(withoutExtension(file));
            }
        }
        if (exported.size() < files.size()) {
            boolean opens = museScoreOpens.getAsBoolean();
            files.removeIf(file -> isMuseScore(file) && (!opens || exported.contains(withoutExtension(file))));
        }
        Collections.sort(files);
        return List.copyOf(files);
    }

    private static boolean isMuseScore(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".mscz") || name.endsWith(".mscx");
    }

    private static String withoutExtension(Path file) {
        return file.toString().substring(0, file.toString().lastIndexOf('.'));
    }

    private static boolean collect(Path folder, List<Path> files) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = String.valueOf(entry.getFileName()).toLowerCase(Locale.ROOT);
                int dot = name.lastIndexOf('.');
                if (name.startsWith(".") || name.equals("meta-inf")) {
                    continue;
                }
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    collect(entry, files);
                } else if (dot > 0 && EXTENSIONS.contains(name.substring(dot + 1)) && Files.isRegularFile(entry)) {
                    files.add(entry);
                }
            }
            return true;
        } catch (IOException | DirectoryIteratorException unreadable) {
            return false;
        }
    }
}
