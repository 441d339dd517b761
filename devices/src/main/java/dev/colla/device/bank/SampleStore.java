package dev.colla.device.bank;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * A bank's samples as 16-bit frames. A compressed one is decoded once and kept in a folder, under a checksum of its
 * compressed bytes, so a bank that is replaced or moved needs no care. With no folder to write in, it is decoded each
 * time. Any thread or process may share the folder.
 */
final class SampleStore {
    /** Twenty-five minutes of sound. */
    static final int MOST_BYTES = 128 << 20;

    private final BankBytes bank;
    private final Optional<Path> cache;

    SampleStore(BankBytes bank, Optional<Path> cache) {
        this.bank = bank;
        this.cache = cache;
    }

    int frames(Sample sample) throws IOException {
        return sample.compressed() ? Vorbis.frames(stored(sample)) : sample.length() / 2;
    }

    /** A sample's frames. It throws {@link UncheckedIOException} if the bank cannot be read. */
    byte[] read(Sample sample) {
        try {
            byte[] stored = stored(sample);
            if (!sample.compressed()) {
                return stored;
            }
            Optional<Path> kept = kept(stored);
            return kept.isPresent() ? Files.readAllBytes(kept.get()) : decodeAndKeep(stored);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure.getMessage(), failure);
        }
    }

    void prepare(List<Sample> samples, IntConsumer progress) throws IOException {
        List<Sample> missing = new ArrayList<>();
        for (Sample sample : samples) {
            if (sample.compressed() && kept(stored(sample)).isEmpty()) {
                missing.add(sample);
            }
        }
        long total = missing.stream().mapToLong(Sample::length).sum();
        long done = 0;
        for (Sample sample : missing) {
            progress.accept((int) (100 * done / total));
            byte[] ogg = stored(sample);
            decodeAndKeep(ogg);
            if (kept(ogg).isEmpty()) {
                return; // Nothing can be kept, so decoding ahead would only do the work twice.
            }
            done += sample.length();
        }
    }

    private byte[] stored(Sample sample) throws IOException {
        return bank.read(sample.offset(), sample.length());
    }

    /** The decoded file, if it is there and whole. */
    private Optional<Path> kept(byte[] ogg) throws IOException {
        long bytes = 2L * Vorbis.frames(ogg);
        return fileFor(ogg).filter(file -> file.toFile().length() == bytes);
    }

    private Optional<Path> fileFor(byte[] ogg) {
        CRC32 one = new CRC32();
        CRC32C other = new CRC32C();
        one.update(ogg);
        other.update(ogg);
        return cache.map(folder -> folder.resolve(Long.toHexString(one.getValue() << 32 | other.getValue()) + ".pcm"));
    }

    private byte[] decodeAndKeep(byte[] ogg) throws IOException {
        byte[] sound = Vorbis.decode(ogg);
        fileFor(ogg).ifPresent(file -> keep(sound, file));
        return sound;
    }

    /** Only a whole file is ever given its name. */
    private static void keep(byte[] sound, Path file) {
        Path part = Path.of(file + "." + ProcessHandle.current().pid() + "-"
                + Thread.currentThread().getId());
        try {
            Files.createDirectories(file.getParent());
            Files.move(Files.write(part, sound), file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException fullOrReadOnly) {
            boolean unused = part.toFile().delete();
        }
    }
}
