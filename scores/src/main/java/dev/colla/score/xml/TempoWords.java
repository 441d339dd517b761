package dev.colla.score.xml;

import dev.colla.score.read.Words;
import dev.colla.score.xml.Mark.Kind;
import java.util.function.ObjDoubleConsumer;

/** What the words of a direction say about tempo, in Italian, German, French and English. */
final class TempoWords {
    /** Beats a minute in common time, and the starts of the words that ask for it. An underscore is a space. */
    private static final String[] SPEEDS = {
        "42 grave_ larghissimo adagissimo sehr_langsam tres_lent very_slow",
        "50 largo_ breit_",
        "56 lento_ lent_ lentement langsam_ slow_ slowly",
        "60 adagio larghetto",
        "68 adagietto ruhig_ etwas_langsam ziemlich_langsam",
        "78 andante gehend nicht_zu_langsam",
        "86 andantino maestoso",
        "96 moderato massig modere moderate nicht_zu_rasch nicht_zu_schnell nicht_schnell nicht_zu_geschwind",
        "108 allegretto bewegt_ etwas_lebhaft etwas_geschwind anime_ allegro_moderato menuet minuet tempo_di_m",
        "126 allegro_ lebhaft_ munter lively",
        "140 schnell_ rasch_ geschwind_ vif_ vite_ fast_ allegro_molto molto_allegro allegro_assai allegro_con_brio",
        "152 vivace vivo_ sehr_lebhaft sehr_schnell sehr_rasch allegro_vivace",
        "172 presto_",
        "196 prestissimo"
    };

    private static final String NOTE_GLYPHS = "♩♪\uE1D5\uE1D7\uE1D3\uECA5\uECA7\uECA3";
    private static final double[] GLYPH_QUARTERS = {1, 0.5, 1, 0.5, 2, 1, 0.5, 2};

    private TempoWords() {}

    /** Gives the marks that a text asks for, as written and as {@link Words#folded}. */
    static void read(String text, String words, ObjDoubleConsumer<Kind> marks) {
        number(text, marks);
        if (Words.hasAny(
                words,
                " tempo i ",
                " tempo 1",
                " tempo io ",
                " tempo primo ",
                " primo tempo ",
                " erstes tempo ",
                " erstes zeitmass ",
                " 1er mouv",
                " come prima ")) {
            marks.accept(Kind.FIRST_TEMPO, 0);
        } else if (Words.hasAny(words, " a tempo ", " in tempo ", " im tempo ", " im takt", " au mouv")
                || words.equals(" tempo ")) {
            marks.accept(Kind.A_TEMPO, 0);
        } else if (Words.hasAny(
                words,
                " rit ",
                " ritar",
                " riten",
                " rall",
                " allarg",
                " slentando ",
                " calando ",
                " smorz",
                " morendo ",
                " zuruckhalt",
                " retenu ",
                " cedez ",
                " ralenti",
                " langsamer werd")) {
            marks.accept(Kind.GRADUAL, words.contains(" molto ") ? 0.7 : words.contains(" poco r") ? 0.9 : 0.82);
        } else if (Words.hasAny(words, " accel", " stringendo ", " affrett", " pressez ", " schneller werd")
                || text.startsWith("string.")) {
            marks.accept(Kind.GRADUAL, words.contains(" poco acc") ? 1.08 : 1.15);
        } else if (Words.hasAny(
                words,
                " piu mosso ",
                " piu allegro ",
                " piu vivo ",
                " piu animato ",
                " piu presto ",
                " schneller ",
                " bewegter ",
                " lebhafter ",
                " plus vite ",
                " faster ")) {
            marks.accept(Kind.TEMPO_RATIO, 1.15);
        } else if (Words.hasAny(
                words,
                " meno mosso ",
                " meno allegro ",
                " piu lento ",
                " piu adagio ",
                " langsamer ",
                " plus lent ",
                " slower ")) {
            marks.accept(Kind.TEMPO_RATIO, 0.85);
        } else if (words.contains(" doppio movimento ")) {
            marks.accept(Kind.TEMPO_RATIO, 2);
        } else if (!Words.hasAny(words, " attacca ", " da capo ", " d c ", " segue ")) {
            speed(words, marks);
        }
    }

    /** The earliest word wins, and the longest of those that start together: "allegro moderato" over "allegro". */
    private static void speed(String words, ObjDoubleConsumer<Kind> marks) {
        int earliest = words.length();
        int longest = 0;
        double beatsPerMinute = 0;
        for (String row : SPEEDS) {
            String[] starts = row.split(" ", -1);
            for (int i = 1; i < starts.length; i++) {
                int at = words.indexOf(" ".concat(starts[i].replace('_', ' ')));
                if (at >= 0 && (at < earliest || (at == earliest && starts[i].length() > longest))) {
                    earliest = at;
                    longest = starts[i].length();
                    beatsPerMinute = Element.parse(starts[0], 0);
                }
            }
        }
        if (beatsPerMinute > 0) {
            marks.accept(Kind.TEMPO_WORD, beatsPerMinute);
        }
    }

    /** A metronome mark that is typed as text, such as "♩. = 60" or "M.M. = 60". */
    private static void number(String text, ObjDoubleConsumer<Kind> marks) {
        int equals = text.indexOf('=');
        double perMinute = equals < 0 ? 0 : Element.firstNumber(text.substring(equals), 0);
        if (perMinute < 20 || perMinute > 400) {
            return;
        }
        String unit = text.substring(0, equals).strip();
        boolean dotted = unit.endsWith(".") || unit.endsWith("\uE1E7") || unit.endsWith("\uECB7");
        unit = dotted ? unit.substring(0, unit.length() - 1).strip() : unit;
        int glyph = unit.isEmpty() ? -1 : NOTE_GLYPHS.indexOf(unit.charAt(unit.length() - 1));
        if (glyph < 0) {
            marks.accept(Kind.BEATS, perMinute);
        } else {
            marks.accept(Kind.METRONOME, perMinute * GLYPH_QUARTERS[glyph] * (dotted ? 1.5 : 1));
        }
    }
}
