package dev.colla.score.musicxml;

import java.util.Comparator;

/** A direction at a place. What {@code value} means depends on the kind. */
record DirectionMark(WrittenBar bar, double offsetQuarters, int staff, Kind kind, double value) {
    /** By place, and at one place in the order of the kinds. */
    static final Comparator<DirectionMark> ORDER = (a, b) -> {
        int byPlace = Double.compare(a.quarter(), b.quarter());
        return byPlace != 0 ? byPlace : a.kind.compareTo(b.kind);
    };

    enum Kind {
        /** Quarters a minute, where a number is printed. */
        METRONOME,
        /** Quarters a minute, where the file only plays so. */
        SOUND_TEMPO,
        /** Beats a minute, printed without a note value. */
        BEATS,
        /** Beats a minute in common time, guessed from a word. */
        TEMPO_WORD,
        FIRST_TEMPO,
        /** A lasting change, as a ratio. */
        TEMPO_RATIO,
        A_TEMPO,
        /** The ratio that a ritardando or accelerando reaches. */
        GRADUAL,
        /** The quarters in the note value of a metronome mark. */
        BEAT_UNIT,
        HAIRPIN_STOP,
        /** A velocity from here on. */
        LEVEL,
        /** Added to the velocity of the notes here. */
        ACCENT,
        /** 1 for louder and -1 for softer, as a hairpin. */
        HAIRPIN,
        /** The same, as a word. */
        SWELL,
        /** The controller of a pedal. */
        PEDAL_UP,
        PEDAL_DOWN,
        /** The quarters that are held. */
        FERMATA,
        /** 1 for a caesura and 0 for a breath mark, at the end of their note. */
        BREATH,
        /** The first note's share of a pair of eighths, or of sixteenths; 0.5 ends either. */
        SWING_EIGHTHS,
        SWING_SIXTEENTHS,
        /** 1 for on and 0 for off. */
        PIZZICATO,
        MUTE,
        /** The program of an instrument that words change to. */
        INSTRUMENT,
        /** As {@link WrittenNote#times}. */
        TIMES,
        /** The word "ossia". */
        OSSIA
    }

    double quarter() {
        return bar.at(offsetQuarters);
    }
}
