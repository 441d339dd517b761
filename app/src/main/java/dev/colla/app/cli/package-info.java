/** The commands. */
@NullMarked
package dev.colla.app.cli;

import org.jspecify.annotations.NullMarked;
