/** MusicXML, plain and compressed. */
@NullMarked
package dev.colla.score.xml;

import org.jspecify.annotations.NullMarked;
