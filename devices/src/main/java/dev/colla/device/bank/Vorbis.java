package dev.colla.device.bank;

import com.jcraft.jogg.Packet;
import com.jcraft.jogg.Page;
import com.jcraft.jogg.StreamState;
import com.jcraft.jogg.SyncState;
import com.jcraft.jorbis.Block;
import com.jcraft.jorbis.Comment;
import com.jcraft.jorbis.DspState;
import com.jcraft.jorbis.Info;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Decodes the Ogg Vorbis stream of one compressed sample, with JOrbis. */
final class Vorbis {
    private static final int HEADER_PACKETS = 3;
    private static final int PAGE_HEADER_BYTES = 27;

    private Vorbis() {}

    /** How many frames a stream holds, which its last page says. */
    static int frames(byte[] ogg) throws IOException {
        ByteBuffer bytes = BankTables.littleEndian(ogg);
        long frames = -1;
        for (int at = 0; at + PAGE_HEADER_BYTES <= ogg.length && bytes.getInt(at) == 0x5367674F; ) { // "OggS"
            frames = Math.max(frames, bytes.getLong(at + 6));
            int table = at + PAGE_HEADER_BYTES;
            at = table + Byte.toUnsignedInt(ogg[table - 1]);
            for (int segment = table, end = Math.min(at, ogg.length); segment < end; segment++) {
                at += Byte.toUnsignedInt(ogg[segment]);
            }
        }
        if (frames <= 0 || frames > SampleStore.MOST_BYTES / 2) {
            throw new IOException("a compressed sample is damaged, too long, or not Ogg Vorbis");
        }
        return (int) frames;
    }

    /** The first channel, as 16-bit little-endian frames. */
    static byte[] decode(byte[] ogg) throws IOException {
        byte[] sound = new byte[2 * frames(ogg)];
        try {
            decode(ogg, sound);
        } catch (RuntimeException garbled) {
            throw new IOException("a compressed sample is damaged", garbled);
        }
        return sound;
    }

    private static void decode(byte[] ogg, byte[] sound) throws IOException {
        SyncState sync = new SyncState();
        int start = sync.buffer(ogg.length);
        System.arraycopy(ogg, 0, sync.data, start, ogg.length);
        sync.wrote(ogg.length);
        StreamState stream = new StreamState();
        Page page = new Page();
        Packet packet = new Packet();
        Info info = new Info();
        Comment comment = new Comment();
        DspState decoder = new DspState();
        Block block = new Block(decoder);
        info.init();
        comment.init();
        int packets = 0;
        int written = 0;
        boolean ended = false;
        for (boolean first = true; !ended && sync.pageout(page) == 1; first = false) {
            if (first) {
                stream.init(page.serialno());
            }
            stream.pagein(page);
            ended = page.eos() != 0;
            while (stream.packetout(packet) == 1) {
                if (++packets > HEADER_PACKETS) {
                    if (block.synthesis(packet) == 0) {
                        decoder.synthesis_blockin(block);
                    }
                    written = drain(decoder, info.channels, sound, written);
                } else if (info.synthesis_headerin(comment, packet) < 0) {
                    throw new IOException("a compressed sample is not Ogg Vorbis");
                } else if (packets == HEADER_PACKETS) {
                    decoder.synthesis_init(info);
                    block.init(decoder);
                }
            }
        }
        if (!ended) {
            throw new IOException("a compressed sample is damaged");
        }
    }

    /** Writes what has been decoded from an offset on, and returns the next offset. */
    private static int drain(DspState decoder, int channels, byte[] to, int offset) {
        int at = offset;
        float[][][] decoded = new float[1][][];
        int[] starts = new int[channels];
        for (int count; (count = decoder.synthesis_pcmout(decoded, starts)) > 0; decoder.synthesis_read(count)) {
            float[] from = decoded[0][0];
            for (int i = starts[0]; i < starts[0] + count && at < to.length; i++) {
                int value = Math.max(-32_768, Math.min(32_767, (int) (from[i] * 32_767)));
                to[at++] = (byte) value;
                to[at++] = (byte) (value >> 8);
            }
        }
        return at;
    }
}
