/** The steps that make a document fit to engrave. Each does one thing to a part. */
@NullMarked
package dev.colla.notation.tidy;

import org.jspecify.annotations.NullMarked;
