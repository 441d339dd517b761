package dev.colla.analysis.find;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.analysis.find.Excerpts.Excerpt;
import dev.colla.match.Transpositions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Accuracy on real playing. {@code -Dexcerpts} and {@code -Dseed} give the larger runs that the manual reports. */
class CorpusTest {
    private static final int EXCERPTS = Integer.getInteger("excerpts", 48);
    private static final long SEED = Long.getLong("seed", 1);
    private static final int PATIENCE = 60;

    @Test
    void findsThePieceAndKeyOfThirtySloppyNotes() {
        Finder finder = new Finder(Excerpts.midiScores(), new Transpositions(-48, 47), Progress.NONE);
        int right = 0;
        for (Excerpt excerpt : Excerpts.cut("sloppy", EXCERPTS, 30, true, SEED)) {
            List<Hit> hits = finder.withMistakes(Query.of(excerpt.notes()), 15, 20);
            if (!hits.isEmpty()
                    && excerpt.isFrom(hits.get(0).piece())
                    && hits.stream()
                            .anyMatch(hit -> hit.piece() == hits.get(0).piece()
                                    && hit.transposition() == excerpt.transposition())) {
                right++;
            }
        }
        System.out.println("find: " + right + " of " + EXCERPTS + " right");
        assertTrue(right >= 0.95 * EXCERPTS, right + " of " + EXCERPTS);
    }

    @Test
    void recognisesAPieceSoonAndIsSeldomWrong() {
        Library library = Excerpts.midiScores();
        Tally clean = listen(library, "concert", false);
        assertTrue(clean.wrongPiece <= EXCERPTS / 50 && clean.notes.size() >= 0.95 * EXCERPTS, clean.toString());
        assertTrue(clean.percentile(50) <= 10, clean.toString());
        if (Boolean.getBoolean("thorough")) {
            listen(library, "concert", true);
            listen(library, "sloppy", false);
            listen(library, "sloppy", true);
        }
    }

    @Test
    void seldomNamesAPieceWhenThePlayingIsOfNoneInTheLibrary() {
        List<IndexedScore> pieces = Excerpts.midiScores().pieces();
        Library mozart = new Library(pieces.stream()
                .filter(piece -> piece.file().toString().contains("batik"))
                .toList());
        Tally tally = new Tally();
        Recogniser recogniser = new Recogniser(mozart);
        for (Excerpt excerpt : Excerpts.cut("concert", EXCERPTS / 2, PATIENCE, false, SEED)) {
            if (!excerpt.name().contains("batik")) {
                tally.add(excerpt, recogniser);
            }
        }
        System.out.println("absent: " + tally);
        assertTrue(tally.wrongPiece <= 0.1 * tally.count, tally.toString());
    }

    private static Tally listen(Library library, String suite, boolean transposed) {
        Recogniser recogniser = new Recogniser(library);
        Tally tally = new Tally();
        Excerpts.cut(suite, EXCERPTS, PATIENCE, transposed, SEED).forEach(excerpt -> tally.add(excerpt, recogniser));
        System.out.println(suite + (transposed ? ", transposed: " : ": ") + tally);
        return tally;
    }

    private static final class Tally {
        final List<Integer> notes = new ArrayList<>();
        int count;
        int wrongPiece;
        int wrongKey;

        void add(Excerpt excerpt, Recogniser recogniser) {
            count++;
            recogniser.reset();
            for (int i = 0; i < excerpt.notes().size(); i++) {
                recogniser.hear(excerpt.notes().nanos(i), excerpt.notes().data1(i));
                Optional<Hit> verdict = recogniser.decide();
                if (verdict.isPresent()) {
                    notes.add(i + 1);
                    boolean right = excerpt.isFrom(verdict.get().piece());
                    wrongPiece += right ? 0 : 1;
                    wrongKey += right && verdict.get().transposition() != excerpt.transposition() ? 1 : 0;
                    return;
                }
            }
        }

        /** Of the notes needed. An excerpt that stays undecided needs more than any other. */
        int percentile(int percent) {
            return notes.stream()
                    .sorted()
                    .skip(count * percent / 100)
                    .findFirst()
                    .orElse(PATIENCE + 1);
        }

        @Override
        public String toString() {
            return "%d excerpts, notes p50 %d p90 %d, undecided %d, wrong piece %d, wrong key %d"
                    .formatted(count, percentile(50), percentile(90), count - notes.size(), wrongPiece, wrongKey);
        }
    }
}
