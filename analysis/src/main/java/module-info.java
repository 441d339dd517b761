/** Finding, recognising, comparing and reviewing. It serves Colla's own commands, and is no library for others. */
@SuppressWarnings("module") // The modules that it is exported to are built after it.
module dev.colla.analysis {
    requires transitive dev.colla.engine;

    exports dev.colla.analysis.compare to
            dev.colla.app;
    exports dev.colla.analysis.find to
            dev.colla.app,
            dev.colla.bench;
    exports dev.colla.analysis.review to
            dev.colla.app,
            dev.colla.bench;
}
