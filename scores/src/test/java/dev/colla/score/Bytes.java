package dev.colla.score;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes MIDI files from hexadecimal, and zip archives. */
final class Bytes {
    private Bytes() {}

    static byte[] hex(String text) {
        return HexFormat.of().parseHex(text.replace(" ", ""));
    }

    /** A file with 96 (0x60) ticks a quarter. Each track gets its end. */
    static byte[] midi(String... tracks) {
        return midi(tracks.length > 1 ? 1 : 0, 96, tracks);
    }

    static byte[] midi(int format, int division, String... tracks) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(hex(String.format("4D546864 00000006 %04X %04X %04X", format, tracks.length, division)));
        for (String track : tracks) {
            byte[] events = hex(track + "00FF2F00");
            file.writeBytes(hex(String.format("4D54726B %08X", events.length)));
            file.writeBytes(events);
        }
        return file.toByteArray();
    }

    static String trackName(String name) {
        byte[] text = name.getBytes(UTF_8);
        return String.format("00FF03%02X", text.length) + HexFormat.of().formatHex(text);
    }

    /** Quarter notes one after another. */
    static String line(int channel, int... pitches) {
        StringBuilder events = new StringBuilder();
        for (int pitch : pitches) {
            events.append(String.format("009%X%02X40 608%X%02X00", channel, pitch, channel, pitch));
        }
        return events.toString();
    }

    static byte[] join(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
    }

    static byte[] zip(String... namesAndTexts) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                ZipEntry entry = new ZipEntry(namesAndTexts[i]);
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(namesAndTexts[i + 1].getBytes(UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return file.toByteArray();
    }

    static Score read(byte[] file) {
        return Scores.read("piece.mid", file);
    }

    /** The refusal is one line with the file, the cause and, after a semicolon, the remedy. */
    static void assertRefused(String cause, byte[] file) {
        String message = assertThrows(CollaException.class, () -> read(file)).getMessage();
        assertTrue(message.startsWith("piece.mid: ") && message.contains(cause) && message.contains("; "), message);
        assertTrue(message.chars().noneMatch(Character::isISOControl), message);
    }

    static void assertRefused(String cause, String text) {
        assertRefused(cause, text.getBytes(UTF_8));
    }
}
