package dev.colla.score.xml;

import dev.colla.score.CollaException;
import dev.colla.score.read.Source;
import dev.colla.score.read.Words;
import java.util.Locale;

/** Takes the score out of a compressed MusicXML file. Nothing is written to disk. */
final class Mxl {

    private static final String CONTAINER = "meta-inf/container.xml";

    private Mxl() {}

    static boolean recognises(byte[] bytes) {
        return Source.has(bytes, 0, "PK\3\4");
    }

    /** The file that the container names, or else the first MusicXML file in the archive. */
    static byte[] score(byte[] bytes) {
        Archive archive = new Archive(bytes);
        String root = rootFile(archive.read(CONTAINER));
        if (archive.names().contains(root) && root.endsWith("xml")) {
            return archive.read(root);
        }
        for (String name : archive.names()) {
            if (name.endsWith(".mscx")) {
                throw Foreign.project("MuseScore");
            }
            byte[] content = name.endsWith("xml") || name.equals(root) ? archive.read(name) : new byte[0];
            if (XmlText.isScore(content)) {
                return content;
            }
        }
        throw new CollaException(
                "it is a zip archive with no MusicXML score in it; export the score as MusicXML or MIDI");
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
