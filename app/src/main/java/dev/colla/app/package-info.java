/** The program's entry point. */
@NullMarked
package dev.colla.app;

import org.jspecify.annotations.NullMarked;
