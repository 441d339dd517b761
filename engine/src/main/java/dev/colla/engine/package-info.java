/** The score follower and accompanist, live and on virtual time. */
@NullMarked
package dev.colla.engine;

import org.jspecify.annotations.NullMarked;
