/** Repetitions and sections in a sequence of notes. */
@NullMarked
package dev.colla.form;

import org.jspecify.annotations.NullMarked;
