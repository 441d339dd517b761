/** The bit-parallel search that finds a player again after a jump. */
@NullMarked
package dev.colla.engine.search;

import org.jspecify.annotations.NullMarked;
