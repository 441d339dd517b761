/** A score laid out in primitive arrays, in playing order, for the engine thread. */
@NullMarked
package dev.colla.engine.chart;

import org.jspecify.annotations.NullMarked;
