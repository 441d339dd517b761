/** Sequence matching, the follower, the accompanist and the real-time loop. */
@SuppressWarnings("module") // The modules that are named below are compiled after this one.
module dev.colla.engine {
    requires transitive dev.colla.scores;
    requires com.lmax.disruptor;

    exports dev.colla.engine;
    exports dev.colla.match;
    exports dev.colla.engine.search to
            dev.colla.bench;
    exports dev.colla.engine.tuning to
            dev.colla.bench;
    exports dev.colla.engine.pulse to
            dev.colla.bench;
    exports dev.colla.engine.review to
            dev.colla.analysis;
    exports dev.colla.engine.sim to
            dev.colla.app,
            dev.colla.bench;
    exports dev.colla.engine.live to
            dev.colla.app,
            dev.colla.bench;

    opens dev.colla.engine to
            dev.colla.bench;
}
