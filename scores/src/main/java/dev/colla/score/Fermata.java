package dev.colla.score;

/**
 * A pause over a note, rest or bar line, in any part.
 *
 * @param quarter where the held note or rest starts
 * @param endQuarter where the music goes on; the same as {@code quarter} for a bar line
 */
public record Fermata(double quarter, double endQuarter) {}
