package dev.colla.bench.peer;

import dev.colla.score.Note;
import dev.colla.score.Ornament;
import dev.colla.score.Part;
import dev.colla.score.Score;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * How many notes two readings share. Each bar is compared once, as it is first played, so that a different order or one
 * bar of another length does not spoil all that follows.
 *
 * @param shared notes of one pitch at one place in one bar
 * @param onlyOurs those that MuseScore does not play there
 * @param onlyTheirs those that Colla does not have, but for the strokes with which MuseScore plays an ornament
 * @param bars the indices of the bars in which the two differ
 */
record NoteAgreement(int shared, int onlyOurs, int onlyTheirs, SortedSet<Integer> bars) {
    private static final double NEAR_QUARTERS = 0.04;
    /** How far a grace note or a roll may move a note. */
    private static final double MOVED_QUARTERS = 2;

    private static final int NEIGHBOUR_SEMITONES = 3;

    /** One of our notes, at the quarter where MuseScore should play it. */
    private record Due(Note note, double quarter, boolean movable) {
        boolean isOrnamentedBy(Note stroke) {
            boolean signed = note.ornament().kind() != Ornament.Kind.NONE;
            boolean near = signed && Math.abs(stroke.pitch() - note.pitch()) <= NEIGHBOUR_SEMITONES;
            boolean alternates = note.ornament().kind().name().startsWith("ALTERNATION");
            double reach = NEAR_QUARTERS + (alternates ? note.lengthQuarters() : 0);
            return (near || !note.glissando().isEmpty())
                    && stroke.quarter() > quarter - reach
                    && stroke.quarter() < quarter + note.lengthQuarters() + reach;
        }
    }

    double percent() {
        return 100.0 * shared / (shared + onlyOurs + onlyTheirs);
    }

    static NoteAgreement of(Score score, MuseScoreReading peer) {
        Map<Integer, Double> firstStarts = new HashMap<>();
        TreeMap<Double, Integer> firstPlayed = new TreeMap<>();
        List<Note> theirs = new ArrayList<>();
        peer.midi().parts().forEach(part -> theirs.addAll(part.notes()));
        double start = 0;
        for (int step = 0; step < peer.order().size(); step++) {
            int bar = peer.order().get(step);
            // After a pause MuseScore's times and its export part ways, so a bar may also simply follow the one before.
            double timed = peer.starts().get(step);
            start = found(score, bar, start, theirs) > found(score, bar, timed, theirs) ? start : timed;
            firstPlayed.put(start - NEAR_QUARTERS, firstStarts.putIfAbsent(bar, start) == null ? bar : -1);
            start += bar < score.measures().size() ? score.measures().get(bar).lengthQuarters() : 0;
        }
        SortedSet<Integer> bars = new TreeSet<>();
        List<Due> ours = due(score, firstStarts);
        List<Due> unmatched = new ArrayList<>(ours);
        unmatched.removeIf(due -> take(theirs, due, NEAR_QUARTERS));
        unmatched.removeIf(due -> due.movable && take(theirs, due, MOVED_QUARTERS));
        // A key that two voices strike together is one note to one reader and two to the other.
        Set<Due> missed = new HashSet<>(unmatched);
        unmatched.removeIf(due -> ours.stream()
                .anyMatch(twin -> twin.quarter == due.quarter
                        && twin.note.pitch() == due.note.pitch()
                        && !missed.contains(twin)));
        unmatched.forEach(due -> bars.add(due.note.measure()));
        int extra = 0;
        for (Note note : theirs) {
            Map.Entry<Double, Integer> bar = firstPlayed.floorEntry(note.quarter());
            if (bar != null
                    && bar.getValue() >= 0
                    && ours.stream().noneMatch(due -> due.isOrnamentedBy(note) || isAt(note, due, NEAR_QUARTERS))) {
                extra++;
                bars.add(bar.getValue());
            }
        }
        return new NoteAgreement(ours.size() - unmatched.size(), unmatched.size(), extra, bars);
    }

    /** How many notes of a bar MuseScore plays, if the bar starts at a quarter. */
    private static long found(Score score, int bar, double start, List<Note> theirs) {
        return score.parts().stream()
                .flatMap(part -> part.notes().stream())
                .filter(note -> note.measure() == bar)
                .map(note -> new Due(
                        note, start + note.quarter() - score.measures().get(bar).quarter(), false))
                .filter(due -> theirs.stream().anyMatch(note -> isAt(note, due, NEAR_QUARTERS)))
                .count();
    }

    /** A note in a bar that MuseScore never reaches is due at no time. */
    private static List<Due> due(Score score, Map<Integer, Double> starts) {
        List<Due> due = new ArrayList<>();
        for (Part part : score.parts()) {
            Set<Double> graced = new HashSet<>();
            for (Note note : part.fromChordSymbols() ? List.<Note>of() : part.notes()) {
                if (note.grace() > 0) {
                    graced.add(note.quarter());
                }
                double offset =
                        note.quarter() - score.measures().get(note.measure()).quarter();
                boolean movable = graced.contains(note.quarter())
                        || note.rolled()
                        || note.ornament().kind() != Ornament.Kind.NONE;
                due.add(new Due(note, starts.getOrDefault(note.measure(), Double.NaN) + offset, movable));
            }
        }
        return due;
    }

    private static boolean take(List<Note> theirs, Due due, double within) {
        int best = -1;
        double nearest = within;
        for (int i = 0; i < theirs.size(); i++) {
            if (isAt(theirs.get(i), due, nearest)) {
                best = i;
                nearest = Math.abs(theirs.get(i).quarter() - due.quarter);
            }
        }
        if (best >= 0) {
            theirs.remove(best);
        }
        return best >= 0;
    }

    private static boolean isAt(Note note, Due due, double within) {
        return note.pitch() == due.note.pitch() && Math.abs(note.quarter() - due.quarter) < within;
    }
}
