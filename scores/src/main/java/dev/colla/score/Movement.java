package dev.colla.score;

/**
 * A run of measures that is a piece of its own. Repeats, da capo and Tempo I do not reach out of it.
 *
 * @param title its heading, such as "Menuetto"; empty where it has none
 * @param firstMeasure the index of its first measure
 * @param lastMeasure the index of its last
 * @param attacca whether the next movement follows without a stop
 */
public record Movement(String title, int firstMeasure, int lastMeasure, boolean attacca) {}
