package dev.colla.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A simulated player with what real ones have: a tempo that wanders, habits at each figure and beat, uneven fingers, and
 * now and then a breath. The figures are held within a hair of what is reached, so a change to the forecast shows here,
 * whichever way it goes.
 */
class ForecastTest {
    private static final int BEATS = 400;
    private static final int STRAIN = 32;
    private static final double[] LENGTHS = {0.5, 0.5, 1, 1, 1, 2};

    private final List<String> names = new ArrayList<>();
    private final List<Double> lengths = new ArrayList<>();
    private final List<Double> habits = new ArrayList<>();

    private Music compose() {
        StringBuilder tune = new StringBuilder();
        double beat = 0;
        while (beat < BEATS) {
            // Three strains come round again and again.
            Random random = new Random((int) (beat / STRAIN) % 3);
            for (double left = STRAIN; left > 0; ) {
                double length = Math.min(left, LENGTHS[random.nextInt(LENGTHS.length)]);
                names.add(Music.name(64 + random.nextInt(20)));
                lengths.add(length);
                habits.add(0.08 * random.nextGaussian() + (left % 4 == 0 ? 0.08 : 0) + (length < 1 ? -0.05 : 0));
                tune.append(names.get(names.size() - 1))
                        .append(':')
                        .append(length)
                        .append(random.nextInt(12) == 0 ? "!rolled " : " ");
                left -= length;
            }
            beat += STRAIN;
        }
        return Music.of(tune.toString(), Music.wander(1, (int) (4 * beat), 36).replaceAll("(\\S+)", "$1:0.25"));
    }

    /** Plays into a room, and returns the mean distance in ms of what is heard from where it belongs. */
    private double perform(Room room, long seed, int delay) {
        Random random = new Random(seed);
        List<Double> due = new ArrayList<>();
        double drift = 0.2;
        for (int i = 0; i < names.size(); i++) {
            drift = 0.95 * drift + 0.03 * random.nextGaussian();
            double breath = random.nextInt(40) == 0 ? 0.5 : 0;
            double quarter = 500 * Math.exp(drift + habits.get(i) + breath + 0.03 * random.nextGaussian());
            for (double beat = 0; beat < lengths.get(i); beat += 0.25) {
                due.add(room.now + beat * quarter);
            }
            room.play(names.get(i) + ":" + lengths.get(i), quarter);
        }
        double[] distances = new double[due.size()];
        Arrays.fill(distances, 250);
        for (Room.Sound sound : room.sounds) {
            int note = (int) Math.round(4 * sound.quarter);
            distances[note] = Math.min(distances[note], Math.abs(sound.on + delay - due.get(note)));
        }
        return Arrays.stream(distances).average().orElseThrow();
    }

    @ParameterizedTest(name = "{0} earlier takes, {1} ms late")
    @CsvSource({"0, 0, 21.78", "0, 80, 36.75", "3, 0, 21.57", "3, 80, 36.04"})
    void theAccompanimentIsAsNearAsItWas(int rehearsals, int delay, double apart) {
        Piece piece = compose().piece();
        List<Take> takes = new ArrayList<>();
        for (int seed = 1; seed <= rehearsals; seed++) {
            Room room = new Room(piece);
            perform(room, seed, 0);
            takes.add(room.take.build());
        }
        Room room = new Room(takes.isEmpty() ? piece : piece.learning(takes), Control.outputDelay(delay));
        assertEquals(apart, perform(room, 0, delay), 0.05);
    }
}
