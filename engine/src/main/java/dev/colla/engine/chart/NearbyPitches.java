package dev.colla.engine.chart;

import dev.colla.score.Note;

/** For each solo onset, a set of pitches that are not the solo's own but that the player may strike around it. */
public final class NearbyPitches {
    private final Route route;
    private final double[] positions;
    private final long[] pitchSets;
    private double quarter = Double.NaN;
    private int[] onsets = new int[0];

    NearbyPitches(Route route, double[] positions) {
        this.route = route;
        this.positions = positions;
        pitchSets = new long[2 * positions.length];
    }

    /**
     * Enters a note at the onset that it stands with or follows, on each pass.
     *
     * @param early whether a note that stands with an onset may be struck just before it too
     */
    void add(Note note, boolean early) {
        if (note.quarter() != quarter) {
            quarter = note.quarter();
            int[] bars = route.barsOf(note.measure());
            onsets = new int[2 * bars.length];
            for (int i = 0; i < bars.length; i++) {
                double position = route.positionOf(bars[i], quarter);
                int onset = Sorted.lastAtMost(positions, positions.length, position + Route.SAME);
                onsets[2 * i] = onset;
                onsets[2 * i + 1] = early && onset > 0 && positions[onset] > position - Route.SAME ? onset - 1 : onset;
            }
        }
        for (int onset : onsets) {
            pitchSets[2 * onset + (note.pitch() >> 6)] |= 1L << note.pitch();
        }
    }

    /** Whether a pitch, which may be outside the MIDI range, is in an onset's set. */
    public boolean has(int onset, int pitch) {
        return (pitch & ~127) == 0 && (pitchSets[2 * onset + (pitch >> 6)] >>> pitch & 1) != 0;
    }
}
