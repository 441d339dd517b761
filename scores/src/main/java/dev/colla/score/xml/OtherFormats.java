package dev.colla.score.xml;

import dev.colla.score.CollaException;
import dev.colla.score.read.FileText;
import dev.colla.score.read.InputFile;
import java.nio.charset.StandardCharsets;
import java.util.Set;

/** Tells people what a file is, when it is not a score that can be read. */
final class OtherFormats {
    private static final int HEAD_BYTES = 8192;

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
        if (InputFile.has(bytes, 0, "ENIGMA") || InputFile.has(bytes, 0, "Finale(R)")) {
            return project("Finale");
        }
        if (InputFile.has(bytes, 1, "FICHIER GUITAR")
                || InputFile.has(bytes, 0, "BCFZ")
                || InputFile.has(bytes, 0, "BCFS")) {
            return convertible("a Guitar Pro file", "Guitar Pro or MuseScore");
        }
        if (InputFile.has(bytes, 0, "cap3-")) {
            return project("capella");
        }
        if (InputFile.has(bytes, 0, "[NWZ]")
                || InputFile.has(bytes, 0, "[NoteWorthy")
                || InputFile.has(bytes, 0, "!NoteWorthy")) {
            return convertible("a NoteWorthy Composer file", "NoteWorthy Composer");
        }
        if (InputFile.has(bytes, 0, "SCOW")) {
            return convertible("an Encore file", "Encore");
        }
        if (InputFile.has(bytes, 0, "ptab")) {
            return convertible("a Power Tab file", "MuseScore");
        }
        if (InputFile.has(bytes, 0, "SMF2CLIP")) {
            return new CollaException("it is a MIDI 2.0 clip; export it as a Standard MIDI File");
        }
        if (InputFile.has(bytes, 0, "\u001F\u008B")
                || InputFile.has(bytes, 0, "Rar!")
                || InputFile.has(bytes, 0, "7z\u00BC")) {
            return new CollaException("it is a gzip, RAR or 7z archive; unpack it and choose the score in it");
        }
        String head = "\n"
                .concat(new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1)
                        .replace('\r', '\n')
                        .replace("\u00EF\u00BB\u00BF", ""));
        if (FileText.hasAny(head, "**kern", "\n!!!COM", "\n!!!OTL")) {
            return convertible("a Humdrum (kern) file", "the Verovio Humdrum Viewer or music21");
        }
        if (head.contains("\n%abc") || (FileText.hasAny(head, "\nX:", "\nT:") && head.contains("\nK:"))) {
            return convertible("ABC notation", "EasyABC or MuseScore");
        }
        if (FileText.hasAny(head, "\\version \"", "\\relative", "\\score {", "\\new Staff")) {
            return new CollaException("it is LilyPond source; have LilyPond write a MIDI file from it");
        }
        if (FileText.hasAny(head, "{title:", "{t:", "{start_of_")) {
            return new CollaException(
                    "it is a ChordPro song sheet, which has no notes; choose a MusicXML or MIDI file");
        }
        return new CollaException(
                "it is not a MusicXML or MIDI file, or is cut short; export the score as one of those");
    }

    /** The refusal of XML that has another root element than a score's. */
    static CollaException refusal(String root) {
        return switch (root) {
            case "museScore" -> project("MuseScore");
            case "mei", "meiCorpus" -> convertible("an MEI file", "MuseScore 4 or Verovio");
            case "GPIF" -> convertible("a Guitar Pro file", "Guitar Pro or MuseScore");
            case "svg" -> picture("an image");
            case "opus" -> new CollaException("it is a MusicXML opus, a list of other files; choose one of those");
            case "html", "HTML" -> new CollaException("it is a web page, not a score; download the score's own file");
            default ->
                new CollaException("it is XML (<" + root + ">) but not MusicXML; export the score as MusicXML or MIDI");
        };
    }

    /** The refusal of a zip archive with no score, by the names in lower case of its files. */
    static CollaException refusal(Set<String> names) {
        for (String name : names) {
            if (name.endsWith(".mscx")) {
                return project("MuseScore");
            }
            if (name.endsWith(".gpif")) {
                return refusal("GPIF");
            }
            if (name.endsWith(".dtn")) {
                return project("Dorico");
            }
            if (name.equals("notationmetadata.xml")) {
                return project("Finale");
            }
        }
        return new CollaException(
                "it is a zip archive with no MusicXML score in it; export the score as MusicXML or MIDI");
    }

    private static CollaException convertible(String kind, String programs) {
        return new CollaException("it is " + kind + "; open it in " + programs + " and export it as MusicXML or MIDI");
    }

    private static CollaException project(String program) {
        String message = "it is a " + program + " project; open it in " + program + " and export it as MusicXML";
        return program.equals("MuseScore")
                ? new CollaException(message, new MuseScoreFile())
                : new CollaException(message);
    }

    private static CollaException picture(String kind) {
        return new CollaException("it is " + kind + ", which shows the music but holds no notes; export MusicXML or"
                + " MIDI from a notation program, or scan it with one");
    }
}
