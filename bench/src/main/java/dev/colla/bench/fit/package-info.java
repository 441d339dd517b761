/** Fits the follower's costs to performances with ground truth. */
@NullMarked
package dev.colla.bench.fit;

import org.jspecify.annotations.NullMarked;
