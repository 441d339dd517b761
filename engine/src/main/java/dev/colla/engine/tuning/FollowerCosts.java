package dev.colla.engine.tuning;

/**
 * Every tuned number of the follower. Costs are in nats: negative natural logarithms of probabilities. Times are in
 * seconds.
 */
public final class FollowerCosts {
    /** The values that every follower uses. */
    public static final FollowerCosts IN_USE = new FollowerCosts();

    // Pitch.

    /** The share of log(notes to choose from) that a right note pays. */
    public double choice = 0.3;

    /** A written note that is left out, by a player who seldom errs. */
    public double miss = 2.4;

    /** What each further miss in a row in one hand costs, as a share of the one before. */
    public double missDecay = 0.95;

    /** Each note of a hand that is not playing. */
    public double missFloor = 0.1;

    /** After a start, a hand that has not been heard is taken not to be playing after this many misses. */
    public double missesAtStart = 2;

    /** A grace note that is left out. */
    public double missGrace = 1.5;

    /** A stroke of a written-out trill that is left out. */
    public double missStroke = 0.3;

    /** A key that was to be struck again at once, and failed to speak. */
    public double missRepeat = 2;

    /** At once is within so many seconds. */
    public double repeatSeconds = 0.28;

    /** A whole onset that is passed over, on top of its notes. */
    public double skip = 1.1;

    /** A key one or two semitones from the written one, in its place. */
    public double neighbourInstead = 6;

    /** A key an octave from the written one, in its place. */
    public double octaveInstead = 8;

    /** Any other key in place of the written one. */
    public double otherInstead = 8;

    /** What either of those costs more after a wrong key, since that is how other music looks. */
    public double wrongAgain = 2.5;

    /** A note that has nothing to do with the score. */
    public double extra = 9.5;

    /** An extra note beside a key that was just played: a brushed key, or an ornament that is not written. */
    public double extraBeside = 6.7;

    /** An extra note that goes on a quick alternation. */
    public double extraTrill = 5.2;

    /** What an extra note beside or in an alternation saves when the note before it was one too. */
    public double ornamentGoesOn = 1.7;

    /** A stroke of a written ornament. */
    public double ornament = 1.8;

    /** What one below a trill's note costs more. */
    public double trillEnding = 1.5;

    /** A note of the accompaniment, from a player who keeps playing them. */
    public double doubled = 1.5;

    /** What it costs more for each nat that they do so less often. */
    public double doubledRarely = 2.5;

    /** A chord that is struck again. */
    public double restrike = 9;

    /** What an extra or wrong note saves for each nat that it is softer than the notes around it. */
    public double soft = 2.0;

    /** How far misses get cheaper for each nat that the player's error rate is above {@link #cleanRate}. */
    public double sloppyMiss = 0.7;

    /** The same for wrong and extra notes. */
    public double sloppyWrong = 1.1;

    /** What a wrong key after a right one saves beyond that. */
    public double sloppyInstead = 0.6;

    /** What a key in the wrong octave saves on top. */
    public double sloppyOctave = 2;

    /** The error rate of a clean performance. */
    public double cleanRate = 0.03;

    /** How quickly a cell's error rate is forgotten, for each note. */
    public double errorMemory = 0.015;

    // Liberties, which get cheaper as they become habits.

    /** A note that is doubled at the octave. */
    public double octave = 6.5;

    /** The same as a habit. */
    public double octaveAgain = 1.5;

    /** A whole onset that is left out while the key before it is held. */
    public double leaveOut = 5;

    /** The same as a habit. */
    public double leaveOutAgain = 0.55;

    /** The second onset that is left out with it. Later ones cost less and less. */
    public double leaveOutMore = 1.8;

    /** The same as a habit. */
    public double leaveOutMoreAgain = 0.3;

    /** Only onsets within so many seconds of the held key count as left out in this way. */
    public double leaveOutSeconds = 6;

    /** What one such onset shows of a habit, where several show 1. */
    public double leaveOutOne = 0.5;

    /** How far towards a lasting habit several such onsets go. */
    public double leaveOutLasting = 0.075;

    /** Coming in between beats after several onsets were left out. */
    public double leaveOutOffBeat = 0.7;

    /** How far towards a habit one liberty goes. */
    public double habitLearned = 0.5;

    /** What is left of a habit after each onset. */
    public double habitKept = 0.8;

    // Time.

    /** Added to gaps before they are compared, since short ones vary more than in proportion. */
    public double gapFloor = 0.04;

    /** Moving on to a later onset, besides the timing. */
    public double advance = 0.9;

    /** The spread of log(gap / expected gap) that is always allowed. */
    public double gapSpread = 0.1;

    /** The share of the player's recent timing error that is added to the spread. */
    public double gapSpreadOwn = 0.7;

    /** The spread that is added after a fermata and in a cadenza. */
    public double gapSpreadFree = 0.5;

    /** The spread that is added next to grace notes, ornaments and arpeggios. */
    public double gapSpreadOrnate = 0.15;

    /** The timing error that is assumed at a start. */
    public double startError = 0.5;

    /** How quickly the recent timing error is forgotten, for each onset. */
    public double errorRate = 0.15;

    /** The weight of the tail for an onset that comes early. */
    public double earlyTail = 3.0;

    /** The weight of the tail for an onset that comes late. */
    public double lateTail = 2.1;

    /** How many seconds of playing the tempo remembers. */
    public double tempoMemory = 1.8;

    /** The largest share by which one gap can argue that the tempo is off. */
    public double tempoPull = 0.6;

    /** Another note of the same chord, besides the timing. */
    public double chord = 0.15;

    /** The usual time between two notes of a chord. */
    public double chordSeconds = 0.06;

    /** The same where the chord is spread, or has grace notes or an ornament. */
    public double spreadSeconds = 0.14;

    /** The same after a wrong key, which the right one may follow. */
    public double correctionSeconds = 0.1;

    /** The same between the hands. */
    public double handsSeconds = 0.03;

    /** The weight of the tail of the time between a chord's notes. */
    public double chordTail = 2.1;

    /** What a chord's note costs more when the next onset is due already. */
    public double chordOverdue = 3;

    /** What an extra note or an ornament's stroke costs more for each nat that the next onset is overdue. */
    public double overstay = 2.0;

    /** How far each further note of a chord moves the chord's time towards its own. */
    public double chordPull = 0.4;

    /** A note that comes after the other hand has gone on, with its miss paid already. */
    public double late = 0.34;

    /** What that costs more when its own hand has gone on. */
    public double lateInHand = 2.0;

    /** The usual lateness of such a note. */
    public double lateSeconds = 0.25;

    /** The weight of the tail of its lateness. */
    public double lateNoteTail = 3.0;

    // Jumps.

    /** Going elsewhere after a clear stop. */
    public double jumpAfterStop = 2.3;

    /** Going elsewhere without a break. */
    public double jumpInStride = 15.0;

    /** Going back, with or without a break, from where the player went back last time. */
    public double drillAgain = 6.0;

    /** The overstay beyond the expected gap at which a break is half-way to a clear stop. */
    public double stopSeconds = 0.22;

    /** What a jump costs more when keys were held through the break. */
    public double jumpWhileHeld = 4.0;

    /** What every jump costs more in a concert. */
    public double jumpInConcert = 20.0;

    /** The least that the choice of a position costs. */
    public double target = 1.5;

    /** What a position costs for each nat of its distance. */
    public double distance = 1.3;

    /** What it costs more for each nat when the player has not stopped. */
    public double distanceInStride = 13;

    /** What a jump costs more for each nat of the playing since the last one. */
    public double settled = 1.4;

    /** That playing is counted in units of this many notes. */
    public double settledNotes = 150;

    /** After this many notes, a restart's position is no longer taken to be perhaps a passage that sounds the same. */
    public double rootedNotes = 150;

    /** What each note costs more in such a passage, while the player may simply be going on. */
    public double twin = 0.5;

    /** A wrong or extra key as the first note after a stop. */
    public double firstNoteSlip = 6.0;

    /** Simply going on after a stop. */
    public double goOn = 1.5;

    /** Distances under this many seconds count as near. */
    public double nearSeconds = 6.0;

    /** What a position ahead costs more than one behind. */
    public double forward = 1.2;

    /** What a section's start saves against another bar line. */
    public double sectionStart = 1.0;

    /** What a beat costs more than a bar line. */
    public double onBeat = 1.5;

    /** What any other onset costs more than a bar line. */
    public double offBeat = 3.8;

    /** The position of the last restart. */
    public double sameRestart = 1.1;

    /** What an earlier restart's position costs more, for each nat of the restarts since. */
    public double earlierRestart = 1.5;

    /** The start of the piece. */
    public double fromTheTop = 4.0;

    /** What any position but the expected one costs more before the first note. */
    public double startElsewhere = 4.0;

    /** Taking a repeat more often than it is written. */
    public double branchBack = 4.0;

    /** Leaving the route by a written way ahead: a repeat or a da capo left out. */
    public double branch = 0.7;

    /** A bar or two dropped or played again, in time. */
    public double barSlip = 11.0;

    /** Going on past the end of a loop. */
    public double leaveLoop = 5.0;

    /** A change of key. */
    public double newKey = 9.0;

    /** A key other than the written one, before the first note. */
    public double firstKey = 3.0;

    // Being lost.

    /** Starting to play something that is not in the piece. */
    public double stray = 13.0;

    /** Each note of it. */
    public double strayNote = 4.4;

    /** A note of it that is a step from the one before. */
    public double strayStep = 3.0;

    /** Coming back from it. */
    public double comeBack = 5.0;

    // Effort.

    /** Cells this far behind the best are dropped. */
    public double beam = 7.5;

    /** The same for the first notes after a start, when many positions are still possible. */
    public double beamAtStart = 10.0;

    /** About the least that a right note costs; the search runs when the best cell has paid much more. */
    public double goodNote = 1.0;

    /** What the search takes one mismatch to cost. */
    public double searchError = 4.0;

    /** How far behind the best cell a jump may be expected to be and still be tried. */
    public double seedMargin = 4.0;

    // Reporting.

    /** The weight of a cell that takes the note for a wrong one, when the note's position is chosen. */
    public double wrongVote = 0.03;

    /** The same for a cell that goes on from the note before, so that of two like passages one is kept to. */
    public double loyalVote = 2.5;

    // Working out the player's part: the nats by which another choice must explain the playing better.

    /** Any choice but the likeliest, before the first note. */
    public double otherAtStart = 3;

    /** What another instrument needs more than another hand, at any time. */
    public double otherPlayer = 2;

    /** Any other after a break. */
    public double otherAtRestart = 6;

    /** Doing without a hand that has not been heard at all. */
    public double handNeverHeard = 5;

    /** Doing without one that has. */
    public double handDropped = 14;

    /** The same where it has not been heard since a restart. */
    public double handDroppedAtRestart = 9;

    /** Any other change in mid-phrase. */
    public double handJoined = 10;

    /** On its first notes, a choice has to be this far ahead of every other. */
    public double clearLead = 1.5;

    /** A choice is no longer followed once it has fallen this much further behind. */
    public double giveUp = 5;

    private FollowerCosts() {}
}
