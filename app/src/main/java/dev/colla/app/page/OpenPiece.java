package dev.colla.app.page;

import dev.colla.app.settings.DataFolder;
import dev.colla.app.settings.DeviceChoices;
import dev.colla.app.settings.PieceChoices;
import dev.colla.app.takes.Takes;
import dev.colla.engine.Control;
import dev.colla.engine.Marks;
import dev.colla.engine.Piece;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * The piece on the stand, with what has been chosen for it. Its sheet, its takes and {@link #asRecorded} are for any
 * thread, and the rest is for the stand's.
 */
final class OpenPiece {
    final ScoreFile sheet;
    final Takes takes;
    final KeptControls settings = new KeptControls();

    private final SortedSet<String> learn = new TreeSet<>();
    private volatile List<Take> givenTakes = List.of();
    private Piece piece;

    OpenPiece(ScoreFile sheet, Optional<PieceChoices> remembered, DataFolder data, Consumer<String> say) {
        this.sheet = sheet;
        Score score = sheet.score();
        String folder = remembered
                .map(PieceChoices::takes)
                .filter(name -> name.matches("[\\w-]+"))
                .orElse(DataFolder.stem(score.title()) + "-" + sheet.fingerprint());
        takes = new Takes(data.takes().resolve(folder));
        piece = Piece.of(
                score,
                remembered.flatMap(choices -> solo(score, choices.solo())).orElseGet(() -> Solo.choose(score)));
        remembered.ifPresent(choices -> {
            settings.restore(choices.controls(), score);
            learn.addAll(choices.learn());
        });
        relearn(say);
    }

    /** A stored solo, unless the score has been edited so that it no longer has those notes. */
    private static Optional<Solo> solo(Score score, String spec) {
        try {
            return spec.isEmpty() ? Optional.empty() : Optional.of(Solo.parse(score, spec));
        } catch (CollaException gone) {
            return Optional.empty();
        }
    }

    Piece piece() {
        return piece;
    }

    List<String> learnedFrom() {
        return List.copyOf(learn);
    }

    void chooseSolo(String spec, Consumer<String> say) {
        piece = Piece.of(sheet.score(), Solo.parse(sheet.score(), spec));
        relearn(say);
    }

    void learnFrom(String name, boolean on, Consumer<String> say) {
        if (on) {
            Take.read(takes.file(name));
            learn.add(name);
        } else {
            learn.remove(name);
        }
        relearn(say);
    }

    /**
     * Takes up the command line, and returns its controls. Its solo and controls count only the first time that a piece
     * is opened; after that, the page's do.
     */
    List<Control> obey(SessionOptions launch, boolean first, Consumer<String> say) {
        if (first && !launch.solo().isEmpty()) {
            chooseSolo(launch.solo(), say);
        }
        if (!launch.learn().isEmpty()) {
            learnFrom(launch.learn(), say);
        }
        List<Control> given = first ? launch.controls().apply(sheet.score()) : List.of();
        given.forEach(settings::apply);
        return given;
    }

    private void learnFrom(List<Path> paths, Consumer<String> say) {
        List<Take> given = new ArrayList<>();
        for (Path path : paths) {
            if (Files.isDirectory(path)) {
                for (Path file :
                        Scores.filesIn(path).stream().filter(Takes::isMidi).toList()) {
                    try {
                        given.add(Take.read(file));
                    } catch (CollaException unreadable) {
                        say.accept("passed over: " + unreadable.getMessage());
                    }
                }
            } else {
                given.add(Take.read(path));
            }
        }
        givenTakes = List.copyOf(given);
        relearn(say);
    }

    private void relearn(Consumer<String> say) {
        List<Take> earlier = new ArrayList<>(givenTakes);
        for (String name : learnedFrom()) {
            try {
                earlier.add(Take.read(takes.file(name)));
            } catch (CollaException gone) {
                learn.remove(name);
                say.accept("no longer learning from " + name + ", which is gone or damaged");
            }
        }
        if (!earlier.isEmpty() || piece.rehearsed()) {
            piece = piece.learning(earlier);
        }
        if (!earlier.isEmpty() && !piece.rehearsed()) {
            say.accept("the takes to learn from have too little of your part in this piece; choose a longer one");
        }
    }

    /** The piece as it was set up when a take was recorded. */
    Piece asRecorded(Take take) {
        Score score = sheet.score();
        Piece then = Piece.of(
                score, Marks.solo(take).flatMap(spec -> solo(score, spec)).orElseGet(() -> Solo.choose(score)));
        List<Take> earlier = new ArrayList<>(givenTakes);
        earlier.addAll(takes.learnedBy(take));
        return earlier.isEmpty() ? then : then.learning(earlier);
    }

    PieceChoices choices(DeviceChoices devices) {
        return new PieceChoices(
                sheet.path(),
                Takes.name(takes.folder()),
                piece.solo().spec(),
                devices,
                settings.lasting(),
                learnedFrom());
    }
}
