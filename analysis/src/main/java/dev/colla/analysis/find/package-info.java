/** A folder of scores: finding a passage in it, and recognising the piece that is being played. */
@NullMarked
package dev.colla.analysis.find;

import org.jspecify.annotations.NullMarked;
