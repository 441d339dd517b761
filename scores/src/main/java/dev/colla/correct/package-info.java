/** What a player has corrected in a score, which is kept beside its file and never in it. */
@NullMarked
package dev.colla.correct;

import org.jspecify.annotations.NullMarked;
