package dev.colla.score.musicxml;

import dev.colla.score.chords.Chord;
import dev.colla.score.chords.Voicer;
import dev.colla.score.read.Instruments;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/** Plays slashes as the chord in force: in full on a keyboard or guitar, as its bass note on a bass, and else not at all. */
final class Slashes {
    private static final int VIBRAPHONE = 11;
    private static final int DOUBLE_BASS = 43;
    private static final int TUBA = 58;
    /** Slashes have no tune of their own to keep under. */
    private static final int CEILING_PITCH = 72;

    private Slashes() {}

    /** Replaces the slashes among a part's notes, which are in file order and have their quarters. */
    static void realise(PartReader part, NavigableMap<Double, Chord> symbols, SharedBars shared) {
        boolean any = false;
        for (WrittenNote note : part.notes) {
            any |= note.slash;
        }
        if (!any) {
            return;
        }
        int named = Instruments.program(part.sounds.name());
        Voicer voicer = new Voicer();
        List<WrittenNote> notes = new ArrayList<>();
        for (WrittenNote note : part.notes) {
            Map.Entry<Double, Chord> symbol = note.slash && !note.drum ? symbols.floorEntry(note.quarter + 1e-6) : null;
            if (!note.slash) {
                notes.add(note);
            }
            for (int pitch : symbol == null ? new int[0] : pitches(note, symbol.getValue(), named, voicer)) {
                shared.countNote();
                WrittenNote played = note.copy(note.bar, note.offsetQuarters, note.chord);
                played.pitch = pitch;
                notes.add(played);
            }
        }
        part.notes.clear();
        part.notes.addAll(notes);
    }

    private static int[] pitches(WrittenNote slash, Chord chord, int named, Voicer voicer) {
        int program = slash.program;
        // A part with no instrument's name has the piano's sound by default, and its slashes are for improvising.
        boolean keyboard = Instruments.isKeyboard(program) && (program > 0 || named == 0);
        if (chord.isSilent()) {
            return new int[0];
        }
        if (Instruments.isBassGuitar(program)
                || program == DOUBLE_BASS
                || program == TUBA
                || (keyboard && slash.staff > 0)) {
            return new int[] {chord.bassPitch()};
        }
        return keyboard || Instruments.isStrummed(program) || program == VIBRAPHONE
                ? voicer.voice(chord, CEILING_PITCH)
                : new int[0];
    }
}
