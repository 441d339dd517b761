/** Standard MIDI Files, as scores and as takes. */
@NullMarked
package dev.colla.score.midi;

import org.jspecify.annotations.NullMarked;
