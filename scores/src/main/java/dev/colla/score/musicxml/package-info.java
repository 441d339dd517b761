/** What a MusicXML document means: its notes, directions and form. */
@NullMarked
package dev.colla.score.musicxml;

import org.jspecify.annotations.NullMarked;
