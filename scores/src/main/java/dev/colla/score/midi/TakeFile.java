package dev.colla.score.midi;

import dev.colla.midi.Messages;
import dev.colla.score.CollaException;
import dev.colla.score.Take;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Takes to and from Standard MIDI Files. */
public final class TakeFile {
    private static final short TICKS_PER_QUARTER = 9600;
    /** 480,000 microseconds a quarter. */
    private static final byte[] TEMPO = {0x07, 0x53, 0x00};

    private static final int LONGEST_DELTA = 0x0FFF_FFFF;
    private static final double LONGEST_NANOS = 366 * 86_400e9;

    private final ByteArrayOutputStream track = new ByteArrayOutputStream();
    private long tick;

    private TakeFile() {}

    /** Every channel message and marker of a file, at its time. */
    public static Take read(byte[] bytes) {
        MidiFile file = MidiFile.parse(bytes);
        Take.Builder take = Take.builder();
        long tempoTick = 0;
        double tempoNanos = 0;
        double nanosPerTick = nanosPerTick(file, MidiFile.DEFAULT_MICROS_PER_QUARTER);
        for (int i = 0; i < file.size(); i++) {
            double nanos = tempoNanos + (file.tick(i) - tempoTick) * nanosPerTick;
            if (nanos > LONGEST_NANOS) {
                throw new CollaException("it lasts more than a year, so its times are damaged; export it again");
            }
            if (!file.isMeta(i)) {
                take.add(Math.round(nanos), file.status(i), file.data1(i), file.data2(i));
            } else if (file.meta(i).type() == MidiFile.MARKER) {
                take.mark(Math.round(nanos), file.text(file.meta(i)));
            } else if (file.meta(i).type() == MidiFile.TEMPO) {
                tempoTick = file.tick(i);
                tempoNanos = nanos;
                nanosPerTick = nanosPerTick(file, file.number(file.meta(i), 3));
            }
        }
        return take.build();
    }

    private static double nanosPerTick(MidiFile file, int microsPerQuarter) {
        return microsPerQuarter * 1000.0 / file.ticksPerQuarter(microsPerQuarter);
    }

    /** A format 0 file. */
    public static byte[] write(Take take) {
        TakeFile out = new TakeFile();
        out.meta(0, MidiFile.TEMPO, TEMPO);
        List<Take.Mark> marks = take.marks();
        for (int i = 0, m = 0; i <= take.size(); i++) {
            for (; m < marks.size() && marks.get(m).index() == i; m++) {
                Take.Mark mark = marks.get(m);
                out.meta(mark.nanos(), MidiFile.MARKER, mark.text().getBytes(StandardCharsets.UTF_8));
            }
            if (i < take.size()) {
                out.message(take.nanos(i), take.status(i), take.data1(i), take.data2(i));
            }
        }
        out.meta(take.lengthNanos(), MidiFile.END_OF_TRACK, new byte[0]);
        return ByteBuffer.allocate(22 + out.track.size())
                .put("MThd".getBytes(StandardCharsets.US_ASCII))
                .putInt(6)
                .putShort((short) 0)
                .putShort((short) 1)
                .putShort(TICKS_PER_QUARTER)
                .put("MTrk".getBytes(StandardCharsets.US_ASCII))
                .putInt(out.track.size())
                .put(out.track.toByteArray())
                .array();
    }

    private void message(long nanos, int status, int data1, int data2) {
        advanceTo(nanos);
        track.write(status);
        track.write(data1);
        if (Messages.hasTwoDataBytes(status)) {
            track.write(data2);
        }
    }

    private void meta(long nanos, int type, byte[] data) {
        advanceTo(nanos);
        track.write(0xFF);
        track.write(type);
        variable(data.length);
        track.writeBytes(data);
    }

    private void advanceTo(long nanos) {
        long target = (nanos + Take.TICK_NANOS / 2) / Take.TICK_NANOS;
        // A silence of more than about four hours does not fit one delta, so empty text events bridge it.
        while (target - tick > LONGEST_DELTA) {
            meta((tick + LONGEST_DELTA) * Take.TICK_NANOS, MidiFile.TEXT, new byte[0]);
        }
        variable((int) (target - tick));
        tick = target;
    }

    private void variable(int value) {
        for (int shift = 21; shift > 0; shift -= 7) {
            if (value >> shift != 0) {
                track.write((value >> shift) | 0x80);
            }
        }
        track.write(value & 0x7F);
    }
}
