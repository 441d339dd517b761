package dev.colla.score.xml;

import dev.colla.score.read.FileText;
import dev.colla.score.read.InputFile;
import java.util.Locale;
import java.util.Map;

/** Takes the score out of a compressed MusicXML file.  */
final class MxlContainer {

    private static final String CONTAINER = "meta-inf/container.xml";

    private MxlContainer() {}

    static boolean recognises(byte[] bytes) {
        return InputFile.has(bytes, 0, "PK\3\4");
    }

    /** The file that the container names, or else the first MusicXML file in the archive. */
    static byte[] score(byte[] bytes) {
        Map<String, byte[]> files = ZipEntries.unpack(bytes);
        String root = rootFile(files.getOrDefault(CONTAINER, new byte[0]));
        byte[] named = files.get(root);
        if (named != null && root.endsWith("xml")) {
            return named;
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            String name = file.getKey();

            byte[] content = name.endsWith("xml") || name.equals(root) ? file.getValue() : new byte[0];
            if (XmlText.isScore(content)) {
                return content;
            }
        }
        throw OtherFormats.refusal(files.keySet());
    }

    private static String rootFile(byte[] container) {
        String text = FileText.decode(container, 0, Math.min(container.length, 1 << 16));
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
