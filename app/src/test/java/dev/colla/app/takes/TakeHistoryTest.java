package dev.colla.app.takes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.colla.fixtures.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TakeHistoryTest {
    private final Study study = new Study(1);

    @TempDir
    Path folder;

    private List<String> days(int first, int last) {
        return new TakeHistory(study.score(), new Takes(folder))
                .of(first - 1, last - 1, "", Long.MAX_VALUE).days().stream()
                        .map(day -> day.date() + ": " + day.takes() + " at " + Math.round(100 * day.accuracy())
                                + "% right, " + Math.round(100 * day.speed().orElseThrow()) + "% tempo")
                        .toList();
    }

    @BeforeEach
    void practise() {
        study.playing()
                .at(120, 70)
                .bars(9, 11)
                .barWithAWrongNote(12)
                .bars(13, 13)
                .take()
                .write(folder.resolve("2026-03-01_10-00-00.mid"));
        study.playing().at(180, 70).bars(9, 13).take().write(folder.resolve("2026-03-03_09-00-00.mid"));
        study.playing().at(180, 70).bars(20, 24).take().write(folder.resolve("2026-03-03_18-00-00.mid"));
    }

    @Test
    void eachDayHasItsAccuracyAndTempoForThePieceAndForAPassage() {
        assertEquals(
                List.of("2026-03-01: 1 at 95% right, 50% tempo", "2026-03-03: 2 at 100% right, 75% tempo"),
                days(1, Study.BARS));
        assertEquals(
                List.of("2026-03-01: 1 at 75% right, 50% tempo", "2026-03-03: 1 at 100% right, 75% tempo"),
                days(12, 12));
        assertEquals(List.of("2026-03-03: 1 at 100% right, 75% tempo"), days(21, 22));
    }

    @Test
    void aPartnersTakeAndADamagedOneDoNotCount() throws IOException {
        List<String> before = days(1, Study.BARS);
        new Takes(folder)
                .addPartner("teacher.mid", study.playing().bars(9, 20).take().toBytes());
        Files.writeString(folder.resolve("2026-03-04_10-00-00.mid"), "not MIDI");
        assertEquals(before, days(1, Study.BARS));
    }

    @Test
    void takesThatThereWasNoTimeForAreCounted() {
        assertEquals(
                3,
                new TakeHistory(study.score(), new Takes(folder))
                        .of(0, 0, "", 0)
                        .pending());
    }
}
