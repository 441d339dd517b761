package dev.colla.engine.tuning;

import java.util.Map;

/**
 * Every tuned number of the follower. Costs are in nats: negative natural logarithms of probabilities. Times are in
 * seconds.
 */
public final class FollowerCosts extends Numbers {
    // Pitch.

    /** The share of log(notes to choose from) that a right note pays. */
    public final double choice = term("choice", 0.3, 0);

    /** A written note that is left out, by a player who seldom errs. */
    public final double miss = number("miss", 2.6);

    /** A grace note, or a stroke of a written-out trill, that is left out. */
    public final double missOrnament = term("missOrnament", 0.5, 0);

    /** A key that is to be struck again within so many seconds often fails to speak, which is no skip. */
    public final double repeatSeconds = term("repeatSeconds", 0.28, 0);

    /** A whole onset that is passed over, on top of its notes. */
    public final double skip = term("skip", 1.4, 0);

    /** A key one or two semitones from the written one, in its place. */
    public final double neighbourInstead = term("neighbourInstead", 6, 8);

    /** A key further than a tone from the written one, in its place. */
    public final double otherInstead = number("otherInstead", 8);

    /** A note that has nothing to do with the score. */
    public final double extra = number("extra", 9.5);

    /** An extra note beside a key that was just played, or an octave from it: a brush, an unwritten ornament or a doubling. */
    public final double extraBeside = term("extraBeside", 6.7, extra);

    /** An extra note that goes on a quick alternation. */
    public final double extraTrill = term("extraTrill", 5.2, extraBeside);

    /** What an extra note beside the last key saves when that key was an extra one too. */
    public final double ornamentGoesOn = term("ornamentGoesOn", 1.7, 0);

    /** A stroke of a written ornament, and any added note that has become a habit. */
    public final double ornament = number("ornament", 1.9);

    /** What an extra or wrong note saves for each nat that it is softer than the notes around it. */
    public final double soft = term("soft", 1.6, 0);

    /** How far misses get cheaper for each nat that the player's error rate is above {@link #cleanRate}. */
    public final double sloppyMiss = term("sloppyMiss", 0.9, 0);

    /** How far wrong and extra notes get cheaper for each nat that the error rate is above a clean one. */
    public final double sloppyWrong = term("sloppyWrong", 1.1, 0);

    /** The error rate of a clean performance. */
    public final double cleanRate = number("cleanRate", 0.03);

    /** How quickly a cell's error rate is forgotten, for each note. */
    public final double errorMemory = number("errorMemory", 0.015);

    // Liberties, which get cheaper as they become habits.

    /** The first whole onset that is left out under a held key, by someone who has not done so before. */
    public final double leaveOut = number("leaveOut", 5);

    /** The first onset that is left out under a held key, once that is a habit. */
    public final double leaveOutAgain = term("leaveOutAgain", 0.55, leaveOut);

    /** The second onset that is left out under a held key. Later ones cost less and less. */
    public final double leaveOutMore = term("leaveOutMore", 1.8, leaveOut);

    /** The second onset that is left out under a held key, once that is a habit. */
    public final double leaveOutMoreAgain = term("leaveOutMoreAgain", 0.3, leaveOutAgain);

    /** What one onset left out under a held key shows of a habit, where several show 1. */
    public final double leaveOutOne = term("leaveOutOne", 0.5, 1);

    /** How far towards a lasting habit it goes when several onsets are left out under one key. */
    public final double leaveOutLasting = term("leaveOutLasting", 0.075, 0);

    /** Coming in between beats after several onsets were left out. */
    public final double leaveOutOffBeat = term("leaveOutOffBeat", 0.7, 0);

    /** How far towards a habit one liberty goes. */
    public final double habitLearned = term("habitLearned", 0.5, 1);

    /** What is left of a habit after each onset. */
    public final double habitKept = number("habitKept", 0.8);

    // Stumbles.

    /** The chance that a wrong key is mended or gone back over, before the player has shown that they do. */
    public final double stumbleAtFirst = term("stumbleAtFirst", 0.05, 1e-9);

    /** How far towards a habit one retry goes. */
    public final double stumbleLearned = term("stumbleLearned", 0.35, 0);

    /** What a retry costs more for each of up to two onsets since the last wrong key. */
    public final double unprovoked = term("unprovoked", 2.5, 0);

    /** The usual time that a player takes to try again. */
    public final double retrySeconds = number("retrySeconds", 0.7);

    /** What leaving a note out or jumping ahead costs more for someone who always goes back. */
    public final double stumblerSkips = term("stumblerSkips", 4, 0);

    /** What a wrong key saves when it is a further try at the same note. */
    public final double wrongAgain = term("wrongAgain", 3, 0);

    /** How many times longer a break has to be before it counts as a stop, for someone who always goes back. */
    public final double stumblerPause = term("stumblerPause", 6, 0);

    /** Someone whose onsets come this quickly is fluent, and tries nothing again. At twice this, they may. */
    public final double fluentSeconds = term("fluentSeconds", 0.3, 0.001);

    // Time.

    /** Added to gaps before they are compared, since short ones vary more than in proportion. */
    public final double gapFloor = number("gapFloor", 0.04);

    /** Moving on to a later onset, besides the timing. */
    public final double advance = term("advance", 0.9, 0);

    /** The spread of log(gap / expected gap) that is always allowed. */
    public final double gapSpread = number("gapSpread", 0.1);

    /** The share of the player's recent timing error that is added to the spread. */
    public final double gapSpreadOwn = term("gapSpreadOwn", 0.7, 0);

    /** The timing error that is assumed at a start. */
    public final double startError = number("startError", 0.5);

    /** How quickly the recent timing error is forgotten, for each onset. */
    public final double timingRate = number("timingRate", 0.15);

    /** The weight of the tail for an onset that comes early. */
    public final double earlyTail = number("earlyTail", 3.0);

    /** The weight of the tail for an onset that comes late. */
    public final double lateTail = term("lateTail", 2.1, earlyTail);

    /** How many seconds of playing the tempo remembers. */
    public final double tempoMemory = number("tempoMemory", 1.8);

    /** The largest share by which one gap can argue that the tempo is off. */
    public final double tempoPull = term("tempoPull", 0.6, 99);

    /** The usual time between two notes of a chord. */
    public final double chordSeconds = number("chordSeconds", 0.06);

    /** The usual time between two notes of a chord that is rolled, ornamented or being corrected. */
    public final double spreadSeconds = term("spreadSeconds", 0.1, chordSeconds);

    /** The weight of the tail of a note's delay after its chord. */
    public final double chordTail = number("chordTail", 2.1);

    /** What a chord's note costs more when the next onset is due already. */
    public final double chordOverdue = term("chordOverdue", 3, 0);

    /** How far each further note of a chord moves the chord's time towards its own. */
    public final double chordPull = term("chordPull", 0.4, 0);

    /** The usual lateness of a note that comes after a later onset has begun. */
    public final double lateSeconds = number("lateSeconds", 0.17);

    // Jumps.

    /** Going elsewhere after a clear stop. */
    public final double jumpAfterStop = number("jumpAfterStop", 2.3);

    /** Going elsewhere without a break. */
    public final double jumpInStride = number("jumpInStride", 15.0);

    /** The overstay beyond the expected gap at which a break is half-way to a clear stop. */
    public final double stopSeconds = number("stopSeconds", 0.22);

    /** What a jump costs more when keys were held through the break. */
    public final double jumpWhileHeld = term("jumpWhileHeld", 4, 0);

    /** What every jump costs more in a concert. */
    public final double jumpInConcert = number("jumpInConcert", 20.0);

    /** The least that the choice of a position costs. */
    public final double target = number("target", 1.5);

    /** What a position costs for each nat of its distance. */
    public final double distance = term("distance", 1.3, 0);

    /** What a jump costs more for each nat of its distance when the player has not stopped. */
    public final double distanceInStride = term("distanceInStride", 13, 0);

    /** What a jump costs more for each nat of the playing since the last one. */
    public final double settled = term("settled", 2.2, 0);

    /** After about so many notes with no jump, the player has settled in, and is hardly in a passage that only sounds the same. */
    public final double settledNotes = number("settledNotes", 150);

    /** What each note costs more in a far passage that has done no better than simply going on. */
    public final double twin = term("twin", 0.7, 0);

    /** A wrong or extra key as the first note after a stop. */
    public final double firstNoteSlip = term("firstNoteSlip", 8, 99);

    /** Simply going on after a stop. */
    public final double goOn = term("goOn", 1.5, 99);

    /** Distances under this many seconds count as near. */
    public final double nearSeconds = number("nearSeconds", 6.0);

    /** What a position ahead costs more than one behind. */
    public final double forward = term("forward", 1.6, 0);

    /** What a section's start saves against another bar line. */
    public final double sectionStart = term("sectionStart", 1.0, 0);

    /** What a restart on a beat costs more than one on a bar line. One between beats costs twice this. */
    public final double onBeat = term("onBeat", 1.5, 0);

    /** Starting again where the player last did. */
    public final double sameRestart = term("sameRestart", 1.1, 99);

    /** What an earlier restart's position costs more, for each nat of the restarts since. */
    public final double earlierRestart = term("earlierRestart", 1.5, 0);

    /** Starting anywhere but the expected position, or later going back to the top. */
    public final double startElsewhere = term("startElsewhere", 4.0, 0);

    /** Taking a repeat more often than it is written, or going on past the end of a loop. */
    public final double againstSigns = number("againstSigns", 4.0);

    /** A bar or two dropped or played again, in time. */
    public final double barSlip = term("barSlip", 11.0, 99);

    /** A change of key. */
    public final double newKey = term("newKey", 9.0, 3);

    /** A key other than the written one, before the first note. */
    public final double firstKey = number("firstKey", 3.0);

    // Being lost.

    /** Starting to play something that is not in the piece. */
    public final double stray = number("stray", 13.0);

    /** Each note of something that is not in the piece. */
    public final double strayNote = number("strayNote", 4.4);

    /** A note that is not in the piece but a step from the one before, as in a scale or a cluster. */
    public final double strayStep = term("strayStep", 3.0, strayNote);

    /** Coming back to the piece from something else, without a break. */
    public final double comeBack = term("comeBack", 5.0, 0);

    // Effort.

    /** Cells this far behind the best are dropped. */
    public final double beam = number("beam", 10);

    /** How far behind the best cell a jump may be expected to be and still be tried. */
    public final double seedMargin = term("seedMargin", 4.0, 0);

    // Reporting.

    /** The weight of a cell that takes the note for a wrong one, when the note's position is chosen. */
    public final double wrongVote = term("wrongVote", 0.03, 1);

    /** The weight of a cell that goes on from the note before, so that of two like passages one is kept to. */
    public final double loyalVote = term("loyalVote", 2.5, 1);

    // Working out the player's part: the nats by which another choice must explain the playing better.

    /** Any choice but the likeliest, before the first note. */
    public final double otherAtStart = term("otherAtStart", 3, 0);

    /** Another choice after a break, or doing without a hand that has not been heard since one. */
    public final double otherAtRestart = number("otherAtRestart", 6);

    /** Another choice in mid-phrase. */
    public final double otherInPhrase = number("otherInPhrase", 12);

    /** At a start, the seconds for which the rest of a chord is awaited before it is taken not to be the player's. */
    public final double chordWait = term("chordWait", 0.09, 99);

    /** A choice is no longer followed once it has fallen this much further behind. */
    public final double giveUp = number("giveUp", 5);

    FollowerCosts(Map<String, Double> changes) {
        super(changes);
    }
}
