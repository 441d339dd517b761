/** Chord symbols, and the simple accompaniment that is made from them. */
@NullMarked
package dev.colla.score.chords;

import org.jspecify.annotations.NullMarked;
