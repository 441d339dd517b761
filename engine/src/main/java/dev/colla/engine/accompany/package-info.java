/** The accompanist: what to play, and when. */
@NullMarked
package dev.colla.engine.accompany;

import org.jspecify.annotations.NullMarked;
