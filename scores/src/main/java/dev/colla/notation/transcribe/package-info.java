/** Turns notes that have only times and pitches, as a MIDI file's do, into written music. */
@NullMarked
package dev.colla.notation.transcribe;

import org.jspecify.annotations.NullMarked;
