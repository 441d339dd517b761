/** The built-in synth: Java's own, with Colla's sounds, room, limiter and audio thread. */
@NullMarked
package dev.colla.device.synth;

import org.jspecify.annotations.NullMarked;
