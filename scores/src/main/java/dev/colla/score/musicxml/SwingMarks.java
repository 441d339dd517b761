package dev.colla.score.musicxml;

import dev.colla.score.Markings;
import dev.colla.score.musicxml.DirectionMark.Kind;
import dev.colla.score.read.FileText;
import dev.colla.score.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;

/** Swing, from a playback element, from the word, or from the sign that equates two eighths with a triplet. */
final class SwingMarks {
    private static final double STRAIGHT = 0.5;
    private static final double TRIPLET = 2 / 3.0;
    private static final double LIGHT = 0.6;
    private static final double HARDEST = 0.85;
    /** A longer text is a title or a remark. */
    private static final int LONGEST_WORDS = 40;

    private SwingMarks() {}

    /** Gives the mark that a direction asks for, if any. */
    static void read(XmlElement direction, XmlElement sound, String words, ObjDoubleConsumer<Kind> marks) {
        XmlElement swing = sound.child("swing");
        if (swing.exists()) {
            double first = XmlElement.parse(swing.text("first"), 0);
            double second = XmlElement.parse(swing.text("second"), 0);
            double share = first > 0 && second > 0
                    ? Math.max(1 - HARDEST, Math.min(HARDEST, first / (first + second)))
                    : STRAIGHT;
            marks.accept(swing.text("swing-type").equals("16th") ? Kind.SWING_SIXTEENTHS : Kind.SWING_EIGHTHS, share);
            return;
        }
        for (XmlElement type : direction.children()) {
            XmlElement metronome = type.child("metronome");
            String value = metronome.child("metronome-note").text("metronome-type");
            if (metronome.has("metronome-relation")
                    && !metronome.child("metronome-note").has("metronome-tuplet")
                    && metronome.children().size() >= 5) {
                boolean triplet = metronome
                        .children()
                        .get(metronome.children().size() - 1)
                        .has("metronome-tuplet");
                marks.accept(
                        value.equals("16th") ? Kind.SWING_SIXTEENTHS : Kind.SWING_EIGHTHS,
                        triplet ? TRIPLET : STRAIGHT);
                return;
            }
        }
        if (words.length() > LONGEST_WORDS) {
            return;
        }
        if (FileText.hasAny(
                        words,
                        " no swing ",
                        " not swung ",
                        " don t swing ",
                        " end swing ",
                        " even 8",
                        " even eighth",
                        " binar ",
                        " binaire ")
                || (words.contains(" straight ") && !FileText.hasAny(words, " mute", " tone ", " ahead ", " on "))) {
            marks.accept(Kind.SWING_EIGHTHS, STRAIGHT);
        } else if (FileText.hasAny(words, " swing ", " swung ", " shuffle ", " ternar ", " ternaire ", " triplet feel ")
                && !words.contains(" swing low ")) {
            marks.accept(
                    FileText.hasAny(words, " 16th", " sixteenth") ? Kind.SWING_SIXTEENTHS : Kind.SWING_EIGHTHS,
                    FileText.hasAny(words, " light", " slight") ? LIGHT : TRIPLET);
        }
    }

    /**
     * The swing along a score, from marks in {@link DirectionMark#ORDER}. It ends with its movement, and rests in a meter
     * whose eighths go in threes.
     */
    static List<Markings.Swing> of(List<DirectionMark> marks, List<WrittenBar> bars) {
        List<Markings.Swing> swings = new ArrayList<>();
        double pair = 1;
        double share = STRAIGHT;
        int next = 0;
        for (WrittenBar bar : bars) {
            share = bar.movementStart == bar.index ? STRAIGHT : share;
            set(swings, bar, bar.quarter, pair, share);
            for (; next < marks.size() && marks.get(next).quarter() < bar.endQuarter(); next++) {
                DirectionMark mark = marks.get(next);
                if (mark.kind() == Kind.SWING_EIGHTHS || mark.kind() == Kind.SWING_SIXTEENTHS) {
                    pair = mark.kind() == Kind.SWING_EIGHTHS ? 1 : 0.5;
                    share = mark.value();
                    set(swings, bar, mark.quarter(), pair, share);
                }
            }
        }
        return swings;
    }

    private static void set(List<Markings.Swing> swings, WrittenBar bar, double quarter, double pair, double share) {
        if (!swings.isEmpty() && swings.get(swings.size() - 1).quarter() == quarter) {
            swings.remove(swings.size() - 1);
        }
        Markings.Swing swing = new Markings.Swing(quarter, pair, 4.0 / bar.beatType < pair ? STRAIGHT : share);
        Markings.Swing last = swings.isEmpty() ? new Markings.Swing(0, pair, STRAIGHT) : swings.get(swings.size() - 1);
        if (last.firstShare() != swing.firstShare()
                || (last.pairQuarters() != pair && swing.firstShare() != STRAIGHT)) {
            swings.add(swing);
        }
    }
}
