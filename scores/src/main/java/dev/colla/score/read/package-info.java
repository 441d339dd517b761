/** What the readers share: limits, files, text, instruments and hands. */
@NullMarked
package dev.colla.score.read;

import org.jspecify.annotations.NullMarked;
