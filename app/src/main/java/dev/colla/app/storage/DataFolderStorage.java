package dev.colla.app.storage;

import dev.colla.app.piece.ScoreFile;
import dev.colla.app.settings.ChoicesFile;
import dev.colla.app.settings.DataFolder;
import dev.colla.app.settings.DeviceChoices;
import dev.colla.app.settings.KeyboardChoices;
import dev.colla.app.settings.PieceChoices;
import dev.colla.app.takes.Takes;
import dev.colla.correct.Corrections;
import dev.colla.device.take.DiskFile;
import dev.colla.problem.Problem;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Remembers every choice and keeps every take, in the user's data folder. A failure to do so never stops the music. */
public final class DataFolderStorage implements Storage {
    private final DataFolder data;
    private final ChoicesFile choices;
    private final Function<Path, ScoreFile> reader;

    /** {@code reader} may refuse a file that is not to be shown. */
    public DataFolderStorage(DataFolder data, Function<Path, ScoreFile> reader, Consumer<Problem> say) {
        this.data = data;
        this.reader = reader;
        choices = new ChoicesFile(data, say);
    }

    @Override
    public ScoreFile read(Path score) {
        return reader.apply(score);
    }

    @Override
    public List<DiskFile.Place> places(@Nullable Takes takes) {
        return takes == null ? List.of() : TakePlaces.withFallbacks(TakePlaces.in(takes.folder()));
    }

    @Override
    public Optional<Takes> takes(ScoreFile score) {
        String folder = find(score)
                .map(PieceChoices::takes)
                .filter(name -> name.matches("[\\w-]+"))
                .orElse(DataFolder.stem(score.score().title()) + "-" + score.fingerprint());
        return Optional.of(new Takes(data.takes().resolve(folder)));
    }

    @Override
    public DeviceChoices devices() {
        return choices.devices();
    }

    @Override
    public KeyboardChoices keyboard() {
        return choices.keyboard();
    }

    @Override
    public int extraDelayMillis(String output) {
        return choices.extraDelayMillis(output);
    }

    @Override
    public void rememberDelay(String output, int extraMillis) {
        choices.rememberDelay(output, extraMillis);
    }

    @Override
    public Optional<PieceChoices> find(ScoreFile score) {
        return choices.find(score.fingerprint(), score.location());
    }

    @Override
    public void remember(DeviceChoices devices) {
        choices.remember(devices);
    }

    @Override
    public void remember(KeyboardChoices keyboard) {
        choices.remember(keyboard);
    }

    @Override
    public void remember(ScoreFile score, PieceChoices piece) {
        choices.remember(score.fingerprint(), piece);
    }

    @Override
    public boolean hasUnsavedChoices() {
        return choices.hasUnsaved();
    }

    @Override
    public void saveChoices() {
        choices.save();
    }

    /** The titles that the player has corrected, by the scores' locations. Any thread may ask. */
    public Map<String, String> titles() {
        Map<String, String> titles = new HashMap<>();
        choices.byLocation()
                .forEach((location, piece) ->
                        Corrections.parse(piece.corrections()).title().ifPresent(title -> titles.put(location, title)));
        return titles;
    }

    /** The locations of the scores that have been opened, the latest first. Any thread may ask. */
    public List<String> recent() {
        return choices.recent();
    }
}
