package dev.colla.engine.follow;

/** One played note, and how a follower stood just before it, so that a follower of another solo can start from there. */
final class Checkpoint {
    double time;
    int pitch;
    int velocity;

    /** For how many seconds no key had been down. */
    double silence;

    /** When the note before it was played. */
    double previousTime;

    /** The best cell before the note. Its onset means nothing to another follower. */
    final Cell cell = new Cell();

    /** That cell's position, or before the player has begun, the one at which they are expected. */
    double position;

    boolean begun;

    /** The cost of everything before the note. */
    double cost;
}
