package dev.colla.analysis.review;

import dev.colla.analysis.rhythm.SteadyBeat;
import dev.colla.engine.Marks;
import dev.colla.engine.Piece;
import dev.colla.engine.Replay;
import dev.colla.engine.review.TakeAlignment;
import dev.colla.score.CollaException;
import dev.colla.score.Note;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a take shows about the playing. */
public final class Report {
    /** The marker of a take that no person played. */
    public static final String SIMULATED = "simulated player";

    /**
     * Where a report came from, and so where its loops lead.
     *
     * @param fingerprint the score's, so that a loop is set only in the right piece
     * @param port the rehearsal page's
     * @param scoreFile null for the bundled piece
     */
    public record Source(
            String takeName,
            String fingerprint,
            int port,
            @Nullable Path scoreFile) {}

    /**
     * Measures that need work, by their indices.
     *
     * @param words what went wrong there, such as "2 wrong, 1 stop"
     */
    public record WeakPassage(int first, int last, String words) {}

    /** A take of fewer notes is a few stray keys, unless they are all of its loop or its piece. */
    private static final int FEWEST_NOTES = 8;

    final Review review;
    final List<Passage> needingWork;
    final List<Passage> drilled;
    final boolean simulated;

    private Report(Review review, boolean simulated) {
        this.review = review;
        this.simulated = simulated;
        needingWork = Passage.needingWork(review);
        drilled = Passage.drilled(review);
    }

    /**
     * Reviews a take, with the solo that is given, or else the one it was recorded with, or else each stretch with what
     * was played then.
     *
     * @throws CollaException if the take has no notes, or none of this piece
     */
    public static Report of(Score score, Optional<Solo> solo, Take take) {
        return ofSolo(score, solo.or(() -> Marks.solo(take).map(spec -> Solo.parseStored(score, spec))), take);
    }

    /** As {@link #of}, but with no regard to the solo that the take was recorded with. */
    public static Report ofSolo(Score score, Optional<Solo> solo, Take take) {
        if (IntStream.range(0, take.size()).noneMatch(take::isNoteOn)) {
            throw new CollaException("the take has no notes, so there is nothing to report; choose another");
        }
        Review best = new Review(
                score,
                OwnNotes.spans(
                        score,
                        take,
                        part -> solo.map(known -> SoloSpan.whole(score, known, part))
                                .orElseGet(() -> SoloSpan.find(score, part))),
                take,
                steadyBeat(score, take));
        return of(best, take);
    }

    /** Reviews one pass of a loop, with the beats that were heard in it. */
    static Report ofPass(Score score, Solo solo, Take take, SteadyBeat beat) {
        return of(new Review(score, SoloSpan.whole(score, solo, take), take, beat), take);
    }

    /** Finds the beats that were heard by replaying the take. */
    private static SteadyBeat steadyBeat(Score score, Take take) {
        SteadyBeat beat = new SteadyBeat(score);
        try {
            if (new TakeSettings(take).hasSteadyMode()) {
                Piece piece = Marks.solo(take)
                        .map(spec -> Piece.of(score, Solo.parseStored(score, spec)))
                        .orElseGet(() -> Piece.of(score));
                Replay.run(piece, List.of(), take, beat);
            }
            return beat;
        } catch (CollaException cannotBeReplayed) {
            return new SteadyBeat(score);
        }
    }

    private static Report of(Review best, Take take) {
        if (best.lines.isEmpty()) {
            throw new CollaException("nothing in the take fits " + best.describeSolos() + " in " + best.score.title()
                    + "; check the score and the part");
        }
        return new Report(best, isSimulated(take));
    }

    public static boolean isSimulated(Take take) {
        return take.marks().stream().anyMatch(mark -> mark.text().equals(SIMULATED));
    }

    /** The whole report as a page that needs no other file, no script and no network. */
    public String html(Source source) {
        return new ReportPage(this, source).write();
    }

    /** A few lines for a terminal. */
    public List<String> summary() {
        Tally total = review.total;
        List<String> lines = new ArrayList<>();
        lines.add(review.score.title() + ": " + review.describeSolos());
        lines.add(ReportWording.count(review.played.size(), "note") + " in " + Charts.clock(seconds()) + ", with "
                + total.wrong
                + " wrong, " + total.missed + " missed, " + total.extra + " extra and "
                + ReportWording.count(restarts(), "restart"));
        if (review.own > 0) {
            lines.add("Your own notes, which are no mistakes: " + review.own);
        }
        doubt().ifPresent(lines::add);
        if (doubt().isEmpty()) {
            lines.add("Result: " + figures().words());
            lines.addAll(remarks());
        }
        if (!needingWork.isEmpty()) {
            lines.add("Work on "
                    + needingWork.stream()
                            .map(passage -> ReportWording.bars(review, passage.first(), passage.last()))
                            .collect(Collectors.joining(", ")));
        }
        results().ifPresent(real -> lines.add("Next: " + nextStep(solo()).words()));
        return lines;
    }

    /** The passages that need work, the worst first. */
    public List<WeakPassage> weakPassages() {
        return doubt().isPresent()
                ? List.of()
                : needingWork.stream()
                        .map(bars -> new WeakPassage(bars.first(), bars.last(), ReportWording.troubles(bars.tally())))
                        .toList();
    }

    /** How each bar went; empty if the take is a few stray keys, or too little of it fits for that to mean anything. */
    public Optional<TakeResults> results() {
        TakeResults results = new TakeResults(this);
        boolean whole = review.lastSettings()
                .loop()
                .filter(loop -> loop.lastMeasure() < review.bars.size())
                .map(loop -> results.covers(loop.firstMeasure(), loop.lastMeasure()))
                .orElse(results.covers(0, review.bars.size() - 1));
        boolean stray = !whole && review.played.size() - review.unplaced < FEWEST_NOTES;
        return stray || doubt().isPresent() ? Optional.empty() : Optional.of(results);
    }

    /** The score that the take was laid against. */
    public Score score() {
        return review.score;
    }

    public PlayingFigures figures() {
        return new TakeResults(this).figures();
    }

    /** What a teacher would say of the rhythm and the tempo, a sentence each. */
    public List<String> remarks() {
        return Remarks.of(review);
    }

    /** Whether there was no wrong, missed or extra note, no wrong rhythm, no hesitation and no stop. */
    public boolean isClean() {
        Tally total = review.total;
        return total.mistakes() + total.outOfTime + total.hesitations + total.stops + review.unplaced == 0;
    }

    /** The counts of all that went wrong, such as "2 wrong, 1 out of time". */
    public String troubles() {
        return ReportWording.troubles(review.total);
    }

    /** What was played last. */
    public Solo solo() {
        return review.solos.get(review.solos.size() - 1);
    }

    /** The one thing to do next, for someone who plays {@code usual} in the whole piece. */
    public NextStep nextStep(Solo usual) {
        return NextStep.after(this, usual);
    }

    /** One for each key in the order played, and then one for each missed note. */
    public List<NoteVerdict> verdicts() {
        List<NoteVerdict> verdicts = new ArrayList<>();
        for (TakeAlignment.Played key : review.played) {
            NoteVerdict.Kind kind = key.note() == null
                    ? NoteVerdict.Kind.UNPLACED
                    : switch (key.reading()) {
                        case RIGHT -> NoteVerdict.Kind.RIGHT;
                        case ORNAMENT -> NoteVerdict.Kind.FREE;
                        case WRONG -> NoteVerdict.Kind.WRONG;
                        case EXTRA -> NoteVerdict.Kind.EXTRA;
                    };
            verdicts.add(new NoteVerdict(
                    OptionalLong.of(key.nanos()), key.pitch(), key.note(), kind, review.faults.get(key)));
        }
        for (Note note : review.missed) {
            verdicts.add(new NoteVerdict(OptionalLong.empty(), note.pitch(), note, NoteVerdict.Kind.MISSED, null));
        }
        return verdicts;
    }

    /** A warning, if so little fits that the counts would mislead. */
    Optional<String> doubt() {
        return 2 * (review.total.right + review.total.own) < review.played.size()
                ? Optional.of("Under half of this take fits the part, so it may be of another piece or part.")
                : Optional.empty();
    }

    double seconds() {
        return (review.played.get(review.played.size() - 1).nanos()
                        - review.played.get(0).nanos())
                / 1e9;
    }

    long restarts() {
        return IntStream.range(0, review.lines.size()).filter(review::isRestart).count();
    }
}
