package dev.colla.device.synth;

import dev.colla.device.common.Threads;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A synth that has its sounds and has not yet been heard. Loading may be begun ahead, beside the reading of a score. */
public record LoadedSynth(Gervill synth, Sounds sounds, Map<Integer, Integer> attacks) {
    /** What is to be loaded. The piano always is. */
    public record Order(@Nullable Path bank, Set<Integer> programs, boolean drums) {
        public Order {
            programs = new TreeSet<>(programs);
            programs.add(0);
        }
    }

    private record Begun(Order order, CompletableFuture<Optional<LoadedSynth>> result) {}

    private static final AtomicReference<@Nullable Begun> BEGUN = new AtomicReference<>();

    /** Loads on another thread, if there is an audio device, for the next {@link #of} to take. */
    public static void begin(Order order, Consumer<String> notices) {
        BEGUN.set(new Begun(
                order,
                CompletableFuture.supplyAsync(
                        () -> Speaker.isPresent() ? Optional.of(load(order, notices)) : Optional.empty(),
                        work -> Threads.daemon("sounds", work).start())));
    }

    /**
     * Takes the synth that was begun for this order, or else loads one.
     *
     * @throws CollaException if the bank cannot be read
     */
    public static LoadedSynth of(Order order, Consumer<String> notices) {
        Begun begun = BEGUN.getAndSet(null);
        try {
            if (begun != null && begun.order.equals(order)) {
                return begun.result.join().orElseGet(() -> load(order, notices));
            }
        } catch (CompletionException failed) {
            // It will fail again here, in its own words.
        }
        return load(order, notices);
    }

    private static LoadedSynth load(Order order, Consumer<String> notices) {
        Sounds sounds = SoundBanks.load(order.bank, order.programs, order.drums, notices);
        Gervill synth = new Gervill(sounds);
        try {
            synth.preload(order.programs, order.drums);
            // This also has the synth's code compiled before the first note.
            return new LoadedSynth(synth, sounds, Attacks.measure(synth, order.programs));
        } catch (RuntimeException failure) {
            synth.close();
            throw failure;
        }
    }
}
