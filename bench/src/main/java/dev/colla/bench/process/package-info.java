/** Measurements of a real {@code colla} process from outside, over named pipes. They need Linux's /proc. */
@NullMarked
package dev.colla.bench.process;

import org.jspecify.annotations.NullMarked;
