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
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds the files in a folder that are likely to be scores. */
public final class ScoreFiles {
    private static final Set<String> EXTENSIONS = Set.of("mid", "midi", "smf", "kar", "rmi", "musicxml", "mxl", "xml");

    private ScoreFiles() {}

    /** The files, sorted. A link to a file counts as a file; a link to a folder is not entered. */
    public static List<Path> beneath(Path folder) {
        List<Path> files = new ArrayList<>();
        if (!collect(folder, files)) {
            throw new CollaException(folder + ": it is not a folder that can be read; check the name and permissions");
        }
        Collections.sort(files);
        return List.copyOf(files);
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
