package dev.colla.engine.pulse;

/**
 * The numbers of the pulse follower that are fitted to real playing.
 *
 * @param firm the timing of a soloist who relies on the band for the beat
 * @param pliant that of a player in time whose tempo drifts
 * @param free that of rubato
 * @param swingShare the first eighth's share of a swung beat, as soloists play it
 * @param swingSpread the seconds by which a swung off-beat strays, beyond any other key
 * @param lagSeconds for how long a player stays ahead of the beat or behind it
 * @param habitRate how far one chance to play, taken or not, moves what is expected on that part of a beat
 * @param runSeconds the usual time between the keys of a run
 * @param tuneRate how far one note of the tune, played or not, moves the belief that the player has the tune
 * @param textureRate how far one key moves the belief that the player keeps to the chords' own notes
 * @param lineChordTone in a single line, how much likelier a note of the chord is than another of its scale
 * @param lineOutside there, the same for a note outside the scale
 * @param lineEarly the share of a line's notes, in the last beat of a chord, that belong to the next
 * @param furtherKey the power to which the odds of a chord's further keys are raised, as they tell less than the first
 * @param feelChange the chance at each onset that the player's timing changes from one kind to another
 * @param feelReturn the chance at each onset that it goes back to a firm one, where that is expected
 * @param slip the chance at each onset that the beat is not where it seems, or goes at another speed
 * @param jump the chance at each beat that the player has gone to one other bar with no pause
 * @param chordsJump the same for a player of chords, whose keys are surer evidence
 * @param restart the chance that a player of chords starts afresh after two seconds with no key, against going on
 */
public record PulseTuning(
        Timing firm,
        Timing pliant,
        Timing free,
        double swingShare,
        double swingSpread,
        double lagSeconds,
        double habitRate,
        double runSeconds,
        double tuneRate,
        double textureRate,
        double lineChordTone,
        double lineOutside,
        double lineEarly,
        double furtherKey,
        double feelChange,
        double feelReturn,
        double slip,
        double jump,
        double chordsJump,
        double restart) {
    /** Fitted on half of the corpus's songs and solos, but for {@link #free}, which no recording there shows. */
    public static final PulseTuning FITTED = new PulseTuning(
            new Timing(0.03, 0.018, 0.045, 0.002, 0.012, 0.16, 0.17, 0.75, 0.2, 0.3, 0.3),
            new Timing(0.016, 0.006, 0.002, 0.018, 0.008, 0.02, 0.02, 0.4, 1, 0.75, 0.95),
            new Timing(0.03, 0.02, 0.002, 0.09, 0.05, 0.03, 0.02, 0.4, 1, 0.75, 1),
            0.58,
            0.01,
            1.2,
            0.1,
            0.13,
            0.18,
            0.06,
            1.4,
            0.4,
            0.3,
            0.5,
            1e-4,
            0.15,
            1e-6,
            1e-7,
            1e-4,
            3e-4);

    /**
     * One kind of timing.
     *
     * @param spread the seconds by which one key strays
     * @param lagSpread the seconds by which a whole phrase lies ahead of the beat or behind it
     * @param laidBack the seconds by which a line of their own lies behind on average
     * @param tempoWander the share by which the tempo moves in a second
     * @param beatWander the seconds by which the beat itself moves in a second, at one tempo
     * @param offGrid the share of keys that stand on no part of the beat, at any distance from the key before
     * @param runStart the chance that the next key starts a run or a crushed note, too quick to show the beat
     * @param runOn the chance that a run goes on
     * @param fine how much of the usual chance sixteenths and triplets have, outside runs
     * @param habitShare how much their own habits count against what players do in general
     * @param lean the share of the way to the player's beat that the band goes in one beat
     */
    public record Timing(
            double spread,
            double lagSpread,
            double laidBack,
            double tempoWander,
            double beatWander,
            double offGrid,
            double runStart,
            double runOn,
            double fine,
            double habitShare,
            double lean) {}

    /** The timing of a way of keeping time. */
    public Timing timing(Firmness firmness) {
        return switch (firmness) {
            case FIRM -> firm;
            case PLIANT -> pliant;
            case FREE -> free;
        };
    }
}
