package dev.colla.app.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.colla.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * The remembered choices, in a JSON file with a format version. Any thread may call, but one at a time may save.
 *
 * <p>A change holds at once, and waits for no disk. Saving reads the file again, since another Colla may be running, makes
 * the changes there too, and replaces it in one step. A file of a
 * later version is left alone and a damaged one is moved aside. Choices that cannot be saved last until Colla ends.
 */
public final class ChoicesFile {
    private static final int VERSION = 1;
    private static final Gson GSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    /** The file's content. Pieces are by fingerprint, with the one used last at the end; delays are by output. */
    private record Stored(
            int version,
            DeviceChoices devices,
            KeyboardChoices keyboard,
            Map<String, PieceChoices> pieces,
            Map<String, Integer> delays) {
        Stored {
            devices = requireNonNullElse(devices, DeviceChoices.AUTOMATIC);
            keyboard = requireNonNullElse(keyboard, KeyboardChoices.USUAL);
            pieces = requireNonNullElse(pieces, Map.of());
            pieces.values().forEach(Objects::requireNonNull);
            delays = new TreeMap<>(Map.copyOf(requireNonNullElse(delays, Map.of())));
        }
    }

    private final DataFolder folder;
    private final Path file;
    private final Consumer<Problem> report;
    private final Set<Problem> reported = new HashSet<>();
    private final List<UnaryOperator<Stored>> unsaved = new ArrayList<>();

    /** What the file is taken to hold, and that with the unsaved changes. */
    private Stored saved = new Stored(VERSION, DeviceChoices.AUTOMATIC, KeyboardChoices.USUAL, Map.of(), Map.of());

    private volatile Stored stored;

    /** Reads the file, if there is one. Each trouble with it, now or later, is reported once. */
    public ChoicesFile(DataFolder folder, Consumer<Problem> report) {
        this.folder = folder;
        this.report = report;
        file = folder.choices();
        read();
        stored = saved;
    }

    /** The devices that were chosen last, for a piece that is new. */
    public DeviceChoices devices() {
        return stored.devices();
    }

    /** The choices for a score, or else for the score that was last at its path. */
    public Optional<PieceChoices> find(String fingerprint, String path) {
        return Optional.ofNullable(stored.pieces().get(fingerprint))
                .or(() -> stored.pieces().values().stream()
                        .filter(piece -> piece.file().equals(path))
                        .reduce((earlier, later) -> later));
    }

    public void remember(DeviceChoices devices) {
        change(old -> new Stored(VERSION, devices, old.keyboard(), old.pieces(), old.delays()));
    }

    public KeyboardChoices keyboard() {
        return stored.keyboard();
    }

    public void remember(KeyboardChoices keyboard) {
        change(old -> new Stored(VERSION, old.devices(), keyboard, old.pieces(), old.delays()));
    }

    /** How much later than it says an output was found to be, by its name. */
    public int extraDelayMillis(String output) {
        return stored.delays().getOrDefault(output, 0);
    }

    public void rememberDelay(String output, int extraMillis) {
        change(old -> {
            Map<String, Integer> delays = new TreeMap<>(old.delays());
            delays.put(output, extraMillis);
            return new Stored(VERSION, old.devices(), old.keyboard(), old.pieces(), delays);
        });
    }

    /** Where the scores that have been opened were, the latest first. Any thread may ask. */
    public List<String> recent() {
        List<String> files = new ArrayList<>();
        stored.pieces().values().forEach(piece -> files.add(0, piece.file()));
        return files.stream().distinct().toList();
    }

    /** The latest choices for the score at each location. Any thread may ask. */
    public Map<String, PieceChoices> byLocation() {
        Map<String, PieceChoices> latest = new LinkedHashMap<>();
        stored.pieces().values().forEach(piece -> latest.put(piece.file(), piece));
        return latest;
    }

    public void remember(String fingerprint, PieceChoices piece) {
        change(old -> {
            Map<String, PieceChoices> pieces = new LinkedHashMap<>(old.pieces());
            pieces.remove(fingerprint);
            pieces.put(fingerprint, piece);
            return new Stored(VERSION, old.devices(), old.keyboard(), pieces, old.delays());
        });
    }

    private synchronized void change(UnaryOperator<Stored> change) {
        stored = change.apply(stored);
        unsaved.add(change);
    }

    public synchronized boolean hasUnsaved() {
        return !unsaved.isEmpty();
    }

    /** Writes the changes so far, and waits for the disk. */
    public void save() {
        boolean replaceable = read();
        Stored before = saved;
        synchronized (this) {
            unsaved.forEach(change -> saved = change.apply(saved));
            unsaved.clear();
            stored = saved;
        }
        // Maps are equal in any order, and the order says which piece was opened last.
        if (replaceable && !GSON.toJson(saved).equals(GSON.toJson(before))) {
            try {
                DataFolder.replace(file, GSON.toJson(saved) + "\n");
            } catch (IOException problem) {
                tell(DataFolder.cannotWrite(file, problem).problem().after("choices are not being remembered: "));
            }
        }
    }

    /** Takes up what is in the file, and says whether the file may be replaced. */
    private boolean read() {
        try {
            return !Files.exists(file) || take(new String(Files.readAllBytes(file), UTF_8));
        } catch (IOException problem) {
            tell(file + " cannot be read or moved, so choices are not being remembered; check its permissions");
            return false;
        }
    }

    private boolean take(String text) throws IOException {
        try {
            JsonObject json = JsonParser.parseString(text).getAsJsonObject();
            if (json.get("version").getAsInt() > VERSION) {
                tell(file + " is from a later Colla and is left as it is; update Colla to have choices remembered");
                return false;
            }
            saved = GSON.fromJson(json, Stored.class);
        } catch (RuntimeException damaged) {
            // Gson has many exceptions for text of the wrong shape, with no parent of their own.
            Path aside = Files.move(file, DataFolder.unused(folder.root(), "choices-damaged", ".json"));
            tell("the remembered choices were damaged; they are kept in " + aside + ", and Colla starts afresh");
        }
        return true;
    }

    private void tell(String trouble) {
        tell(Problem.of(trouble));
    }

    private void tell(Problem trouble) {
        if (reported.add(trouble)) {
            report.accept(trouble);
        }
    }
}
