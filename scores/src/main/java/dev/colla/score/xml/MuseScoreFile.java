package dev.colla.score.xml;

/** The cause of a refusal that an installed MuseScore can put right. */
final class MuseScoreFile extends Exception {
    private static final long serialVersionUID = 1;

    MuseScoreFile() {
        super("MuseScore's own format");
    }
}
