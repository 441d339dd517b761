/**
 * Every tuned number. None is about one piece. The fields are variables only so that the fitting tool and the tests can
 * try other values; the product never changes them.
 */
@NullMarked
package dev.colla.engine.tuning;

import org.jspecify.annotations.NullMarked;
