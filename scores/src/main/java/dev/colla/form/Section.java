package dev.colla.form;

import java.util.List;

/**
 * A part of a piece's form. In a score it is a run of whole written bars. A take has no bars, so it is counted
 * as a MIDI file is by default: a quarter is half a second, and a measure is four quarters.
 *
 * @param label shared by the sections that resemble each other: A, B, and a, b for subsections
 * @param name unique in the piece, and easy to type: A, B, A2, and A.1, A.2 for the subsections of A
 * @param startQuarter where it starts
 * @param endQuarter where the next one starts
 * @param firstMeasure the index of its first measure
 * @param lastMeasure the index of its last measure
 * @param subsections none, or two or more that fill it
 */
public record Section(
        String label,
        String name,
        double startQuarter,
        double endQuarter,
        int firstMeasure,
        int lastMeasure,
        List<Section> subsections) {
    /** Copies the list. */
    public Section {
        subsections = List.copyOf(subsections);
    }
}
