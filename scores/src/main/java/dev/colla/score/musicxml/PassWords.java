package dev.colla.score.musicxml;

import dev.colla.score.Note;
import dev.colla.score.read.FileText;
import dev.colla.score.read.Glossary;
import java.util.List;
import java.util.regex.Pattern;

/** Notes that words keep for some times through a repeat: "2nd time only", "tacet 1st time". */
final class PassWords {
    /** Loaded only when a direction has one of the words. The whole text must fit, since "rit. 2nd time only" silences nothing. */
    private static final class Patterns {
        static final Pattern DIRECTION = Pattern.compile(
                "(?: (?:play|sing|tacet|only|nur|solo|soltanto|seulement|on|the|la|beim|das|time|times|x|volta|mal|fois|and|verse|"
                        + "\\d[a-z]{0,3}|first|second|third|prima|seconda|terza|erste[n]?|zweite[n]?|premiere|deuxieme))+ ");
        static final Glossary NUMBERS =
                new Glossary("1 1 first prima erste premiere", "2 2 second zweite deuxieme", "3 3 third terza", "4 4");

        private Patterns() {}
    }

    private PassWords() {}

    /** A bit for each time through, from 1, that some folded words ask the part to play; or 0 if they say nothing. */
    static long times(String words) {
        if (FileText.hasAny(words, " both times ", " every time ", " all times ")) {
            return Note.EVERY_PASS;
        }
        boolean tacet = words.contains(" tacet ");
        boolean only = FileText.hasAny(words, " only ", " nur ", " seulement ", " soltanto ")
                || (words.contains(" volta ") && words.contains(" solo "));
        if (!(tacet || only) || !Patterns.DIRECTION.matcher(words).matches()) {
            return 0;
        }
        long times = 0;
        for (String word : words.strip().split(" ", -1)) {
            int time = Patterns.NUMBERS.firstListed(" ".concat(word));
            times |= time > 0 ? 1L << time : 0;
        }
        return tacet && times != 0 ? ~times : times;
    }

    /**
     * Applies such words to notes in playing order, up to the next of them or the end of the repeat. Where the bar has
     * small notes, the words are about those.
     */
    static void apply(List<WrittenNote> notes, List<DirectionMark> marks, List<WrittenBar> bars) {
        DirectionMark inForce = null;
        boolean smallOnly = false;
        int checked = 0;
        for (int i = 0, next = 0; i < notes.size(); i++) {
            WrittenNote note = notes.get(i);
            for (; next < marks.size() && marks.get(next).quarter() <= note.quarter; next++) {
                if (marks.get(next).kind() == DirectionMark.Kind.TIMES) {
                    inForce = marks.get(next);
                    checked = inForce.bar().index;
                    smallOnly = false;
                    for (int j = i; j < Math.min(notes.size(), i + 64) && notes.get(j).bar == note.bar; j++) {
                        smallOnly |= notes.get(j).small && !notes.get(j).grace;
                    }
                }
            }
            for (; inForce != null && checked < note.bar.index; checked++) {
                WrittenBar bar = bars.get(checked);
                WrittenBar after = bars.get(checked + 1);
                inForce = bar.signs.repeatTimes > 0
                                || bar.signs.back != null
                                || bar.signs.fine
                                || after.movementStart != bar.movementStart
                        ? null
                        : inForce;
            }
            if (inForce != null && note.times == Note.EVERY_PASS && (note.small || !smallOnly)) {
                note.times = (long) inForce.value();
            }
        }
    }
}
