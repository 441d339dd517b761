package dev.colla.bench.rhythm;

import dev.colla.score.Note;
import dev.colla.score.Score;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.LongUnaryOperator;

/**
 * A real take with faults of one kind put into its rhythm. The places come from the take's truth, and not from Colla's
 * alignment, and are chosen without regard to how well the learner played there.
 */
final class PlantedTake {
    /** Faults are at least this many onsets apart. */
    private static final int APART = 12;

    private static final double SAME = 0.011;
    private static final long TOGETHER_NANOS = 2_000_000;

    enum Kind {
        /** A note of two beats or more gets half its time. */
        CUT_SHORT,
        /** The short note of a dotted pair comes halfway. */
        EVENED,
        /** A rest in both hands gets no time. */
        REST_SKIPPED,
        /** A note on a beat comes a beat later, and so does all after it. */
        BEAT_ADDED
    }

    /** A played note whose place is known. */
    record TrueKey(long nanos, double quarter) {}

    /** A fault, and the times in the new take between which its notes are struck. */
    record Planted(long fromNanos, long toNanos, boolean late, double quarter) {}

    private record Chord(double quarter, long first, long last) {}

    private record Change(Chord at, long nanos, boolean lasts) {}

    final List<Planted> faults = new ArrayList<>();
    final Take take;

    private final Score score;
    private final List<Note> notes;
    private final TreeSet<Double> written = new TreeSet<>();
    private final List<Chord> chords = new ArrayList<>();

    PlantedTake(Score score, Take played, List<TrueKey> truth, Kind kind, Random random) {
        this.score = score;
        notes = score.parts().stream()
                .filter(part -> !part.fromChordSymbols())
                .flatMap(part -> part.notes().stream())
                .toList();
        notes.forEach(note -> written.add(note.quarter()));
        for (TrueKey key : truth) {
            boolean same = !chords.isEmpty() && Math.abs(chords.get(chords.size() - 1).quarter - key.quarter) < SAME;
            chords.add(new Chord(key.quarter, same ? chords.remove(chords.size() - 1).first : key.nanos, key.nanos));
        }
        List<Change> changes = new ArrayList<>();
        for (int i = 1 + random.nextInt(APART); i + 1 < chords.size(); i++) {
            long nanos = follows(i) ? change(kind, i) : 0;
            if (nanos != 0) {
                changes.add(new Change(chords.get(i), nanos, kind != Kind.EVENED));
                i += APART + random.nextInt(APART);
            }
        }
        LongUnaryOperator moved = nanos -> nanos
                + changes.stream()
                        .filter(change -> nanos > change.at.first - TOGETHER_NANOS
                                && (change.lasts || nanos < change.at.last + TOGETHER_NANOS))
                        .mapToLong(Change::nanos)
                        .sum();
        for (Change change : changes) {
            faults.add(new Planted(
                    moved.applyAsLong(change.at.first) - TOGETHER_NANOS,
                    moved.applyAsLong(change.at.last) + TOGETHER_NANOS,
                    change.nanos > 0,
                    change.at.quarter));
        }
        take = moved(played, moved);
    }

    /** Whether a chord is the one written after the chord before it. */
    private boolean follows(int i) {
        Double next = written.higher(chords.get(i - 1).quarter + SAME);
        return next != null && Math.abs(next - chords.get(i).quarter) < SAME;
    }

    /** By how much a fault of this kind moves a chord; 0 if the music there has no room for one. */
    private long change(Kind kind, int i) {
        Chord from = chords.get(i - 1);
        Chord to = chords.get(i);
        double quarters = to.quarter - from.quarter;
        int bar = score.measureAt(to.quarter + SAME);
        double beat = Math.min(1.5, score.measures().get(bar).beatQuarters());
        double rest = to.quarter
                - notes.stream()
                        .filter(note -> note.quarter() < to.quarter - SAME)
                        .mapToDouble(note -> note.quarter() + note.lengthQuarters())
                        .max()
                        .orElse(0);
        Chord next = chords.get(i + 1);
        double beats = (to.quarter - score.measures().get(bar).quarter()) / beat;
        return switch (kind) {
            case CUT_SHORT -> quarters > 2 * beat - SAME && rest < SAME ? shortened(i, 0.5) : 0;
            case EVENED ->
                follows(i + 1) && Math.abs(quarters - 3 * (next.quarter - to.quarter)) < SAME
                        ? Math.min(0, (from.first + next.first) / 2 - to.first)
                        : 0;
            case REST_SKIPPED -> rest > beat / 2 - SAME ? shortened(i, 1 - rest / quarters) : 0;
            case BEAT_ADDED -> Math.abs(beats - Math.rint(beats)) < SAME ? (long) (beat * nanosAQuarter(i)) : 0;
        };
    }

    /** To a share of its played length, or of its due one if the learner took longer, so that it is truly too short. */
    private long shortened(int i, double share) {
        long played = chords.get(i).first - chords.get(i - 1).first;
        double due = (chords.get(i).quarter - chords.get(i - 1).quarter) * nanosAQuarter(i);
        return (long) (share * Math.min((double) played, due)) - played;
    }

    private double nanosAQuarter(int near) {
        List<Double> paces = new ArrayList<>();
        for (int i = Math.max(1, near - APART); i < Math.min(chords.size(), near + APART); i++) {
            if (follows(i)) {
                paces.add((chords.get(i).first - chords.get(i - 1).first)
                        / (chords.get(i).quarter - chords.get(i - 1).quarter));
            }
        }
        paces.sort(Comparator.naturalOrder());
        return paces.get(paces.size() / 2);
    }

    /** Each key is let go no later than it is struck again. */
    private static Take moved(Take played, LongUnaryOperator moved) {
        Take.Builder take = Take.builder();
        long[] struck = new long[128];
        long[] again = new long[played.size()];
        Arrays.fill(struck, Long.MAX_VALUE);
        for (int i = played.size() - 1; i >= 0; i--) {
            again[i] = struck[played.data1(i)];
            if (played.isNoteOn(i)) {
                struck[played.data1(i)] = moved.applyAsLong(played.nanos(i));
            }
        }
        for (int i = 0; i < played.size(); i++) {
            long nanos = moved.applyAsLong(played.nanos(i));
            if (played.isNoteOn(i)) {
                struck[played.data1(i)] = nanos;
            } else if (played.status(i) < 0xA0) {
                nanos = Math.min(again[i] - 1, Math.max(nanos, struck[played.data1(i)] + 1));
            }
            take.add(Math.max(0, nanos), played.status(i), played.data1(i), played.data2(i));
        }
        return take.build();
    }
}
