package dev.colla.engine.band;

import dev.colla.score.CollaException;
import java.util.Locale;

/** Who is in the band. */
public enum Instrument {
    BASS,
    CHORDS,
    DRUMS,
    /** Plays the written tune for a player who comps. */
    TUNE;

    static final Instrument[] ALL = values();

    /** One by its {@link #index}. */
    public static Instrument at(int index) {
        return ALL[index];
    }

    /** Its place in an array that has one of something for each. */
    @SuppressWarnings("EnumOrdinal") // The index is never stored.
    public int index() {
        return ordinal();
    }

    /**
     * One by its name.
     *
     * @throws CollaException if the band has none such
     */
    public static Instrument named(String word) {
        for (Instrument instrument : ALL) {
            if (instrument.word().equalsIgnoreCase(word)) {
                return instrument;
            }
        }
        throw new CollaException("the band has no '" + word + "'; choose bass, chords, drums or tune");
    }

    /** Its name in a control. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
