/** Sequence matching, the follower, the accompanist and the real-time loop. */
module dev.colla.engine {
    requires transitive dev.colla.scores;
    requires com.lmax.disruptor;

    exports dev.colla.engine;
    exports dev.colla.match;
}
