package dev.colla.score.midi;

import dev.colla.midi.Messages;
import dev.colla.score.CollaException;
import dev.colla.score.read.InputFile;
import dev.colla.score.read.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The events of a Standard MIDI File in time order. Events at one tick keep their track and file order. */
public final class MidiFile {
    static final int TEXT = 0x01;
    static final int TRACK_NAME = 0x03;
    static final int INSTRUMENT_NAME = 0x04;
    static final int MARKER = 0x06;
    static final int END_OF_TRACK = 0x2F;
    static final int TEMPO = 0x51;
    static final int METER = 0x58;
    static final int KEY = 0x59;
    /** The two system exclusive messages that say where the drums are, kept as if they were meta events. */
    static final int XG_ON = 0x100;

    static final int GS_RHYTHM_PART = 0x101;
    static final int DEFAULT_MICROS_PER_QUARTER = 500_000;

    /** A sort key is a tick above an event's index in file order. */
    private static final int INDEX_BITS = 22;

    private static final long LAST_TICK = (1L << (63 - INDEX_BITS)) - 1;

    private static final int LONGEST_NAME_BYTES = 4096;

    /** A meta event, whose data stays in the file's bytes. */
    record Meta(int type, int from, int length) {}

    private final byte[] bytes;
    private final List<Meta> metas = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final MetaTexts texts;
    /** The first data byte over 127 in the track that is being read. */
    private @Nullable ByteCursor oddByte;

    private long[] keys = new long[1024];
    /** Status, data 1 and data 2 from high to low; or the complement of an index into {@link #metas}. */
    private int[] messages = new int[1024];

    private char[] tracks = new char[1024];
    private long[] endTicks = new long[0];
    private int size;
    private int division;

    private MidiFile(byte[] bytes) {
        this.bytes = bytes;
        texts = new MetaTexts(bytes);
    }

    /** Whether the bytes are a MIDI file, bare or wrapped. */
    public static boolean recognises(byte[] bytes) {
        return TrackChunks.headerAt(bytes) >= 0;
    }

    static MidiFile parse(byte[] bytes) {
        int header = TrackChunks.headerAt(bytes);
        if (header < 0) {
            throw new CollaException(
                    (bytes.length == 0 ? "it is empty" : "it is not a MIDI file") + "; choose a Standard MIDI File");
        }
        MidiFile file = new MidiFile(bytes);
        file.readChunks(new ByteCursor(bytes, header + 4, bytes.length));
        Arrays.sort(file.keys, 0, file.size);
        return file;
    }

    private void readChunks(ByteCursor in) {
        long headerSize = in.fixed(4);
        int format = (int) in.fixed(2);
        int declared = (int) in.fixed(2);
        division = (int) in.fixed(2);
        if (headerSize < 6 || format > 2 || division == 0 || (isSmpte() && (division & 0xFF) == 0)) {
            throw in.damaged("its header is invalid");
        }
        in.skip(headerSize - 6);
        List<TrackChunks.Chunk> chunks = TrackChunks.find(bytes, in.position(), declared, warnings);
        endTicks = new long[chunks.size()];
        for (int track = 0; track < endTicks.length; track++) {
            // The tracks of format 2 are patterns that play one after another.
            long start = format == 2 && track > 0 ? endTicks[track - 1] : 0;
            try {
                endTicks[track] = readTrack(
                        new ByteCursor(
                                bytes,
                                chunks.get(track).from(),
                                chunks.get(track).to()),
                        track,
                        start);
            } catch (CollaException fault) {
                throw oddByte == null ? fault : incomplete(oddByte);
            }
        }
    }

    private long readTrack(ByteCursor in, int track, long startTick) {
        long tick = startTick;
        int running = 0;
        oddByte = null;
        while (in.remaining() > 0) {
            tick += in.variable();
            if (tick > LAST_TICK) {
                throw in.damaged("its times are absurdly long");
            }
            int status = in.peek() > 0x7F ? in.next() : running;
            if (status == 0) {
                throw in.damaged("a message has no status byte");
            } else if (status < Messages.SYSTEM) {
                running = status;
                int data1 = in.next();
                int data2 = Messages.hasTwoDataBytes(status) ? in.next() : 0;
                if ((data1 | data2) > 0x7F) {
                    oddByte = oddByte == null ? new ByteCursor(bytes, in.position() - 1, bytes.length) : oddByte;
                    warnings.add(mending(status, data1));
                }
                if (data1 <= 0x7F || Messages.command(status) == Messages.BEND) {
                    add(tick, track, (status << 16) | (Math.min(data1, 0x7F) << 8) | Math.min(data2, 0x7F));
                }
            } else if (status == 0xFF) {
                int type = in.next();
                if (type != END_OF_TRACK) {
                    readMeta(in, type, tick, track);
                } else if (endsHere(in)) {
                    oddByte = in.remaining() <= 1 ? null : oddByte;
                    break;
                }
            } else if (status == 0xF0 || status == 0xF7) {
                readExclusive(in, tick, track);
            } else {
                // System messages do not belong in a file, but recorders let them in.
                in.skip(status == 0xF2 ? 2 : status == 0xF1 || status == 0xF3 ? 1 : 0);
            }
        }
        if (oddByte != null) {
            throw incomplete(oddByte);
        }
        return tick;
    }

    /** One wrong value is harmless. A byte that is missing puts all the rest out of step, and the track then misses its end. */
    private static CollaException incomplete(ByteCursor at) {
        return at.damaged("a message is incomplete");
    }

    /** What is done about a message with a data byte over 127. */
    private static String mending(int status, int data1) {
        if (data1 <= 0x7F || Messages.command(status) == Messages.BEND) {
            return "A velocity or other value over 127 was taken as 127.";
        }
        return Messages.isKey(status)
                ? "A note above the highest key of MIDI was left out."
                : "A program or controller with a number over 127 was ignored.";
    }

    /** An end-of-track event ends the track, unless more events follow it up to a second one. */
    private boolean endsHere(ByteCursor in) {
        if (in.remaining() < 5 || !InputFile.has(bytes, in.position() + in.remaining() - 3, "\u00FF/\0")) {
            return true;
        }
        in.skip(in.variable());
        return false;
    }

    private void readMeta(ByteCursor in, int type, long tick, int track) {
        int length = in.variable();
        int from = in.position();
        in.skip(length);
        if (type >= TEXT && type <= MARKER) {
            texts.add(from, length);
        }
        boolean wanted = switch (type) {
            case TEXT, TRACK_NAME, INSTRUMENT_NAME -> tick == 0;
            case MARKER -> true;
            case TEMPO -> length >= 3 && (bytes[from] | bytes[from + 1] | bytes[from + 2]) != 0;
            case METER -> length >= 2 && bytes[from] != 0 && (bytes[from + 1] & 0xFF) <= 7;
            case KEY -> length >= 1;
            default -> false;
        };
        if (wanted) {
            add(tick, track, new Meta(type, from, length));
        }
    }

    private void readExclusive(ByteCursor in, long tick, int track) {
        int length = in.variable();
        int from = in.position();
        in.skip(length);
        if (length == 8 && bytes[from] == 0x43 && InputFile.has(bytes, from + 2, "\114\0\0\176")) {
            add(tick, track, new Meta(XG_ON, from, length));
        } else if (length == 10
                && InputFile.has(bytes, from + 2, "\102\022\100")
                && bytes[from + 5] >> 4 == 1
                && bytes[from + 6] == 0x15) {
            add(tick, track, new Meta(GS_RHYTHM_PART, from + 5, 3));
        }
    }

    private void add(long tick, int track, Meta meta) {
        Limits.check(metas.size() + 1, Limits.MIDI_MARKS, "tempo changes and markers");
        metas.add(meta);
        add(tick, track, ~(metas.size() - 1));
    }

    private void add(long tick, int track, int message) {
        Limits.check(size + 1 - metas.size(), Limits.MIDI_MESSAGES, "MIDI messages");
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, size * 3 / 2);
            messages = Arrays.copyOf(messages, keys.length);
            tracks = Arrays.copyOf(tracks, keys.length);
        }
        keys[size] = (tick << INDEX_BITS) | size;
        messages[size] = message;
        tracks[size++] = (char) track;
    }

    /** Whether ticks count real time, so that tempo events do not move them. */
    boolean isSmpte() {
        return division > 0x7FFF;
    }

    /** The length of a quarter note at a tempo, which matters only in SMPTE time. */
    double ticksPerQuarter(int microsPerQuarter) {
        if (!isSmpte()) {
            return division;
        }
        int frames = 256 - (division >> 8);
        return (frames == 29 ? 30_000 / 1001.0 : frames) * (division & 0xFF) * microsPerQuarter / 1e6;
    }

    int size() {
        return size;
    }

    long tick(int event) {
        return keys[event] >> INDEX_BITS;
    }

    int track(int event) {
        return tracks[index(event)];
    }

    long endTick(int track) {
        return endTicks[track];
    }

    boolean isMeta(int event) {
        return messages[index(event)] < 0;
    }

    int status(int event) {
        return messages[index(event)] >> 16;
    }

    int data1(int event) {
        return (messages[index(event)] >> 8) & 0x7F;
    }

    int data2(int event) {
        return messages[index(event)] & 0x7F;
    }

    Meta meta(int event) {
        return metas.get(~messages[index(event)]);
    }

    /** The number in a meta event's first bytes. */
    int number(Meta meta, int byteCount) {
        return (int) new ByteCursor(bytes, meta.from, meta.from + meta.length).fixed(byteCount);
    }

    String text(Meta meta) {
        return texts.decode(meta.from, meta.type == MARKER ? meta.length : Math.min(meta.length, LONGEST_NAME_BYTES));
    }

    /** What was wrong with the file and was put right. */
    List<String> warnings() {
        return List.copyOf(warnings);
    }

    private int index(int event) {
        return (int) keys[event] & ((1 << INDEX_BITS) - 1);
    }
}
