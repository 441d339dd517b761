/** Compares how Colla and MuseScore read the same files. */
@NullMarked
package dev.colla.bench.peer;

import org.jspecify.annotations.NullMarked;
