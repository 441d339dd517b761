/** A simulated player, for the demo, the warm-up and benchmarks. */
@NullMarked
package dev.colla.engine.sim;

import org.jspecify.annotations.NullMarked;
