package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.engine.tuning.TunedNumber;
import dev.colla.engine.tuning.Tuning;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The tuned numbers are values, and few. */
class TuningTest {
    @Test
    void thereAreAtMost170AndEachGoesByItsFieldsName() throws IllegalAccessException {
        int fields = 0;
        for (Object numbers : List.of(Tuning.STANDARD.follower(), Tuning.STANDARD.accompanist())) {
            for (var field : numbers.getClass().getFields()) {
                fields++;
                assertEquals(
                        List.of(field.getDouble(numbers)),
                        Tuning.STANDARD.named(field.getName()).stream()
                                .map(TunedNumber::value)
                                .toList());
            }
        }
        assertTrue(fields <= 170, fields + " numbers");
    }

    @Test
    void anEngineWithOtherNumbersLeavesTheRestAlone() {
        Piece piece = Music.of(TUNE, BASS).piece();
        Room louder = new Room(piece.tuned(Tuning.STANDARD.with("level", Tuning.STANDARD.accompanist().level + 10)));
        Room usual = new Room(piece);
        assertEquals(usual.play("C5").at(0).velocity + 10, louder.play("C5").at(0).velocity);
    }
}
