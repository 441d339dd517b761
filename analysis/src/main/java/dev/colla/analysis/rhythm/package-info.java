/** Judges the rhythm of a take against its own pulse, or against a steady beat. */
@NullMarked
package dev.colla.analysis.rhythm;

import org.jspecify.annotations.NullMarked;
