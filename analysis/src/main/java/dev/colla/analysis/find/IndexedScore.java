package dev.colla.analysis.find;

import dev.colla.score.Hand;
import dev.colla.score.Measure;
import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Score;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What is kept of a score for searching. */
public final class IndexedScore {
    private final Path file;
    private final String title;
    private final String composer;
    private final List<Measure> measures;
    /** Whatever one person might play: first everything, then each part, and each hand of a keyboard part. */
    final List<ChordLine> lines = new ArrayList<>();

    IndexedScore(Path file, Score score) {
        this.file = file;
        title = score.title();
        composer = score.composer();
        measures = score.measures();
        List<Note> all = new ArrayList<>();
        List<List<Note>> choices = new ArrayList<>();
        for (Part part : score.parts()) {
            if (!part.drums()) {
                all.addAll(part.notes());
                choices.add(part.notes());
                for (Hand hand : part.hasTwoHands() ? List.of(Hand.values()) : List.<Hand>of()) {
                    choices.add(part.notes().stream()
                            .filter(note -> note.hand() == hand)
                            .toList());
                }
            }
        }
        lines.add(new ChordLine(all, score.playOrder()));
        for (List<Note> notes : choices) {
            if (!notes.isEmpty() && notes.size() < all.size()) {
                lines.add(new ChordLine(notes, score.playOrder()));
            }
        }
    }

    /** Where the score is. */
    public Path file() {
        return file;
    }

    /** The score's title. */
    public String title() {
        return title;
    }

    /** Its composer, or empty. */
    public String composer() {
        return composer;
    }

    /** The printed number of the measure with this index. */
    public String bar(int measure) {
        return measures.get(measure).label();
    }
}
