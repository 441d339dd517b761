package dev.colla.analysis.find;

import dev.colla.match.Transpositions;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Says which piece of a library is being played, and in which key, once no other reading comes near.
 *
 * <p>It belongs to one thread, which must not be the engine's or a device's: {@link #decide} searches the whole library.
 * A caller that has several notes waiting should {@link #hear} them all and then decide once.
 */
public final class Recogniser {
    /** Two octaves either way. */
    private static final Transpositions KEYS = new Transpositions(-24, 24);
    /** Only the latest notes count, so that what was played before the piece is forgotten. */
    private static final int WINDOW = 40;

    private static final int FEWEST_NOTES = 7;
    /** A silence this long starts afresh. */
    private static final long SILENCE_NANOS = 5_000_000_000L;
    /** How many different pairs of neighbouring notes it takes to know a piece. A trill or a tremolo has few. */
    private static final double EVIDENCE = 6;
    /** How many more it takes for each mistake, since music that is not in the library fits with a few. */
    private static final double EVIDENCE_PER_MISTAKE = 2.5;
    /** By how many mistakes the best reading must lead another piece. */
    private static final double LEAD = 2;
    /** How many more for each mistake of its own. */
    private static final double LEAD_PER_MISTAKE = 0.5;
    /** Most people play in the written key, so another counts as this many mistakes. */
    private static final double OTHER_KEY = 1.5;
    /** What it counts when a tune's note is not the top of its chord. */
    private static final double HIDDEN_NOTE = 0.3;

    private static final Comparator<Hit> LIKELIEST = Comparator.comparingDouble(Recogniser::cost)
            .thenComparing(hit -> Duplicates.isMidi(hit.piece()))
            .thenComparing(Hit.BEST_FIRST);

    private final Finder finder;
    private Query heard = new Query();
    private long lastNanos;

    /** Of several copies of a piece, only one is ever named: MusicXML if there is any. */
    public Recogniser(Library library) {
        finder = new Finder(Duplicates.without(library), KEYS, Progress.NONE);
        // Lays out the library and warms the search, so that the first notes do not wait for that.
        finder.survey(Query.parse("C4 D E F G A B C"), 1);
    }

    /** Takes a struck note. This is quick. */
    public void hear(long nanos, int pitch) {
        if (nanos - lastNanos > SILENCE_NANOS) {
            reset();
        }
        lastNanos = nanos;
        heard.add(nanos, pitch);
        heard = heard.slice(Math.max(0, heard.size() - WINDOW), heard.size());
    }

    /** Forgets what was heard. */
    public void reset() {
        heard = new Query();
    }

    /** The piece, the transposition from it to the playing, and one place where the latest notes fit; or nothing yet. */
    public Optional<Hit> decide() {
        int notes = heard.size();
        if (notes < FEWEST_NOTES) {
            return Optional.empty();
        }
        int limit = notes / 2;
        List<Hit> hits = finder.survey(heard, limit);
        return hits.stream().min(LIKELIEST).filter(best -> isSafe(best, hits, limit));
    }

    private boolean isSafe(Hit best, List<Hit> hits, int limit) {
        if (heard.differentPairs() < EVIDENCE + EVIDENCE_PER_MISTAKE * cost(best)) {
            return false;
        }
        double otherPiece = limit + 1;
        double otherKey = limit + 1;
        for (Hit hit : hits) {
            if (hit.piece() != best.piece()) {
                otherPiece = Math.min(otherPiece, cost(hit));
            } else if (hit.transposition() != best.transposition()) {
                otherKey = Math.min(otherKey, cost(hit));
            }
        }
        // A piece often has a passage in two keys. Then the written key needs no more than its head start.
        boolean keyIsClear = otherKey - cost(best) >= (best.transposition() == 0 ? OTHER_KEY : 1);
        boolean pieceIsClear = otherPiece - cost(best) >= LEAD + LEAD_PER_MISTAKE * best.distance();
        // Two editions, or two keys, may never be told apart. After a full window that fits well, either will do.
        boolean fitsAtLength = heard.size() == WINDOW && best.distance() <= WINDOW / 10;
        return (keyIsClear && pieceIsClear) || fitsAtLength;
    }

    private static double cost(Hit hit) {
        return hit.distance() + HIDDEN_NOTE * hit.blur() + (hit.transposition() == 0 ? 0 : OTHER_KEY);
    }
}
