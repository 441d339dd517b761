package dev.colla.device.bank;

import dev.colla.device.bank.SoundFont.Retuning;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** FluidR3Mono, which the build puts in the jar if it can fetch it. */
public final class BundledBank {
    public static final String NAME = "FluidR3Mono";

    private static final String FILE = "FluidR3Mono_GM.sf3";

    /** Samples of the violin, the choir and the recorder that were measured to be 30 cents or more out of tune. */
    private static final List<Retuning> RETUNINGS = List.of(
            new Retuning(40, 97, -60),
            new Retuning(52, 40, 30),
            new Retuning(52, 49, 50),
            new Retuning(52, 53, 35),
            new Retuning(52, 61, 35),
            new Retuning(74, 73, -30));

    private BundledBank() {}

    public static boolean isPresent() {
        return BundledBank.class.getResource(FILE) != null;
    }

    /** Why the build left it out, for people. */
    public static String whyAbsent() {
        try (InputStream note = BundledBank.class.getResourceAsStream("missing.txt")) {
            return note == null ? "Node was not installed" : new String(note.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            return "it could not be fetched";
        }
    }

    /** Reads it, which must be present. */
    public static SoundFont open() throws IOException {
        try (InputStream in = Objects.requireNonNull(BundledBank.class.getResourceAsStream(FILE))) {
            // Its header gives its size, which saves gathering it in pieces and copying them.
            byte[] head = in.readNBytes(8);
            byte[] bytes = Arrays.copyOf(head, 8 + BankTables.littleEndian(head).getInt(4));
            in.readNBytes(bytes, 8, bytes.length - 8);
            return new SoundFont(BankBytes.of(bytes), CacheFolder.forSamples(), RETUNINGS);
        }
    }
}
