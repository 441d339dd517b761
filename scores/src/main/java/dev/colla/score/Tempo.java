package dev.colla.score;

/**
 * The written tempo from one place on. A ritardando or accelerando is a series of these.
 *
 * @param quarter where it starts
 * @param quartersPerMinute always positive
 */
public record Tempo(double quarter, double quartersPerMinute) {}
