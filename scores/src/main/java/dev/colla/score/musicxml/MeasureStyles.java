package dev.colla.score.musicxml;

import dev.colla.score.xml.XmlElement;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Fills in the bars and beats that repeat signs and slashes stand for, where a file has only rests under them. */
final class MeasureStyles {
    private static final int LONGEST_REPEAT_BARS = 16;

    private final SharedBars shared;
    private final List<WrittenNote> notes;
    /** For each staff: how many bars back a measure repeat reaches, or 0. */
    private final int[] repeatBars = new int[StaffSettings.MOST];
    /** For each staff: how many quarters a beat repeat stands for, or 0. */
    private final double[] repeatQuarters = new double[StaffSettings.MOST];

    private final BitSet slashed = new BitSet();

    MeasureStyles(SharedBars shared, List<WrittenNote> notes) {
        this.shared = shared;
        this.notes = notes;
    }

    /** Takes in a {@code measure-style}. */
    void set(XmlElement style) {
        for (int staff = 0; staff < StaffSettings.MOST; staff++) {
            for (XmlElement sign : StaffSettings.applies(style, staff) ? style.children() : List.<XmlElement>of()) {
                boolean on = sign.attribute("type").equals("start");
                switch (sign.name) {
                    case "measure-repeat" ->
                        repeatBars[staff] = on
                                ? (int) Math.max(1, Math.min(LONGEST_REPEAT_BARS, XmlElement.parse(sign.text(), 1)))
                                : 0;
                    case "beat-repeat" -> repeatQuarters[staff] = on ? beat(sign) : 0;
                    case "slash" -> slashed.set(staff, on);
                    default -> {}
                }
            }
        }
    }

    private static double beat(XmlElement sign) {
        double value = NoteSigns.quarters(sign.text("slash-type"));
        return (value >= 0.25 ? value : 1)
                * (sign.has("slash-dot") || sign.attribute("use-dots").equals("yes") ? 1.5 : 1);
    }

    boolean isSlashed(int staff) {
        return slashed.get(staff);
    }

    /** Plays the beat before again, as often as a rest under a beat repeat lasts. */
    void fillRest(WrittenBar bar, int staff, double offset, double lengthQuarters) {
        double beat = repeatQuarters[staff];
        for (double at = offset; beat > 0 && at + beat < offset + lengthQuarters + 1e-6; at += beat) {
            boolean sameBar = at > beat - 1e-6;
            if (sameBar || bar.index > 0) {
                WrittenBar source = sameBar ? bar : shared.bar(bar.index - 1);
                double from = sameBar ? at - beat : source.filledQuarters - beat;
                copy(source, staff, from, from + beat, bar, at - from);
            }
        }
    }

    /** Ends a bar whose notes start at an index. A staff that has notes of its own has left its measure repeat. */
    void endBar(WrittenBar bar, int firstNote) {
        for (int i = firstNote; i < notes.size(); i++) {
            repeatBars[notes.get(i).staff] = 0;
        }
        for (int staff = 0; staff < StaffSettings.MOST; staff++) {
            if (repeatBars[staff] > 0 && repeatBars[staff] <= bar.index) {
                copy(shared.bar(bar.index - repeatBars[staff]), staff, 0, Double.MAX_VALUE, bar, 0);
            }
        }
    }

    private void copy(WrittenBar source, int staff, double from, double to, WrittenBar bar, double shift) {
        int end = notes.size();
        int first = end;
        while (first > 0 && notes.get(first - 1).bar.index >= source.index) {
            first--;
        }
        shared.countWork(end - first);
        Map<WrittenNote.Chord, WrittenNote.Chord> chords = new HashMap<>();
        for (int i = first; i < end; i++) {
            WrittenNote note = notes.get(i);
            if (note.bar == source
                    && note.staff == staff
                    && note.offsetQuarters > from - 1e-6
                    && note.offsetQuarters < to - 1e-6) {
                chords.putIfAbsent(note.chord, note.chord.copy());
                shared.countNote();
                WrittenNote copy =
                        note.copy(bar, note.offsetQuarters + shift, Objects.requireNonNull(chords.get(note.chord)));
                bar.hold(copy);
                notes.add(copy);
            }
        }
    }
}
