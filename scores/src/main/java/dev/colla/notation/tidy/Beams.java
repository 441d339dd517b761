package dev.colla.notation.tidy;

import dev.colla.notation.print.NoteValue;
import dev.colla.notation.print.PrintedBar;
import dev.colla.notation.print.PrintedChord;
import dev.colla.notation.print.PrintedPart;
import dev.colla.notation.print.StaffSigns;
import dev.colla.score.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;

/** Beams a part by the beat where its file has no beams, and closes the beams that a file leaves open. */
public final class Beams {
    private Beams() {}

    /** Songs without beams stay so, since older prints give each syllable a flag. */
    public static void mend(PrintedPart part) {
        boolean chosen = part.notes().stream().anyMatch(note -> note.has("beam") || note.has("lyric"));
        int before = 0;
        for (PrintedBar bar : part.bars()) {
            int full = bar.signs().barTicks();
            boolean upbeat = bar.ticks() < full && before + bar.ticks() <= full;
            for (List<PrintedChord> voice : bar.voices()) {
                for (boolean grace : new boolean[] {false, true}) {
                    List<PrintedChord> chords = voice.stream()
                            .filter(chord -> chord.isGrace() == grace)
                            .toList();
                    if (chosen && chords.stream().noneMatch(Beams::isCue)) {
                        close(chords);
                    } else {
                        byBeat(chords, bar.signs(), upbeat ? full - bar.ticks() : 0);
                    }
                }
            }
            before = bar.ticks();
        }
    }

    private static boolean isCue(PrintedChord chord) {
        return chord.voice().equals(Cues.VOICE);
    }

    private static void close(List<PrintedChord> chords) {
        List<PrintedChord> group = new ArrayList<>();
        for (PrintedChord chord : chords) {
            String beam = chord.notes().stream()
                    .map(note -> note.text("beam"))
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElse("");
            if (beam.equals("begin") || (beam.isEmpty() && !chord.isRest())) {
                join(group);
            }
            if (!beam.isEmpty()) {
                group.add(chord);
            }
            if (beam.equals("end")) {
                join(group);
            }
        }
        join(group);
    }

    private static void byBeat(List<PrintedChord> chords, StaffSigns signs, int lead) {
        List<PrintedChord> group = new ArrayList<>();
        int tuplets = 0;
        for (PrintedChord chord : chords) {
            // A short rest may stand under a beam, but not at either end.
            boolean under = !group.isEmpty() && !chord.isHidden() && chord.ticks() < NoteValue.QUARTER / 2;
            boolean alternates = chord.notations("ornaments").stream()
                    .anyMatch(each -> each.child("tremolo").attribute("type").startsWith("st"));
            boolean beamable = chord.hasFlag() && (!chord.isRest() || under) && !alternates;
            if (!group.isEmpty()) {
                PrintedChord last = group.get(group.size() - 1);
                int span = span(chords, chord, signs, lead);
                boolean sameBeat = tuplets > 0 || (last.start() + lead) / span == (chord.start() + lead) / span;
                boolean edge = Tuplets.count(chord, "start") + Tuplets.count(last, "stop") > 0;
                if (!beamable || !sameBeat || edge || last.end() != chord.start()) {
                    join(group);
                }
            }
            if (beamable && !(chord.isRest() && group.isEmpty())) {
                group.add(chord);
            }
            tuplets += Tuplets.count(chord, "start") - Tuplets.count(chord, "stop");
        }
        join(group);
    }

    /** Four plain eighths that fill half a bar of 4/4 or 2/2 share a beam. */
    private static int span(List<PrintedChord> chords, PrintedChord chord, StaffSigns signs, int lead) {
        int half = 2 * NoteValue.QUARTER;
        long eighths = chords.stream()
                .filter(other -> (other.start() + lead) / half == (chord.start() + lead) / half)
                .filter(other -> other.ticks() == half / 4 && !other.isRest())
                .count();
        return signs.barTicks() % (2 * half) == 0 && signs.beatType() <= 4 && eighths == 4 ? half : signs.beatTicks();
    }

    /** Keeps the file's inner beams where it has them. */
    private static void join(List<PrintedChord> group) {
        while (!group.isEmpty()
                && group.get(group.size() - 1).isRest()
                && !group.get(group.size() - 1).first().has("beam")) {
            group.remove(group.size() - 1);
        }
        for (int i = 0; i < group.size(); i++) {
            List<XmlElement> notes = group.get(i).notes();
            notes.subList(1, notes.size()).forEach(note -> note.remove("beam"));
            if (group.size() == 1) {
                notes.get(0).remove("beam");
            } else {
                String beam = i == 0 ? "begin" : i == group.size() - 1 ? "end" : "continue";
                notes.get(0).ensure("beam").set("number", 1).setText(beam);
            }
        }
        group.clear();
    }
}
