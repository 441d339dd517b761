package dev.colla.app.practice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.colla.midi.Messages;
import dev.colla.score.CollaException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HandsFreeTest {
    private final List<PracticeCommand> given = new ArrayList<>();
    private final List<String> music = new ArrayList<>();
    private final HandsFreeFilter filter =
            new HandsFreeFilter((nanos, status, data1, data2) -> music.add(data1 + "=" + data2), given::add);

    private void use(String spec) {
        filter.use(HandsFreeKeys.parse(spec, 108), key -> false);
    }

    private void key(double seconds, int pitch, int velocity) {
        filter.send((long) (seconds * 1e9), Messages.NOTE_ON, pitch, velocity);
    }

    private void pedal(double seconds, int controller, int value) {
        filter.send((long) (seconds * 1e9), Messages.CONTROL, controller, value);
    }

    @Test
    void aSpareKeyIsACommandAndNeitherItsStrikeNorItsReleaseIsMusic() {
        use("loop=C8");
        key(1, 108, 70);
        key(1.1, 108, 0);
        assertEquals(List.of(PracticeCommand.LOOP), given);
        assertEquals(List.of(), music);
    }

    @Test
    void whileTheHandsArePlayingAPedalOrASlipIsMusic() {
        use("again=left,loop=C8");
        key(1, 60, 70);
        pedal(2, Messages.SOFT, 127);
        key(2.5, 60, 0);
        pedal(3.5, Messages.SOFT, 120);
        pedal(4, Messages.SOFT, 0);
        key(5, 62, 70);
        key(5.1, 62, 0);
        key(5.2, 108, 70);
        assertEquals(List.of(), given);
        assertEquals(8, music.size());
    }

    @Test
    void aPedalThatSensesItsDepthGivesOneCommandAPress() {
        use("again=left");
        for (int value : new int[] {30, 70, 100, 127, 90, 20, 0, 80}) {
            pedal(1, Messages.SOFT, value);
        }
        assertEquals(List.of(PracticeCommand.AGAIN, PracticeCommand.AGAIN), given);
        assertEquals(List.of("67=30", "67=20", "67=0"), music);
    }

    @Test
    void theRightPedalMustBeTappedTwice() {
        use("again=right");
        for (double at : new double[] {1, 3, 3.3}) {
            pedal(at, Messages.SUSTAIN, 127);
            pedal(at + 0.1, Messages.SUSTAIN, 0);
        }
        assertEquals(List.of(PracticeCommand.AGAIN), given);
    }

    @Test
    void aKeyThatTheMusicNeedsIsNoCommand() {
        assertEquals(List.of(96), filter.use(HandsFreeKeys.parse("keys", 96), key -> key == 96));
        key(1, 96, 70);
        key(1.1, 96, 0);
        key(2, 95, 70);
        assertEquals(List.of(PracticeCommand.LOOP), given);
        assertEquals(List.of("96=70", "96=0"), music);
    }

    @Test
    void theCommandsAreReadInAnyCaseAndNonsenseIsRefused() {
        assertEquals(
                Map.of(22, PracticeCommand.SLOWER, HandsFreeKeys.PEDAL + Messages.SOSTENUTO, PracticeCommand.AGAIN),
                HandsFreeKeys.parse("Again=Middle, slower=a#0", 108).commands());
        for (String bad : List.of("dance=C8", "loop", "loop=H2", "loop=C8,again=C8")) {
            assertThrows(CollaException.class, () -> HandsFreeKeys.parse(bad, 108));
        }
    }
}
