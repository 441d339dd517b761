/** The bit-parallel algorithms, each beside a tuned scalar DP that gives the same answers. */
@NullMarked
package dev.colla.bench.match;

import org.jspecify.annotations.NullMarked;
