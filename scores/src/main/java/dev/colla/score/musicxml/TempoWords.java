package dev.colla.score.musicxml;

import dev.colla.score.musicxml.DirectionMark.Kind;
import dev.colla.score.read.FileText;
import dev.colla.score.read.Glossary;
import dev.colla.score.xml.XmlElement;
import java.util.function.ObjDoubleConsumer;

/** What the words of a direction say about tempo, in Italian, German, French and English. */
final class TempoWords {
    /** Beats a minute in common time. */
    private static final Glossary SPEEDS = new Glossary(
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
            "196 prestissimo");

    private static final int FIRST = 0;
    private static final int AS_BEFORE = 1;
    private static final int SLOWING = 2;
    private static final int QUICKENING = 3;
    private static final int FASTER = 4;
    private static final int SLOWER = 5;
    private static final int DOUBLE = 6;
    private static final Glossary CHANGES = new Glossary(
            FIRST
                    + " tempo_i_ tempo_1 tempo_io_ tempo_primo primo_tempo erstes_tempo erstes_zeitmass 1er_mouv come_prima wie_anfangs wie_zu_anfang first_tempo original_tempo",
            AS_BEFORE + " a_tempo_ in_tempo_ im_tempo_ im_takt au_mouv",
            SLOWING + " rit_ ritar riten rall allarg slentando calando smorz morendo",
            SLOWING + " zuruckhalt langsamer_werd retenu cedez ralenti",
            QUICKENING + " accel stringendo affrett pressez schneller_werd",
            FASTER + " piu_mosso piu_allegro piu_vivo piu_animato piu_presto",
            FASTER + " schneller_ bewegter_ lebhafter_ plus_vite faster_",
            SLOWER + " meno_mosso meno_allegro piu_lento piu_adagio langsamer_ plus_lent slower_",
            DOUBLE + " doppio_movimento");

    private TempoWords() {}

    /** Gives the marks that a text asks for, as written and as {@link FileText#folded}. */
    static void read(String text, String words, ObjDoubleConsumer<Kind> marks) {
        number(text, marks);
        int change = CHANGES.firstListed(words);
        double degree = words.contains(" molto ")
                ? 1.8
                : words.contains(" poco ") && !words.contains(" poco a poco ") ? 0.5 : 1;
        if (change == FIRST) {
            marks.accept(Kind.FIRST_TEMPO, 0);
        } else if (change == AS_BEFORE || words.equals(" tempo ")) {
            marks.accept(Kind.A_TEMPO, 0);
        } else if (change == SLOWING) {
            marks.accept(Kind.GRADUAL, Math.pow(0.82, degree));
        } else if (change == QUICKENING || text.startsWith("string.")) {
            marks.accept(Kind.GRADUAL, Math.pow(1.15, degree));
        } else if (change == DOUBLE) {
            marks.accept(Kind.TEMPO_RATIO, 2);
        } else if (change != Glossary.UNKNOWN) {
            marks.accept(Kind.TEMPO_RATIO, Math.pow(change == FASTER ? 1.15 : 0.85, degree));
        } else if (SPEEDS.earliest(words) != Glossary.UNKNOWN
                && !FileText.hasAny(words, " attacca ", " da capo ", " d c ", " segue ")) {
            marks.accept(Kind.TEMPO_WORD, SPEEDS.earliest(words));
        }
    }

    /** Whether some folded words set a tempo of their own, and do not just change one. */
    static boolean isTempo(String words) {
        return SPEEDS.earliest(words) != Glossary.UNKNOWN && CHANGES.firstListed(words) == Glossary.UNKNOWN;
    }

    /** A metronome mark that is typed as text, such as "♩. = 60" or "M.M. = 60". */
    private static void number(String text, ObjDoubleConsumer<Kind> marks) {
        int equals = text.indexOf('=');
        double perMinute = equals < 0 ? 0 : XmlElement.firstNumber(text.substring(equals), 0);
        if (perMinute < 20 || perMinute > 400) {
            return;
        }
        String unit = text.substring(0, equals).strip();
        boolean dotted = unit.endsWith(".");
        unit = dotted ? unit.substring(0, unit.length() - 1).strip() : unit;
        double quarters = MusicFonts.endingNote(unit) * (dotted ? 1.5 : 1);
        if (quarters == 0) {
            marks.accept(Kind.BEATS, perMinute);
        } else {
            marks.accept(Kind.BEAT_UNIT, quarters);
            marks.accept(Kind.METRONOME, perMinute * quarters);
        }
    }
}
