package dev.colla.score;

import java.util.Arrays;
import java.util.List;

/**
 * One instrument or voice.
 *
 * @param number its number in the score, from 1
 * @param name its name on one line, never blank
 * @param program the General MIDI program that it starts with, 0 to 127
 * @param drums whether its pitches are General MIDI drum keys
 * @param notes its notes by quarter, then grace notes in playing order, then by pitch
 * @param events its other messages, by quarter
 * @param player the number of the first part that the same person plays: the hands of a piano or the voices of a hymn
 *     may have a part each. It is 0 where nobody has worked it out; a left hand then belongs to the keyboard beside it
 * @param alternatives ossia notes, in the same order: never sounded, but right if the player chooses them
 * @param fromChordSymbols whether Colla made it from chord symbols, so that it stands on no staff
 */
public record Part(
        int number,
        String name,
        int program,
        boolean drums,
        List<Note> notes,
        List<ChannelEvent> events,
        int player,
        List<Note> alternatives,
        boolean fromChordSymbols) {
    /** Four fifths of a flat part's velocities lie this close together. */
    private static final int FLAT_SPREAD = 4;

    /** Copies the lists. */
    public Part {
        notes = List.copyOf(notes);
        events = List.copyOf(events);
        alternatives = List.copyOf(alternatives);
    }

    /** A written part with no ossia. */
    public Part(int number, String name, int program, boolean drums, List<Note> notes, List<ChannelEvent> events) {
        this(number, name, program, drums, notes, events, 0, List.of(), false);
    }

    /** Whether both hands have notes, so that one of them can be the solo. */
    public boolean hasTwoHands() {
        for (Note note : notes) {
            if (note.hand() != notes.get(0).hand()) {
                return true;
            }
        }
        return false;
    }

    /** Whether nearly all its notes are equally loud, as in a file that has no dynamics. */
    public boolean hasFlatDynamics() {
        int[] velocities = new int[notes.size()];
        for (int i = 0; i < velocities.length; i++) {
            velocities[i] = notes.get(i).velocity();
        }
        Arrays.sort(velocities);
        int tenth = velocities.length / 10;
        return notes.isEmpty() || velocities[velocities.length - 1 - tenth] - velocities[tenth] <= FLAT_SPREAD;
    }
}
