/** Measures and fits the band on takes of players who make up their own notes. */
@NullMarked
package dev.colla.bench.chords;

import org.jspecify.annotations.NullMarked;
