package dev.colla.score.read;

/** Percussion instruments by name, or by MusicXML's sound id. */
public final class Percussion {
    /** The key of a whole kit or section, whose instruments the staff's lines tell apart. */
    public static final int KIT = 0;

    private static final int TUNED = 1;

    /** General MIDI drum keys. Order matters: a "steel drum" is tuned, and an "open hi-hat" is no plain one. */
    private static final Glossary KEYS = new Glossary(
            TUNED
                    + " timpan pauke kettle steel_ steelpan pitched_ tuned_ mallet glock xylo xilo marimba vibraph vibraf vibes tubular crotale handbell",
            "37 side_stick cross_stick rim_",
            "36 bass_drum kick gran_cassa grancassa grosse_trommel grosse_caisse bombo",
            "38 snare side_drum field_drum kleine_trommel caisse_claire tamburo_ rullante caja_",
            "39 hand_clap handclap clap_ claps_",
            "44 pedal_hi hi_hat_pedal hi_hat_foot hihat_pedal",
            "46 open_hi hi_hat_open hihat_open",
            "42 hi_hat hihat",
            "41 floor_tom",
            "45 low_tom tenor_drum",
            "50 high_tom hi_tom",
            "47 tom_tom toms_ mid_tom",
            "53 ride_bell",
            "51 ride_",
            "52 china_ chinese_cymbal cymbal_chinese tam_tam tamtam gong_",
            "55 splash",
            "49 crash cymbal_ cymbals_ cymbales_ piatti becken platillo",
            "54 tambourin tamburin tamburello pandereta",
            "56 cowbell cow_bell",
            "58 vibraslap",
            "60 bongo",
            "63 conga",
            "67 agogo",
            "69 cabasa",
            "70 maraca shaker",
            "73 guiro",
            "75 claves",
            "76 wood_block woodblock temple_block holzblock",
            "81 triangle triangel triangolo triangulo",
            "83 sleigh jingle_bell",
            "85 castanet castagnet kastagnet",
            KIT + " drum percussi percusi perc_ schlagzeug schlagwerk batterie batteria bateria");

    private Percussion() {}

    /** The drum key that a name suggests, {@link #KIT}, or {@link Instruments#UNKNOWN} for anything with a pitch. */
    public static int key(String name) {
        int key = KEYS.firstListed(FileText.folded(name));
        return key == TUNED ? Instruments.UNKNOWN : key;
    }

    /** Whether a name is that of timpani or of an instrument with bars or bells. */
    public static boolean isTuned(String name) {
        return KEYS.firstListed(FileText.folded(name)) == TUNED;
    }
}
