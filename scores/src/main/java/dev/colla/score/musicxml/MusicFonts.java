package dev.colla.score.musicxml;

import dev.colla.score.read.FileText;
import dev.colla.score.xml.XmlElement;

/**
 * Turns signs that are typed as letters of a music font into what they show, for the reader and the engraver alike. In
 * Sibelius's text fonts "$" is a segno, in Finale's fonts "%" is, and in both "q" is a quarter note.
 */
final class MusicFonts {
    static final String SEGNO = "\uD834\uDD0B";
    static final String CODA = "\uD834\uDD0C";

    private static final String[] FONTS = {
        " opus",
        " inkpen",
        " reprise",
        " helsinki",
        " norfolk",
        " pori",
        " maestro",
        " petrucci",
        " engraver",
        " jazz",
        " broadway",
        " sonata",
        " tempo",
        " metro",
        " finale",
        " capella",
        " golden age",
        " november"
    };
    /** These have ordinary letters, though their families' names are those of music fonts. */
    private static final String[] LETTERED = {
        " script",
        " chord",
        " cord",
        " jazztext",
        " jazz text",
        " title",
        " times",
        " copyist text",
        " copyisttext",
        " lyrics",
        " finale maestro text"
    };

    /** With SMuFL's codes, and the coda of Finale's fonts as both Windows and macOS decode it. */
    private static final String SEGNOS = "$%\uE047";

    private static final String CODAS = "ØÞ\uFB01\uE048\uE049";
    private static final String NOTE_LETTERS = "whqex";
    private static final String[] NOTES = {"\uD834\uDD5D", "\uD834\uDD5E", "♩", "♪", "\uD834\uDD61"};
    private static final String SMUFL_NOTES = "\uE1D2\uE1D3\uE1D5\uE1D7\uE1D9\uECA2\uECA3\uECA5\uECA7\uECA9";
    private static final String SMUFL_DOTS = "\uE1E7\uECB7";

    private MusicFonts() {}

    /** Changes a direction in place, and returns it. */
    static XmlElement translate(XmlElement direction) {
        for (XmlElement type : direction.children()) {
            for (int i = 0; type.is("direction-type") && i < type.children().size(); i++) {
                XmlElement sign = type.children().get(i);
                if (sign.is("words") || sign.is("rehearsal") || sign.is("symbol")) {
                    String text = sign.is("symbol") ? named(sign.text()) : shown(sign);
                    if (text.equals(SEGNO) || text.equals(CODA)) {
                        type.children().set(i, new XmlElement(text.equals(SEGNO) ? "segno" : "coda"));
                    } else if (!sign.is("symbol")) {
                        sign.setText(text);
                    } else if (!text.isEmpty()) {
                        type.children().set(i, new XmlElement("words").setText(text));
                    }
                }
            }
        }
        return direction;
    }

    /** The quarters in the note that a text ends with, also where it is a lone letter in a font that the file does not name; or 0. */
    static double endingNote(String text) {
        for (int i = 0; i < NOTES.length; i++) {
            if (text.endsWith(NOTES[i]) || FileText.folded(text).endsWith(" " + NOTE_LETTERS.charAt(i) + " ")) {
                return 4.0 / (1 << i);
            }
        }
        return 0;
    }

    /** What a SMuFL name stands for, or nothing. */
    private static String named(String glyph) {
        return switch (glyph) {
            case "segno" -> SEGNO;
            case "coda", "codaSquare" -> CODA;
            case "metNoteHalfUp", "noteHalfUp" -> NOTES[1];
            case "metNoteQuarterUp", "noteQuarterUp" -> NOTES[2];
            case "metNote8thUp", "note8thUp" -> NOTES[3];
            case "metAugmentationDot", "augmentationDot" -> ".";
            default -> "";
        };
    }

    private static String shown(XmlElement words) {
        String text = words.text();
        String font = words.attribute("font-family").isEmpty() ? "" : FileText.folded(words.attribute("font-family"));
        boolean musical = FileText.hasAny(font, FONTS) && !FileText.hasAny(font, LETTERED);
        if (!musical && FileText.isAscii(text)) {
            return text;
        }
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            // Windows moves the letters of a symbol font into the private area.
            musical |= c > 0xF020 && c <= 0xF0FF;
            plain.append(c >= 0xF020 && c <= 0xF0FF ? (char) (c - 0xF000) : c);
        }
        text = plain.toString();
        if (musical && equatesRhythms(text)) {
            return FileText.hasAny(text.substring(0, text.indexOf('=')), "[", "3", "¼") ? "Straight" : "Swing";
        }
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean alone = !isLetter(text, i - 1) && (!isLetter(text, i + 1) || isDot(text, i + 1));
            boolean sign = (c >= 0xE000 && c < 0xF000) || (alone && (musical || (c > 127 && font.isEmpty())));
            if (sign && SEGNOS.indexOf(c) >= 0) {
                shown.append(SEGNO);
            } else if (sign && CODAS.indexOf(c) >= 0) {
                shown.append(CODA);
            } else if (sign && NOTE_LETTERS.indexOf(c) >= 0 && (text.length() <= 2 || text.indexOf('=') >= 0)) {
                shown.append(NOTES[NOTE_LETTERS.indexOf(c)]);
            } else if (SMUFL_NOTES.indexOf(c) >= 0) {
                shown.append(NOTES[SMUFL_NOTES.indexOf(c) % NOTES.length]);
            } else {
                shown.append(SMUFL_DOTS.indexOf(c) >= 0 || (musical && isDot(text, i)) ? '.' : c);
            }
        }
        return shown.toString();
    }

    /** Such as "qaa z = [qp ]e": several glyphs on each side and no tempo, which is how swing is typed. */
    private static boolean equatesRhythms(String text) {
        int equals = text.indexOf('=');
        return equals >= 0
                && XmlElement.firstNumber(text.substring(equals), 0) < 10
                && glyphs(text.substring(0, equals)) >= 2
                && glyphs(text.substring(equals + 1)) >= 2;
    }

    private static int glyphs(String text) {
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            count += " .()<>kd".indexOf(c) < 0 ? 1 : 0;
        }
        return count <= 8 ? count : 0;
    }

    private static boolean isLetter(String text, int at) {
        return at >= 0 && at < text.length() && Character.isLetterOrDigit(text.charAt(at));
    }

    /** Some fonts have their dot on a letter. */
    private static boolean isDot(String text, int at) {
        return at > 0
                && "kd".indexOf(text.charAt(at)) >= 0
                && NOTE_LETTERS.indexOf(text.charAt(at - 1)) >= 0
                && !isLetter(text, at - 2)
                && !isLetter(text, at + 1);
    }
}
