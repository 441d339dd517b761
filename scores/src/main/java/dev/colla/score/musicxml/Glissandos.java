package dev.colla.score.musicxml;

import dev.colla.score.read.Instruments;
import java.util.ArrayList;
import java.util.List;

/** Pairs the ends of glissandos and slides, and finds the keys between them. */
final class Glissandos {
    /** A bit for each black key's pitch class. */
    private static final int BLACK = 0b0101_0100_1010;

    private static final int LONGEST_BARS = 4;
    private static final int MOST_OPEN = 16;

    private Glissandos() {}

    /** Works on a part's notes in playing order. */
    static void apply(List<WrittenNote> notes) {
        List<WrittenNote> open = new ArrayList<>();
        for (WrittenNote note : notes) {
            for (int i = 0; note.glissandoStop > 0 && i < open.size(); i++) {
                WrittenNote start = open.get(i);
                if (start.glissandoStart == note.glissandoStop
                        && start.chord != note.chord
                        && note.bar.index - start.bar.index <= LONGEST_BARS) {
                    start.glissando = between(start, note.pitch);
                    open.remove(i);
                    break;
                }
            }
            if (note.glissandoStart > 0) {
                // A line that never ends gives way to the next with its number.
                open.removeIf(start -> start.glissandoStart == note.glissandoStart && start.quarter < note.quarter);
                if (open.size() < MOST_OPEN) {
                    open.add(note);
                }
            }
        }
    }

    /** Keys, bars and a harp's strings give the white keys, or the black ones between two of those; all else slides. */
    private static List<Integer> between(WrittenNote start, int to) {
        boolean keys = Instruments.isKeyboard(start.program) || start.program < 16;
        boolean black = isBlack(start.pitch) && isBlack(to);
        List<Integer> run = new ArrayList<>();
        int step = Integer.signum(to - start.pitch);
        for (int pitch = start.pitch + step; pitch != to; pitch += step) {
            if (!keys || isBlack(pitch) == black) {
                run.add(pitch);
            }
        }
        return run;
    }

    private static boolean isBlack(int pitch) {
        return (BLACK >> (pitch % 12) & 1) != 0;
    }
}
