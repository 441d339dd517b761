/** The keyboard and the output: which are wanted, and which are open. */
@NullMarked
package dev.colla.app.rig;

import org.jspecify.annotations.NullMarked;
