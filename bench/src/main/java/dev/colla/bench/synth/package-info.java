/** Measures the built-in synth from note-on to sound. */
@NullMarked
package dev.colla.bench.synth;

import org.jspecify.annotations.NullMarked;
