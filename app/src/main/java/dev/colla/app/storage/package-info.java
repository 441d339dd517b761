/** Where a session finds its scores, and keeps its choices and takes. */
@NullMarked
package dev.colla.app.storage;

import org.jspecify.annotations.NullMarked;
