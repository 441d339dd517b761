/** A score as the session has it: its file, its bars, who plays what, and what has been chosen for it. */
@NullMarked
package dev.colla.app.piece;

import org.jspecify.annotations.NullMarked;
