package dev.colla.form;

/**
 * Two stretches of one sequence that resemble each other and do not overlap.
 *
 * @param first the index at which the earlier one starts
 * @param second the index at which the later one starts
 * @param length the length of each
 */
public record Match(int first, int second, int length) {}
