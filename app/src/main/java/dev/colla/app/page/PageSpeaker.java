package dev.colla.app.page;

import dev.colla.app.piece.ScorePrograms;
import dev.colla.device.common.ChannelSettings;
import dev.colla.device.common.SoundDevice;
import dev.colla.device.synth.Seating;
import dev.colla.score.Score;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The page as an output. Of several tabs, the one that asked last makes the sound. A predicted message carries the time
 * at which it was due, so that the tab can play it evenly however it was delayed on the way. Any thread may call.
 */
final class PageSpeaker implements SoundDevice {
    private static final double MOST_DELAY_MILLIS = 500;

    private record Speaker(Tab tab, long delayNanos) {}

    private final List<Speaker> speakers = new CopyOnWriteArrayList<>();
    private final ChannelSettings settings = new ChannelSettings();
    private final Seating seating = new Seating(this::pass);
    private final Map<Integer, Integer> attacks = new ConcurrentHashMap<>();
    private final long origin = System.nanoTime();
    private Set<Integer> programs = Set.of(0);

    /**
     * Makes a tab the one that sounds, until it closes or another asks.
     *
     * @param delayMillis how long after it was due the tab plays a predicted message
     */
    synchronized void speakThrough(Tab tab, double delayMillis) {
        boolean already = current().filter(tab::equals).isPresent();
        if (!already) {
            current().ifPresent(other -> other.send(Json.message("hush", Map.of())));
        }
        speakers.removeIf(each -> each.tab.equals(tab));
        speakers.add(0, new Speaker(tab, (long) (1e6 * Math.max(0, Math.min(MOST_DELAY_MILLIS, delayMillis)))));
        if (!already) {
            brief();
        }
    }

    synchronized void forget(Tab tab) {
        boolean spoke = current().filter(tab::equals).isPresent();
        speakers.removeIf(each -> each.tab.equals(tab));
        if (spoke) {
            brief();
        }
    }

    /** Has the tab fetch a score's sounds before they are needed. */
    synchronized void expect(Score score) {
        programs = ScorePrograms.of(score);
        current().ifPresent(tab -> tab.send(Json.message("programs", programs)));
    }

    /** Notes how long programs take to speak. */
    void measured(Map<Integer, Integer> millis) {
        attacks.putAll(millis);
    }

    @Override
    public synchronized void send(long nanos, int status, int data1, int data2) {
        seating.send(nanos, status, data1, data2);
    }

    @Override
    public boolean schedules() {
        return true;
    }

    @Override
    public long delayNanos() {
        return speakers.stream().findFirst().map(Speaker::delayNanos).orElse(0L);
    }

    @Override
    public int attackMillis(int program) {
        return attacks.getOrDefault(program, 0);
    }

    /** Tells a tab that has just begun to sound what it has missed. */
    private void brief() {
        current().ifPresent(tab -> {
            tab.send(Json.message("programs", programs));
            settings.restore((nanos, status, data1, data2) -> tab.send(Json.midi("sound", status, data1, data2)));
        });
    }

    private void pass(long nanos, int status, int data1, int data2) {
        settings.remember(status, data1, data2);
        current()
                .ifPresent(tab -> tab.send(
                        nanos == AT_ONCE
                                ? Json.midi("sound", status, data1, data2)
                                : Json.message(
                                        "sound",
                                        List.of(status, data1, data2, Math.round((nanos - origin) / 1e5) / 10.0))));
    }

    private Optional<Tab> current() {
        return speakers.stream().findFirst().map(Speaker::tab);
    }
}
