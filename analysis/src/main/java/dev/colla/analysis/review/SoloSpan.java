package dev.colla.analysis.review;

import dev.colla.engine.review.Reading;
import dev.colla.engine.review.TakeAlignment;
import dev.colla.score.Note;
import dev.colla.score.Ornament;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A part of a take in which the player kept to one solo: the right hand, say, before they went on to the left.
 *
 * @param alignment that part of the take, laid against that solo
 * @param own whether they made up their own notes there, which are then neither wrong nor extra, and leave none missed
 */
record SoloSpan(Solo solo, TakeAlignment alignment, boolean own) {
    /** Each costs an alignment of the whole take, and the likely ones come first. */
    private static final int MOST_CANDIDATES = 12;

    // What it costs a solo to explain the playing, in wrong notes.
    private static final double MISSED = 0.6;
    private static final double JUMP = 2;
    private static final double CHANGE_AFTER_PAUSE = 3;
    private static final double CHANGE_IN_STRIDE = 8;

    private static final int ORNAMENT_SEMITONES = 3;
    private static final long PAUSE_NANOS = 1_000_000_000L;
    /** A longer step through the score is a skip, whose notes are not missed. */
    private static final double LONGEST_STEP_QUARTERS = 8;
    /** A note this little behind the furthest is one hand lagging, not a return. */
    private static final double LAG_QUARTERS = 1.5;

    static List<SoloSpan> whole(Score score, Solo solo, Take take) {
        return List.of(new SoloSpan(solo, TakeAlignment.of(score, solo, take), false));
    }

    /** Cuts a take where the player changes parts or hands, so that the fewest notes are wrong or missed. */
    static List<SoloSpan> find(Score score, Take take) {
        List<SoloSpan> wholes = Solo.choices(score).stream().limit(MOST_CANDIDATES).toList().parallelStream()
                .map(solo -> whole(score, solo, take).get(0))
                .toList();
        int[] chosen = cheapest(
                wholes.stream().map(span -> span.costs(score)).toList(),
                wholes.get(0).alignment().played());
        List<SoloSpan> spans = new ArrayList<>();
        for (int from = 0, to = 1; to <= chosen.length; to++) {
            if (to == chosen.length || chosen[to] != chosen[from]) {
                SoloSpan whole = wholes.get(chosen[from]);
                spans.addAll(
                        to - from == chosen.length
                                ? List.of(whole)
                                : whole(score, whole.solo(), slice(take, from, to)));
                from = to;
            }
        }
        return spans;
    }

    /** For each played note: what this solo must assume to explain it, and the written notes passed over to reach it. */
    private double[] costs(Score score) {
        NavigableMap<Double, Integer> written = new TreeMap<>();
        for (Part part : score.parts()) {
            for (Note note : part.notes()) {
                if (note.grace() == 0 && solo.includes(part, note)) {
                    written.merge(note.quarter(), 1, Integer::sum);
                }
            }
        }
        List<TakeAlignment.Played> played = alignment.played();
        double[] costs = new double[played.size()];
        double front = Double.NEGATIVE_INFINITY;
        int owed = 0;
        int stretch = 0;
        for (int i = 0; i < costs.length; i++) {
            TakeAlignment.Played key = played.get(i);
            Note note = key.note();
            costs[i] = isWritten(key) ? 0 : 1;
            if (note == null || !(isWritten(key) || key.reading() == Reading.WRONG)) {
                continue;
            }
            double step = note.quarter() - front;
            boolean jumps = key.stretch() != stretch || step > LONGEST_STEP_QUARTERS || step < -LAG_QUARTERS;
            if (jumps || step > 0) {
                int passed = jumps
                        ? 0
                        : written.subMap(front, false, note.quarter(), false).values().stream()
                                .mapToInt(Integer::intValue)
                                .sum();
                // What the last chord lacked is laid on its own last note, which may be before a change.
                costs[Math.max(0, i - 1)] += MISSED * Math.max(0, owed);
                costs[i] += MISSED * passed + (key.stretch() != stretch ? JUMP : 0);
                owed = written.getOrDefault(note.quarter(), 0);
                front = note.quarter();
            }
            stretch = key.stretch();
            owed -= note.grace() == 0 ? 1 : 0;
        }
        return costs;
    }

    /** The follower also lets pass a note of another part or an octave doubling, which here speak for another solo. */
    private static boolean isWritten(TakeAlignment.Played key) {
        Note note = key.note();
        if (note == null || key.reading() == Reading.WRONG || key.reading() == Reading.EXTRA) {
            return false;
        }
        int apart = Math.abs(key.pitch() - key.transposition() - note.pitch());
        boolean ornamented = !note.ornament().equals(Ornament.NONE) && apart <= ORNAMENT_SEMITONES;
        return apart == 0 || ornamented || note.glissando().contains(key.pitch() - key.transposition());
    }

    /** For each played note, the index of the solo on the cheapest way through them all. Earlier solos win ties. */
    private static int[] cheapest(List<double[]> costs, List<TakeAlignment.Played> played) {
        double[] totals = new double[costs.size()];
        int[][] cameFrom = new int[played.size()][totals.length];
        for (int i = 0; i < played.size(); i++) {
            int best = least(totals);
            boolean paused = i > 0 && played.get(i).nanos() - played.get(i - 1).nanos() >= PAUSE_NANOS;
            double changed = totals[best] + (paused ? CHANGE_AFTER_PAUSE : CHANGE_IN_STRIDE);
            for (int solo = 0; solo < totals.length; solo++) {
                cameFrom[i][solo] = changed < totals[solo] ? best : solo;
                totals[solo] = Math.min(totals[solo], changed) + costs.get(solo)[i];
            }
        }
        int[] chosen = new int[played.size()];
        for (int i = chosen.length - 1, solo = least(totals); i >= 0; solo = cameFrom[i--][solo]) {
            chosen[i] = solo;
        }
        return chosen;
    }

    private static int least(double[] values) {
        int least = 0;
        for (int i = 1; i < values.length; i++) {
            least = values[i] < values[least] - 1e-9 ? i : least;
        }
        return least;
    }

    /** The messages from one struck note up to another, counting from 0, at their own times and with the take's settings. */
    static Take slice(Take take, int from, int to) {
        Take.Builder slice = Take.builder();
        take.marks().forEach(mark -> slice.mark(mark.nanos(), mark.text()));
        for (int i = 0, struck = -1; i < take.size(); i++) {
            struck += take.isNoteOn(i) ? 1 : 0;
            if (struck >= from && struck < to) {
                slice.add(take.nanos(i), take.status(i), take.data1(i), take.data2(i));
            }
        }
        return slice.build();
    }
}
