/** Who plays what: which parts are one person's, and which hand has each note. */
@NullMarked
package dev.colla.score.players;

import org.jspecify.annotations.NullMarked;
