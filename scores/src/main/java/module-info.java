/** The score model, its readers, takes and musical form. */
@SuppressWarnings("module") // The modules that are named below are compiled after this one.
module dev.colla.scores {
    requires static transitive org.jspecify;
    requires com.github.albfernandez.juniversalchardet;
    requires java.xml;

    exports dev.colla.form;
    exports dev.colla.score;
    exports dev.colla.score.chords to
            dev.colla.engine,
            dev.colla.app,
            dev.colla.bench;
    exports dev.colla.problem to
            dev.colla.engine,
            dev.colla.devices,
            dev.colla.analysis,
            dev.colla.app,
            dev.colla.bench;
    exports dev.colla.correct to
            dev.colla.app,
            dev.colla.bench;
    exports dev.colla.notation to
            dev.colla.app;
    exports dev.colla.midi to
            dev.colla.engine,
            dev.colla.devices,
            dev.colla.analysis,
            dev.colla.app,
            dev.colla.bench;
}
