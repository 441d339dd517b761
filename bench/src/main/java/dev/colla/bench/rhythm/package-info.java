/** Measures the judge of rhythm on real takes. */
@NullMarked
package dev.colla.bench.rhythm;

import org.jspecify.annotations.NullMarked;
