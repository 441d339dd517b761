package dev.colla.engine.review;

import dev.colla.engine.Control;
import dev.colla.engine.Marks;
import dev.colla.engine.Settings;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.follow.Follower;
import dev.colla.score.CollaException;
import dev.colla.score.Take;
import java.util.List;

/** Tells a follower of the loops and starting bars that a take was played with, which tell like passages apart. */
final class TakeMoves {
    private final SoloLine line;
    private final Follower follower;
    private final List<Take.Mark> marks;
    private int next;
    private Settings settings = Settings.DEFAULTS;
    private int loopTop = -1;

    TakeMoves(SoloLine line, Follower follower, Take take) {
        this.line = line;
        this.follower = follower;
        marks = take.marks();
    }

    /** Carries out those before a message, and returns the first onset of the loop that then holds, or -1. */
    int before(int message) {
        Settings old = settings;
        for (; next < marks.size() && marks.get(next).index() <= message; next++) {
            try {
                Marks.control(marks.get(next)).ifPresent(this::take);
            } catch (CollaException fromALaterRelease) {
                // The notes can be placed without it.
            }
        }
        if (!settings.loop().equals(old.loop()) || settings.startMeasure() != old.startMeasure()) {
            move();
        }
        return loopTop;
    }

    private void take(Control control) {
        settings = settings.with(control).fitting(line.route.score());
    }

    private void move() {
        Route route = line.route;
        int start = route.barFrom(0, settings.startMeasure());
        follower.loop(0, 0);
        loopTop = -1;
        if (settings.loop().isPresent()) {
            Settings.LoopRange loop = settings.loop().get();
            int first = route.loopStart(loop.firstMeasure(), loop.lastMeasure());
            follower.loop(route.start(first), route.loopEnd(first, loop.lastMeasure()));
            loopTop = line.onsetFrom(route.start(first));
            start = route.barFrom(first, settings.startMeasure());
        }
        follower.expectAt(route.start(start));
    }
}
