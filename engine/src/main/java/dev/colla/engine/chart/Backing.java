package dev.colla.engine.chart;

import dev.colla.engine.chart.Stroke.Kind;
import dev.colla.score.ChannelEvent;
import dev.colla.score.CollaException;
import dev.colla.score.Measure;
import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Solo;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Everything that the accompanist plays, along the {@link Route}. The arrays are read-only once built. */
public final class Backing {
    /** A note this near to a solo onset is meant to be with it, as in a score that was played in by hand. */
    private static final double SHARED_SECONDS = 0.025;

    private static final double GRACE_SECONDS = 0.06;
    private static final double ROLL_SECONDS = 0.03;
    private static final int MOST_BEATS_IN_A_BAR = 64;
    private static final int MOST_STROKES = 1_000_000;
    private static final int SUSTAIN = 64;

    /** The messages for one controller, program or bend on one channel: the last before a position is in force there. */
    public static final class Lane {
        public final double[] positions;
        public final Stroke[] strokes;

        Lane(List<Stroke> messages) {
            strokes = messages.toArray(new Stroke[0]);
            positions = positionsOf(strokes);
        }
    }

    public final Stroke[] strokes;
    public final double[] positions;
    public final Lane[] lanes;

    /** For each stroke: the latest end of any note up to it, which bounds the search for held notes. */
    public final double[] latestEnd;

    /** The positions of the notes alone. */
    private final double[] notePositions;

    private final SoloLine line;
    private final Route route;
    private final List<Stroke> all = new ArrayList<>();

    /** @param pianoOnly whether to keep to one channel, with no drums, programs or controllers but the pedal */
    public Backing(SoloLine line, Solo solo, boolean pianoOnly) {
        this.line = line;
        route = line.route;
        List<Part> parts = route.score().parts().stream()
                .filter(part -> !(pianoOnly && part.drums()))
                .filter(part -> part.notes().stream().anyMatch(note -> part.drums() || !solo.includes(part, note)))
                .toList();
        ChannelPlan channels = new ChannelPlan(parts);
        BitSet programmed = new BitSet();
        for (Part part : parts) {
            int channel = pianoOnly ? ChannelPlan.PLAYER : channels.assign(part);
            boolean owner = !pianoOnly && !programmed.get(channel);
            programmed.set(channel);
            addMessages(part, channel, owner);
            addNotes(
                    part,
                    channel,
                    part.notes().stream()
                            .filter(note -> part.drums() || !solo.includes(part, note))
                            .toList());
        }
        addBeats();
        all.sort(Comparator.comparingDouble(Stroke::position).thenComparing(Stroke::kind));
        strokes = all.toArray(new Stroke[0]);
        all.clear();
        positions = positionsOf(strokes);
        latestEnd = new double[strokes.length];
        Map<Integer, List<Stroke>> byLane = new TreeMap<>();
        List<Stroke> notes = new ArrayList<>();
        for (int i = 0; i < strokes.length; i++) {
            Stroke stroke = strokes[i];
            latestEnd[i] = Math.max(i == 0 ? 0 : latestEnd[i - 1], stroke.end());
            if (stroke.kind() == Kind.MESSAGE) {
                byLane.computeIfAbsent(laneOf(stroke.status(), stroke.data1()), lane -> new ArrayList<>())
                        .add(stroke);
            } else if (stroke.kind() == Kind.NOTE) {
                notes.add(stroke);
            }
        }
        lanes = byLane.values().stream().map(Lane::new).toArray(Lane[]::new);
        notePositions = positionsOf(notes.toArray(new Stroke[0]));
    }

    /**
     * A number below 4096 for what a message sets. Their order is one in which they can be sent: banks before the
     * program, and a parameter's number before its data.
     */
    public static int laneOf(int status, int data1) {
        int slot = switch (status & 0xF0) {
            case 0xC0 -> 200;
            case 0xE0 -> 201;
            default -> data1 == 6 || data1 == 38 ? 128 + data1 : data1;
        };
        return (status & 0x0F) << 8 | slot;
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

    private static double[] positionsOf(Stroke[] strokes) {
        double[] positions = new double[strokes.length];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = strokes[i].position();
        }
        return positions;
    }

    private void addMessages(Part part, int channel, boolean owner) {
        int index = part.number() - 1;
        if (owner && !part.drums()) {
            all.add(new Stroke(0, Kind.MESSAGE, index, 0xC0 | channel, part.program(), 0, 0, null));
        }
        for (ChannelEvent event : part.events()) {
            boolean controller = event.command() == 0xB0;
            // Mode messages such as "all notes off" would undo the book-keeping of what sounds.
            boolean wanted = owner ? !(controller && event.data1() >= 120) : controller && event.data1() == SUSTAIN;
            for (int bar : wanted ? route.barsOf(route.score().measureAt(event.quarter())) : new int[0]) {
                double position = shared(route.positionOf(bar, event.quarter()), SHARED_SECONDS);
                all.add(new Stroke(
                        position,
                        Kind.MESSAGE,
                        index,
                        event.command() | channel,
                        event.data1(),
                        event.data2(),
                        0,
                        null));
            }
        }
    }

    private void addNotes(Part part, int channel, List<Note> notes) {
        int rolled = 0;
        for (int i = 0; i < notes.size(); i++) {
            Note note = notes.get(i);
            boolean sameChord = i > 0
                    && notes.get(i - 1).quarter() == note.quarter()
                    && notes.get(i - 1).grace() == note.grace();
            rolled = sameChord && notes.get(i - 1).rolled() ? rolled + 1 : 0;
            if (doubled(notes, i)) {
                continue;
            }
            for (int bar : route.barsOf(note.measure())) {
                double written = route.positionOf(bar, note.quarter());
                double end = route.cutAtJump(bar, route.positionOf(bar, note.quarter() + note.lengthQuarters()));
                double start = shared(written, Math.min(SHARED_SECONDS, (end - written) / 3));
                Ornaments.Keys keys = (position, release, pitch, loudness) -> all.add(new Stroke(
                        position,
                        Kind.NOTE,
                        part.number() - 1,
                        channel,
                        pitch,
                        (int) Math.max(1, note.velocity() * loudness),
                        release,
                        note));
                if (note.grace() > 0) {
                    // Grace notes come before the beat, but stay in their own pass through the measure.
                    boolean entered = bar == 0 || route.measureIndex(bar - 1) != note.measure() - 1;
                    double at = Math.max(entered ? route.start(bar) : 0, start - GRACE_SECONDS * note.grace());
                    keys.strike(at, at + GRACE_SECONDS, note.pitch(), 0.85);
                } else {
                    start += note.rolled() ? Math.min(rolled * ROLL_SECONDS, (end - start) / 2) : 0;
                    Ornaments.play(note, start, Math.max(start, end), keys);
                }
                if (all.size() > MOST_STROKES) {
                    throw new CollaException(
                            route.score().title() + " has more than 1,000,000 notes and controllers to accompany"
                                    + " with, once its ornaments are played out; export one movement at a time");
                }
            }
        }
    }

    /** Two voices of a part in unison are one key, held for the longer of them. */
    private static boolean doubled(List<Note> notes, int index) {
        Note note = notes.get(index);
        for (int step = -1; step <= 1; step += 2) {
            for (int i = index + step; i >= 0 && i < notes.size(); i += step) {
                Note other = notes.get(i);
                if (other.pitch() != note.pitch()
                        || other.quarter() != note.quarter()
                        || other.grace() != note.grace()) {
                    break;
                }
                if (other.lengthQuarters() > note.lengthQuarters()
                        || (other.lengthQuarters() == note.lengthQuarters() && step < 0)) {
                    return true;
                }
            }
        }
        return false;
    }

    private void addBeats() {
        for (int bar = 0; bar < route.bars(); bar++) {
            Measure measure = route.measure(bar);
            double beat = measure.beatQuarters();
            boolean pickup = route.isPickup(bar);
            double first = pickup ? (measure.lengthQuarters() + 1e-6) % beat - 1e-6 : 0;
            for (int i = 0; i < MOST_BEATS_IN_A_BAR && first + i * beat < measure.lengthQuarters() - 1e-4; i++) {
                double position = shared(route.positionOf(bar, measure.quarter() + first + i * beat), SHARED_SECONDS);
                all.add(new Stroke(position, Kind.BEAT, -1, ChannelPlan.DRUMS, i == 0 && !pickup ? 1 : 0, 0, 0, null));
            }
        }
    }

    /** The position of a solo onset that is within reach of a position, or else the position. */
    private double shared(double position, double reach) {
        int onset = line.onsetFrom(position);
        double after = onset < line.onsets ? line.position[onset] - position : Double.MAX_VALUE;
        double before = onset > 0 ? position - line.position[onset - 1] : Double.MAX_VALUE;
        if (Math.min(after, before) > Math.max(reach, Route.SAME)) {
            return position;
        }
        return line.position[after <= before ? onset : onset - 1];
    }
}
