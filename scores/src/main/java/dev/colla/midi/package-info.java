/** The meaning of MIDI bytes, for Colla's own modules. */
@NullMarked
package dev.colla.midi;

import org.jspecify.annotations.NullMarked;
