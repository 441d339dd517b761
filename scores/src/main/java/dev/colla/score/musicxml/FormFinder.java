package dev.colla.score.musicxml;

import dev.colla.score.Movement;
import dev.colla.score.read.Limits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the form that the writer meant. The signs are played through as they stand, and each bar that is never reached or
 * sign that is never obeyed counts against that reading. While some {@link Amendment} explains more than it costs, the
 * best one is made.
 */
final class FormFinder {
    /** The bars that all trials together may play through, which keeps a huge and hopeless file quick. */
    private static final int MOST_WORK = 3_000_000;

    private final List<WrittenBar> bars;
    private final List<Movement> movements;
    private int work;

    private FormFinder(List<WrittenBar> bars, List<Movement> movements) {
        this.bars = bars;
        this.movements = movements;
    }

    /** Leaves the bars with the signs that were chosen, and adds each guess and what is still unexplained to the doubts. */
    static PlayOrder find(List<WrittenBar> bars, List<Movement> movements, List<Doubt> doubts) {
        FormFinder finder = new FormFinder(bars, movements);
        PlayOrder order = new PlayOrder(bars, movements);
        for (Amendment best = finder.best(order); best != null; best = finder.best(order)) {
            best.change().run();
            doubts.add(best.guess());
            order = new PlayOrder(bars, movements);
        }
        Limits.check(order.order().size(), Limits.PLAYED_MEASURES, "bars with its repeats played out");
        doubts.addAll(order.doubts());
        order.markSections();
        return order;
    }

    private @Nullable Amendment best(PlayOrder order) {
        Amendment best = null;
        double least = order.cost();
        for (Amendment amendment : least > 0 ? Amendment.candidates(bars, order) : List.<Amendment>of()) {
            double cost = work < MOST_WORK ? amendment.guess().cost() + costAfter(amendment) : least;
            if (cost < least - 1e-9) {
                least = cost;
                best = amendment;
            }
        }
        return best;
    }

    private double costAfter(Amendment amendment) {
        List<BarSigns> before = new ArrayList<>();
        for (WrittenBar bar : bars) {
            before.add(bar.signs);
            bar.signs = bar.signs.copy();
        }
        amendment.change().run();
        PlayOrder trial = new PlayOrder(bars, movements);
        for (WrittenBar bar : bars) {
            bar.signs = before.get(bar.index);
        }
        work += bars.size() + trial.order().size();
        return trial.order().size() > Limits.PLAYED_MEASURES ? Double.POSITIVE_INFINITY : trial.cost();
    }
}
