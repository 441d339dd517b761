package dev.colla.score.xml;

import dev.colla.score.CollaException;
import dev.colla.score.read.InputFile;

/** Tells people what a file is, when it is not a score that can be read. */
final class OtherFormats {
    private OtherFormats() {}

    /** The refusal of a file that is not XML. */
    static CollaException refusal(byte[] bytes) {
        if (bytes.length == 0) {
            return new CollaException("it is empty; download or export it again");
        }
        if (InputFile.has(bytes, 0, "%PDF")) {
            return picture("a PDF");
        }
        if (InputFile.has(bytes, 1, "PNG")
                || InputFile.has(bytes, 0, "\u00FF\u00D8\u00FF")
                || InputFile.has(bytes, 0, "GIF8")) {
            return picture("an image");
        }
        if (InputFile.has(bytes, 8, "WAVE")
                || InputFile.has(bytes, 0, "ID3")
                || InputFile.has(bytes, 0, "fLaC")
                || InputFile.has(bytes, 0, "OggS")
                || InputFile.has(bytes, 4, "ftyp")) {
            return new CollaException("it is a sound recording, which holds no notes; choose a MusicXML or MIDI file");
        }
        if (InputFile.has(bytes, 1, "SIBELIUS")) {
            return project("Sibelius");
        }
        if (InputFile.has(bytes, 0, "ENIGMA")) {
            return project("Finale");
        }
        return new CollaException(
                "it is not a MusicXML or MIDI file, or is cut short; export the score as one of those");
    }

    /** The refusal of XML that has another root element than a score's. */
    static CollaException refusal(String root) {
        return switch (root) {
            case "museScore" -> project("MuseScore");
            case "opus" -> new CollaException("it is a MusicXML opus, a list of other files; choose one of those");
            case "html", "HTML" -> new CollaException("it is a web page, not a score; download the score's own file");
            default ->
                new CollaException("it is XML (<" + root + ">) but not MusicXML; export the score as MusicXML or MIDI");
        };
    }

    static CollaException project(String program) {
        return new CollaException(
                "it is a " + program + " project; open it in " + program + " and export it as MusicXML");
    }

    private static CollaException picture(String kind) {
        return new CollaException("it is " + kind + ", which shows the music but holds no notes; export MusicXML or"
                + " MIDI from a notation program, or scan it with one");
    }
}
