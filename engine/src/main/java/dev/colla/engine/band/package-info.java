/** A band of bass, drums and chords for a player who reads chord symbols. */
@NullMarked
package dev.colla.engine.band;

import org.jspecify.annotations.NullMarked;
