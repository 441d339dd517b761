/** Linux's ALSA sequencer as a javax.sound.midi provider, through JNA. */
@NullMarked
package dev.colla.device.alsa;

import org.jspecify.annotations.NullMarked;
