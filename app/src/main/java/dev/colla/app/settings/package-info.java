/** What Colla keeps for a user between rehearsals, and where. */
@NullMarked
package dev.colla.app.settings;

import org.jspecify.annotations.NullMarked;
