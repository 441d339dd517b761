package dev.colla.device.take;

import dev.colla.device.common.Threads;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One try at having a take in one place. Its methods wait for the disk, and are called one at a time. */
final class TakeCopy {
    private final DiskFile.Place place;
    private final Function<Path, List<String>> heading;
    private volatile @Nullable DiskFile file;
    private @Nullable GrowingTrack track;
    private boolean hasEvents;

    /** {@code heading} gives the markers with which a file of that path begins. */
    TakeCopy(DiskFile.Place place, Function<Path, List<String>> heading) {
        this.place = place;
        this.heading = heading;
    }

    /** The file, once there is one. Any thread may ask. */
    Optional<Path> path() {
        return Optional.ofNullable(file).map(DiskFile::path);
    }

    /**
     * Adds events. A failure closes the file, and removes it if it has none.
     *
     * @param anew whether they replace those that it has
     * @param last whether to close the file
     */
    Path write(byte[] events, boolean anew, boolean last) throws IOException {
        DiskFile open = file == null ? place.create() : file;
        file = open;
        try {
            TrackEvents all = new TrackEvents();
            if (track == null || anew) {
                hasEvents = false;
                track = new GrowingTrack(open.channel().truncate(0));
                heading.apply(open.path()).forEach(marker -> all.mark(0, marker));
            }
            all.writeBytes(events);
            if (all.size() > 0) {
                track.append(all.toByteArray());
            }
            hasEvents = true;
            if (!open.isInPlace()) {
                throw new IOException("the file or its folder has gone");
            }
            if (last) {
                track.close();
            }
            return open.path();
        } catch (IOException | RuntimeException failure) {
            close(!hasEvents);
            throw failure;
        }
    }

    void close(boolean delete) {
        DiskFile open = file;
        if (open != null) {
            Threads.closeQuietly(open.channel());
            if (delete && open.isInPlace()) {
                open.delete();
            }
        }
    }
}
