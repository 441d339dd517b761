/** The score model, its readers, takes and musical form. */
module dev.colla.scores {
    requires static transitive org.jspecify;
    requires java.xml;

    exports dev.colla.form;
    exports dev.colla.score;
}
