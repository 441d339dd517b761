package dev.colla.app.piece;

import dev.colla.app.takes.Takes;
import dev.colla.engine.Marks;
import dev.colla.engine.Piece;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Who plays what, and with whom: all that it takes to make a score ready for the engine. A take holds this in its
 * markers, so that it replays as it was heard.
 *
 * @param solo empty to work it out from the playing
 * @param learned the earlier takes whose timing is expected
 * @param partner a recording of the accompaniment
 */
public record PieceSetup(Score score, Optional<Solo> solo, List<StoredTake> learned, Optional<StoredTake> partner) {
    /** The word for a solo that is worked out from the playing. */
    public static final String AUTOMATIC = "auto";

    // Each is followed by a path from the folder of the take that has the marker.
    private static final String LEARNED_FROM = "learned from: ";
    private static final String PARTNER = "partner: ";

    /** A take with its file. */
    public record StoredTake(Path file, Take take) {
        public static StoredTake read(Path file) {
            return new StoredTake(file, Take.read(file));
        }
    }

    public static PieceSetup of(Score score) {
        return new PieceSetup(score, Optional.empty(), List.of(), Optional.empty());
    }

    /** The set-up that a take was recorded with, but for what the options give. What has gone is said. */
    public static PieceSetup recorded(Score score, StoredTake take, PieceRequest options, Consumer<String> say) {
        return recorded(score, take, options, PieceSetup::readOrdinary, say);
    }

    /** The same, with another way to read the takes that it names. */
    public static PieceSetup recorded(
            Score score,
            StoredTake take,
            PieceRequest options,
            Function<Path, StoredTake> reader,
            Consumer<String> say) {
        Optional<String> solo = options.solo() == null ? Marks.solo(take.take()) : Optional.empty();
        List<StoredTake> learned = options.learn().isEmpty() ? named(take, LEARNED_FROM, reader, say) : List.of();
        List<StoredTake> partner = options.partner() == null ? named(take, PARTNER, reader, say) : List.of();
        return new PieceSetup(
                        score,
                        solo.map(spec -> Solo.parseStored(score, spec)),
                        learned,
                        partner.stream().findFirst())
                .with(options, say);
    }

    /** A marker could name a pipe, which would never be read to its end. */
    private static StoredTake readOrdinary(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new CollaException(file + " is not a file");
        }
        return StoredTake.read(file);
    }

    private static List<StoredTake> named(
            StoredTake take, String prefix, Function<Path, StoredTake> reader, Consumer<String> say) {
        List<StoredTake> named = new ArrayList<>();
        for (Take.Mark mark : take.take().marks()) {
            if (mark.text().startsWith(prefix)) {
                String name = mark.text().substring(prefix.length());
                try {
                    named.add(reader.apply(
                            take.file().toAbsolutePath().resolveSibling(name).normalize()));
                } catch (CollaException | InvalidPathException gone) {
                    say.accept("this take was played with " + name
                            + ", which is gone or damaged, so the accompaniment will differ");
                }
            }
        }
        return named;
    }

    /** This with the solo, the further takes to learn from and the partner that the options give. */
    public PieceSetup with(PieceRequest options, Consumer<String> say) {
        List<StoredTake> all = new ArrayList<>(learned);
        options.learn().forEach(path -> read(path, all, say));
        String spec = options.solo();
        Path given = options.partner();
        return new PieceSetup(
                score,
                spec == null ? solo : parseSolo(score, spec),
                all,
                given == null ? partner : Optional.of(StoredTake.read(given)));
    }

    /** As {@link Solo#parse}, but empty for {@link #AUTOMATIC} unless that names a part. */
    public static Optional<Solo> parseSolo(Score score, String spec) {
        try {
            return Optional.of(Solo.parse(score, spec));
        } catch (CollaException noPart) {
            if (spec.equalsIgnoreCase(AUTOMATIC)) {
                return Optional.empty();
            }
            throw noPart;
        }
    }

    private static void read(Path path, List<StoredTake> takes, Consumer<String> say) {
        if (!Files.isDirectory(path)) {
            takes.add(StoredTake.read(path));
            return;
        }
        for (Path file : Scores.filesIn(path)) {
            try {
                if (Takes.isMidi(file)) {
                    takes.add(StoredTake.read(file));
                }
            } catch (CollaException unreadable) {
                say.accept("passed over: " + unreadable.getMessage());
            }
        }
    }

    public PieceSetup withSolo(Optional<Solo> other) {
        return new PieceSetup(score, other, learned, partner);
    }

    PieceSetup withLearned(List<StoredTake> others) {
        return new PieceSetup(score, solo, others, partner);
    }

    public PieceSetup withPartner(Optional<StoredTake> other) {
        return new PieceSetup(score, solo, learned, other);
    }

    /** Makes the piece, and says what came of the earlier takes and the partner. */
    public Piece prepare(Consumer<String> say) {
        Piece piece = solo.isPresent() ? Piece.of(score, solo.get()) : Piece.of(score);
        if (!learned.isEmpty()) {
            piece = piece.learning(learned.stream().map(StoredTake::take).toList());
            say.accept(
                    piece.rehearsed()
                            ? "learned from " + learned.size() + (learned.size() == 1 ? " take" : " takes")
                            : "nothing of your part in this piece was found in the takes to learn from");
        }
        if (partner.isPresent()) {
            piece = piece.withPartner(partner.get().take());
            String name = Takes.name(partner.get().file());
            say.accept(
                    piece.hasPartner()
                            ? "the accompaniment is played as in " + name
                            : "nothing of the accompaniment was found in " + name + ", so it is played as written");
        }
        return piece;
    }

    /** The markers by which {@link #recorded} finds the other takes again from a new one. */
    public List<String> markers(Path take) {
        List<String> markers = new ArrayList<>();
        learned.forEach(other -> markers.add(LEARNED_FROM + wayTo(other.file(), take)));
        partner.ifPresent(other -> markers.add(PARTNER + wayTo(other.file(), take)));
        return markers;
    }

    /** Relative where it can be, so that takes can be moved together and tell nothing of the folders above them. */
    private static String wayTo(Path file, Path take) {
        Path to = real(file);
        Path from = real(take).resolveSibling("");
        Path way = Objects.equals(to.getRoot(), from.getRoot()) ? from.relativize(to) : to;
        return way.toString().replace(File.separatorChar, '/');
    }

    private static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException gone) {
            return file.toAbsolutePath().normalize();
        }
    }
}
