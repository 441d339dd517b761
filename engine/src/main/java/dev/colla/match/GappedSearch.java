package dev.colla.match;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * (δ,α)-matching: finds a tune, in any key, whose notes stand up to α positions apart, as they do among arpeggios and
 * ornaments. The text arrives a note or a chord at a time, and its length does not affect the space.
 *
 * <p>Only the last α + 1 positions are kept, each with the prefixes of the tune that end there: O(m α) of them for one
 * voice, and for the ranged kind one for each pitch that a prefix can start on. Each links to its earlier notes.
 */
public final class GappedSearch {
    /**
     * Where the tune was found.
     *
     * @param positions for each of its notes, the position in the text, counted from 0
     * @param pitches for each of its notes, the pitch in the text
     * @param deviation by how many semitones its intervals are out, in all
     */
    public record Occurrence(List<Long> positions, List<Integer> pitches, int deviation) {
        /** Copies the lists. */
        public Occurrence {
            positions = List.copyOf(positions);
            pitches = List.copyOf(pitches);
        }
    }

    /** A prefix of the tune. The next note's interval is measured from {@code anchor}. */
    private static final class Prefix {
        final @Nullable Prefix before;
        final int length;
        final long start;
        final long position;
        final int pitch;
        final int anchor;
        final int deviation;

        Prefix(@Nullable Prefix before, long position, int pitch, int anchor, int deviation) {
            this.before = before;
            this.position = position;
            this.pitch = pitch;
            this.anchor = anchor;
            this.deviation = deviation;
            length = before == null ? 1 : before.length + 1;
            start = before == null ? position : before.start;
        }

        boolean beats(Prefix other) {
            return deviation != other.deviation ? deviation < other.deviation : start > other.start;
        }
    }

    private final int[] tune;
    private final int delta;
    private final int alpha;
    private final boolean ranged;
    private final Deque<List<Prefix>> recent = new ArrayDeque<>();
    /** By length and anchor, where the newest position's list has such a prefix, plus 1. */
    private final int[] slots;

    private long position;

    private GappedSearch(int[] tune, int delta, int alpha, boolean ranged) {
        if (tune.length == 0 || alpha < 0) {
            throw new IllegalArgumentException("the tune needs a note, and the gap may not be negative");
        }
        this.tune = Pitches.checked(tune);
        this.delta = Pitches.checkedDelta(delta);
        this.alpha = alpha;
        this.ranged = ranged;
        slots = new int[Math.multiplyExact(tune.length + 1, Pitches.COUNT)];
    }

    /** Each interval between neighbouring notes may be δ semitones out, so the key may drift. */
    public static GappedSearch transposed(int[] tune, int delta, int alpha) {
        return new GappedSearch(tune, delta, alpha, false);
    }

    /** Each interval from the first note may be δ semitones out, so the key holds. */
    public static GappedSearch ranged(int[] tune, int delta, int alpha) {
        return new GappedSearch(tune, delta, alpha, true);
    }

    /**
     * Takes the next position, and returns an occurrence that ends there, if any does: the one with the least
     * deviation, and the shortest of those.
     */
    public Optional<Occurrence> advance(int... chord) {
        List<Prefix> ending = new ArrayList<>();
        for (int pitch : Pitches.checked(chord)) {
            keep(new Prefix(null, position, pitch, pitch, 0), ending);
            for (List<Prefix> earlier : recent) {
                for (Prefix prefix : earlier) {
                    extend(prefix, pitch, ending);
                }
            }
        }
        Prefix whole = null;
        for (Prefix prefix : ending) {
            slots[prefix.length * Pitches.COUNT + prefix.anchor] = 0;
            if (prefix.length == tune.length && (whole == null || prefix.beats(whole))) {
                whole = prefix;
            }
        }
        recent.addFirst(ending);
        if (recent.size() - 1 > alpha) {
            recent.removeLast();
        }
        position++;
        return whole == null ? Optional.empty() : Optional.of(occurrence(whole));
    }

    private void extend(Prefix prefix, int pitch, List<Prefix> ending) {
        if (prefix.length < tune.length) {
            int wanted = tune[prefix.length] - tune[ranged ? 0 : prefix.length - 1];
            int out = Math.abs(pitch - prefix.anchor - wanted);
            if (out <= delta) {
                keep(
                        new Prefix(prefix, position, pitch, ranged ? prefix.anchor : pitch, prefix.deviation + out),
                        ending);
            }
        }
    }

    /** Prefixes of one length and anchor have the same future, so only the best is kept. */
    private void keep(Prefix prefix, List<Prefix> ending) {
        int slot = prefix.length * Pitches.COUNT + prefix.anchor;
        if (slots[slot] == 0) {
            ending.add(prefix);
            slots[slot] = ending.size();
        } else if (prefix.beats(ending.get(slots[slot] - 1))) {
            ending.set(slots[slot] - 1, prefix);
        }
    }

    private static Occurrence occurrence(Prefix whole) {
        List<Long> positions = new ArrayList<>();
        List<Integer> pitches = new ArrayList<>();
        for (Prefix note = whole; note != null; note = note.before) {
            positions.add(note.position);
            pitches.add(note.pitch);
        }
        Collections.reverse(positions);
        Collections.reverse(pitches);
        return new Occurrence(positions, pitches, whole.deviation);
    }
}
