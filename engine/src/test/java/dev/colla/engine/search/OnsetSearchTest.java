package dev.colla.engine.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.engine.Music;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The bit-parallel search against a plain recursion over its definition. */
class OnsetSearchTest {
    private SoloLine line;
    private int[] pitches;
    private double[] gaps;
    private int key;

    /** The furthest onset that a match may reach: the end of the word that answers for its start. */
    private int horizon;

    @Test
    void itFindsJustTheStartsThatTheDefinitionGives() {
        int[] found = new int[4];
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            StringBuilder text = new StringBuilder();
            for (int i = 20 + random.nextInt(150); i > 0; i--) {
                text.append(Music.name(60 + random.nextInt(4)))
                        .append(random.nextBoolean() ? "+" + Music.name(64 + random.nextInt(2)) + " " : " ");
            }
            Score score = Music.of(text.toString()).score();
            line = new SoloLine(new Route(score), Solo.parse(score, "all"));
            key = random.nextInt(97) - 48;
            pitches = random.ints(1 + random.nextInt(OnsetSearch.LONGEST), 60 + key, 66 + key)
                    .toArray();
            gaps = random.ints(pitches.length, 0, 3)
                    .mapToDouble(i -> new double[] {0.01, 0.06, 0.3}[i])
                    .toArray();
            OnsetSearch search = new OnsetSearch(line.pitch, line.onsetOf, note -> true);
            int most = Math.min(2, seed % 4);
            search.run(pitches, gaps, pitches.length, key, most);
            for (int onset = 0; onset < line.onsets; onset++) {
                int word = onset / OnsetSearch.STRIDE;
                horizon = word * OnsetSearch.STRIDE + 63;
                int least = 0;
                while (least < 3 && !matches(0, onset, least)) {
                    least++;
                }
                found[least]++;
                for (int mismatches = 0; mismatches <= most; mismatches++) {
                    boolean hit = (search.starts(word, mismatches) >>> (onset % OnsetSearch.STRIDE) & 1) != 0;
                    assertEquals(least == mismatches, hit, "seed " + seed + ", onset " + onset);
                    assertTrue(!hit || search.nextWord(word, mismatches) == word, "seed " + seed + " skips a match");
                }
            }
        }
        assertTrue(found[0] > 100 && found[1] > 100 && found[2] > 100 && found[3] > 100);
    }

    /** Whether the notes from one on can be played from an onset with at most so many mismatches. */
    private boolean matches(int note, int onset, int allowed) {
        if (allowed < 0 || onset > horizon) {
            return false;
        }
        boolean right = onset < line.onsets && line.has(onset, pitches[note] - key);
        if (note == pitches.length - 1) {
            return right || allowed > 0;
        }
        double gap = gaps[note + 1];
        for (int step = 0; step <= 2; step++) {
            boolean inTime =
                    step == 0 ? gap <= OnsetSearch.APART_SECONDS : (step == 1 && gap >= OnsetSearch.TOGETHER_SECONDS);
            boolean possible = right || (note > 0 && step < 2);
            if (possible && matches(note + 1, onset + step, allowed - (right && inTime ? 0 : 1))) {
                return true;
            }
        }
        return false;
    }
}
