/** What a take shows about the playing, as a report, and what several show of progress. */
@NullMarked
package dev.colla.analysis.review;

import org.jspecify.annotations.NullMarked;
