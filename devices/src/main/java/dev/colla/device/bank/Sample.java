package dev.colla.device.bank;

/**
 * One recording in a bank.
 *
 * @param offset where its bytes begin in the file
 * @param length how many bytes it has there
 * @param compressed whether they are an Ogg Vorbis stream, and not 16-bit frames
 * @param loopStart in frames from its beginning, as is {@code loopEnd}
 * @param rate frames a second
 * @param key the pitch that was recorded
 * @param cents the correction of that pitch
 */
public record Sample(
        long offset, int length, boolean compressed, int loopStart, int loopEnd, int rate, int key, int cents) {}
