/** Approximate matching of pitch sequences. */
@NullMarked
package dev.colla.match;

import org.jspecify.annotations.NullMarked;
