package dev.colla.engine.chart;

import dev.colla.engine.chart.Stroke.Kind;
import dev.colla.midi.Messages;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** What the accompanist plays beside one solo, along the {@link Route}. The arrays are read-only once built. */
public final class Backing {
    /** A note this near to a solo onset is meant to be with it, as in a score that was played in by hand. */
    private static final double SHARED_SECONDS = 0.025;

    public final Stroke[] strokes;
    public final double[] positions;
    public final ControllerLane[] lanes;

    /** For each stroke: the latest end of any note up to it, which bounds the search for held notes. */
    public final double[] latestEnd;

    /** For each solo onset: whether the accompaniment strikes a note with it. */
    public final boolean[] shares;

    public final Holds holds;

    /** A bit for each channel that plays the rest of the player's own instrument, and so has the player's pedals. */
    public final int pedalChannels;

    /** The positions of the notes alone. */
    private final double[] notePositions;

    /**
     * Picks the strokes that are not the player's.
     *
     * @param players the notes that the player has
     * @param instrument the notes that are played on the player's instrument
     */
    public Backing(List<Stroke> all, SoloLine line, Predicate<NoteRole> players, Predicate<NoteRole> instrument) {
        BitSet parts = new BitSet();
        int channels = 0;
        int pedalled = 0;
        for (Stroke stroke : all) {
            NoteRole role = stroke.role();
            if (role != null && !players.test(role)) {
                parts.set(stroke.part());
                channels |= 1 << stroke.status();
                pedalled |= instrument.test(role) ? 1 << stroke.status() : 0;
            }
        }
        pedalChannels = pedalled;
        List<Stroke> kept = new ArrayList<>(all.size());
        int onset = 0;
        for (Stroke stroke : all) {
            NoteRole role = stroke.role();
            if (role != null ? !players.test(role) : stroke.kind() == Kind.BEAT || wanted(stroke, parts, channels)) {
                while (onset + 1 < line.onsets
                        && line.position[onset + 1] - stroke.position() <= stroke.position() - line.position[onset]) {
                    onset++;
                }
                keep(shared(stroke, line.position[onset]), kept);
            }
        }
        kept.sort(Stroke::compare);
        strokes = kept.toArray(new Stroke[0]);
        positions = positionsOf(strokes);
        latestEnd = new double[strokes.length];
        List<Stroke> messages = new ArrayList<>();
        List<Stroke> notes = new ArrayList<>();
        for (int i = 0; i < strokes.length; i++) {
            latestEnd[i] = Math.max(i == 0 ? 0 : latestEnd[i - 1], strokes[i].end());
            if (strokes[i].kind() != Kind.BEAT) {
                (strokes[i].kind() == Kind.NOTE ? notes : messages).add(strokes[i]);
            }
        }
        lanes = ControllerLane.of(messages);
        notePositions = positionsOf(notes.toArray(new Stroke[0]));
        shares = new boolean[line.onsets];
        for (int i = 0; i < line.onsets; i++) {
            shares[i] = hasNotes(line.position[i], Route.justAfter(line.position[i]));
        }
        holds = new Holds(line, strokes, positions);
    }

    /** A part that is all the player's still sets the sound of a channel that it shares, but does not pedal it. */
    private static boolean wanted(Stroke message, BitSet parts, int channels) {
        return parts.get(message.part())
                || ((channels >> Messages.channel(message.status()) & 1) != 0
                        && !Messages.isPedal(message.status(), message.data1()));
    }

    private static Stroke shared(Stroke stroke, double onset) {
        double reach = stroke.kind() == Kind.NOTE ? (stroke.end() - stroke.position()) / 3 : SHARED_SECONDS;
        double distance = Math.abs(onset - stroke.position());
        return distance > 0 && distance <= Math.max(Route.SAME, Math.min(SHARED_SECONDS, reach))
                ? stroke.at(onset)
                : stroke;
    }

    /** Both hands of a part in unison are one key, held for the longer of them. */
    private static void keep(Stroke stroke, List<Stroke> kept) {
        int last = kept.size() - 1;
        Stroke before = last < 0 ? null : kept.get(last);
        if (before == null
                || stroke.kind() != Kind.NOTE
                || Stroke.compare(before, stroke) != 0
                || before.part() != stroke.part()
                || before.data1() != stroke.data1()) {
            kept.add(stroke);
        } else if (stroke.end() > before.end()) {
            kept.set(last, stroke);
        }
    }

    /** Whether a note starts at or after one position and before another. */
    public boolean hasNotes(double from, double to) {
        int first = Sorted.firstAtLeast(notePositions, notePositions.length, from - Route.SAME);
        return first < notePositions.length && notePositions[first] < to - Route.SAME;
    }

    /** The first stroke at or after a position. */
    public int strokeFrom(double position) {
        return Sorted.firstAtLeast(positions, positions.length, position - Route.SAME);
    }

    static double[] positionsOf(Stroke[] strokes) {
        double[] positions = new double[strokes.length];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = strokes[i].position();
        }
        return positions;
    }
}
