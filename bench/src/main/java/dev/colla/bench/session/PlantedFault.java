package dev.colla.bench.session;

/** A design fault that can be put into a simulated session, to show that the checks find it. */
enum PlantedFault {
    NONE,

    /** Keys go nowhere while the next engine is being made. */
    NO_ENGINE_BETWEEN_TAKES,

    /** The engine is stopped first, and the next is not started if its take's file cannot be made. */
    RECORDING_STOPS_THE_ENGINE,

    /** Scores are read, and disks waited for, on the thread that carries out Stop and the exit. */
    LOADS_ON_THE_SESSIONS_THREAD
}
