package dev.colla.score;

/**
 * A MIDI message of a part that is not a note: a controller (pedal marks are controller 64), a program change or a
 * pitch bend.
 *
 * @param quarter where it stands
 * @param command 0xB0, 0xC0 or 0xE0, without a channel
 * @param data1 the first data byte
 * @param data2 the second data byte; 0 for a program change
 */
public record ChannelEvent(double quarter, int command, int data1, int data2) {}
