/** Follows a player who makes up their own notes, by the pulse, the harmony and the form. */
@NullMarked
package dev.colla.engine.pulse;

import org.jspecify.annotations.NullMarked;
