package dev.colla.score.musicxml;

import dev.colla.score.read.FileText;
import dev.colla.score.read.Glossary;

/** The words over the start of a bar that may be the title of a movement, or of a part of one. */
final class Headings {
    private static final int LONGEST = 80;

    /** The kinds that are part of a movement, and no movement themselves. */
    static final int TRIO = 1;

    static final int APPENDIX = 2;
    static final int VARIATION = 3;

    private static final Glossary KINDS = new Glossary(
            TRIO + " trio_ minore_ maggiore_ alternativ musette_",
            APPENDIX + " coda_ double_ cadenza_",
            VARIATION + " var_ variat variaz",
            "4 menuet minuet men_ min_",
            "5 scherz",
            "6 gavot",
            "7 bourree",
            "8 passepied",
            "9 march_ marche_ marcia marsch",
            "10 polonaise polacca",
            "11 aria_ air_ arietta",
            "12 rondo rondeau finale_ prelud praelud fug allemand courante corrente saraband gigue giga_ sicilian romanz romance intermezzo toccata ouverture overture",
            "13 movement_ mvt_ mvmt_ mov_ satz_");
    private static final Glossary NUMERALS = new Glossary("1 i_ ii_ iii_ iv_ v_ vi_ vii_ viii_");

    private Headings() {}

    /** Adds a text to a bar's heading if it can be part of one. A rehearsal mark's "I" and "V" are letters. */
    static void read(String text, WrittenBar bar, boolean rehearsalMark) {
        String words = FileText.folded(text);
        boolean numeral = isNumbered(text) && !(rehearsalMark && words.length() == 3);
        if (text.length() > LONGEST
                || FileText.hasAny(words, " d c ", " da capo ", " d s ", " attacca ", " segue ")
                || !(numeral || kind(words) != Glossary.UNKNOWN || TempoWords.isTempo(words))) {
            return;
        }
        String line = FileText.line(text);
        if (!bar.heading.contains(line) && bar.heading.length() < LONGEST) {
            bar.heading = bar.heading.isEmpty()
                    ? line
                    : numeral || TempoWords.isTempo(FileText.folded(bar.heading))
                            ? line + " " + bar.heading
                            : bar.heading + " " + line;
        }
    }

    /** Whether a text starts with a Roman numeral in capitals. */
    static boolean isNumbered(String text) {
        return (text.startsWith("I") || text.startsWith("V"))
                && !text.startsWith("V.S")
                && !text.startsWith("I ")
                && NUMERALS.firstListed(FileText.folded(text)
                                .substring(0, FileText.folded(text).indexOf(' ', 1) + 1))
                        > 0;
    }

    /** A number for the kind of piece that some folded words name first, or {@link Glossary#UNKNOWN}. */
    static int kind(String words) {
        return KINDS.earliest(words);
    }

    /** The same for a bar's heading. */
    static int kind(WrittenBar bar) {
        return bar.heading.isEmpty() ? Glossary.UNKNOWN : kind(FileText.folded(bar.heading));
    }
}
