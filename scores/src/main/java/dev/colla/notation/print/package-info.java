/** A MusicXML document that can be changed: its parts, bars and chords, and the values that notes are written in. */
@NullMarked
package dev.colla.notation.print;

import org.jspecify.annotations.NullMarked;
