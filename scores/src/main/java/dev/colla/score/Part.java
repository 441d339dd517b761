package dev.colla.score;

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
 */
public record Part(int number, String name, int program, boolean drums, List<Note> notes, List<ChannelEvent> events) {
    /** Copies the lists. */
    public Part {
        notes = List.copyOf(notes);
        events = List.copyOf(events);
    }

    /** Whether both hands have notes, so that one of them can be the solo. */
    public boolean hasTwoHands() {
        return notes.stream().map(Note::hand).distinct().count() == 2;
    }
}
