/** Writes any score as MusicXML that an engraver draws well, with an id on each note that names the model's note. */
@NullMarked
package dev.colla.notation;

import org.jspecify.annotations.NullMarked;
