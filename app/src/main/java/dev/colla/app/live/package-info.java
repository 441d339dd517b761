/** Live playing: the engine between devices, and what the terminal shows of it. */
@NullMarked
package dev.colla.app.live;

import org.jspecify.annotations.NullMarked;
