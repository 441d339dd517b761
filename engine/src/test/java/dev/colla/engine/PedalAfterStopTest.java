package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.colla.midi.HeldKeys;
import dev.colla.midi.Messages;
import org.junit.jupiter.api.Test;

class PedalAfterStopTest {
    private static final long BEAT_NANOS = 500_000_000;

    @Test
    void aPedalThatIsLetUpWhileTheIntroductionAwaitsItsCueIsNotLeftDown() {
        HeldKeys piano = HeldKeys.ofSynth();
        Engine engine = new Engine(
                Music.of("-:4 " + TUNE + " / " + BASS).piece("right").forPianoOnly(),
                (nanos, status, data1, data2) -> piano.take(status, data1, data2),
                event -> {});
        engine.control(0, Control.cue());
        engine.send(BEAT_NANOS, Messages.CONTROL, Messages.SUSTAIN, 127);
        engine.control(2 * BEAT_NANOS, Control.stop());
        assertEquals(127, piano.pedal(Messages.SUSTAIN));

        engine.send(3 * BEAT_NANOS, Messages.CONTROL, Messages.SUSTAIN, 0);

        assertEquals(0, piano.pedal(Messages.SUSTAIN));
    }
}
