package dev.colla.analysis.rhythm;

import org.jspecify.annotations.Nullable;

/**
 * The way to one onset from the one before, and what is said of it.
 *
 * @param quarters its written length
 * @param seconds the time that it took
 * @param pace that time as a factor of the written one
 * @param pulse the same factor for the playing around it
 * @param fault null if the onset is in time
 */
public record Step(
        PlayedOnset onset,
        double quarters,
        double seconds,
        double pace,
        double pulse,
        @Nullable Fault fault) {}
