package dev.colla.device.synth;

import dev.colla.device.bank.BankBytes;
import dev.colla.device.bank.BundledBank;
import dev.colla.device.bank.CacheFolder;
import dev.colla.device.bank.SoundFont;
import dev.colla.device.common.Failures;
import dev.colla.problem.Problem;
import dev.colla.problem.Remedy;
import dev.colla.score.CollaException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Soundbank;
import org.jspecify.annotations.Nullable;

/** Finds and reads SoundFont and DLS banks, and chooses among them. */
public final class SoundBanks {
    /** A DLS bank up to this size is read whole, which is quickest. Of a larger one, only the samples in use are read. */
    private static final long WHOLE_BYTES = 16 << 20;

    private static final int HEAD_BYTES = 12;

    private SoundBanks() {}

    private static List<Path> usersFolders() {
        String home = System.getProperty("user.home", "");
        return List.of(Path.of(home, ".local/share/soundfonts"), Path.of(home, "Library/Audio/Sounds/Banks"));
    }

    public static List<Path> installed() {
        List<Path> folders = new ArrayList<>(usersFolders());
        folders.addAll(List.of(
                Path.of(System.getProperty("java.home", ""), "lib/audio"),
                Path.of("/usr/local/share/soundfonts"),
                Path.of("/usr/local/share/sounds/sf2"),
                Path.of("/usr/share/soundfonts"),
                Path.of("/usr/share/sounds/sf2"),
                Path.of("/usr/share/sounds/sf3"),
                Path.of("/opt/homebrew/share/soundfonts"),
                Path.of("/Library/Audio/Sounds/Banks"),
                Path.of("/System/Library/Components/CoreAudio.component/Contents/Resources")));
        String windows = System.getenv("SystemRoot");
        if (windows != null) {
            folders.add(Path.of(windows, "System32", "drivers"));
        }
        return within(folders);
    }

    /** The banks in these folders, each once. Within a folder the system's default comes first, then General MIDI. */
    public static List<Path> within(List<Path> folders) {
        return within(folders, ".*\\.(sf[23]|dls)");
    }

    private static List<Path> within(List<Path> folders, String pattern) {
        Set<Path> banks = new LinkedHashSet<>();
        for (Path folder : folders) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.filter(each -> name(each).matches(pattern) && Files.isRegularFile(each))
                        .sorted(Comparator.comparing((Path each) -> !name(each).startsWith("default"))
                                .thenComparing(each -> !name(each).matches(".*(gm|general).*"))
                                .thenComparing(SoundBanks::name))
                        .toList()) {
                    banks.add(file.toRealPath());
                }
            } catch (IOException | UncheckedIOException absent) {
                // Most of the folders belong to other systems.
            }
        }
        return List.copyOf(banks);
    }

    /** A bank that the user has named "default" in a folder of their own. */
    private static Optional<Path> usersDefault() {
        return within(usersFolders(), "default\\.(sf[23]|dls)").stream().findFirst();
    }

    public static String describeDefault() {
        return usersDefault()
                .map(Path::toString)
                .orElseGet(() -> BundledBank.isPresent()
                        ? BundledBank.NAME + ", which comes with Colla"
                        : installed().stream().findFirst().map(Path::toString).orElse("Java's own simple sounds")
                                + ", because Colla was built without its own sound bank: " + BundledBank.whyAbsent());
    }

    /** The chosen bank or the default one, with these of its sounds decoded. */
    public static Sounds load(
            @Nullable Path chosen, Collection<Integer> programs, boolean drums, Consumer<String> notices) {
        Sounds sounds = Optional.ofNullable(chosen)
                .or(SoundBanks::usersDefault)
                .map(SoundBanks::read)
                .orElseGet(() -> BundledBank.isPresent() ? bundled() : makeshift(notices));
        sounds.prepare(programs, drums, new DecodingProgress(notices));
        return sounds;
    }

    /**
     * The SoundFont that {@link #load} would take, or the bundled one in place of a bank of another kind.
     *
     * @throws CollaException if it cannot be read
     */
    public static Optional<SoundFont> soundFont(@Nullable Path chosen) {
        Optional<Path> file = Optional.ofNullable(chosen).or(SoundBanks::usersDefault);
        try {
            if (file.isPresent() && isSoundFont(file.get())) {
                return Optional.of(new SoundFont(BankBytes.of(file.get()), CacheFolder.forSamples()));
            }
            return BundledBank.isPresent() ? Optional.of(BundledBank.open()) : Optional.empty();
        } catch (IOException failure) {
            throw refusal(
                    file.orElse(Path.of(BundledBank.NAME)),
                    "cannot be read (" + Failures.cause(failure) + ")",
                    failure);
        }
    }

    private static Sounds bundled() {
        Function<IOException, CollaException> refusal = failure -> new CollaException(
                "Colla's own sound bank cannot be read (" + Failures.cause(failure) + "); install Colla again",
                failure);
        try {
            return Sounds.of(BundledBank.open(), refusal);
        } catch (IOException failure) {
            throw refusal.apply(failure);
        }
    }

    private static Sounds makeshift(Consumer<String> notices) {
        notices.accept("the synth plays " + describeDefault());
        for (Path file : installed()) {
            try {
                return read(file);
            } catch (CollaException damaged) {
                // Nobody asked for this one, so the next will do.
            }
        }
        return Sounds.madeUp();
    }

    private static Sounds read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw refusal(file, Files.exists(file) ? "is not a file" : "does not exist", null);
        }
        Function<Exception, CollaException> unreadable =
                failure -> refusal(file, "cannot be read (" + Failures.cause(failure) + ")", failure);
        try {
            return isSoundFont(file)
                    ? Sounds.of(new SoundFont(BankBytes.of(file), CacheFolder.forSamples()), unreadable::apply)
                    : Sounds.of(readDls(file));
        } catch (CollaException refused) {
            throw refused;
        } catch (IOException | InvalidMidiDataException | RuntimeException failure) {
            throw unreadable.apply(failure);
        } catch (OutOfMemoryError huge) {
            throw refusal(file, "is damaged or too large for memory", huge);
        }
    }

    /** By its contents, whatever it is called. Anything but a SoundFont or a whole DLS file is refused. */
    private static boolean isSoundFont(Path file) throws IOException {
        long size = Files.size(file);
        byte[] bytes = BankBytes.of(file).read(0, (int) Math.min(size, HEAD_BYTES));
        String head = new String(bytes, StandardCharsets.ISO_8859_1);
        if (!head.startsWith("RIFF") || !(head.startsWith("sfbk", 8) || head.startsWith("DLS ", 8))) {
            throw refusal(file, "is not a SoundFont or DLS file", null);
        }
        if (Integer.toUnsignedLong(
                        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(4))
                > size) {
            throw refusal(file, "is cut short", null);
        }
        return head.startsWith("sfbk", 8);
    }

    private static Soundbank readDls(Path file) throws IOException, InvalidMidiDataException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            Soundbank bank = Files.size(file) <= WHOLE_BYTES
                    ? MidiSystem.getSoundbank(in)
                    : MidiSystem.getSoundbank(file.toFile());
            if (bank.getInstruments().length == 0) {
                throw refusal(file, "has no instruments", null);
            }
            return bank;
        }
    }

    private static CollaException refusal(Path file, String why, @Nullable Throwable cause) {
        return new CollaException(new Problem("the sound bank " + file + " " + why, Remedy.CHOOSE_SOUND_BANK), cause);
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }
}
