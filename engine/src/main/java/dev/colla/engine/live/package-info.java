/** The Disruptor loop that waits for the next event or deadline. */
@NullMarked
package dev.colla.engine.live;

import org.jspecify.annotations.NullMarked;
