/** Benchmarks. */
@NullMarked
package dev.colla.bench;

import org.jspecify.annotations.NullMarked;
