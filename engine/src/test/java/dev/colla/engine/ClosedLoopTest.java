package dev.colla.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Five minutes with a simulated soloist who listens. The soloist corrects both phase and period by what they hear, and
 * has no tempo of their own to return to, so any lasting lag in the accompaniment slows the pair without limit.
 */
class ClosedLoopTest {
    private static final int BEATS = 600;
    private static final double PHASE_CORRECTION = 0.3;
    private static final double PERIOD_CORRECTION = 0.03;
    private static final double MOTOR_NOISE_MILLIS = 10;

    @ParameterizedTest(name = "{0} ms of delay, {1} accompaniment")
    @CsvSource({
        "0,shared",
        "30,shared",
        "0,moving",
        "30,moving",
        "0,offbeat",
        "30,offbeat",
        "80,shared",
        "80,moving",
        "80,offbeat"
    })
    void thePairsTempoDriftsByUnderThreePerCent(int delay, String texture) {
        for (int seed = 0; seed < 4; seed++) {
            List<Double> times = perform(delay, texture, new Random(seed));
            double first = times.get(40) - times.get(0);
            double last = times.get(BEATS - 1) - times.get(BEATS - 41);
            assertEquals(1, last / first, 0.03, "seed " + seed);
        }
    }

    private static List<Double> perform(int delay, String texture, Random random) {
        String tune = Music.wander(7, BEATS, 64);
        String bass = Music.wander(8, BEATS, 36);
        String backing = switch (texture) {
            case "shared" -> bass;
            case "moving" -> Music.eighths(bass);
            default -> bass.replaceAll("(\\S+)", "-:0.5 $1:0.5");
        };
        Room room = new Room(Music.of(tune, backing), Control.outputDelay(delay));
        List<Double> times = new ArrayList<>();
        double period = 500;
        double beat = 100;
        int heard = 0;
        for (String note : tune.split(" ", -1)) {
            double struck = Math.max(room.now, beat + MOTOR_NOISE_MILLIS * random.nextGaussian());
            room.rest(struck - room.now).strike(Music.pitch(note), 0.9 * period);
            room.rest(beat + 0.8 * period - room.now);
            double lag = 0;
            int notes = room.sounds.size() - heard;
            for (; heard < room.sounds.size(); heard++) {
                Room.Sound sound = room.sounds.get(heard);
                lag += (sound.on + delay - struck - (sound.quarter - times.size()) * period) / notes;
            }
            times.add(struck);
            period += PERIOD_CORRECTION * lag;
            beat += period + PHASE_CORRECTION * lag;
        }
        return times;
    }
}
