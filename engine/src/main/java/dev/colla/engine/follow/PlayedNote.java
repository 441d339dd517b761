package dev.colla.engine.follow;

/** A recent note, with what is known about it whatever the position, and how things stood just before it. */
final class PlayedNote {
    /** A start within so many onsets after the last is no jump, but going on with a few left out. */
    private static final int GOING_ON = 4;

    long number;
    int pitch;
    double time;

    /** Seconds since the note before. */
    double gap;

    /** For how many of them no key was down. */
    double silence;

    /** Whether it was struck with the note before, an octave from it. */
    boolean completesOctave;

    /** The logarithm of the gap; timing densities are taken against it, so that they are all of one scale. */
    double logGap;

    /** What is added to the cost of taking it for a wrong or extra note. */
    double wrongBias;

    /** From 0 to 1: how far the playing is of a kind in which people stumble, neither fluent nor other music. */
    double halting;

    /** What the cost of a miss is multiplied by. */
    double missScale;

    /** Whether a key one or two semitones away was played just before. */
    boolean beside;

    /** Whether it goes on a quick alternation of two keys. */
    boolean alternating;

    /** The cost of everything before this note, plus that of leaving for another position with it. */
    double jumpCost;

    /** From 0 to 1: how clearly the player has stopped since they were last followed. */
    double stopped;

    /** What a jump costs more because this is a concert. */
    double concertCost;

    /** What a jump costs more because the player has gone a long way without one. */
    double settled;

    /** From 0 to 1: how far it is beyond doubt that the last restart was not at a passage that sounds the same. */
    double rooted;

    /** How many written seconds have gone by since the player was last followed. */
    double strayedSeconds;

    /** Whether it came after a break. */
    boolean afterBreak;

    /** The best cell before this note. A jump starts from its position, pace and key. */
    final Cell before = new Cell();

    /** Whether the player had been followed before it. */
    boolean begun;

    /** Whether a key was down for most of the time since the note before. */
    boolean held() {
        return silence < gap / 2;
    }

    /** Lets a jump with this note be one that was begun, with a slip, on the note before. */
    void takeJumpFrom(PlayedNote previous, double cost) {
        jumpCost = cost;
        stopped = previous.stopped;
        settled = previous.settled;
        rooted = previous.rooted;
        strayedSeconds = previous.strayedSeconds;
        before.copy(previous.before);
    }

    /** Whether to start at an onset with this note is only to go on after a pause. */
    boolean goesOnAt(int onset, int key) {
        return begun && key == before.key && onset > before.onset && onset <= before.onset + GOING_ON;
    }
}
