package dev.colla.app.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * The remembered choices, in a JSON file with a format version. For one thread.
 *
 * <p>Each change reads the file again, since another Colla may be running, and replaces it in one step. A file of a
 * later version is left alone and a damaged one is moved aside. Choices that cannot be saved last until Colla ends.
 */
public final class ChoicesFile {
    private static final int VERSION = 1;
    private static final Gson GSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    /** The file's content. Pieces are by fingerprint, with the one used last at the end. */
    private record Stored(
            int version, DeviceChoices devices, KeyboardChoices keyboard, Map<String, PieceChoices> pieces) {
        Stored {
            devices = requireNonNullElse(devices, DeviceChoices.AUTOMATIC);
            keyboard = requireNonNullElse(keyboard, KeyboardChoices.USUAL);
            pieces = requireNonNullElse(pieces, Map.of());
            pieces.values().forEach(Objects::requireNonNull);
        }
    }

    private final DataFolder folder;
    private final Path file;
    private final Consumer<String> report;
    private final Set<String> reported = new HashSet<>();
    private volatile Stored stored = new Stored(VERSION, DeviceChoices.AUTOMATIC, KeyboardChoices.USUAL, Map.of());

    /** Reads the file, if there is one. Each trouble with it, now or later, is reported once. */
    public ChoicesFile(DataFolder folder, Consumer<String> report) {
        this.folder = folder;
        this.report = report;
        file = folder.choices();
        read();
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
        change(old -> new Stored(VERSION, devices, old.keyboard(), old.pieces()));
    }

    public KeyboardChoices keyboard() {
        return stored.keyboard();
    }

    public void remember(KeyboardChoices keyboard) {
        change(old -> new Stored(VERSION, old.devices(), keyboard, old.pieces()));
    }

    /** Where the scores that have been opened were, the latest first. Any thread may ask. */
    public List<String> recent() {
        List<String> files = new ArrayList<>();
        stored.pieces().values().forEach(piece -> files.add(0, piece.file()));
        return files.stream().distinct().toList();
    }

    public void remember(String fingerprint, PieceChoices piece) {
        change(old -> {
            Map<String, PieceChoices> pieces = new LinkedHashMap<>(old.pieces());
            pieces.remove(fingerprint);
            pieces.put(fingerprint, piece);
            return new Stored(VERSION, old.devices(), old.keyboard(), pieces);
        });
    }

    private void change(UnaryOperator<Stored> change) {
        boolean replaceable = read();
        Stored changed = change.apply(stored);
        // Maps are equal in any order, and the order says which piece was opened last.
        if (replaceable && !GSON.toJson(changed).equals(GSON.toJson(stored))) {
            try {
                write(GSON.toJson(changed) + "\n");
            } catch (IOException problem) {
                tell("choices are not being remembered: "
                        + DataFolder.cannotWrite(file, problem).getMessage());
            }
        }
        stored = changed;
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
            stored = GSON.fromJson(json, Stored.class);
        } catch (RuntimeException damaged) {
            // Gson has many exceptions for text of the wrong shape, with no parent of their own.
            Path aside = Files.move(file, DataFolder.unused(folder.root(), "choices-damaged", ".json"));
            tell("the remembered choices were damaged; they are kept in " + aside + ", and Colla starts afresh");
        }
        return true;
    }

    private void write(String text) throws IOException {
        Path draft = Files.createTempFile(Files.createDirectories(folder.root()), ".choices", ".tmp");
        try {
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                for (ByteBuffer bytes = UTF_8.encode(text); bytes.hasRemaining(); ) {
                    channel.write(bytes);
                }
                channel.force(false);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private void tell(String trouble) {
        if (reported.add(trouble)) {
            report.accept(trouble);
        }
    }
}
