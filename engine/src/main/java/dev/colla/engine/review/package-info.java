/** Takes read with hindsight, for reports and for learning. */
@NullMarked
package dev.colla.engine.review;

import org.jspecify.annotations.NullMarked;
