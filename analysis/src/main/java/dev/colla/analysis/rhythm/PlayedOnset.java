package dev.colla.analysis.rhythm;

import dev.colla.engine.review.Reading;
import dev.colla.engine.review.TakeAlignment.Played;
import dev.colla.score.Note;
import dev.colla.score.Ornament;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * A written moment, and when it was played. That is a span of time, since a chord may be rolled, have grace notes or be
 * struck again, and the player is given the benefit of all of it.
 */
public final class PlayedOnset {
    private static final double PLACES_A_QUARTER = 960;

    private final double quarter;
    private final int bar;

    /** The keys that struck its written notes, in the order played. */
    final List<Played> keys = new ArrayList<>();

    double earliest = Double.POSITIVE_INFINITY;
    double latest = Double.NEGATIVE_INFINITY;

    /** Whether a wrong or extra key was struck here, or a note twice. */
    boolean stumbled;

    /** Whether it has grace notes, a roll or an ornament, which may take time of their own. */
    boolean adorned;

    private PlayedOnset(Note note) {
        quarter = note.quarter();
        bar = note.measure();
    }

    /** The onsets of keys that go straight on through the score, in the score's order. */
    static List<PlayedOnset> of(List<Played> run) {
        TreeMap<Long, PlayedOnset> onsets = new TreeMap<>();
        Set<Note> struck = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Played key : run) {
            Note note = key.note();
            if (note == null) {
                continue;
            }
            PlayedOnset onset =
                    onsets.computeIfAbsent(Math.round(note.quarter() * PLACES_A_QUARTER), at -> new PlayedOnset(note));
            boolean ornamented = note.ornament().kind() != Ornament.Kind.NONE
                    || !note.glissando().isEmpty();
            onset.adorned |= ornamented || note.rolled() || note.grace() > 0;
            onset.stumbled |= key.reading() == Reading.WRONG || key.reading() == Reading.EXTRA;
            if (key.reading() == Reading.EXTRA || (key.reading() == Reading.ORNAMENT && !ornamented)) {
                continue;
            }
            boolean first = struck.add(note);
            if (first || !ornamented) {
                onset.stumbled |= !first;
                onset.earliest = Math.min(onset.earliest, key.nanos() / 1e9);
                onset.latest = Math.max(onset.latest, key.nanos() / 1e9);
                if (note.grace() == 0) {
                    onset.keys.add(key);
                }
            }
        }
        return onsets.values().stream().filter(onset -> !onset.keys.isEmpty()).toList();
    }

    public double quarter() {
        return quarter;
    }

    /** The index of its measure. */
    public int bar() {
        return bar;
    }

    public List<Played> keys() {
        return Collections.unmodifiableList(keys);
    }

    /** When its middle key was struck. */
    double seconds() {
        return keys.get((keys.size() - 1) / 2).nanos() / 1e9;
    }

    List<Note> notes() {
        return keys.stream().map(Played::note).filter(Objects::nonNull).toList();
    }
}
