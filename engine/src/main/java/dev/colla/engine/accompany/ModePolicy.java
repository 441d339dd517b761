package dev.colla.engine.accompany;

import dev.colla.engine.Mode;
import dev.colla.engine.follow.PositionEstimate;

/** How one {@link Mode} answers the player. Its calls come from the accompanist, on the engine's thread. */
sealed interface ModePolicy permits FollowMode, SteadyMode, WaitMode {
    /** Becomes the mode, in whatever phase the accompaniment is. */
    void begin(double now);

    /** Hands the accompaniment on to another mode. */
    default void end() {}

    /** Answers a key, and changes the verdict on it if this mode judges it otherwise than the follower. */
    void hear(PositionEstimate estimate, double now, int pitch, Verdict verdict);

    /** Has the planner consider what happens if no key comes, while the music is moving. */
    void plan(Planner planner);

    /** Goes on from the timekeeper of another solo, now that the player turns out to have this one. */
    void takeOver(Timekeeper other, PositionEstimate estimate, double now);

    /** Whether a change of the set tempo holds at once, in place of what the player has been doing. */
    boolean keepsSetTempo();
}
