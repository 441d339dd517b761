/** What a player asks for without looking up: again, loop, slower, faster and finish, and the keys that say so. */
@NullMarked
package dev.colla.app.practice;

import org.jspecify.annotations.NullMarked;
