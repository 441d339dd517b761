/** Measures the live path on this computer, for {@code colla latency}. */
@NullMarked
package dev.colla.app.latency;

import org.jspecify.annotations.NullMarked;
