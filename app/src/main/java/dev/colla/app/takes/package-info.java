/** The recorded takes of a piece, and how they sound with their accompaniment. */
@NullMarked
package dev.colla.app.takes;

import org.jspecify.annotations.NullMarked;
