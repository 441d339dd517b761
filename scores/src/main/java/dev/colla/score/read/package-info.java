/** What the readers share: limits, files, text and instruments. */
@NullMarked
package dev.colla.score.read;

import org.jspecify.annotations.NullMarked;
