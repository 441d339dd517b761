package dev.colla.score.midi;

import dev.colla.score.read.FileText;
import dev.colla.score.read.LegacyText;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Decodes a MIDI file's texts: as UTF-8, or else in the one code page that suits all such texts, lyrics included. */
final class MetaTexts {

    private final byte[] bytes;
    private final ByteArrayOutputStream sample = new ByteArrayOutputStream();
    private @Nullable Charset legacy;

    MetaTexts(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Is told of every text before any is decoded. */
    void add(int from, int length) {
        boolean high = false;
        for (int at = from; at < from + length && !high; at++) {
            high = bytes[at] < 0;
        }
        if (high && sample.size() < LegacyText.SAMPLE_BYTES && FileText.utf8(bytes, from, length) == null) {
            sample.write(bytes, from, Math.min(length, LegacyText.SAMPLE_BYTES));
            sample.write(' ');
        }
    }

    String decode(int from, int length) {
        String text = FileText.utf8(bytes, from, length);
        if (text != null) {
            return text;
        }
        legacy = legacy == null ? LegacyText.charsetOf(sample.toByteArray()) : legacy;
        return new String(bytes, from, length, legacy);
    }
}
