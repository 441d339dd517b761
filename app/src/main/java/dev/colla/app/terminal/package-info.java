/** The terminal's view of a session. */
@NullMarked
package dev.colla.app.terminal;

import org.jspecify.annotations.NullMarked;
