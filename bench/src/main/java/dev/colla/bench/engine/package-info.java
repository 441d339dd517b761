/** The engine's time and memory, measured within one process. */
@NullMarked
package dev.colla.bench.engine;

import org.jspecify.annotations.NullMarked;
