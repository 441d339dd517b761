/** What a replay writes and says. */
@NullMarked
package dev.colla.app.replay;

import org.jspecify.annotations.NullMarked;
