package dev.colla.app.session;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.colla.engine.MidiSink;
import dev.colla.midi.Messages;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeyRouterTest {
    private static final long MILLIS = 1_000_000;

    private final long start = System.nanoTime() + 1000 * MILLIS;
    private final List<String> sounded = new ArrayList<>();
    private final List<String> unfollowed = new ArrayList<>();
    private final List<String> followed = new ArrayList<>();
    private final List<String> said = new ArrayList<>();
    private final KeyRouter router = new KeyRouter(into(unfollowed), said::add);

    private static MidiSink into(List<String> list) {
        return (nanos, status, key, velocity) ->
                list.add(key + (Messages.isStrike(status, velocity) ? " down" : " up"));
    }

    @Test
    void withTheOutputWiredToTheInputEachKeyIsStruckOnceAndTheLoopIsNamed() {
        router.soundOn(into(sounded), true);
        for (int key = 60; key < 64; key++) {
            long at = start + key * 500L * MILLIS;
            router.send(at, 0x90, key, 80);
            router.send(at + 2 * MILLIS, 0x90, key, 80);
        }
        assertEquals(List.of("60 down", "61 down", "62 down", "63 down"), sounded);
        assertEquals(sounded, unfollowed);
        assertEquals(1, said.size());
    }

    @Test
    void aKeyThatIsHeldWhileAnEngineTakesOverIsStillLetGo() {
        router.soundOn(into(sounded), true);
        router.send(start, 0x90, 60, 80);
        router.holdBack();
        router.send(start + 100 * MILLIS, 0x90, 64, 80);
        router.sendTo(into(followed));
        router.send(start + 200 * MILLIS, 0x80, 60, 0);
        assertEquals(List.of("60 down", "60 up"), sounded);
        assertEquals(List.of("64 down", "60 up"), followed);
    }

    @Test
    void aKeyboardWithItsOwnSoundIsNotSounded() {
        router.soundOn(into(sounded), false);
        router.send(start, 0x90, 60, 80);
        assertEquals(List.of(), sounded);
        assertEquals(List.of("60 down"), unfollowed);
    }
}
