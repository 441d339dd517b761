package dev.colla.app.latency;

import dev.colla.engine.MidiSink;

/**
 * What stands between the keys and the output: the engine, or something to compare it with. It echoes each key on
 * channel 1, and may play notes of its own on other channels, stamped with when they were due on its clock.
 *
 * @param keys takes messages stamped with {@link System#nanoTime}
 * @param startNanoTime when its clock was 0
 * @param stop ends its thread, after what is waiting has been handled
 */
record KeyHandler(MidiSink keys, long startNanoTime, Runnable stop) {}
