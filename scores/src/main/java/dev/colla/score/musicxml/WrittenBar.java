package dev.colla.score.musicxml;

import java.util.ArrayList;
import java.util.List;

/** What all the parts together say about one measure. */
final class WrittenBar {
    /** Places are rounded to a grid that all usual tuplets lie on, so that one place is one number in every voice. */
    private static final double GRID = 64.0 * 27 * 5 * 7 * 11 * 13;
    /** Exporters round the durations in a tuplet, and leave a bar this much too long or short. */
    static final double ROUNDING_QUARTERS = 0.03;

    private static final int MOST_VOICE_ENDS = 16;

    final int index;
    String label = "";
    boolean implicit;
    /** 0 until a time signature here or earlier gives it. */
    int beats;

    int beatType;
    List<Integer> groups = List.of();
    boolean statesMeter;
    boolean statesTempo;
    /** The title or tempo that stands over its start, or nothing. */
    String heading = "";
    /** The index of the first bar of its movement. */
    int movementStart;

    boolean attacca;
    boolean vamp;
    /** How often words ask for the repeat around it to be played, or 0. */
    int timesInWords;

    boolean opensSection;
    boolean closesSection;
    boolean finalBarline;

    /** How far its visible notes and rests reach. */
    double filledQuarters;
    /** How far hidden rests and empty space reach. */
    double paddedQuarters;
    /** How far its whole-bar rests reach. */
    double restQuarters;

    /** How far its notes reach. */
    double soundedQuarters;
    /** Whether it has a fermata or a word such as "cadenza", so that it may be of any length. */
    boolean held;
    /** The voices that have notes, until it is laid out. */
    final List<LongBars.Voice> voices = new ArrayList<>(0);
    /** Where each voice ends, each value once. */
    private final List<Double> voiceEnds = new ArrayList<>(1);

    double lastOnsetQuarters;
    double quarter;
    double lengthQuarters;

    BarSigns signs = new BarSigns();

    /** Where it has a bar line or a repeat sign in the middle, or 0. */
    double middleLineQuarters;

    WrittenBar(int index) {
        this.index = index;
    }

    static double snap(double quarters) {
        return Math.rint(quarters * GRID) / GRID;
    }

    double meterQuarters() {
        return beats == 0 ? 4 : 4.0 * beats / beatType;
    }

    /** Makes room for a note. */
    void hold(WrittenNote note) {
        lastOnsetQuarters = Math.max(lastOnsetQuarters, note.offsetQuarters);
        soundedQuarters = Math.max(soundedQuarters, note.offsetQuarters + note.lengthQuarters);
    }

    void endVoice(double offsetQuarters) {
        if (voiceEnds.size() < MOST_VOICE_ENDS && !voiceEnds.contains(offsetQuarters)) {
            voiceEnds.add(offsetQuarters);
        }
    }

    /** Fixes its length once every part is read. */
    void layOut(double startQuarter) {
        double meter = meterQuarters();
        double length = Math.max(filledQuarters, Math.min(paddedQuarters, meter));
        // A resting part often has a whole bar's rest even in a pickup.
        if (length == 0 || !(implicit || index == 0)) {
            length = Math.max(length, length == 0 ? restQuarters : Math.min(restQuarters, meter));
        }
        // Rests that overhang a bar which some voice fills exactly are a slip of the exporter's.
        double full = Math.max(meter, soundedQuarters);
        for (double end : voiceEnds) {
            length = length > full && Math.abs(end - full) < ROUNDING_QUARTERS ? full : length;
        }
        length = Math.max(length, lastOnsetQuarters);
        if (snap(length) == 0 || (Math.abs(length - meter) < ROUNDING_QUARTERS && lastOnsetQuarters < meter)) {
            length = meter;
        }
        voices.clear();
        quarter = startQuarter;
        lengthQuarters = snap(length);
    }

    /** The place in the score of an offset, kept within the bar. */
    double at(double offsetQuarters) {
        return snap(quarter + Math.max(0, Math.min(offsetQuarters, lengthQuarters)));
    }

    double endQuarter() {
        return at(lengthQuarters);
    }
}
