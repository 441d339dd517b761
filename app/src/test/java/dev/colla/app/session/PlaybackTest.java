package dev.colla.app.session;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.colla.device.common.Scheduler;
import dev.colla.device.common.ThreadScheduler;
import dev.colla.midi.Messages;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class PlaybackTest {
    @Test
    void aKeyThatWasStruckTwiceIsLetGoTwiceAtAStop() {
        Take take = Take.builder()
                .add(0, Messages.NOTE_ON, 60, 80)
                .add(0, Messages.NOTE_ON, 60, 70)
                .build();
        Scheduler scheduler = new ThreadScheduler("test");
        List<Integer> sent = new ArrayList<>();
        CompletableFuture<Boolean> stopped = new CompletableFuture<>();

        scheduler.post(() -> {
            Playback playback = new Playback(
                    scheduler, take, (nanos, status, key, velocity) -> sent.add(status), mark -> {}, () -> {});
            scheduler.post(() -> {
                playback.stop();
                stopped.complete(true);
            });
        });
        stopped.join();
        scheduler.retire();

        assertEquals(List.of(Messages.NOTE_ON, Messages.NOTE_ON, Messages.NOTE_OFF, Messages.NOTE_OFF), sent);
    }
}
