package dev.colla.engine.follow;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.colla.engine.Music;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What is kept when there are more accounts or places than there is room for. */
class BeamTest {
    private static final double[] COSTS = {3, 7, 2, 9, 1, 8, 4};

    @Test
    void aFullColumnKeepsTheCheapestCells() {
        Score score = Music.of(Music.TUNE).score();
        Column column = new Column(new SoloLine(new Route(score), Solo.parse(score, "1")), 3);
        column.clear(100, 100);
        for (int onset = 0; onset < COSTS.length; onset++) {
            Cell cell = column.draft(new Cell(), COSTS[onset]);
            cell.onset = onset;
            cell.note = onset;
            column.keepDraft();
        }
        column.settle();
        assertEquals(4, column.get(0).onset);
        assertEquals(
                List.of(0, 2, 4),
                IntStream.range(0, column.size())
                        .mapToObj(i -> column.get(i).onset)
                        .sorted()
                        .toList());
    }

    @Test
    void aFullShortlistKeepsTheLikeliestPlacesInOrder() {
        Shortlist places = new Shortlist(3);
        places.clear(100);
        for (int onset = 0; onset < COSTS.length; onset++) {
            places.offer(onset, 0, 0, COSTS[onset], 0);
        }
        assertEquals(
                List.of(4, 2, 0),
                IntStream.range(0, places.size()).mapToObj(places::onset).toList());
    }
}
