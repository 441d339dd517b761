package dev.colla.score.midi;

import dev.colla.score.read.InputFile;
import dev.colla.score.read.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the tracks of a MIDI file, also where their declared lengths are wrong or stray bytes lie between them. */
final class TrackChunks {
    private static final String TRACK = "MTrk";
    private static final String END_OF_TRACK = "\u00FF/\0";
    private static final int CHUNK_HEADER_BYTES = 8;

    /** Old Macintosh files start with a wrapper, and downloads sometimes with a tag or a web server's header. */
    private static final int LONGEST_WRAPPER_BYTES = 4096;

    /** A track's events lie from one index up to another. */
    record Chunk(int from, int to) {}

    private TrackChunks() {}

    /** Where the header chunk starts; -1 in anything but a MIDI file. */
    static int headerAt(byte[] bytes) {
        if (InputFile.has(bytes, 0, "RIFF") && InputFile.has(bytes, 8, "RMID")) {
            for (int at = 12; at < bytes.length; at += 2) {
                if (InputFile.has(bytes, at, "data") && InputFile.has(bytes, at + 8, "MThd")) {
                    return at + 8;
                }
            }
        }
        if (InputFile.has(bytes, 0, "MThd")) {
            return 0;
        }
        for (int at = 1; at <= LONGEST_WRAPPER_BYTES && !InputFile.has(bytes, 0, "PK"); at++) {
            if (InputFile.has(bytes, at, "MThd\0\0\0\6")) {
                return at;
            }
        }
        return -1;
    }

    /** The tracks from an index on. Those beyond the declared number count too, and anything else after them is padding. */
    static List<Chunk> find(byte[] bytes, int start, int declared, Set<String> warnings) {
        List<Chunk> chunks = new ArrayList<>();
        int at = start;
        while (chunks.size() < declared || InputFile.has(bytes, at, TRACK)) {
            int track = chunks.size() + 1;
            if (bytes.length - at < CHUNK_HEADER_BYTES) {
                throw ByteCursor.cutShort("track " + track + " is missing");
            }
            int from = at + CHUNK_HEADER_BYTES;
            long length = new ByteCursor(bytes, at + 4, from).fixed(4);
            if (InputFile.has(bytes, at, TRACK)) {
                Limits.check(track, Character.MAX_VALUE, "tracks");
                at = end(bytes, from, length, track, track >= declared, warnings);
                chunks.add(new Chunk(from, at));
            } else if (isChunkName(bytes, at) && length <= bytes.length - from) {
                at = from + (int) length;
            } else {
                at = InputFile.find(bytes, at, TRACK);
                warnings.add("Stray bytes between its tracks were passed over.");
            }
        }
        return chunks;
    }

    private static int end(byte[] bytes, int from, long length, int track, boolean last, Set<String> warnings) {
        int present = (int) Math.min(length, bytes.length - from);
        int end = from + present;
        if (present == length
                && (length == 0
                        || InputFile.has(bytes, end, TRACK)
                        || (InputFile.has(bytes, end - END_OF_TRACK.length(), END_OF_TRACK)
                                && (last || !swallowsTrack(bytes, from, end))))) {
            return end;
        }
        int marked = InputFile.find(bytes, from, END_OF_TRACK + TRACK);
        marked = marked == bytes.length ? bytes.length - END_OF_TRACK.length() : marked;
        if (marked >= from
                && InputFile.has(bytes, marked, END_OF_TRACK)
                && (present < length
                        || swallowsTrack(bytes, from, end)
                        || InputFile.find(bytes, from, END_OF_TRACK) == marked)) {
            warnings.add("A track's declared length is wrong, so it was read up to its end mark.");
            return marked + END_OF_TRACK.length();
        }
        // Only the last byte, the length of the end-of-track event, can be lost without losing music.
        if (present < length && !(present == length - 1 && InputFile.has(bytes, bytes.length - 2, "\u00FF/"))) {
            throw ByteCursor.cutShort("track " + track + " declares " + length + " bytes and has " + present);
        }
        return end;
    }

    private static boolean swallowsTrack(byte[] bytes, int from, int end) {
        for (int at = from; at < end - END_OF_TRACK.length(); at++) {
            if (bytes[at] == -1
                    && InputFile.has(bytes, at, END_OF_TRACK)
                    && InputFile.has(bytes, at + END_OF_TRACK.length(), TRACK)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isChunkName(byte[] bytes, int at) {
        for (int i = at; i < at + 4; i++) {
            if (bytes[i] < ' ') {
                return false;
            }
        }
        return true;
    }
}
