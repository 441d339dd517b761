/** What can be said about one score or take, or about two side by side. */
@NullMarked
package dev.colla.analysis.compare;

import org.jspecify.annotations.NullMarked;
