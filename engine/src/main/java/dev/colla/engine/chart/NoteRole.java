package dev.colla.engine.chart;

import dev.colla.score.Note;
import dev.colla.score.Part;

/**
 * A written note with what it does in the music, from which its loudness is judged. A voice is one hand of one part.
 *
 * @param part its part
 * @param note the note
 * @param highest whether nothing that sounds with it, in any part, is higher
 * @param lowest whether nothing is lower
 * @param chordTop whether it is the highest that its voice strikes there
 * @param covered whether its voice is holding a higher note from before
 * @param chordSize how many notes its voice strikes there
 * @param contour the semitones by which it lies above the nearby notes of its voice
 * @param seconds its written length
 * @param stride the written seconds from its voice's last strike or to the next, whichever is less
 * @param metre 2 on a bar line, 1 on another beat, 0 between beats
 * @param phrase how far through its phrase it stands, from 0 to 1
 */
public record NoteRole(
        Part part,
        Note note,
        boolean highest,
        boolean lowest,
        boolean chordTop,
        boolean covered,
        int chordSize,
        float contour,
        float seconds,
        float stride,
        int metre,
        float phrase) {}
