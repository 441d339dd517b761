package dev.colla.engine;

import dev.colla.engine.accompany.Accompanist;
import dev.colla.engine.accompany.Ensemble;
import dev.colla.engine.accompany.RehearsedTiming;
import dev.colla.engine.chart.Arrangement;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.follow.Follower;
import dev.colla.engine.tuning.AccompanistTuning;
import org.jspecify.annotations.Nullable;

/** The follower and the accompanist for one choice of solo. */
final class Pipeline {
    final Arrangement arrangement;
    final SoloLine line;
    final Follower follower;
    final Accompanist accompanist;

    Pipeline(
            Arrangement arrangement,
            Follower follower,
            @Nullable RehearsedTiming rehearsed,
            Ensemble ensemble,
            AccompanistTuning tuning) {
        this.arrangement = arrangement;
        this.follower = follower;
        line = arrangement.line();
        accompanist = new Accompanist(arrangement, rehearsed, ensemble, tuning);
    }
}
