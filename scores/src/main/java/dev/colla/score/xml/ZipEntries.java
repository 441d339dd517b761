package dev.colla.score.xml;

import dev.colla.score.CollaException;
import dev.colla.score.read.FileText;
import dev.colla.score.read.InputFile;
import dev.colla.score.read.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/**
 * Unpacks a zip archive with the JDK's readers, within the limits. The streaming reader needs no file, but refuses the
 * stored entries that streaming writers make. Those archives are read through their directory, from a temporary copy.
 */
final class ZipEntries {
    private static final int MOST_ENTRIES = 10_000;
    /** The end record has 22 bytes, and a comment may follow it. */
    private static final int END_RECORD_BYTES = 22;
    /** Pictures and sound that travel with a score. They are not kept, and have a limit of their own. */
    private static final Set<String> MEDIA =
            Set.of("pdf", "png", "jpg", "jpeg", "tif", "tiff", "svg", "mp3", "ogg", "wav");

    private static final int MEDIA_MEGABYTES = 2 * Limits.MEGABYTES;

    private final Map<String, byte[]> contents = new LinkedHashMap<>();
    private int entries;
    private long keptBytes;
    private long mediaBytes;

    private ZipEntries() {}

    /** Each file's content by its name in lower case, in the archive's order. */
    static Map<String, byte[]> unpack(byte[] archive) {
        int end = archive.length - END_RECORD_BYTES;
        while (end >= 0 && !InputFile.has(archive, end, "PK\5\6")) {
            end--;
        }
        try {
            if (end < 0) {
                throw new ZipException("no end record");
            }
            try {
                return new ZipEntries().stream(archive);
            } catch (ZipException notStreamable) {
                return new ZipEntries().throughDirectory(archive);
            }
        } catch (IOException | IllegalArgumentException broken) {
            throw new CollaException(
                    "the compressed file is cut short, damaged or encrypted; download or export it again", broken);
        }
    }

    private Map<String, byte[]> stream(byte[] archive) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                add(entry, zip);
            }
        }
        return contents;
    }

    private Map<String, byte[]> throughDirectory(byte[] archive) throws IOException {
        Path copy = temporaryCopy(archive);
        try (ZipFile zip = new ZipFile(copy.toFile(), StandardCharsets.ISO_8859_1)) {
            for (Enumeration<? extends ZipEntry> all = zip.entries(); all.hasMoreElements(); ) {
                ZipEntry entry = all.nextElement();
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] content = add(entry, in);
                    CRC32 check = new CRC32();
                    check.update(content);
                    if (content.length > 0
                            && (check.getValue() != entry.getCrc() || content.length != entry.getSize())) {
                        throw new ZipException("wrong checksum or size");
                    }
                }
            }
            return contents;
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private static Path temporaryCopy(byte[] archive) {
        try {
            return Files.write(Files.createTempFile("colla", ".zip"), archive);
        } catch (IOException failure) {
            throw new CollaException(
                    "it cannot be unpacked in the folder for temporary files; make room there, or unzip it", failure);
        }
    }

    private byte[] add(ZipEntry entry, InputStream in) throws IOException {
        Limits.check(++entries, MOST_ENTRIES, "files in its archive");
        String name = name(entry);
        if (MEDIA.contains(name.substring(name.lastIndexOf('.') + 1))) {
            byte[] buffer = new byte[1 << 16];
            for (int count = 0; count >= 0; count = in.read(buffer)) {
                mediaBytes += count;
                Limits.check(mediaBytes / (double) (1 << 20), MEDIA_MEGABYTES, "MB of pictures and sound");
            }
            return new byte[0];
        }
        checkInflated(keptBytes + entry.getSize());
        byte[] content = in.readNBytes((int) (Limits.BYTES - keptBytes) + 1);
        keptBytes += content.length;
        checkInflated(keptBytes);
        contents.putIfAbsent(name, content);
        return content;
    }

    private static void checkInflated(long bytes) {
        Limits.check(bytes / (double) (1 << 20), Limits.MEGABYTES, "MB of data once it is inflated");
    }

    /** Many writers use UTF-8 for names without saying so. Such a name was read a byte to a letter. */
    private static String name(ZipEntry entry) {
        String name = entry.getName();
        byte[] bytes = name.getBytes(StandardCharsets.ISO_8859_1);
        if (new String(bytes, StandardCharsets.ISO_8859_1).equals(name)) {
            name = FileText.decode(bytes, 0, bytes.length);
        }
        return name.replace('\\', '/').toLowerCase(Locale.ROOT);
    }
}
