package dev.colla.engine.chart;

import dev.colla.engine.chart.Onset.Member;
import dev.colla.problem.Problem;
import dev.colla.problem.Remedy;
import dev.colla.score.CollaException;
import dev.colla.score.Measure;
import dev.colla.score.Note;
import dev.colla.score.Ornament;
import dev.colla.score.Part;
import dev.colla.score.Solo;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * What the player is expected to play, along the {@link Route}. The arrays are read-only once built.
 *
 * <p>Some of them hold a <em>window</em>: one bit for each of the 64 notes that end with an onset's last.
 *
 * <pre>
 *   bit 63 ...............  5 4 3 | 2 1 0
 *          notes of earlier onsets | this onset's notes, the last in bit 0
 * </pre>
 */
public final class SoloLine {
    /** The expected time for one stroke of a cadenza in grace notes. */
    private static final double STROKE_SECONDS = 0.09;

    /** An ornament is expected under at most this many onsets. */
    private static final int LONGEST_ORNAMENT = 1024;

    public final Route route;
    public final int onsets;

    /** For each onset, and one past the end: the index of its first note. */
    public final int[] firstNote;

    public final double[] position;

    /** For each onset: the written seconds since the one before, with time added for cadenzas. */
    public final double[] gap;

    public final int[] bar;

    /** For each onset: a number that the passes through one written onset share. */
    public final int[] writtenId;

    /** For each onset: whether its notes are spread out, as grace notes, ornaments and arpeggios are. */
    public final boolean[] spread;

    /** For each onset: whether its time is free, after a fermata or in a cadenza. */
    public final boolean[] free;

    /** For each onset: the window of left-hand notes. */
    public final long[] leftWindow;

    /** For each onset: the window of grace notes. */
    public final long[] graceWindow;

    /** For each onset: the window of strokes inside written-out trills, of which a player may take any number. */
    public final long[] strokeWindow;

    /** For each onset: up to two notes whose ornaments are sounding, or -1, at {@code 2 * onset} and after it. */
    public final int[] ornaments;

    /** For each onset: its highest pitch. */
    public final int[] top;

    /** For each onset: 2 on a bar line, 1 on another beat, 0 between beats. */
    public final byte[] metre;

    /** For each onset: whether it is all strokes of a written-out trill or tremolo, after the first. */
    public final boolean[] inTrill;

    /** For each onset: whether it only strikes keys of the one before again. */
    public final boolean[] repeats;

    public final NoteRole[] role;
    public final Note[] note;
    public final int[] pitch;
    public final int[] onsetOf;
    public final boolean[] left;
    public final boolean[] grace;
    public final Branches branches;
    public final Vamps vamps;

    /** What the accompaniment strikes with each onset, with the next, or between them, which a player may add. */
    public final NearbyPitches otherParts;

    /** What an ossia has with each onset or before the next. */
    public final NearbyPitches alternatives;

    /** For each note: whether its hand has an ossia in that measure. */
    public final boolean[] replaceable;

    private final long[] pitchSets;

    /** Lays out the solo's notes. */
    public SoloLine(Route route, Solo solo) {
        this(route, NoteRoles.of(route), role -> Arrangement.has(solo, role));
    }

    /** Lays out the notes that pass a test. */
    public SoloLine(Route route, List<List<NoteRole>> roles, Predicate<NoteRole> solo) {
        this.route = route;
        List<List<Onset>> measures = Onsets.byMeasure(route, roles, solo);
        List<Onset> line = new ArrayList<>();
        int notes = 0;
        int[] onsetsInBar = new int[route.bars()];
        for (int b = 0; b < route.bars(); b++) {
            for (Onset written : measures.get(route.measureIndex(b))) {
                Onset onset = written.on(route, b);
                if (!onset.members.isEmpty()) {
                    line.add(onset);
                    onsetsInBar[b]++;
                    notes += onset.members.size();
                }
            }
        }
        onsets = line.size();
        if (onsets == 0) {
            throw new CollaException(new Problem("the solo has no pitched notes to follow", Remedy.CHOOSE_SOLO));
        }
        vamps = new Vamps(route);
        firstNote = new int[onsets + 1];
        position = new double[onsets];
        gap = new double[onsets];
        bar = new int[onsets];
        writtenId = new int[onsets];
        spread = new boolean[onsets];
        free = new boolean[onsets];
        leftWindow = new long[onsets];
        graceWindow = new long[onsets];
        strokeWindow = new long[onsets];
        ornaments = new int[2 * onsets];
        pitchSets = new long[2 * onsets];
        top = new int[onsets];
        metre = new byte[onsets];
        inTrill = new boolean[onsets];
        repeats = new boolean[onsets];
        role = new NoteRole[notes];
        note = new Note[notes];
        pitch = new int[notes];
        onsetOf = new int[notes];
        left = new boolean[notes];
        grace = new boolean[notes];
        for (int b = 0, o = 0; b < route.bars(); b++) {
            for (int n = onsetsInBar[b]; n > 0; n--, o++) {
                bar[o] = b;
                layOut(o, line.get(o), o > 0 && line.get(o - 1).strokesEarly > 0);
            }
        }
        markOrnaments();
        WrittenTrills.mark(this);
        branches = new Branches(route, position, bar);
        otherParts = new NearbyPitches(route, position);
        alternatives = new NearbyPitches(route, position);
        replaceable = new boolean[notes];
        for (List<NoteRole> part : roles) {
            for (NoteRole other : part) {
                if (!other.part().drums() && !solo.test(other)) {
                    otherParts.add(other.note(), true);
                }
            }
        }
        route.score().parts().forEach(this::markOssias);
    }

    private void markOssias(Part part) {
        for (Note alternative : part.alternatives()) {
            boolean players = false;
            for (int pass : route.barsOf(alternative.measure())) {
                for (int n = firstNote[onsetFrom(route.start(pass))]; n < note.length && bar[onsetOf[n]] == pass; n++) {
                    if (role[n].part().number() == part.number() && note[n].hand() == alternative.hand()) {
                        replaceable[n] = true;
                        players = true;
                    }
                }
            }
            if (players) {
                alternatives.add(alternative, false);
            }
        }
    }

    private void layOut(int o, Onset onset, boolean inCadenza) {
        position[o] = route.positionOf(bar[o], onset.quarter);
        writtenId[o] = onset.id;
        if (o > 0) {
            gap[o] = position[o] - position[o - 1] + (inCadenza ? STROKE_SECONDS : 0);
            free[o] = inCadenza
                    || onset.strokesEarly > 0
                    || route.pausesBetween(position[o - 1], position[o])
                    || vamps.between(position[o - 1], position[o]) >= 0;
            leftWindow[o] = leftWindow[o - 1];
            graceWindow[o] = graceWindow[o - 1];
        }
        int n = firstNote[o];
        for (Member member : onset.members) {
            role[n] = member.role();
            metre[o] = (byte) Math.max(metre[o], role[n].metre());
            top[o] = Math.max(top[o], member.note().pitch());
            note[n] = member.note();
            pitch[n] = member.note().pitch();
            onsetOf[n] = o;
            left[n] = member.left();
            grace[n] = member.grace();
            spread[o] |= grace[n] || note[n].rolled() || isAdorned(n);
            pitchSets[2 * o + (pitch[n] >> 6)] |= 1L << pitch[n];
            leftWindow[o] = leftWindow[o] << 1 | (left[n] ? 1 : 0);
            graceWindow[o] = graceWindow[o] << 1 | (grace[n] ? 1 : 0);
            n++;
        }
        firstNote[o + 1] = n;
        repeats[o] = o > 0
                && (pitchSets[2 * o] & ~pitchSets[2 * o - 2]) == 0
                && (pitchSets[2 * o + 1] & ~pitchSets[2 * o - 1]) == 0;
    }

    private void markOrnaments() {
        Arrays.fill(ornaments, -1);
        for (int n = 0; n < note.length; n++) {
            Ornament.Kind kind = note[n].ornament().kind();
            if (!isAdorned(n)) {
                continue;
            }
            int from = onsetOf[n];
            double quarters = note[n].lengthQuarters() * (kind == Ornament.Kind.ALTERNATION_FIRST ? 2 : 1);
            double end = route.positionOf(bar[from], note[n].quarter() + quarters) - Route.SAME;
            if (kind == Ornament.Kind.ALTERNATION_SECOND) {
                double start = route.positionOf(bar[from], note[n].quarter() - quarters);
                from = Sorted.firstAtLeast(position, onsets, start - Route.SAME);
            }
            for (int o = from;
                    o < Math.min(onsets, from + LONGEST_ORNAMENT) && (o <= onsetOf[n] || position[o] < end);
                    o++) {
                ornaments[2 * o + (ornaments[2 * o] < 0 ? 0 : 1)] = n;
            }
        }
    }

    /** Whether an onset has a note of this pitch, which may be outside the MIDI range. */
    public boolean has(int onset, int pitch) {
        return (pitch & ~127) == 0 && (pitchSets[2 * onset + (pitch >> 6)] >>> pitch & 1) != 0;
    }

    /** Whether an onset is much longer than the one before it, as the last of a run or a phrase is. */
    public boolean isLong(int onset) {
        return onset + 1 == onsets || gap[onset + 1] > 1.9 * gap[onset];
    }

    /** Whether a pitch is right for a note. */
    public boolean accepts(int index, int key) {
        return pitch[index] == key || (replaceable[index] && alternatives.has(onsetOf[index], key));
    }

    /** Whether a note has an ornament or starts a glissando. */
    public boolean isAdorned(int index) {
        return note[index].ornament().kind() != Ornament.Kind.NONE
                || !note[index].glissando().isEmpty();
    }

    /** Whether a pitch is below a trill, where only its closing turn goes. */
    public boolean closesTrill(int index, int key) {
        return note[index].ornament().kind() == Ornament.Kind.TRILL && key < pitch[index];
    }

    /** A player may take a glissando on the white keys, the black ones or all. */
    private boolean glides(int index, int key) {
        List<Integer> run = note[index].glissando();
        int last = run.isEmpty() ? key : run.get(run.size() - 1);
        return !run.isEmpty() && key >= Math.min(pitch[index], last) && key <= Math.max(pitch[index], last);
    }

    /** Whether a pitch can be a stroke of a note's ornament. */
    public boolean adorns(int index, int key) {
        return switch (note[index].ornament().kind()) {
            case NONE -> glides(index, key);
            case TREMOLO, ALTERNATION_FIRST, ALTERNATION_SECOND -> has(onsetOf[index], key);
            // Players disagree with editions about accidentals, so any step will do.
            default ->
                Math.abs(pitch[index] - key) <= 2 || note[index].ornament().upperPitch() == key;
        };
    }

    /** How many notes an onset has. */
    public int size(int onset) {
        return firstNote[onset + 1] - firstNote[onset];
    }

    /** The first onset at or after a position, or {@link #onsets}. */
    public int onsetFrom(double from) {
        return Sorted.firstAtLeast(position, onsets, from - Route.SAME);
    }

    /** The measure that an onset stands in. */
    public Measure measure(int onset) {
        return route.measure(bar[onset]);
    }
}
