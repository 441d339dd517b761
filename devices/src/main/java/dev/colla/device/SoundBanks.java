package dev.colla.device;

import dev.colla.device.common.Failures;
import dev.colla.score.CollaException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Soundbank;
import org.jspecify.annotations.Nullable;

/** Finds and reads SoundFont 2 and DLS banks. */
final class SoundBanks {
    /** A bank up to this size is read whole, which is quickest. Of a larger one, only the samples in use are read. */
    private static final long WHOLE_BYTES = 16 << 20;

    private static final int HEAD_BYTES = 64;

    private SoundBanks() {}

    static List<Path> installed() {
        String home = System.getProperty("user.home", "");
        List<Path> folders = new ArrayList<>(List.of(
                Path.of(home, ".local/share/soundfonts"),
                Path.of(home, "Library/Audio/Sounds/Banks"),
                Path.of(System.getProperty("java.home", ""), "lib/audio"),
                Path.of("/usr/local/share/soundfonts"),
                Path.of("/usr/local/share/sounds/sf2"),
                Path.of("/usr/share/soundfonts"),
                Path.of("/usr/share/sounds/sf2"),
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
    static List<Path> within(List<Path> folders) {
        Set<Path> banks = new LinkedHashSet<>();
        for (Path folder : folders) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.filter(each -> name(each).matches(".*\\.(sf2|dls)") && Files.isRegularFile(each))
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

    /** The chosen bank, or else the first installed one that can be read, if any. */
    static Optional<Soundbank> load(@Nullable Path chosen) {
        if (chosen != null) {
            return Optional.of(read(chosen));
        }
        for (Path file : installed()) {
            try {
                return Optional.of(read(file));
            } catch (CollaException damaged) {
                // Nobody asked for this one, so the next will do.
            }
        }
        return Optional.empty();
    }

    private static Soundbank read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw refusal(file, Files.exists(file) ? "is not a file" : "does not exist", null);
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            long size = Files.size(file);
            in.mark(HEAD_BYTES);
            check(file, new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1), size);
            in.reset();
            Soundbank bank = size <= WHOLE_BYTES ? MidiSystem.getSoundbank(in) : MidiSystem.getSoundbank(file.toFile());
            if (bank.getInstruments().length == 0) {
                throw refusal(file, "has no instruments", null);
            }
            return bank;
        } catch (CollaException refused) {
            throw refused;
        } catch (IOException | InvalidMidiDataException | RuntimeException failure) {
            throw refusal(file, "cannot be read (" + Failures.cause(failure) + ")", failure);
        } catch (OutOfMemoryError huge) {
            throw refusal(file, "is damaged or too large for memory", huge);
        }
    }

    /** The JDK takes an .sf3's compressed samples for sound and plays noise, whatever the file is called. */
    private static void check(Path file, String head, long size) {
        if (!head.startsWith("RIFF") || !(head.startsWith("sfbk", 8) || head.startsWith("DLS ", 8))) {
            throw refusal(file, "is not a SoundFont or DLS file", null);
        }
        int version = head.indexOf("ifil") + 8;
        if (version >= 8 && version < head.length() && head.charAt(version) >= 3) {
            throw refusal(file, "is a compressed SoundFont (.sf3), which the built-in synth cannot play", null);
        }
        long declared = head.charAt(4) | head.charAt(5) << 8 | head.charAt(6) << 16 | (long) head.charAt(7) << 24;
        if (declared > size) {
            throw refusal(file, "is cut short", null);
        }
    }

    private static CollaException refusal(Path file, String why, @Nullable Throwable cause) {
        String message = "the sound bank " + file + " " + why + "; give an .sf2 or .dls file (see 'colla devices')";
        return cause == null ? new CollaException(message) : new CollaException(message, cause);
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }
}
