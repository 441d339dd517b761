/**
 * Comparing and searching sequences of notes. A pitch is a MIDI number, 0 to 127. A transposition is the number of
 * semitones added to the pattern, or to the first of two sequences, to meet the other. Nothing here is meant for the
 * real-time thread, and an object that is fed a symbol at a time belongs to one thread.
 */
@NullMarked
package dev.colla.match;

import org.jspecify.annotations.NullMarked;
