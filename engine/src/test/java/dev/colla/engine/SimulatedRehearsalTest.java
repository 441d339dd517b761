package dev.colla.engine;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.engine.sim.SimulatedPlayer;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Whole takes by a simulated player, in seeded random pieces. Each bound is a little short of what is reached, so that a
 * change for the worse shows without any corpus.
 */
class SimulatedRehearsalTest {
    private static final int PIECES = 6;
    private static final int BARS = 40;
    private static final String[] RHYTHMS = {"1", "0.5 0.5", "0.25 0.25 0.25 0.25", "0.75 0.25", "0.5 0.25 0.25"};

    /** A note with its time in milliseconds. */
    private record Timed(double millis, double quarter) {}

    @ParameterizedTest(name = "rubato {0}, slips {1}, {2} restarts, {3} ms late, solo given: {4}")
    @CsvSource({
        // rubato, slips, restarts, delay, given; then the least per cent covered, and the most stray and ms apart
        "0.05, 0,    0, 0,  true,  99.9, 0.4, 6",
        "0.2,  0,    0, 0,  true,  99.9, 0.4, 10",
        "0.1,  0.15, 0, 0,  true,  99.2, 0.9, 14",
        "0.1,  0.04, 5, 0,  true,  97.7, 0.9, 13.5",
        "0.1,  0,    0, 80, true,  99.9, 0.4, 17",
        "0.1,  0.04, 3, 0,  false, 97.9, 1.0, 13",
    })
    void theAccompanimentIsHeardWhereAPartnerWouldHavePlayedIt(
            double rubato,
            double slips,
            int restarts,
            int delay,
            boolean given,
            double covered,
            double stray,
            double apart) {
        int due = 0;
        int matched = 0;
        int sounded = 0;
        double distance = 0;
        for (int seed = 0; seed < PIECES; seed++) {
            Random random = new Random(seed);
            Score score = Music.of(hand(random, 62) + " / " + hand(random, 38)).score();
            Solo right = Solo.parse(score, "right");
            SimulatedPlayer player =
                    new SimulatedPlayer(score, right, seed).rubato(rubato).restarts(restarts);
            List<Timed> wanted = partner(score, player.onsetsPlayed());
            List<Timed> heard = heard(
                    given ? Piece.of(score, right) : Piece.of(score),
                    player.slips(slips).perform(),
                    delay);
            due += wanted.size();
            sounded += heard.size();
            for (Timed note : wanted) {
                double nearest = heard.stream()
                        .filter(sound -> sound.quarter() == note.quarter())
                        .mapToDouble(sound -> Math.abs(sound.millis() - note.millis()))
                        .min()
                        .orElse(250);
                matched += nearest < 250 ? 1 : 0;
                distance += Math.min(250, nearest);
            }
        }
        double[] found = {100.0 * matched / due, 100.0 * (sounded - matched) / sounded, distance / due};
        String figures =
                String.format(Locale.ROOT, "covered %.2f, stray %.2f, apart %.2f", found[0], found[1], found[2]);
        assertTrue(found[0] >= covered && found[1] <= stray && found[2] <= apart, figures);
    }

    private static String hand(Random random, int lowest) {
        StringBuilder text = new StringBuilder();
        int pitch = lowest + 10;
        for (int beat = 0; beat < 4 * BARS; beat++) {
            for (String length : RHYTHMS[random.nextInt(RHYTHMS.length)].split(" ", -1)) {
                pitch = Math.max(lowest, Math.min(lowest + 20, pitch + random.nextInt(11) - 5));
                text.append(Music.name(pitch)).append(':').append(length).append(' ');
            }
        }
        return text.toString();
    }

    /** The left hand, timed with hindsight between the player's onsets. */
    private static List<Timed> partner(Score score, List<SimulatedPlayer.Arrival> arrivals) {
        List<Timed> notes = new ArrayList<>();
        Solo left = Solo.parse(score, "left");
        for (int i = 0; i < arrivals.size(); i++) {
            SimulatedPlayer.Arrival from = arrivals.get(i);
            SimulatedPlayer.Arrival to = arrivals.get(Math.min(i + 1, arrivals.size() - 1));
            double quarters = to.quarter() - from.quarter();
            for (var note : score.parts().get(0).notes()) {
                double after = note.quarter() - from.quarter();
                if (left.includes(score.parts().get(0), note) && (after == 0 || (after > 0 && after < quarters))) {
                    double share = after == 0 ? 0 : after / quarters;
                    notes.add(new Timed(
                            1000 * (from.seconds() + share * (to.seconds() - from.seconds())), note.quarter()));
                }
            }
        }
        return notes;
    }

    private static List<Timed> heard(Piece piece, Take take, int delay) {
        List<Timed> notes = new ArrayList<>();
        Replay.run(piece, List.of(Control.outputDelay(delay)), take, event -> {
            if (event.kind() == Event.Kind.ACCOMP) {
                notes.add(new Timed(event.nanos() / 1e6 + delay, event.quarter()));
            }
        });
        return notes;
    }
}
