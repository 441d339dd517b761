/** The Disruptor loop that waits for the next event or deadline, and the host that swaps engines in it. */
@NullMarked
package dev.colla.engine.live;

import org.jspecify.annotations.NullMarked;
