package dev.colla.engine.follow;

import dev.colla.engine.review.Reading;

/** One account of the playing so far: where it has led, and at what cost. Cells are reused, never allocated. */
final class Cell {
    double cost;

    /** The furthest onset reached. */
    int onset;

    /** Semitones from the score to the player. */
    int key;

    /** The window of notes that have not been heard; see {@link dev.colla.engine.chart.SoloLine}. */
    long open;

    /** The window of open notes for which another key was played, so that they cost nothing more. */
    long excused;

    /** When the onset was played. */
    double onsetTime;

    /** When its latest note was played. */
    double noteTime;

    /** Played seconds for each written second. */
    double pace;

    /** How many seconds of playing the pace rests on. */
    double paceWeight;

    /** The recent size of log(gap / expected gap). */
    double timingError;

    /** The recent share of notes that were wrong, extra or missed. */
    double errorRate;

    /** The recent share of notes that were the accompaniment's. */
    double doubling;

    /** From 0 to 1: how much the player has lately been doubling notes at the octave. */
    double octaves;

    /** From 0 to 1: how much they have lately been leaving quick notes out. */
    double simplifying;

    /** The same over the last few hundred onsets. */
    double simplifies;

    /** From 0 to 1: the share of their wrong keys that they have lately gone back over. */
    double stumbling;

    /** How many onsets ago the last wrong or extra key was, up to {@link Stumbles#FORGOTTEN}. */
    int sinceSlip = Stumbles.FORGOTTEN;

    /** How many keys in a row have fitted, since its last mistake, second try, jump or long skip. */
    int run;

    /** The number of the latest played note that struck an onset again. */
    long mended = Long.MIN_VALUE;

    int rightMisses;
    int leftMisses;

    /** The number of the played note with which this account came to its present stretch of the score. */
    long origin;

    /** How that stretch began. */
    Start start = Start.AFTER_STOP;

    /** The onset at which that stretch began. */
    int originOnset;

    /** The onset that was left for it. */
    int leftOnset;

    /** The number of the played note with which it last jumped far; 0 if it has come all the way from the top. */
    long root;

    /** How many times it has left the route by a written way, or gone round a loop. */
    int turns;

    /** The written note that the latest played note stands for or beside. */
    int note;

    Reading reading = Reading.RIGHT;

    /** The latest step of this account in the {@link Backpointers}, where one is kept. */
    int step;

    /** How readily the player is now expected to leave quick notes out, from 0 to 1. */
    double leavesOut() {
        return simplifying > simplifies ? simplifying : simplifies;
    }

    /** Begins a new stretch at its onset with a played note, having left another onset. */
    void beginStretch(PlayedNote played, Start how, int left) {
        origin = played.number;
        start = how;
        originOnset = onset;
        leftOnset = left;
        run = 0;
    }

    void copy(Cell from) {
        onset = from.onset;
        key = from.key;
        open = from.open;
        excused = from.excused;
        onsetTime = from.onsetTime;
        noteTime = from.noteTime;
        pace = from.pace;
        paceWeight = from.paceWeight;
        timingError = from.timingError;
        errorRate = from.errorRate;
        rightMisses = from.rightMisses;
        leftMisses = from.leftMisses;
        origin = from.origin;
        start = from.start;
        originOnset = from.originOnset;
        turns = from.turns;

        root = from.root;
        leftOnset = from.leftOnset;
        doubling = from.doubling;
        stumbling = from.stumbling;
        sinceSlip = from.sinceSlip;
        mended = from.mended;
        run = from.run;
        octaves = from.octaves;
        simplifying = from.simplifying;
        simplifies = from.simplifies;
        note = from.note;
        reading = from.reading;
        step = from.step;
        cost = from.cost;
    }
}
