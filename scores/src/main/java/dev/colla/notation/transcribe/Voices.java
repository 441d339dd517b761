package dev.colla.notation.transcribe;

import static dev.colla.notation.print.NoteValue.QUARTER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Shares a staff's notes among an upper, a lower and a middle voice, in each of which one chord ends before the next
 * starts. Of the ways to do so, it keeps the few that are cheapest so far. A held note may be written shorter.
 */
final class Voices {
    private static final int UPPER = 0;
    private static final int LOWER = 1;
    private static final int MIDDLE = 2;
    private static final int[] HEIGHTS = {2, 0, 1};
    private static final int[][] PAIRS = {{UPPER, LOWER}, {UPPER, MIDDLE}, {MIDDLE, LOWER}};
    private static final int WAYS_KEPT = 6;

    /** The costs: of a stem in each voice, of a quarter that a note loses, and of each thing that is hard to read. */
    private static final double[] VOICE_COSTS = {0, 0.15, 1.6};

    private static final double LOST_QUARTER = 3.5;
    private static final double CROSSING = 2.5;
    private static final double REST_BEFORE = 0.8;
    private static final double LEAP_OF_AN_OCTAVE = 0.5;

    /** A voice so far, from its latest stem back. */
    private record Chain(Stem stem, @Nullable Chain before) {}

    /** Each voice that has begun has a chain. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and a list would not take the nulls.
    private record Sharing(double cost, @Nullable Chain[] voices) {
        Sharing with(int voice, Stem stem) {
            double more = VOICE_COSTS[voice] + LOST_QUARTER * stem.loss() / QUARTER;
            Chain chain = voices[voice];
            if (chain == null || chain.stem.end() < stem.start()) {
                more += REST_BEFORE;
            } else {
                more += LOST_QUARTER * chain.stem.notes().size() * (chain.stem.end() - stem.start()) / QUARTER;
                more += LEAP_OF_AN_OCTAVE * Math.abs(stem.pitch() - chain.stem.pitch()) / 12;
                chain = new Chain(chain.stem.endingBy(stem.start()), chain.before);
            }
            for (int other = 0; other < voices.length; other++) {
                Chain held = voices[other];
                if (other != voice && held != null && held.stem.end() > stem.start()) {
                    more += (HEIGHTS[voice] - HEIGHTS[other]) * (stem.pitch() - held.stem.pitch()) < 0 ? CROSSING : 0;
                }
            }
            @Nullable Chain[] next = voices.clone();
            next[voice] = new Chain(stem, chain);
            return new Sharing(cost + more, next);
        }

        /** Two sharings that end alike will go on alike. */
        List<Long> ending() {
            return Arrays.stream(voices)
                    .map(chain -> chain == null ? -1 : 128 * chain.stem.end() + (long) chain.stem.pitch())
                    .toList();
        }
    }

    private Voices() {}

    /** Each voice's stems, in order of time. */
    static List<List<Stem>> of(List<TimedNote> notes) {
        List<Sharing> kept = List.of(new Sharing(0, new Chain[HEIGHTS.length]));
        for (List<TimedNote> together : byStart(notes)) {
            kept = goOn(kept, together);
        }
        List<List<Stem>> voices = new ArrayList<>();
        for (Chain last : kept.get(0).voices) {
            List<Stem> stems = new ArrayList<>();
            for (Chain chain = last; chain != null; chain = chain.before) {
                stems.add(chain.stem);
            }
            Collections.reverse(stems);
            voices.add(stems);
        }
        return voices;
    }

    /** One voice with the top note of each chord. */
    static List<Stem> tune(List<TimedNote> notes) {
        List<Stem> tune = new ArrayList<>();
        for (List<TimedNote> together : byStart(notes)) {
            List<TimedNote> sorted = fromTheTop(together);
            Set<Integer> steps = new HashSet<>();
            Stem top = Stem.of(
                    sorted.stream()
                            .filter(note -> (note.step() > 0) == (sorted.get(0).step() > 0) && steps.add(note.step()))
                            .toList(),
                    List.of());
            Stem last = tune.isEmpty() ? null : tune.get(tune.size() - 1);
            if (last != null && last.end() > top.start() && last.pitch() > top.pitch()) {
                continue;
            }
            if (last != null) {
                tune.set(tune.size() - 1, last.endingBy(top.start()));
            }
            tune.add(top);
        }
        return tune;
    }

    private static Collection<List<TimedNote>> byStart(List<TimedNote> notes) {
        TreeMap<Long, List<TimedNote>> byStart = new TreeMap<>();
        for (TimedNote note : notes) {
            byStart.computeIfAbsent(note.start(), none -> new ArrayList<>()).add(note);
        }
        return byStart.values();
    }

    /** Without the grace notes. The notes of a run or an alternation stay together. */
    private static List<TimedNote> fromTheTop(List<TimedNote> together) {
        double figure = together.stream()
                        .filter(TimedNote::isInFigure)
                        .mapToInt(TimedNote::pitch)
                        .average()
                        .orElse(0)
                + 0.01;
        return together.stream()
                .filter(note -> note.grace() == 0)
                .sorted(Comparator.comparingDouble((TimedNote note) -> note.isInFigure() ? -figure : -note.pitch())
                        .thenComparing(note -> -note.pitch()))
                .toList();
    }

    /** The notes go on one stem, or on two that are parted where their lengths differ most. */
    private static List<Sharing> goOn(List<Sharing> kept, List<TimedNote> together) {
        List<TimedNote> notes = fromTheTop(together);
        List<TimedNote> graces =
                together.stream().filter(note -> note.grace() > 0).toList();
        Stem whole = Stem.of(notes, graces);
        List<Stem> parted = List.of();
        long least = whole.loss();
        for (int cut = 1; cut < notes.size() && least > 0; cut++) {
            Stem upper = Stem.of(notes.subList(0, cut), graces);
            Stem lower = Stem.of(notes.subList(cut, notes.size()), List.of());
            if (upper.loss() + lower.loss() < least
                    && !(notes.get(cut - 1).isInFigure() && notes.get(cut).isInFigure())) {
                least = upper.loss() + lower.loss();
                parted = List.of(upper, lower);
            }
        }
        List<Sharing> next = new ArrayList<>();
        for (Sharing sharing : kept) {
            for (int way = 0; way < PAIRS.length; way++) {
                next.add(sharing.with(way, whole));
                if (!parted.isEmpty()) {
                    next.add(sharing.with(PAIRS[way][0], parted.get(0)).with(PAIRS[way][1], parted.get(1)));
                }
            }
        }
        next.sort(Comparator.comparingDouble(Sharing::cost));
        Set<List<Long>> endings = new HashSet<>();
        return next.stream()
                .filter(sharing -> endings.add(sharing.ending()))
                .limit(WAYS_KEPT)
                .toList();
    }
}
