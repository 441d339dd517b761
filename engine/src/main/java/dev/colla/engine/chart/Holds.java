package dev.colla.engine.chart;

import java.util.Arrays;

/**
 * The chords that last for as long as the player holds them: those under a fermata, and the last of the piece. The
 * arrays have an entry for each solo onset, and are read-only once built.
 */
public final class Holds {
    /** However soon the player lets go, the accompaniment's chord has this share of its time. */
    private static final double LEAST_SHARE = 1 / 3.0;

    /** Where the hold ends. For an onset that is not held, where it stands. */
    public final double[] end;

    /** Where the accompaniment's last written note in it is struck. */
    public final double[] lastStrike;

    /** Where the playhead waits: past the notes that move, and before the end of those that are held. */
    public final double[] standstill;

    Holds(SoloLine line, Stroke[] strokes, double[] positions) {
        Route route = line.route;
        end = Arrays.copyOf(line.position, line.onsets);
        lastStrike = end.clone();
        standstill = end.clone();
        for (int onset = 0; onset < line.onsets; onset++) {
            boolean last = onset + 1 == line.onsets;
            double next = last ? route.end() : line.position[onset + 1];
            double fermata = route.fermataEndAfter(line.position[onset]);
            if (last || fermata < next + Route.SAME) {
                double released = released(line, onset);
                double until = fermata < next + Route.SAME ? fermata : released;
                boolean closes = until == fermata || !hasNoteFrom(strokes, until);
                if (closes && released > until - Route.SAME && until > line.position[onset] + Route.SAME) {
                    hold(onset, Math.min(until, next), strokes, positions);
                }
            }
        }
    }

    /** Where the longest of an onset's notes is written to end. */
    private static double released(SoloLine line, int onset) {
        double quarter = 0;
        for (int note = line.firstNote[onset]; note < line.firstNote[onset + 1]; note++) {
            quarter = Math.max(quarter, line.note[note].quarter() + line.note[note].lengthQuarters());
        }
        return line.route.positionOf(line.bar[onset], quarter);
    }

    private static boolean hasNoteFrom(Stroke[] strokes, double position) {
        for (int i = strokes.length - 1; i >= 0 && strokes[i].position() > position - Route.SAME; i--) {
            if (strokes[i].kind() == Stroke.Kind.NOTE) {
                return true;
            }
        }
        return false;
    }

    private void hold(int onset, double until, Stroke[] strokes, double[] positions) {
        int first = Sorted.firstAtLeast(positions, positions.length, end[onset] - Route.SAME);
        double latestQuarter = 0;
        for (int i = first; i < strokes.length && positions[i] < until - Route.SAME; i++) {
            NoteRole role = strokes[i].role();
            if (role != null) {
                // The further strokes of a trill or a tremolo are no new note.
                lastStrike[onset] = role.note().quarter() > latestQuarter ? positions[i] : lastStrike[onset];
                latestQuarter = Math.max(latestQuarter, role.note().quarter());
                standstill[onset] = positions[i];
            }
        }
        standstill[onset] = Math.max(standstill[onset], (lastStrike[onset] + until) / 2);
        end[onset] = until;
    }

    public boolean isHeld(int onset) {
        return end[onset] > lastStrike[onset];
    }

    /** The position before which a hold does not end. */
    public double earliestEnd(int onset) {
        return lastStrike[onset] + LEAST_SHARE * (end[onset] - lastStrike[onset]);
    }
}
