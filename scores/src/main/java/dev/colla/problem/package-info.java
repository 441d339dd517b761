/** What has gone wrong and what would mend it, as values that each view puts into its own words. */
@NullMarked
package dev.colla.problem;

import org.jspecify.annotations.NullMarked;
