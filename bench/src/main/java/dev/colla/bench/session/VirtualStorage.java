package dev.colla.bench.session;

import dev.colla.analysis.find.Library;
import dev.colla.analysis.find.Progress;
import dev.colla.app.piece.PieceSetup.StoredTake;
import dev.colla.app.piece.ScoreFile;
import dev.colla.app.settings.PieceChoices;
import dev.colla.app.storage.Storage;
import dev.colla.app.takes.Takes;
import dev.colla.device.take.DiskFile;
import dev.colla.score.CollaException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Scores that may be slow to read or unreadable, and takes on three disks: their own, and two to fall back on. */
final class VirtualStorage implements Storage {
    private static final Path ROOT = Path.of("/simulated").toAbsolutePath();

    /** A take that the session has said is saved, with what its engine did. */
    record Kept(StoredTake take, ScoreFile score, EngineLog log) {}

    private record Made(VirtualDisk.VirtualFile file, ScoreFile score, EngineLog log) {}

    final List<VirtualDisk> disks = new ArrayList<>();
    final List<Kept> kept = new ArrayList<>();
    private final Map<Path, Made> made = new HashMap<>();
    private final Map<String, PieceChoices> choices = new HashMap<>();
    private final VirtualScheduler time;
    private final SplittableRandom random;
    private final Repertoire repertoire;
    private EngineLog nextLog = new EngineLog();
    private boolean unsaved;

    VirtualStorage(VirtualScheduler time, SplittableRandom random, Repertoire repertoire) {
        this.time = time;
        this.random = random;
        this.repertoire = repertoire;
        for (int i = 0; i < 3; i++) {
            disks.add(new VirtualDisk(time, random));
        }
    }

    /** The log for the engine that is being prepared, whose take has just been given its places if it has one. */
    EngineLog takeLog() {
        EngineLog log = nextLog;
        nextLog = new EngineLog();
        return log;
    }

    @Override
    public ScoreFile read(Path score) {
        time.block(random.nextInt(4) == 0 ? random.nextLong(30 * VirtualScheduler.SECONDS) : time.lag());
        if (random.nextInt(8) == 0) {
            throw new CollaException(score.getFileName() + " is damaged");
        }
        return repertoire.at(score);
    }

    @Override
    public Library library(Path folder, Consumer<String> passedOver, Progress progress) {
        time.block(random.nextLong(VirtualScheduler.SECONDS));
        return repertoire.library;
    }

    @Override
    public Optional<Takes> takes(ScoreFile score) {
        return Optional.of(new Takes(ROOT.resolve(Integer.toString(
                repertoire.scores.indexOf(repertoire.at(score.path().orElseThrow()))))));
    }

    @Override
    public List<DiskFile.Place> places(@Nullable Takes takes) {
        Path own = Objects.requireNonNull(takes).folder();
        ScoreFile score = repertoire.scores.get(Integer.parseInt(Takes.name(own)));
        EngineLog log = nextLog;
        return disks.stream()
                .<DiskFile.Place>map(disk -> () -> {
                    Path folder = disk.equals(disks.get(0)) ? own : ROOT.resolve("rescued");
                    VirtualDisk.VirtualFile file = disk.create(folder.resolve(made.size() + ".mid"));
                    made.put(file.path(), new Made(file, score, log));
                    return file;
                })
                .toList();
    }

    @Override
    public void kept(Path take) {
        Made saved = Objects.requireNonNull(made.get(take));
        Broken.unless(
                !saved.file.writtenInVain && saved.file.safeAt <= time.nanoTime() && !saved.file.isOpen(),
                take + " is said to be saved, and is not");
        kept.add(new Kept(new StoredTake(take, saved.file.read()), saved.score, saved.log));
    }

    @Override
    public StoredTake take(Path file) {
        disks.get(0).access();
        Made found = made.get(file);
        if (found == null || found.file.gone || found.file.isOpen()) {
            throw new CollaException("there is no take at " + file);
        }
        return new StoredTake(file, found.file.read());
    }

    @Override
    public StoredTake take(@Nullable Takes takes, String name) {
        return take(Objects.requireNonNull(takes).folder().resolve(name));
    }

    /** A take as it was, even if its folder has gone since. */
    StoredTake asItWas(Path file) {
        return new StoredTake(file, Objects.requireNonNull(made.get(file)).file.read());
    }

    @Override
    public Optional<PieceChoices> find(ScoreFile score) {
        return Optional.ofNullable(choices.get(score.fingerprint()));
    }

    @Override
    public void remember(ScoreFile score, PieceChoices piece) {
        choices.put(score.fingerprint(), piece);
        unsaved = true;
    }

    @Override
    public boolean hasUnsavedChoices() {
        return unsaved;
    }

    @Override
    public void saveChoices() {
        unsaved = false;
        disks.get(0).access();
    }
}
