package dev.colla.score.xml;

import dev.colla.score.CollaException;
import dev.colla.score.read.Limits;
import dev.colla.score.read.Source;
import dev.colla.score.read.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Takes the score out of a compressed MusicXML file. Declared sizes are never trusted, and nothing is written. */
final class Mxl {
    private static final int MOST_ENTRIES = 10_000;
    private static final String CONTAINER = "meta-inf/container.xml";

    private Mxl() {}

    static boolean recognises(byte[] bytes) {
        return Source.has(bytes, 0, "PK\3\4");
    }

    /** The file that the container names, or else the first MusicXML file in the archive. */
    static byte[] score(byte[] archive) {
        Map<String, byte[]> files = inflate(archive);
        byte[] container = files.remove(CONTAINER);
        String root = container == null ? "" : rootFile(container);
        byte[] named = files.get(root);
        if (named != null && !root.endsWith(".mscx")) {
            return named;
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            if (file.getKey().endsWith(".mscx")) {
                throw Foreign.project("MuseScore");
            }
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            if (file.getKey().endsWith("xml") && XmlText.isScore(file.getValue())) {
                return file.getValue();
            }
        }
        throw new CollaException("it is a zip archive with no MusicXML score in it, or is cut short; export the score"
                + " as MusicXML or MIDI");
    }

    private static Map<String, byte[]> inflate(byte[] archive) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        int room = Limits.BYTES;
        // Latin-1 accepts any name that is not flagged as UTF-8.
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive), StandardCharsets.ISO_8859_1)) {
            int entries = 0;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Limits.check(++entries, MOST_ENTRIES, "files in its archive");
                byte[] bytes = zip.readNBytes(room + 1);
                room -= bytes.length;
                Limits.check(
                        (Limits.BYTES - room) / (double) (1 << 20), Limits.MEGABYTES, "MB of data once it is inflated");
                String name = entry.getName().replace('\\', '/').toLowerCase(Locale.ROOT);
                if (!name.startsWith("__macosx/")) {
                    files.putIfAbsent(name, bytes);
                }
            }
        } catch (IOException | IllegalArgumentException broken) {
            throw new CollaException(
                    "the compressed file is cut short, damaged or encrypted; download or export it again", broken);
        }
        return files;
    }

    private static String rootFile(byte[] container) {
        String text = Words.decode(container, 0, Math.min(container.length, 1 << 16));
        int attribute = text.indexOf("full-path");
        for (int at = attribute; attribute >= 0 && at < text.length(); at++) {
            char quote = text.charAt(at);
            if (quote == '"' || quote == '\'') {
                int end = Math.max(at + 1, text.indexOf(quote, at + 1));
                return text.substring(at + 1, end).replace("&amp;", "&").toLowerCase(Locale.ROOT);
            }
        }
        return "";
    }
}
