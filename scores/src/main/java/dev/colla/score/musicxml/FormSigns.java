package dev.colla.score.musicxml;

import dev.colla.score.read.FileText;
import dev.colla.score.xml.XmlElement;
import java.util.regex.Pattern;

/** Notes on the bars where repeats, endings and jumps stand, whether as playback attributes, signs or words. */
final class FormSigns {
    private static final int MOST_PASSES = 62;
    private static final Pattern NOT_NUMBERS = Pattern.compile("[^0-9–-]+");

    private FormSigns() {}

    /** Takes in a sound element, and says whether it speaks of form; if so, it outranks what is printed with it. */
    static boolean sound(XmlElement sound, WrittenBar bar, double cursorQuarters) {
        if (!sound.exists()) {
            return false;
        }
        bar.signs.repeatStart |= sound.attribute("forward-repeat").equals("yes");
        String segno = sound.attribute("segno");
        String coda = sound.attribute("coda");
        String toCoda = sound.attribute("tocoda");
        String dalSegno = sound.attribute("dalsegno");
        boolean fine =
                !sound.attribute("fine").isEmpty() && !sound.attribute("fine").equals("no");
        boolean back = sound.attribute("dacapo").equals("yes") || !dalSegno.isEmpty();
        bar.signs.segno = segno.isEmpty() ? bar.signs.segno : FileText.line(segno);
        bar.signs.coda = coda.isEmpty() ? bar.signs.coda : FileText.line(coda);
        bar.signs.toCoda = toCoda.isEmpty() ? bar.signs.toCoda : FileText.line(toCoda);
        if (fine) {
            bar.signs.fine = true;
            bar.signs.fineStated = true;
            bar.signs.fineQuarters = Math.max(bar.signs.fineQuarters, cursorQuarters);
        }
        if (back) {
            bar.signs.back = new BarSigns.Return(!dalSegno.isEmpty());
            bar.signs.back.stated = true;
            bar.signs.back.segnoName = FileText.line(dalSegno);
        }
        return back || fine || !(segno + coda + toCoda).isEmpty();
    }

    /** Takes in the signs and words of a direction. A sign beside "D.S. al" or "To" is part of that sentence. */
    static void printed(XmlElement direction, String words, WrittenBar bar, double offsetQuarters) {
        BarSigns signs = bar.signs;
        boolean segno = false;
        boolean coda = false;
        boolean slashed = false;
        for (XmlElement type : direction.children()) {
            for (XmlElement sign : type.children()) {
                String text = sign.text();
                segno |= sign.is("segno") || text.equalsIgnoreCase("segno") || text.contains(MusicFonts.SEGNO);
                coda |= sign.is("coda") || text.contains(MusicFonts.CODA);
                signs.likeSegno |= text.length() == 1 && "$%§".contains(text);
                signs.codaWord |= sign.is("rehearsal") && text.equalsIgnoreCase("coda");
                // A chord over a bass note.
                slashed |= text.contains("D/C");
            }
        }
        BarSigns.Return back = words.isBlank() || slashed ? null : JumpWords.jump(words, segno);
        if ((JumpWords.leadToCoda(words) && (back == null || JumpWords.onlyMention(words)))
                || (coda && (words.equals(" to ") || words.equals(" al ")))) {
            signs.toCoda = signs.toCoda == null ? "" : signs.toCoda;
        } else if (back != null) {
            back.early = offsetQuarters <= 0;
            back.toCoda = coda;
            if (JumpWords.onlyMention(words)) {
                signs.mentioned = back;
            } else if (signs.back == null || signs.back.wordy) {
                signs.back = back;
            }
        } else if (words.equals(" fine ")
                || words.equals(" fin ")
                || words.equals(" ende ")
                || words.equals(" 2nd time fine ")
                || words.equals(" last time fine ")
                || words.equals(" il fine ")) {
            bar.signs.fine = true;
            bar.signs.fineQuarters =
                    bar.signs.fineStated ? bar.signs.fineQuarters : Math.max(bar.signs.fineQuarters, offsetQuarters);
        } else if (segno) {
            signs.segnoQuarters = signs.segno == null ? offsetQuarters : signs.segnoQuarters;
            signs.segno = signs.segno == null ? "" : signs.segno;
        } else if (coda) {
            bar.signs.codaSignEarly |= offsetQuarters < WrittenBar.ROUNDING_QUARTERS;
            bar.signs.codaSignLate |= offsetQuarters >= WrittenBar.ROUNDING_QUARTERS;
        } else if (words.equals(" coda ")) {
            bar.signs.codaWord = true;
            bar.opensSection = true;
        }
    }

    /** Takes in words that say more of a repeat or a return. After a D.C. or D.S. repeats are left out unless asked for. */
    static void qualifiers(String words, WrittenBar bar) {
        if (words.isBlank()) {
            return;
        }
        if (bar.signs.back != null) {
            bar.signs.back.withRepeats |=
                    FileText.hasAny(words, " con rep", " con rip", " with rep", " mit wiederh", " avec repr");
            bar.signs.back.toFine |= words.contains(" al fine ");
            bar.signs.back.toCoda |= words.contains(" coda ");
            bar.signs.back.named =
                    FileText.hasAny(words, " d c ", " da capo ") ? Headings.kind(words) : bar.signs.back.named;
        }
        bar.attacca |= FileText.hasAny(words, " attacca ", " segue ");
        bar.vamp |= (FileText.hasAny(
                        words,
                        " vamp ",
                        " safety ",
                        " till ready ",
                        " til ready ",
                        " until ready ",
                        " until cue ",
                        " till cue ",
                        " til cue ",
                        " repeat until ",
                        " repeat till ",
                        " repeat as needed ",
                        " repeat ad lib",
                        " open repeat ")
                && !FileText.hasAny(words, " end vamp ", " out of vamp "));
        if (words.length() <= 20
                && FileText.hasAny(words, "x ", " x", " times ")
                && words.matches(" (play )?(\\d ?x|x ?\\d|\\d times) ")) {
            bar.timesInWords = (int) XmlElement.firstNumber(words, 0);
        }
    }

    static void barline(XmlElement barline, WrittenBar bar, double cursorQuarters, SharedBars shared) {
        String location = barline.attribute("location");
        boolean left = location.equals("left") || (location.isEmpty() && cursorQuarters == 0 && opens(barline));
        boolean middle = location.equals("middle");
        WrittenBar before = left && bar.index > 0 ? shared.bar(bar.index - 1) : bar;
        WrittenBar after = left || middle ? bar : shared.bar(bar.index + 1);
        String style = barline.text("bar-style");
        bar.middleLineQuarters =
                middle && (style.contains("-") || barline.has("repeat")) ? cursorQuarters : bar.middleLineQuarters;
        if (!middle && style.contains("-") && !(left && bar.index == 0)) {
            before.closesSection = true;
            before.finalBarline |= style.equals("light-heavy");
        }
        for (XmlElement sign : barline.children()) {
            switch (sign.name) {
                case "repeat" -> repeat(sign, before, after);
                case "ending" -> ending(sign, cursorQuarters > 0 ? after : bar, before);
                case "segno" -> after.signs.segno = FileText.line(barline.attribute("segno"));
                case "coda" -> after.signs.codaSignEarly = true;
                default -> {}
            }
        }
    }

    /** Whether a bar line has a sign that belongs at the start of a bar. */
    private static boolean opens(XmlElement barline) {
        return barline.child("repeat").attribute("direction").equals("forward")
                || barline.child("ending").attribute("type").equals("start");
    }

    private static void repeat(XmlElement repeat, WrittenBar before, WrittenBar after) {
        if (repeat.attribute("direction").equals("forward")) {
            after.signs.repeatStart = true;
        } else if (repeat.attribute("direction").equals("backward")) {
            before.signs.repeatTimes = (int) Math.max(1, XmlElement.parse(repeat.attribute("times"), 2));
            before.signs.repeatAfterJump = repeat.attribute("after-jump").equals("yes");
            before.closesSection = true;
        }
    }

    private static void ending(XmlElement ending, WrittenBar bar, WrittenBar before) {
        if (!ending.attribute("type").equals("start")) {
            before.signs.endingStop = true;
            return;
        }
        bar.signs.endingStart = true;
        bar.signs.endingRemark |= JumpWords.isRemark(FileText.folded(ending.attribute("number") + " " + ending.text()));
        // A bracket that is retyped as "2." or "1.-3." often keeps the number 1.
        long numbered = passes(ending.attribute("number"));
        long printed = passes(ending.text());
        bar.signs.endingPasses |= Long.bitCount(printed) >= Math.max(1, Long.bitCount(numbered))
                        && !bar.signs.endingRemark
                ? printed
                : numbered;
    }

    /** A bit for each of the numbers in a list such as "1, 3-5". */
    static long passes(String numbers) {
        long passes = 0;
        int last = 0;
        boolean range = false;
        for (String word : NOT_NUMBERS.split(numbers.replace("-", " - ").replace("–", " - "), -1)) {
            int pass = (int) Math.min(MOST_PASSES, XmlElement.parse(word, 0));
            if (pass >= 1) {
                for (int each = range ? Math.min(last + 1, pass) : pass; each <= pass; each++) {
                    passes |= 1L << each;
                }
                last = pass;
            }
            range = word.equals("-");
        }
        return passes;
    }
}
