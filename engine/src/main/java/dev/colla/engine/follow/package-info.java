/** The follower: a sparse DP column for each note, seeded by a bit-parallel search. */
@NullMarked
package dev.colla.engine.follow;

import org.jspecify.annotations.NullMarked;
