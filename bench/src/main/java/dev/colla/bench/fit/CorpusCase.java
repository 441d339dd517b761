package dev.colla.bench.fit;

import dev.colla.engine.Control;
import dev.colla.engine.Piece;
import dev.colla.engine.Settings;
import dev.colla.engine.tuning.Tuning;
import dev.colla.score.Take;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One take, with the true place of each of its notes and what the human partner played. */
final class CorpusCase {
    /** A partner's note belongs to the soloist's chord at the same place if it was played this near to it. */
    private static final double SAME_PASS_MILLIS = 400;

    /** The accompaniment is judged from this long before a solo note until this long after one. */
    private static final double BEFORE_MILLIS = 100;

    private static final double AFTER_MILLIS = 2000;

    final String suite;
    final String name;
    final Piece piece;
    final List<Control> controls;
    final Take take;
    final List<TrueNote> solo;
    final List<TrueNote> partner;
    final double delayMillis;
    private final double[] soloTimes;
    private final Map<Double, List<TrueNote>> chords = new HashMap<>();

    CorpusCase(
            String suite,
            String name,
            Piece piece,
            List<Control> controls,
            Take take,
            List<TrueNote> solo,
            List<TrueNote> partner) {
        this.suite = suite;
        this.name = name;
        this.piece = piece;
        this.controls = controls;
        this.take = take;
        this.solo = solo;
        this.partner = partner;
        delayMillis = Settings.of(controls).outputDelayMillis();
        soloTimes = solo.stream().mapToDouble(note -> note.millis).toArray();

        solo.stream()
                .filter(TrueNote::written)
                .forEach(note -> chords.computeIfAbsent(note.quarters[0], key -> new ArrayList<>())
                        .add(note));
        for (TrueNote note : partner) {
            for (TrueNote with : chordWith(note)) {
                if (Math.abs(with.millis - note.millis) < SAME_PASS_MILLIS) {
                    note.dueFrom = note.shared ? note.dueFrom : with.millis;
                    note.dueTo = with.millis;
                    note.shared = true;
                }
            }
        }
    }

    /** Its piece with other numbers. The way to that is no part of the engine's API. */
    Piece tuned(Tuning tuning) {
        try {
            Method tuned = Piece.class.getDeclaredMethod("tuned", Tuning.class);
            tuned.setAccessible(true);
            return (Piece) tuned.invoke(piece, tuning);
        } catch (ReflectiveOperationException hidden) {
            throw new LinkageError("Piece.tuned", hidden);
        }
    }

    /** The soloist's notes at the place of one of the partner's. */
    List<TrueNote> chordWith(TrueNote note) {
        return note.written() ? chords.getOrDefault(note.quarters[0], List.of()) : List.of();
    }

    /** Whether numbers are fitted on it, or only checked. All takes of one work fall on the same side. */
    boolean fitted() {
        return Integer.bitCount(work().hashCode()) % 2 == 0;
    }

    String work() {
        // A song or a student is told by its number alone.
        return name.matches("(pop|student|wjd)_\\d+") ? name : name.replaceFirst("(_p\\d\\d|[-_]\\d+)$", "");
    }

    /** Whether the soloist is playing at a time. */
    boolean soloistIsIn(double millis) {
        return soloistIsIn(millis, BEFORE_MILLIS);
    }

    /** The same, where they count as playing so long before a note. */
    boolean soloistIsIn(double millis, double beforeMillis) {
        int found = Arrays.binarySearch(soloTimes, millis + beforeMillis + 1e-6);
        int last = found < 0 ? -found - 2 : found;
        return last >= 0 && millis - soloTimes[last] <= AFTER_MILLIS;
    }
}
