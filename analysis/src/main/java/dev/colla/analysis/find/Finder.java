package dev.colla.analysis.find;

import dev.colla.analysis.find.SearchText.Lead;
import dev.colla.match.Alignment;
import dev.colla.match.Costs;
import dev.colla.match.GappedSearch;
import dev.colla.match.Search;
import dev.colla.match.Transpositions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Searches a library, for one thread. A bit-parallel search of everything gives leads, and a slower, exact one measures
 * the best of them. Results are best first, with one for each place and transposition.
 */
public final class Finder {
    /** A longer passage identifies its place no better, and takes longer. */
    public static final int MOST_NOTES = 256;
    /** What a missing or extra note costs, in semitones, where wrong notes cost by how far out they are. */
    public static final int SUNG_INDEL = 3;

    /** With gaps, a note under another obscures a tune as much as this many notes between. */
    private static final int HIDDEN_NOTE = 8;
    /** Progress is reported after each shelf. */
    private static final int CHORDS_ON_A_SHELF = 200_000;
    /** How many leads are measured on each shelf beyond the number of results that is wanted. */
    private static final int SPARE_LEADS = 200;

    private final List<List<IndexedScore>> groups = new ArrayList<>();
    private final Map<List<IndexedScore>, SearchText> shelvesOfChords = new HashMap<>();
    private final Map<List<IndexedScore>, SearchText> shelvesOfNotes = new HashMap<>();
    private final Transpositions range;
    private final Progress progress;

    /** The range is of transpositions from the score to the passage. */
    public Finder(Library library, Transpositions range, Progress progress) {
        this.range = range;
        this.progress = progress;
        int chords = CHORDS_ON_A_SHELF;
        for (IndexedScore piece : library.pieces()) {
            if (chords >= CHORDS_ON_A_SHELF) {
                groups.add(new ArrayList<>());
                chords = 0;
            }
            groups.get(groups.size() - 1).add(piece);
            chords += piece.lines.stream().mapToInt(ChordLine::length).sum();
        }
    }

    /** The distance is the number of wrong, missing and extra notes. */
    public List<Hit> withMistakes(Query query, int limit, int most) {
        return best(limit, most, group -> measure(group, query, limit, 2 * most + SPARE_LEADS, 2 * most + 10));
    }

    /** The distance is the sum of the semitones by which the top line is out. */
    public List<Hit> sung(Query query, int limit, int most) {
        int[] tune = query.topLine();
        Search search = Search.weighted(tune, SUNG_INDEL);
        int leads = 2 * most + SPARE_LEADS;
        return best(
                limit,
                most,
                group -> shelf(group, false).leads(search, range, limit, leads, leads).stream()
                        .map(lead -> alignSung(tune, lead))
                        .toList());
    }

    /** The distance is the sum of the semitones by which the top line's intervals are out. */
    public List<Hit> withGaps(Query query, int gap, int tolerance, boolean drift, int limit, int most) {
        int[] tune = query.topLine();
        Supplier<GappedSearch> searches =
                () -> drift ? GappedSearch.transposed(tune, tolerance, gap) : GappedSearch.ranged(tune, tolerance, gap);
        return best(limit, most, group -> {
            List<Hit> hits = new ArrayList<>();
            for (IndexedScore piece : group) {
                List<Hit> inPiece = new ArrayList<>();
                piece.lines.forEach(line -> scan(searches.get(), tune, piece, line, inPiece));
                hits.addAll(distinct(inPiece, limit, most));
            }
            return hits;
        });
    }

    /** Measures a few leads from each line, so as to know every piece's best. The results are in no order. */
    List<Hit> survey(Query query, int limit) {
        List<Hit> hits = new ArrayList<>();
        groups.forEach(group -> hits.addAll(measure(group, query, limit, SPARE_LEADS, 6)));
        return hits;
    }

    private List<Hit> measure(List<IndexedScore> group, Query query, int limit, int leads, int leadsInLine) {
        int[] notes = query.notes();
        Search search = Search.unit(notes, 0);
        List<Hit> hits = new ArrayList<>();
        for (boolean tune : query.isTune() ? List.of(false, true) : List.of(false)) {
            for (Lead lead : shelf(group, !tune).leads(search, range, limit, leads, leadsInLine)) {
                hits.add(ChordFit.of(notes, tune, lead));
            }
        }
        return hits;
    }

    private SearchText shelf(List<IndexedScore> group, boolean everyNote) {
        return (everyNote ? shelvesOfNotes : shelvesOfChords)
                .computeIfAbsent(group, key -> new SearchText(key, everyNote));
    }

    private static Hit alignSung(int[] tune, Lead lead) {
        ChordLine line = lead.line();
        int[] chords = IntStream.rangeClosed(Math.max(0, lead.chord() - 2 * tune.length), lead.chord())
                .toArray();
        Costs.Between nearest = (pitch, chord) -> {
            int least = Integer.MAX_VALUE;
            for (int written : line.chord(chord)) {
                least = Math.min(least, Math.abs(written + lead.transposition() - pitch));
            }
            return least;
        };
        Alignment alignment =
                Alignment.within(tune, chords, new Costs(nearest, chord -> SUNG_INDEL, pitch -> SUNG_INDEL, 0));
        int first = lead.chord();
        int last = -1;
        int hidden = 0;
        for (Alignment.Step step : alignment.steps()) {
            if (step.textIndex() >= 0 && step.patternIndex() >= 0) {
                last = chords[step.textIndex()];
                first = Math.min(first, last);
                int[] chord = line.chord(last);
                int pitch = tune[step.patternIndex()];
                hidden += Math.abs(chord[chord.length - 1] + lead.transposition() - pitch) > nearest.of(pitch, last)
                        ? 1
                        : 0;
            }
        }
        int distance = (int) alignment.cost();
        return new Hit(
                lead.piece(), line, first, Math.max(first, last), lead.transposition(), distance, hidden, List.of());
    }

    private void scan(GappedSearch search, int[] tune, IndexedScore piece, ChordLine line, List<Hit> hits) {
        for (int chord = 0; chord < line.length(); chord++) {
            int last = chord;
            search.advance(line.chord(chord)).ifPresent(found -> {
                int first = found.positions().get(0).intValue();
                int transposition = tune[0] - found.pitches().get(0);
                int blur = last - first + 1 - tune.length;
                for (int i = 0; i < tune.length; i++) {
                    int[] pitches = line.chord(found.positions().get(i).intValue());
                    blur += found.pitches().get(i) < pitches[pitches.length - 1] ? HIDDEN_NOTE : 0;
                }
                if (transposition >= range.lowest() && transposition <= range.highest()) {
                    hits.add(
                            new Hit(piece, line, first, last, transposition, found.deviation(), blur, found.pitches()));
                }
            });
        }
    }

    private List<Hit> best(int limit, int most, Function<List<IndexedScore>, List<Hit>> search) {
        int total = groups.stream().mapToInt(List::size).sum();
        int done = 0;
        List<Hit> hits = new ArrayList<>();
        for (List<IndexedScore> group : groups) {
            hits.addAll(search.apply(group));
            done += group.size();
            progress.update("searching", done, total);
        }
        return distinct(hits, limit, most);
    }

    private static List<Hit> distinct(List<Hit> hits, int limit, int most) {
        hits.sort(Hit.BEST_FIRST);
        List<Hit> kept = new ArrayList<>();
        for (Hit hit : hits) {
            if (kept.size() < most && hit.distance() <= limit && kept.stream().noneMatch(hit::repeats)) {
                kept.add(hit);
            }
        }
        return kept;
    }
}
