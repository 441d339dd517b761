package dev.colla.device.bank;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a small SoundFont by hand: one preset, one instrument and one sample. A zone is a list of 16-bit words. */
public final class MadeBank {
    private final List<int[][]> presetZones = new ArrayList<>();
    private final List<int[][]> instrumentZones = new ArrayList<>();
    private byte[] sample = sine();
    private boolean compressed;

    /** Adds a zone to the preset, as pairs of generator and amount, and then its modulators, five words each. */
    public MadeBank presetZone(int[] generators, int... modulators) {
        presetZones.add(new int[][] {generators, modulators});
        return this;
    }

    public MadeBank instrumentZone(int[] generators, int... modulators) {
        instrumentZones.add(new int[][] {generators, modulators});
        return this;
    }

    MadeBank compressed(byte[] ogg) {
        sample = ogg;
        compressed = true;
        return this;
    }

    public static int[] pairs(int... words) {
        return words;
    }

    /** A second of the A above middle C. */
    private static byte[] sine() {
        return words(IntStream.range(0, 44_100)
                .map(i -> (int) (20_000 * Math.sin(2 * Math.PI * 440 * i / 44_100)))
                .toArray());
    }

    public SoundFont open() throws IOException {
        return new SoundFont(BankBytes.of(bytes()), Optional.empty());
    }

    public byte[] bytes() {
        int end = compressed ? sample.length : sample.length / 2;
        byte[] header =
                join(new byte[20], words(0, 0, end, end >> 16, 0, 0, 44_100, 0, 44_100, 0, 69, 0, compressed ? 17 : 1));
        byte[] tables = join(
                chunk("phdr", new byte[38 + 24], words(presetZones.size()), new byte[12]),
                zones("p", presetZones),
                chunk("inst", new byte[22 + 20], words(instrumentZones.size())),
                zones("i", instrumentZones),
                chunk("shdr", header, new byte[46]));
        return chunk(
                "RIFF",
                text("sfbk"),
                chunk("LIST", text("INFO"), chunk("ifil", words(compressed ? 3 : 2, 1))),
                chunk("LIST", text("sdta"), chunk("smpl", sample)),
                chunk("LIST", text("pdta"), tables));
    }

    private static byte[] zones(String level, List<int[][]> zones) {
        byte[] bags = words(0, 0);
        byte[] generators = {};
        byte[] modulators = {};
        for (int[][] zone : zones) {
            generators = join(generators, words(zone[0]));
            modulators = join(modulators, words(zone[1]));
            bags = join(bags, words(generators.length / 4, modulators.length / 10));
        }
        return join(
                chunk(level + "bag", bags),
                chunk(level + "mod", modulators, new byte[10]),
                chunk(level + "gen", generators, new byte[4]));
    }

    private static byte[] chunk(String name, byte[]... parts) {
        byte[] body = join(parts);
        return join(text(name), words(body.length, body.length >> 16), body);
    }

    private static byte[] text(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    private static byte[] words(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.of(values).forEach(value -> bytes.putShort((short) value));
        return bytes.array();
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Stream.of(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }
}
