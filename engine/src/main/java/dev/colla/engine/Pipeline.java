package dev.colla.engine;

import dev.colla.engine.accompany.Accompanist;
import dev.colla.engine.accompany.Ensemble;
import dev.colla.engine.accompany.PositionFilter;
import dev.colla.engine.accompany.RehearsedTiming;
import dev.colla.engine.accompany.WaitMode;
import dev.colla.engine.chart.Arrangement;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.follow.Follower;
import org.jspecify.annotations.Nullable;

/** The follower and the accompanist for one choice of solo, and what stands between them. */
final class Pipeline {
    final Arrangement arrangement;
    final SoloLine line;
    final Follower follower;
    final Accompanist accompanist;
    final PositionFilter filter;
    final WaitMode waitMode;

    Pipeline(Arrangement arrangement, Follower follower, @Nullable RehearsedTiming rehearsed, Ensemble ensemble) {
        this.arrangement = arrangement;
        this.follower = follower;
        line = arrangement.line();
        accompanist = new Accompanist(arrangement, rehearsed, ensemble);
        filter = new PositionFilter(line, accompanist);
        waitMode = new WaitMode(line, accompanist, filter);
    }
}
