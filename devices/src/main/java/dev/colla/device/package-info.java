/**
 * Where MIDI comes from and goes to: {@link dev.colla.device.MidiInput}, {@link dev.colla.device.MidiOutput}, {@link
 * dev.colla.device.Recorder} and {@link dev.colla.device.Wav}.
 *
 * <p>A device that cannot be opened throws {@link dev.colla.score.CollaException}. After that nothing is thrown: what
 * goes wrong is told to a listener as a {@link dev.colla.device.DeviceEvent}.
 */
@NullMarked
package dev.colla.device;

import org.jspecify.annotations.NullMarked;
