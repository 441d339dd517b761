/** What a take shows about the playing, as one HTML page. */
@NullMarked
package dev.colla.app.report;

import org.jspecify.annotations.NullMarked;
