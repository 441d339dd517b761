package dev.colla.notation.tidy;

import dev.colla.notation.print.NoteValue;
import dev.colla.notation.print.PrintedBar;
import dev.colla.notation.print.PrintedChord;
import dev.colla.notation.print.PrintedPart;
import dev.colla.score.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each note a value, and each tuplet a start and an end in its own bar: an engraver spaces notes by these. */
public final class Tuplets {
    /** In a run of like tuplets, as in print, only the first few carry their number. */
    private static final int NUMBERED = 2;

    private final Map<String, Integer> runs = new HashMap<>();

    /** Whether the file hides the marks of the voice that is being marked afresh. */
    private boolean unnumbered;

    private Tuplets() {}

    public static void mend(PrintedPart part) {
        Tuplets tuplets = new Tuplets();
        for (PrintedBar bar : part.bars()) {
            for (List<PrintedChord> voice : bar.voices()) {
                voice.forEach(chord -> giveValue(chord, voice.size() == 1));
                voice.removeIf(PrintedChord::isGrace);
                voice.forEach(Tuplets::gatherMarks);
                if (!isWellMarked(voice)) {
                    tuplets.mark(voice);
                }
                if (voice.stream().allMatch(chord -> ratio(chord).isEmpty()) && !voice.isEmpty()) {
                    tuplets.runs.remove(voice.get(0).voice());
                }
            }
        }
    }

    private static void giveValue(PrintedChord chord, boolean alone) {
        if (NoteValue.of(chord.first()).isPresent()) {
            return;
        }
        if (chord.isRest() && alone && chord.start() == 0) {
            chord.first().child("rest").set("measure", "yes");
            return;
        }
        double ticks = chord.isGrace() ? NoteValue.QUARTER / 2.0 : chord.ticks();
        for (XmlElement note : chord.notes()) {
            boolean third = Math.abs(NoteValue.within(ticks * 1.5).plainTicks() - ticks * 1.5) < ticks / 100;
            if (third && !note.has("time-modification")) {
                note.add("time-modification").put("actual-notes", 3).put("normal-notes", 2);
            }
            XmlElement ratio = note.child("time-modification");
            NoteValue.within(ticks * ratio.numberOr("actual-notes", 1) / Math.max(1, ratio.numberOr("normal-notes", 1)))
                    .writeTo(note);
        }
    }

    /** A chord's marks may stand on any of its notes, or on all of them. */
    private static void gatherMarks(PrintedChord chord) {
        for (XmlElement note : chord.notes().subList(1, chord.notes().size())) {
            for (XmlElement mark : note.all("notations", "tuplet")) {
                if (count(chord, mark.attribute("type")) == 0) {
                    chord.first().ensure("notations").children().add(mark);
                }
            }
            note.all("notations").forEach(signs -> signs.remove("tuplet"));
        }
    }

    /** Such as "3:2"; empty outside a tuplet, and for the two chords of a tremolo. */
    private static String ratio(PrintedChord chord) {
        XmlElement ratio = chord.first().child("time-modification");
        String actual = ratio.text("actual-notes");
        String normal = ratio.text("normal-notes");
        boolean tremolo = actual.equals("2") && normal.equals("1");
        return actual.isEmpty() || tremolo ? "" : actual + ":" + normal;
    }

    private static boolean isWellMarked(List<PrintedChord> voice) {
        int open = 0;
        for (PrintedChord chord : voice) {
            open += count(chord, "start");
            if (open == 0 && !ratio(chord).isEmpty()) {
                return false;
            }
            open -= count(chord, "stop");
            if (open < 0) {
                return false;
            }
        }
        return open == 0;
    }

    /** How many tuplets start or stop, as {@code type} says, on a chord. */
    static int count(PrintedChord chord, String type) {
        return (int) chord.first().all("notations", "tuplet").stream()
                .filter(tuplet -> tuplet.attribute("type").equals(type))
                .count();
    }

    private void mark(List<PrintedChord> voice) {
        List<PrintedChord> group = new ArrayList<>();
        unnumbered = voice.stream()
                .flatMap(chord -> chord.notations("tuplet").stream())
                .anyMatch(mark -> mark.attribute("show-number").equals("none"));
        for (PrintedChord chord : voice) {
            chord.notes().forEach(note -> note.all("notations").forEach(signs -> signs.remove("tuplet")));
            if (!group.isEmpty() && !ratio(chord).equals(ratio(group.get(0)))) {
                close(group);
            }
            if (!ratio(chord).isEmpty()) {
                group.add(chord);
                if (isFull(group)) {
                    close(group);
                }
            }
        }
        if (!group.isEmpty()) {
            close(group);
        }
    }

    /** Whether it has as many of some value as its number says. */
    private static boolean isFull(List<PrintedChord> group) {
        int sum = 0;
        int shortest = Integer.MAX_VALUE;
        for (PrintedChord chord : group) {
            int ticks = NoteValue.of(chord.first()).map(NoteValue::ticks).orElse(NoteValue.QUARTER);
            sum += ticks;
            shortest = Math.min(shortest, ticks);
        }
        XmlElement ratio = group.get(0).first().child("time-modification");
        double unit = sum / Math.max(1, ratio.numberOr("actual-notes", 3));
        NoteValue named = NoteValue.of(new XmlElement("note").put("type", ratio.text("normal-type")))
                .orElse(NoteValue.within(unit));
        // A dotted note with a tremolo's stroke is a whole triplet, and some programs name the wrong value as the unit.
        boolean onBeat = group.get(group.size() - 1).end() % NoteValue.QUARTER == 0;
        return (onBeat && NoteValue.within(unit).plainTicks() == unit && group.size() * shortest == sum)
                || (unit >= shortest && named.plainTicks() == unit);
    }

    private void close(List<PrintedChord> group) {
        PrintedChord first = group.get(0);
        boolean even = group.stream()
                .allMatch(chord -> !chord.isRest() && chord.hasFlag() && Math.abs(chord.ticks() - first.ticks()) < 2);
        int run = even && ratio(first).matches("[36]:.") ? runs.getOrDefault(first.voice(), 0) + 1 : 0;
        runs.put(first.voice(), run);
        XmlElement start = first.first().ensure("notations").add("tuplet").set("type", "start");
        boolean hidden = unnumbered || group.stream().allMatch(PrintedChord::isHidden);
        start.set("bracket", even || hidden ? "no" : "yes");
        if (run > NUMBERED || hidden) {
            start.set("show-number", "none");
        }
        group.get(group.size() - 1).first().ensure("notations").add("tuplet").set("type", "stop");
        group.clear();
    }
}
