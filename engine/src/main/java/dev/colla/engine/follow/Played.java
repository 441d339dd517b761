package dev.colla.engine.follow;

/** A recent note, with what is known about it whatever the place, and how things stood just before it. */
final class Played {
    long number;
    int pitch;
    double time;

    /** Seconds since the note before. */
    double gap;

    /** The logarithm of the gap; timing densities are taken against it, so that they are all of one scale. */
    double logGap;

    /** What is added to the cost of taking it for a wrong or extra note. */
    double wrongBias;

    /** What the cost of a miss is multiplied by. */
    double missScale;

    /** Whether a key one or two semitones away was played just before. */
    boolean beside;

    /** Whether it goes on a quick alternation of two keys. */
    boolean alternating;

    /** The cost of everything before this note, plus that of leaving for another place with it. */
    double jumpCost;

    /** Whether it came after a break. */
    boolean afterBreak;

    /** The best cell before this note. A jump starts from its place, pace and key. */
    final Cell before = new Cell();
}
