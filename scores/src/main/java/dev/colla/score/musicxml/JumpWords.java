package dev.colla.score.musicxml;

import dev.colla.score.read.FileText;
import dev.colla.score.read.Glossary;
import org.jspecify.annotations.Nullable;

/** Tells words that ask for a jump or number an ending from those that only speak of one. All words are folded. */
final class JumpWords {
    private static final String[] DAL_SEGNO = {
        " d s ",
        " ds ",
        " d s s ",
        " dal segno ",
        " del segno ",
        " dal seg ",
        " from the sign ",
        " to the sign ",
        " vom zeichen ",
        " au signe "
    };
    private static final String[] DA_CAPO = {
        " d c ", " dc ", " da capo ", " dacapo ", " from the beginning ", " von vorn", " vom anfang "
    };
    private static final String[] TO_CODA = {
        " to coda ", " to the coda ", " al coda ", " alla coda ", " zur coda ", " a la coda ", " da coda "
    };

    /** After one of these, a jump is a time or a place and no order: "on D.C.", "senza da capo". */
    private static final String BEFORE_A_MENTION =
            " on after in at for during before until till no not without of like as if senza nel nella dopo ohne beim bei im nach sans apres ";

    /** What the sentence of a jump is made of. */
    private static final String OF_A_JUMP =
            " d c s ds dc da dal del capo dacapo segno seg al alla a la il e ed poi sin sino fine fin coda to the sign from beginning"
                    + " senza con rep repeat repeats ripetizione ripetizioni repetizione replica repl no with without and then take play go back"
                    + " ending end 1st 2nd 3rd ma piu ohne mit wiederholung bis zum vom von vorn vorne zeichen anfang au signe sans avec reprise segue trio ";

    /** What the text of an ending is made of, beside numbers. */
    private static final String OF_AN_ENDING =
            " i ii iii iv v x st nd rd th a ma da mo do first second third last final fine finish end ending endings coda time times"
                    + " and to for only verse verses vs repeat repeats open on cue prima seconda ultima volta per finire mal schluss und fois et pour finir d s c ds dc al ";

    private JumpWords() {}

    /** The D.C. or D.S. that some words name, if any. */
    static BarSigns.@Nullable Return jump(String words, boolean withSegno) {
        boolean daCapo = FileText.hasAny(words, DA_CAPO);
        if (!daCapo && !FileText.hasAny(words, DAL_SEGNO) && !(withSegno && words.startsWith(" dal "))) {
            return null;
        }
        BarSigns.Return back = new BarSigns.Return(!daCapo || FileText.hasAny(words, " dal segno "));
        for (String word : words.strip().split(" ", -1)) {
            back.wordy |= !isAmong(word, OF_A_JUMP)
                    && !isAmong(word, " i ii 1 2 ")
                    && Headings.kind(" " + word + " ") == Glossary.UNKNOWN;
        }
        return back;
    }

    /** Whether words that name a D.C. or D.S. say what to do during it, and do not ask for it. */
    static boolean onlyMention(String words) {
        int at = Math.min(first(words, DA_CAPO), first(words, DAL_SEGNO));
        String before = words.substring(0, at).replace(" the", "").strip();
        return FileText.hasAny(words, " tacet ", " only ", " nur ", " seulement ")
                || (at < words.length() && isAmong(before.substring(before.lastIndexOf(' ') + 1), BEFORE_A_MENTION));
    }

    static boolean leadToCoda(String words) {
        return FileText.hasAny(words, TO_CODA);
    }

    /** Whether the text of a bracket is something other than the times through that take it. */
    static boolean isRemark(String words) {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < words.length(); i++) {
            char c = words.charAt(i);
            letters.append(Character.isDigit(c) ? ' ' : c);
        }
        for (String word : letters.toString().split(" ", -1)) {
            if (!word.isEmpty() && !isAmong(word, OF_AN_ENDING)) {
                return true;
            }
        }
        return false;
    }

    private static int first(String words, String[] phrases) {
        int first = words.length();
        for (String phrase : phrases) {
            first = words.contains(phrase) ? Math.min(first, words.indexOf(phrase)) : first;
        }
        return first;
    }

    private static boolean isAmong(String word, String list) {
        return list.contains(" ".concat(word).concat(" "));
    }
}
