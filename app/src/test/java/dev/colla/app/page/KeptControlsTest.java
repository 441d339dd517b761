package dev.colla.app.page;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.colla.engine.Control;
import dev.colla.fixtures.Study;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeptControlsTest {
    private final KeptControls settings = new KeptControls();

    private String after(String... controls) {
        for (String control : controls) {
            settings.apply(Control.parse(control));
        }
        return settings.all().toString();
    }

    @Test
    void aLaterControlReplacesThoseThatItUndoes() {
        assertEquals("[mode steady]", after("metronome off", "cue", "mode steady", "stop"));
        assertEquals("[mode steady, transpose-auto]", after("transpose 2", "transpose-auto"));
        assertEquals(
                "[mode steady, transpose-auto, mute 2 on, mute 1 off]", after("mute 1 on", "mute 2 on", "mute 1 off"));
    }

    @Test
    void startingOutsideALoopEndsIt() {
        assertEquals("[loop 4 7 1.0, start-at 5]", after("start-at 20", "loop 4 7 1", "start-at 5"));
        assertEquals("[start-at 8]", after("start-at 8"));
        assertEquals("[start-at 4]", after("loop 4 7 1", "no-loop"));
        assertEquals(List.of(), settings.lasting());
    }

    @Test
    void rememberedControlsThatNoLongerFitAreDropped() {
        settings.restore(
                List.of("volume 9 0.5", "swing 3", "tempo 99", "loop 0 999 1", "tempo 0.5"), new Study(1).score());
        assertEquals("[tempo 0.5]", after());
    }
}
