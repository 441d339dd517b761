/** Whole sessions on virtual time, made up from a seed, with faults. The session, the ring and the engine are the real ones. */
@NullMarked
package dev.colla.bench.session;

import org.jspecify.annotations.NullMarked;
