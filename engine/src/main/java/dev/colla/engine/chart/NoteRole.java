package dev.colla.engine.chart;

import dev.colla.score.Note;
import dev.colla.score.Part;

/**
 * A written note with what it does in the music, from which its loudness is judged.
 *
 * @param part its part
 * @param note the note
 * @param highest whether nothing that sounds with it, in any part, is higher
 * @param seconds its written length
 * @param metre 2 on a bar line, 1 on another beat, 0 between beats
 *
 */
public record NoteRole(Part part, Note note, boolean highest, float seconds, int metre) {}
