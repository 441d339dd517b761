package dev.colla.engine.tuning;

import java.util.Map;

/** Every tuned number of the accompanist. Times are in seconds. */
public final class AccompanistTuning extends Numbers {
    // Which of the follower's estimates are acted on.

    /** The probability from which the player is taken to have reached an onset. */
    public final double sureOfOnset = term("sureOfOnset", 0.3, 0);

    /** An unsure key is held back only after a note of this length, since among quick ones that would be heard. */
    public final double slowNote = term("slowNote", 0.3, 0);

    /** The probability of a passage from which it comes in with the very first note after a stop. */
    public final double certain = number("certain", 0.85);

    /** How many right notes in a row prove a jump without a stop. */
    public final double proof = number("proof", 3);

    /** How many right notes in a row prove a return from being lost. */
    public final double proofLost = term("proofLost", 5, proof);

    /** How many more right notes a jump needs where like passages leave doubt. */
    public final double proofInDoubt = term("proofInDoubt", 4, 0);

    /** A grace note or a trill's stroke this much before an onset's time is not yet that onset. */
    public final double early = term("early", 0.06, 0);

    /** The longest that a wrong key is held back for the right one to follow. */
    public final double wrongKeyWait = term("wrongKeyWait", 0.19, 0);

    /** Notes of a chord this far apart are rolled, and the time runs from the later. */
    public final double rolled = term("rolled", 0.093, 99);

    /** When the player's next note comes this far behind the accompaniment, it goes back to them. */
    public final double overshoot = term("overshoot", 0.1, 0.5);

    /** The probability from which the player is taken to be in a passage, and no other. */
    public final double sureOfPassage = number("sureOfPassage", 0.7);

    /** The share of wrong keys that a player goes back over, from which every note of theirs is waited for. */
    public final double stumbler = term("stumbler", 0.2, 1);

    // The player's pace.

    /** The span of the shortest of its four averages. */
    public final double briefSpan = number("briefSpan", 0.3);

    /** How many seconds of playing the pace that is assumed at a start is worth. */
    public final double firstTempo = number("firstTempo", 0.02);

    /** The largest share by which one gap can argue that the pace is off. */
    public final double pull = number("pull", 0.13);

    /** What a gap's pull on the pace gains for each share of recent timing error. */
    public final double pullUnsteady = term("pullUnsteady", 1.3, 0);

    /** How quickly the player's timing error is forgotten, for each onset. */
    public final double timingMemory = number("timingMemory", 0.12);

    /** The largest stretch of one gap that is believed, as a logarithm. */
    public final double largestStretch = term("largestStretch", 0.7, 99);

    /** The latest gap counts in full from this length on. */
    public final double latestGap = term("latestGap", 0.5, 0.001);

    /** What is left of a memory of like gaps when another is added. */
    public final double likeGapsKept = term("likeGapsKept", 0.8, 1);

    /** A memory of few like gaps counts as if there were this many more that showed nothing. */
    public final double likeGapsDoubt = number("likeGapsDoubt", 0.7);

    // The forecast: what each piece of evidence adds to the logarithm of the pace.

    /** The shortest average's departure from the base, which is the mean of the two middle ones. */
    public final double brief = term("brief", 0.15, 0);

    /** How much longer than expected the latest gap was. */
    public final double latest = term("latest", 0.14, 0);

    /** The pace at which the same figure was played before. */
    public final double figure = term("figure", 0.6, 0);

    /** How much the same figure was stretched before. */
    public final double figureHabit = term("figureHabit", 0.17, 0);

    /** How much the gaps at this beat of the bar were stretched before. */
    public final double beatHabit = term("beatHabit", 0.26, 0);

    /** How much the gaps in this rhythm were stretched before. */
    public final double rhythmHabit = term("rhythmHabit", 0.085, 0);

    /** The recent timing error: a free player's gaps are more often short than long. */
    public final double unsteady = term("unsteady", -0.3, 0);

    /** What the shortest average's weight gains a second or more ahead, where passing rubato has less to say. */
    public final double farBrief = term("farBrief", -0.13, 0);

    /** Against the timing of earlier takes: the second average's departure from the third. */
    public final double rehearsedTrend = term("rehearsedTrend", -0.25, 0);

    /** Against the timing of earlier takes: the longest average's departure from the base. */
    public final double rehearsedLasting = term("rehearsedLasting", 0.45, 0);

    // The forecast's spread: about the mean distance of a note from when it was expected.

    /** The least spread, in seconds. */
    public final double spreadFloor = term("spreadFloor", 0.01, 0);

    /** The share of the player's recent error that is added. */
    public final double spreadOwn = term("spreadOwn", 0.8, 1);

    /** The factor on the spread at a bar line, and again before a much longer note. */
    public final double spreadAtArrival = term("spreadAtArrival", 1.2, 1);

    /** The share of the spread that comes from the errors at like gaps, in this take or earlier ones. */
    public final double spreadLocal = term("spreadLocal", 0.3, 0);

    // Sending a shared note ahead of the key, through a late output.

    /** By how many spreads a note that is sent ahead aims behind the forecast. */
    public final double margin = term("margin", 0.5, 0);

    /** By how many more spreads it aims behind, for each time that the spread holds the output's delay. */
    public final double marginWide = term("marginWide", 0.8, 0);

    /** A player keeps good time while their recent error is under this share. */
    public final double goodTime = number("goodTime", 0.05);

    /** How far ahead of the forecast it aims to lift a tempo that drags. */
    public final double lean = term("lean", 0.008, 0);

    // Going on without a note.

    /** The chance that a note is left out, before the player is known. */
    public final double omitted = number("omitted", 0.02);

    /** What the chance of a note's being left out gains for each share of mistakes beyond a clean player's. */
    public final double omittedSloppy = term("omittedSloppy", 0.9, 0);

    /** The share of mistakes of a clean player. */
    public final double cleanErrors = term("cleanErrors", 0.04, 0);

    /** The chance that a quick repeated key, or a stroke of a written-out trill, is left out. */
    public final double omittedRepeated = term("omittedRepeated", 0.25, omitted);

    /** How many notes of experience the first guess at a plain note's being left out is worth. */
    public final double omittedNotes = number("omittedNotes", 100);

    /** How many notes of experience the first guess is worth for quick notes, repeated keys and trills. */
    public final double omittedRuns = number("omittedRuns", 3.9);

    /** The factor on the odds of being left out, for a whole chord. */
    public final double omittedChord = term("omittedChord", 0.05, 1);

    /** The factor on the odds of being left out, once the player has let go of the keys. */
    public final double omittedKeysUp = term("omittedKeysUp", 1.8, 1);

    /** Notes are quick up to this many seconds after the last that was played, until the player shows more. */
    public final double quick = number("quick", 0.6);

    /** The odds of a note's being left out under which it is waited for, since the player may be pausing. */
    public final double pause = number("pause", 0.05);

    /** The odds of a pause when a second note has not come and the keys are up, which is how a stop looks. */
    public final double pauseKeysUp = term("pauseKeysUp", 4, pause);

    /** What the odds of a pause gain for each share of this player's notes that have come after one. */
    public final double pauseLearned = term("pauseLearned", 1.5, 0);

    /** How quickly the share of pauses is forgotten, for each onset. */
    public final double pauseMemory = number("pauseMemory", 0.02);

    /** Notes closer than this are a run. */
    public final double run = number("run", 0.14);

    /** The odds of a note's being left out, beyond those of a pause, at which it goes on with no wait. */
    public final double patience = number("patience", 0.34);

    /** The power by which the wait grows as the odds of a note's being left out fall. */
    public final double patienceTail = term("patienceTail", 0.65, 1);

    /** How many spreads of the forecast the wait grows by. */
    public final double patienceSpreads = number("patienceSpreads", 2.2);

    /** It listens this long past an onset's time before it does without it, or takes a vamp round again. */
    public final double patienceFloor = term("patienceFloor", 0.02, 0);

    /** The longest wait for a note that it means to go on without. */
    public final double longestPatience = number("longestPatience", 0.13);

    /** Where the odds ask for a longer wait than this, it waits for the key. */
    public final double hopelessPatience = term("hopelessPatience", 0.6, longestPatience);

    /** After a rest of this many seconds the next note is an entry, which is always waited for. Twice this starts to be an interlude. */
    public final double entry = number("entry", 2);

    /** The seconds after a note was due, with the keys up, at which the player has stopped. */
    public final double stop = number("stop", 1.2);

    /** The seconds after a note was due, with keys held, at which the player has stopped. It never goes on alone for longer. */
    public final double stopHeld = number("stopHeld", 3);

    /** The seconds past its expected end for which a fermata or a last chord may be held. */
    public final double stopAtFermata = number("stopAtFermata", 9);

    // Catching up.

    /** When it is behind, it plays at most this much faster than the tempo. */
    public final double hurry = term("hurry", 2, 4);

    /** Overdue chords are made up this many seconds apart. */
    public final double owedSpacing = term("owedSpacing", 0.05, 0);

    /** An overdue note that would be later than this is dropped, unless it is to be held on. */
    public final double stale = term("stale", 0.25, 99);

    /** A player who arrives in less than this share of the time has skipped, and the notes between are older than they seem. */
    public final double fastestRush = term("fastestRush", 0.7, 0);

    /** On coming in, a note that began earlier is struck if it has this many seconds still to sound. */
    public final double held = number("held", 0.25);

    /** On the player's own instrument, a tied note is struck again only with this many seconds still to sound. */
    public final double heldInOtherHand = term("heldInOtherHand", 4, held);

    // Loudness, in velocity steps from a mezzo of 64.

    /** A plain note under a player who plays mezzo. */
    public final double level = term("level", -5, 0);

    /** The share of the player's last two or three notes that it takes up. */
    public final double lastNotes = term("lastNotes", 0.45, 0);

    /** The share of the player's last second or so that it takes up. */
    public final double lastSecond = term("lastSecond", 0.4, 0);

    /** The share of a note's written difference from the player's notes that is kept. */
    public final double written = term("written", 0.8, 1);

    /** A note above the player's latest. */
    public final double aboveSolo = term("aboveSolo", 9, 0);

    /** The highest note of all. */
    public final double tune = term("tune", 6.5, 0);

    /** Each octave above middle C. */
    public final double register = term("register", 3.5, 0);

    /** Each octave below the C under middle C. */
    public final double depth = term("depth", 5, 0);

    /** Each doubling of the highest note's length, from a quarter of a second. */
    public final double tuneLength = term("tuneLength", 3, 0);

    /** A note on a beat. One on a bar line gets twice this. */
    public final double beat = term("beat", 1.3, 0);

    // Loudness with a recorded partner.

    /** The share of a note's velocity that comes from the recording; the rest follows the player. */
    public final double partnerNote = term("partnerNote", 0.85, 1);

    AccompanistTuning(Map<String, Double> changes) {
        super(changes);
    }
}
