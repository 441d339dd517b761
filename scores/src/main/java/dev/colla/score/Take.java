package dev.colla.score;

import dev.colla.midi.Messages;
import dev.colla.score.midi.TakeFile;
import dev.colla.score.read.InputFile;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Something that was played: an immutable list of MIDI channel messages in time order. It may be empty. */
public final class Take {
    /** The time step of a written take. Times that are multiples of it are read back exactly. */
    public static final long TICK_NANOS = 50_000;

    /**
     * A marker among the messages.
     *
     * @param nanos its time
     * @param index how many messages come before it
     * @param text its text, exactly as stored
     */
    public record Mark(long nanos, int index, String text) {}

    private final long[] times;
    private final int[] messages;
    private final List<Mark> marks;

    private Take(long[] times, int[] messages, List<Mark> marks) {
        this.times = times;
        this.messages = messages;
        this.marks = List.copyOf(marks);
    }

    /**
     * Reads a Standard MIDI File. Messages at one tick keep their track and file order.
     *
     * @throws CollaException if it is missing, damaged or over a limit
     */
    public static Take read(Path file) {
        return read(file.toString(), InputFile.bytes(file));
    }

    /** As {@link #read(Path)}, from a file's bytes; the name is for messages. */
    public static Take read(String fileName, byte[] bytes) {
        try {
            InputFile.checkSize(bytes.length);
            return TakeFile.read(bytes);
        } catch (CollaException refusal) {
            throw InputFile.named(fileName, refusal);
        }
    }

    /** Starts an empty take. */
    public static Builder builder() {
        return new Builder();
    }

    /** The number of messages. */
    public int size() {
        return times.length;
    }

    /** A message's time from the start of the take. */
    public long nanos(int index) {
        return times[index];
    }

    /** A message's status byte with its channel, 0x80 to 0xEF. */
    public int status(int index) {
        return messages[index] >> 16;
    }

    /** A message's first data byte: the pitch of a note. */
    public int data1(int index) {
        return (messages[index] >> 8) & 0x7F;
    }

    /** A message's second data byte, or 0 if it has none: the velocity of a note. */
    public int data2(int index) {
        return messages[index] & 0x7F;
    }

    /** Whether a message strikes a note. A note-on of velocity 0 is a release. */
    public boolean isNoteOn(int index) {
        return Messages.isStrike(status(index), data2(index));
    }

    /** The time of the last message or mark; 0 in an empty take. */
    public long lengthNanos() {
        long lastMark = marks.isEmpty() ? 0 : marks.get(marks.size() - 1).nanos();
        return Math.max(lastMark, times.length == 0 ? 0 : times[times.length - 1]);
    }

    /** The markers, in time order. */
    public List<Mark> marks() {
        return marks;
    }

    /** The take as a format 0 Standard MIDI File, with times rounded to {@link #TICK_NANOS}. */
    public byte[] toBytes() {
        return TakeFile.write(this);
    }

    /**
     * Writes {@link #toBytes()} to a file, replacing what is there.
     *
     * @throws CollaException if it cannot be written
     */
    public void write(Path file) {
        try {
            Files.write(file, toBytes());
        } catch (NoSuchFileException missing) {
            throw new CollaException("cannot write " + file + ": its folder does not exist; create it", missing);
        } catch (AccessDeniedException denied) {
            throw new CollaException("cannot write " + file + ": permission is denied; choose another path", denied);
        } catch (IOException failure) {
            throw new CollaException(
                    "cannot write " + file + " (" + failure.getMessage() + "); choose another path", failure);
        }
    }

    /** Collects messages and marks in any order; those at one time keep the order given. For one thread. */
    public static final class Builder {
        private long[] times = new long[256];
        /** As in a take; or the complement of an index into {@link #texts}. */
        private int[] entries = new int[256];

        private final List<String> texts = new ArrayList<>();
        private int size;
        private boolean inOrder = true;

        private Builder() {}

        /**
         * Adds a channel message.
         *
         * @throws IllegalArgumentException if the time is negative or the bytes are not a channel message
         */
        public Builder add(long nanos, int status, int data1, int data2) {
            if (!Messages.isChannelMessage(status, data1, data2)) {
                throw new IllegalArgumentException("not a channel message: " + status + " " + data1 + " " + data2);
            }
            append(nanos, (status << 16) | (data1 << 8) | (Messages.hasTwoDataBytes(status) ? data2 : 0));
            return this;
        }

        /**
         * Adds a marker.
         *
         * @throws IllegalArgumentException if the time is negative
         */
        public Builder mark(long nanos, String text) {
            append(nanos, ~texts.size());
            texts.add(text);
            return this;
        }

        /** The take so far. The builder can go on. */
        public Take build() {
            Integer[] order = new Integer[inOrder ? 0 : size];
            Arrays.setAll(order, i -> i);
            Arrays.sort(order, Comparator.comparingLong(i -> times[i]));
            long[] sortedTimes = new long[size - texts.size()];
            int[] messages = new int[sortedTimes.length];
            List<Mark> marks = new ArrayList<>();
            for (int i = 0, count = 0; i < size; i++) {
                int at = inOrder ? i : order[i];
                if (entries[at] < 0) {
                    marks.add(new Mark(times[at], count, texts.get(~entries[at])));
                } else {
                    sortedTimes[count] = times[at];
                    messages[count++] = entries[at];
                }
            }
            return new Take(sortedTimes, messages, marks);
        }

        private void append(long nanos, int entry) {
            if (nanos < 0) {
                throw new IllegalArgumentException("a time before the start of the take: " + nanos);
            }
            if (size == times.length) {
                times = Arrays.copyOf(times, size * 3 / 2);
                entries = Arrays.copyOf(entries, times.length);
            }
            inOrder &= size == 0 || times[size - 1] <= nanos;
            times[size] = nanos;
            entries[size++] = entry;
        }
    }
}
