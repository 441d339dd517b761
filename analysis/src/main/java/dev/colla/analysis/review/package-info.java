/** What a take shows about the playing, as one HTML page. */
@NullMarked
package dev.colla.analysis.review;

import org.jspecify.annotations.NullMarked;
