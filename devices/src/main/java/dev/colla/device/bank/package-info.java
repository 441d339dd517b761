/** Reads SoundFont 2 and 3 files, and writes each of their sounds as a small plain SoundFont of its own. */
@NullMarked
package dev.colla.device.bank;

import org.jspecify.annotations.NullMarked;
