package dev.colla.engine.tuning;

/** Every tuned number of the accompanist. Times are in seconds. */
public final class AccompanistTuning {
    /** The values that every engine uses. */
    public static final AccompanistTuning IN_USE = new AccompanistTuning();

    // Which of the follower's estimates are acted on.

    /** The probability from which the player is taken to have reached an onset. */
    public double sureOfOnset = 0.3;

    /** Under this one, the key is held back for a moment, as a wrong one is. */
    public double certainOfOnset = 0.9;

    /** That is done only after a note of this length, since among quick ones it would be heard. */
    public double slowNote = 0.3;

    /** The same where the key was a wrong one. */
    public double sureOfWrongNote = 0.6;

    /** The probability of the passage from which a new start near the accompaniment is joined at once. */
    public double sureOfStart = 0.7;

    /** The probability of the passage above which a jump needs no further notes. */
    public double sureOfJump = 0.7;

    /** The probability of the passage from which it comes in with the first note after a stop. */
    public double sureAfterStop = 0.98;

    /** The factor on that for each further right note. */
    public double surerEachNote = 0.67;

    /** The same probability for simply going on after a stop. */
    public double sureOfGoingOn = 0.4;

    /** From this probability on, it is worth allowing that the player is an onset further. */
    public double doubt = 0.04;

    /** How many right notes in a row prove a jump. */
    public double proof = 3;

    /** The same while the accompaniment is silent, and there is less to spoil. */
    public double proofInSilence = 2;

    /** How many prove a return from being lost. */
    public double proofAfterLost = 5;

    /** How many more are needed where like passages leave doubt. */
    public double proofInDoubt = 4;

    /** A grace note this much before its time is before the beat, so the main note is waited for. */
    public double earlyGrace = 0.06;

    /** The longest that a wrong key is held back for the right one to follow. */
    public double wrongKeyWait = 0.19;

    /** It is not held back beyond this long after its onset was due. */
    public double wrongKeyLate = 0.025;

    /** Notes of a chord this far apart are rolled, and the time runs from the later. */
    public double rolled = 0.093;

    /** When a note that was given up comes after all, this far behind the accompaniment, it goes back to the player. */
    public double overshoot = 0.1;

    /** The same where it was ahead for another reason, such as a key that was misread. */
    public double misled = 0.5;

    // The player's pace.

    /** The span of the shortest of its four averages. */
    public double briefSpan = 0.35;

    /** The second's. */
    public double shortSpan = 1;

    /** The third's. */
    public double middleSpan = 5;

    /** The longest's. */
    public double lastingSpan = 20;

    /** How many seconds of playing the pace that is assumed at a start is worth. */
    public double firstTempo = 0.02;

    /** The largest share by which one of the first three gaps can argue that the pace is off. */
    public double firstPull = 1.3;

    /** The same for a later gap. */
    public double pull = 0.13;

    /** What that gains for each share of recent timing error. */
    public double pullUnsteady = 1.3;

    /** How quickly that error is forgotten, for each onset. */
    public double unsteadyMemory = 0.1;

    /** The largest stretch of one gap that is believed, as a logarithm. */
    public double largestStretch = 0.7;

    /** The latest gap counts in full from this length on. */
    public double latestGap = 0.5;

    /** What is left of a memory of like gaps when another is added. */
    public double likeGapsKept = 0.8;

    /** A memory of few like gaps counts as if there were this many more that showed nothing. */
    public double likeGapsDoubt = 0.7;

    // The forecast: what each piece of evidence adds to the logarithm of the pace.

    /** The shortest average's departure from the base, which is the mean of the two middle ones. */
    public double brief = 0.15;

    /** The second average's departure from the third. */
    public double trend = -0.03;

    /** The longest average's departure from the base. */
    public double lasting = 0.03;

    /** How much longer than expected the latest gap was. */
    public double latest = 0.14;

    /** The pace at which the same figure was played before. */
    public double figure = 0.6;

    /** How quickly, for each gap, it learns that all figures are now slower or faster. */
    public double figureShift = 0.03;

    /** After a restart, so many known figures have to be played before their old pace counts in full. */
    public double figuresToTrust = 3;

    /** How much the same figure was stretched before. */
    public double figureHabit = 0.17;

    /** The same for gaps at this beat of the bar. */
    public double beatHabit = 0.26;

    /** The same for gaps in this rhythm. */
    public double rhythmHabit = 0.085;

    /** The recent timing error: a free player's gaps are more often short than long. */
    public double unsteady = -0.3;

    /** What {@link #brief} gains a second or more ahead, where passing rubato has less to say. */
    public double farBrief = -0.13;

    /** The same for {@link #trend}. */
    public double farTrend = -0.1;

    /** {@link #trend}, against the timing of earlier takes. */
    public double rehearsedTrend = -0.25;

    /** {@link #lasting}, likewise. */
    public double rehearsedLasting = 0.45;

    /** {@link #latest}, likewise. */
    public double rehearsedLatest = 0.03;

    /** The share of the weights of figures and habits that counts against earlier takes. */
    public double rehearsedHabits = 0.4;

    /** A rest of this many seconds starts to be an interlude, and one of twice as many is wholly one. */
    public double interlude = 3;

    /** The written seconds over which an interlude returns to the player's usual tempo. */
    public double backToTempo = 1.1;

    // The forecast's spread: about the mean distance of a note from when it was expected.

    /** What it is at the least, in seconds. */
    public double spreadFloor = 0.006;

    /** The share of the gap that is added for any player. */
    public double spreadShare = 0.01;

    /** The share of the player's recent error that is added. */
    public double spreadOwn = 0.8;

    /** How quickly that error is forgotten, for each onset. */
    public double spreadMemory = 0.15;

    /** The factor at a bar line. */
    public double spreadAtBar = 1.2;

    /** The factor before a much longer note. */
    public double spreadAtLong = 1.2;

    /** The factor next to grace notes, ornaments and arpeggios. */
    public double spreadOrnate = 1.2;

    /** The share that comes from the errors at like gaps earlier in the take. */
    public double spreadLocal = 0.3;

    /** The share that comes from how much earlier takes differed here. */
    public double spreadRehearsed = 0.3;

    // Sending a shared note ahead of the key, through a late output.

    /** By how many spreads it aims behind the forecast. */
    public double margin = 0.5;

    /** What is added to that for each time that the spread holds the delay. */
    public double marginWide = 0.8;

    /** Where that would be more than this many times the delay, it waits for the key. */
    public double widestMargin = 1.1;

    /** A player keeps good time while their recent error is under this share. */
    public double goodTime = 0.05;

    /** How far ahead of the forecast it aims to lift a tempo that drags. */
    public double lean = 0.008;

    // Going on without a note. The first values are the chance of its being left out, before the player is known.

    /** Any note. */
    public double omitted = 0.014;

    /** What that gains for each share of mistakes beyond a clean player's. */
    public double omittedSloppy = 1.2;

    /** The share of mistakes of a clean player. */
    public double cleanErrors = 0.04;

    /** How quickly that share is forgotten, for each note. */
    public double sloppyMemory = 0.02;

    /** A quick note, when the last such was left out. */
    public double omittedAgain = 0.075;

    /** A quick note that follows one that was left out. */
    public double omittedInRun = 0.02;

    /** Any other that follows one that was left out. */
    public double omittedAfterRun = 0.01;

    /** A key that is struck again at once, which often fails to speak. */
    public double omittedRepeated = 0.25;

    /** A stroke of a written-out trill. */
    public double omittedInTrill = 0.6;

    /** How many notes of experience the first of these is worth. */
    public double omittedNotes = 100;

    /** The same for the others. */
    public double omittedRuns = 3.9;

    /** The same for a chord. */
    public double omittedChord = 0.05;

    /** The same once the player has let go of the keys. */
    public double omittedKeysUp = 1.8;

    /** Notes are quick up to this many seconds after the last that was played, until the player shows more. */
    public double quick = 0.6;

    /** The odds of a note's being left out under which it is waited for, since the player may be pausing. */
    public double pause = 0.05;

    /** The same where the accompaniment moves before the player's next note, so that waiting leaves a hole. */
    public double pauseMoving = 0.012;

    /** The same on a bar line. */
    public double pauseAtBar = 0.06;

    /** The same when the note before has not come either. */
    public double pauseLater = 0.28;

    /** The same once the keys are up as well, which is how a stop looks. */
    public double pauseKeysUp = 3;

    /** What all of those gain for each share of this player's notes that have come after a pause. */
    public double pauseLearned = 1.5;

    /** In a run, only a player who is known to pause does. This is the factor on what has been learned. */
    public double pauseInRun = 1.8;

    /** How quickly the share of pauses is forgotten, for each onset. */
    public double pauseMemory = 0.02;

    /** Notes closer than this are a run. */
    public double run = 0.14;

    /** Beyond those, the odds at which it goes on with no wait. */
    public double patience = 0.34;

    /** The same where it has no note there itself. */
    public double patienceUnshared = 0.05;

    /** The power of lower odds by which the wait grows. */
    public double patienceTail = 0.65;

    /** How many spreads that power is multiplied by. */
    public double patienceSpreads = 2.2;

    /** The same on a bar line. */
    public double patienceAtBar = 4.4;

    /** The seconds that are added to any wait. */
    public double patienceFloor = 0.02;

    /** The longest wait. */
    public double longestPatience = 0.13;

    /** Where the odds ask for a longer wait than this, it waits for the key. */
    public double hopelessPatience = 0.4;

    /** What that gains for each share of mistakes beyond a clean player's. */
    public double hopelessSloppy = 22;

    /** Even then it goes on after this long for a player in good time who has let go, if waiting leaves a hole. */
    public double steadyPatience = 0.18;

    /** After a rest of this many seconds the next note is an entry, which is always waited for. */
    public double entry = 1.4;

    /** How long it listens for the entry before it takes a vamp round again. */
    public double vampPatience = 0.025;

    /** It goes on without the player for at most this many seconds. */
    public double longestAlone = 4;

    /** The seconds after a note was due, with the keys up, at which the player has stopped. */
    public double stop = 1.2;

    /** The same with keys held. */
    public double stopHeld = 3;

    /** The factor on that at a fermata. */
    public double stopAtFermata = 3;

    // Catching up.

    /** When it is behind, it plays at most this much faster than the tempo. */
    public double hurry = 2;

    /** When the player has gone ahead, at most so many overdue chords are still played. */
    public double owedChords = 3;

    /** They are played this many seconds apart. */
    public double owedSpacing = 0.05;

    /** An overdue note that would be later than this is dropped, unless it is to be held on. */
    public double stale = 0.35;

    /** A player who arrives in less than this share of the time has skipped, and the notes between are older than they seem. */
    public double fastestRush = 0.7;

    /** On coming in, a note that began earlier is struck if it has this many seconds still to sound. */
    public double held = 0.25;

    /** The same on the player's own instrument, where a second hand would not strike a tied note again. */
    public double heldInOtherHand = 4;

    // Loudness, in velocity steps from a mezzo of 64.

    /** A plain note under a player who plays mezzo. */
    public double level = -5;

    /** The share of the player's last two or three notes that it takes up. */
    public double lastNotes = 0.45;

    /** The same for their last second or so. */
    public double lastSecond = 0.4;

    /** The same for their last twenty seconds. */
    public double lastPhrases = 0.1;

    /** The share of a note's written difference from the player's notes that is kept. */
    public double written = 0.8;

    /** A note above the player's latest. */
    public double aboveSolo = 9;

    /** The highest note of all. */
    public double tune = 6.5;

    /** Each doubling of the notes in its chord. */
    public double thickness = -1.7;

    /** Each octave above middle C. */
    public double register = 3.5;

    /** Each octave below the C under that. */
    public double depth = 5;

    /** Each octave above the nearby notes of its hand. */
    public double contour = 1.5;

    /** Each doubling of its length from a quarter of a second. */
    public double length = -1;

    /** What that gains in the highest note. */
    public double tuneLength = 3;

    /** A note on a bar line. */
    public double downbeat = 2.6;

    /** A note on another beat. */
    public double beat = 1.7;

    /** The middle of a phrase against its ends. */
    public double arch = 2;

    // Loudness with a recorded partner.

    /** The share that comes from the recording. */
    public double partnerNote = 0.85;

    /** The share of the player's departure from their level in this take that is added. */
    public double partnerSympathy = 0.15;

    private AccompanistTuning() {}
}
