package dev.colla.problem;

/**
 * What a player can do about a {@link Problem}, where that depends on how Colla is being used. Each has the command
 * line's words, which an exception's message carries too. The page has its own.
 */
public enum Remedy {
    /** The problem's own words say all that there is to say. */
    NONE(""),
    FIND_KEY("try --transpose auto"),
    TAKE_MORE_PARTS("to have them to yourself, change --solo"),
    CHOOSE_SOLO("choose another with --solo ('colla info' lists the parts)"),
    USE_GENERAL_MIDI("use --general-midi or another output"),
    SEE_PARTS("'colla info' lists the parts"),
    SEE_SECTIONS("'colla structure' names its sections"),
    SEE_MOVEMENTS("'colla info' gives their bars"),
    CHOOSE_KEYBOARD("choose one with --in"),
    CONNECT_KEYBOARD("plug one in and switch it on, name a port or pipe with --in, or try 'colla demo'"),
    CHOOSE_OUTPUT("choose one with --out"),
    CONNECT_OUTPUT("connect one, or name a port or pipe with --out"),
    FREE_AUDIO("close the program that has it, or choose a MIDI port with --out"),
    CHECK_CABLE("check the cable and see 'colla devices'"),
    NAME_A_STREAM("give a device file, a named pipe (see mkfifo) or part of a port's name (see 'colla devices')"),
    REPLAY_A_TAKE("to play a take into a score, use 'colla replay SCORE TAKE.mid'"),
    RECORD_A_TAKE("give a port, a device file or a named pipe, or use --record to save a take"),
    CHOOSE_SOUND_BANK("give an .sf2, .sf3 or .dls file (see 'colla devices')"),
    CHOOSE_DATA_FOLDER("choose another folder with --data");

    private final String onTheCommandLine;

    Remedy(String onTheCommandLine) {
        this.onTheCommandLine = onTheCommandLine;
    }

    public String onTheCommandLine() {
        return onTheCommandLine;
    }
}
