package dev.colla.app.takes;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParser;
import dev.colla.app.settings.DataFolder;
import dev.colla.score.CollaException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Short texts of the player's, each under a key, in a JSON file. A damaged file is never written over. Any thread may call. */
public final class TextTable {
    private static final int LONGEST_TEXT = 80;
    private static final int MOST_TEXTS = 10_000;
    private static final Gson GSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    private final Path file;

    TextTable(Path file) {
        this.file = file;
    }

    /** Reads them, or refuses a file that is damaged. */
    public synchronized Map<String, String> all() {
        Map<String, String> texts = new TreeMap<>();
        try {
            if (Files.exists(file)) {
                JsonParser.parseString(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
                        .getAsJsonObject()
                        .asMap()
                        .forEach((key, text) -> texts.put(key, text.getAsString()));
            }
            return texts;
        } catch (IOException | RuntimeException damaged) {
            // Gson has many exceptions for text of the wrong shape, with no parent of their own.
            throw new CollaException(file + " is damaged or cannot be read; mend it, or move it away", damaged);
        }
    }

    /** Keeps a text as one line. A blank one removes what was there. */
    public synchronized void put(String key, String text) {
        String line = text.replaceAll("[\\p{Cc}\\s]+", " ").strip();
        if (line.codePointCount(0, line.length()) > LONGEST_TEXT) {
            throw new CollaException("that is over " + LONGEST_TEXT + " letters; make it shorter");
        }
        Map<String, String> texts = all();
        texts.compute(key, (same, old) -> line.isEmpty() ? null : line);
        if (texts.size() > MOST_TEXTS) {
            throw new CollaException("this piece has " + MOST_TEXTS + " of these, which is the limit; remove one");
        }
        try {
            DataFolder.replace(file, GSON.toJson(texts) + "\n");
        } catch (IOException problem) {
            throw DataFolder.cannotWrite(file, problem);
        }
    }
}
