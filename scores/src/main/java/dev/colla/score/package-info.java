/** The immutable score model, and takes. */
@NullMarked
package dev.colla.score;

import org.jspecify.annotations.NullMarked;
