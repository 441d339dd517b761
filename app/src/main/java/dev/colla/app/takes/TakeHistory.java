package dev.colla.app.takes;

import dev.colla.analysis.review.NextStep;
import dev.colla.analysis.review.PlayingFigures;
import dev.colla.analysis.review.PracticeDay;
import dev.colla.analysis.review.Report;
import dev.colla.analysis.review.TakeResults;
import dev.colla.correct.Corrections;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The reviews of a piece's takes, and what they show together. Only real takes count: not a simulated player's, a
 * partner's, one of other music or a few stray keys. Any thread may call, and may wait for reviews.
 */
public final class TakeHistory {
    /** So many takes back are searched for the last try at some bars, and for passages that still need work. */
    private static final int LOOKED_BACK = 12;

    private static final int MOST_WEAK = 6;

    /** One take's playing of a passage. */
    public record Point(String name, long endedMillis, PlayingFigures figures) {}

    /**
     * The days and the takes so far, the earliest first.
     *
     * @param pending how many takes have not been reviewed yet, which are the earliest
     */
    public record Days(List<PracticeDay> days, List<Point> points, int pending) {}

    /**
     * What is said after a real take.
     *
     * @param before the same bars in the last take that had most of them
     */
    public record Outcome(PlayingFigures figures, @Nullable PlayingFigures before, NextStep next) {}

    private record Version(String name, long endedMillis) {}

    private final Score written;
    private final Takes takes;
    private final Map<Version, Optional<TakeResults>> reviewed = new HashMap<>();

    /** A whole report is large, so only the one that was last asked for is kept. */
    private Map<Version, Report> latestReport = Map.of();

    /** Each take is reviewed against the score as it was corrected then. */
    public TakeHistory(Score written, Takes takes) {
        this.written = written;
        this.takes = takes;
    }

    /**
     * The one review of a take, from which its marks, its result and its report all come.
     *
     * @throws CollaException if there is no such take, or it is not of this piece
     */
    public synchronized Report report(String name) {
        Version version = new Version(name, takes.file(name).toFile().lastModified());
        Report report = latestReport.get(version);
        if (report == null) {
            report = review(name);
            latestReport = Map.of(version, report);
            reviewed.put(version, report.results());
        }
        return report;
    }

    private Report review(String name) {
        Take take = Take.read(takes.file(name));
        return Report.of(Corrections.recordedIn(take).applyTo(written), Optional.empty(), take);
    }

    private Optional<TakeResults> results(Takes.Summary take) {
        return reviewed.computeIfAbsent(new Version(take.name(), take.endedMillis()), version -> {
            try {
                return review(version.name).results();
            } catch (CollaException otherMusic) {
                return Optional.empty();
            }
        });
    }

    /** The player's own, the latest first. */
    private List<Takes.Summary> own(String recording) {
        return takes.list(recording).stream()
                .filter(take ->
                        !take.simulated() && !take.partner() && take.problem().isEmpty())
                .toList();
    }

    /** The real takes among some, each reviewed only when it is reached. */
    private Stream<TakeResults> real(Stream<Takes.Summary> some) {
        return some.map(this::results)
                .filter(Optional::isPresent)
                .map(Optional::get)
                .limit(LOOKED_BACK);
    }

    /** The name of the latest real take. {@code recording} names the take that is not finished. */
    public synchronized Optional<String> latest(String recording) {
        return own(recording).stream()
                .filter(take -> results(take).isPresent())
                .map(Takes.Summary::name)
                .findFirst();
    }

    /** Empty for a few stray keys, and where too little fits the piece. */
    public synchronized Optional<Outcome> outcome(String name) {
        Report report = report(name);
        List<Takes.Summary> from =
                own("").stream().dropWhile(take -> !take.name().equals(name)).toList();
        return report.results().map(now -> {
            PlayingFigures before = real(from.stream().skip(1))
                    .filter(earlier -> earlier.hasMostOf(now))
                    .findFirst()
                    .map(earlier -> earlier.figures(now.firstBar(), now.lastBar()))
                    .orElse(null);
            Solo usual = real(from.stream())
                    .filter(take -> !take.looped())
                    .findFirst()
                    .orElse(now)
                    .solo();
            return new Outcome(now.figures(), before, report.nextStep(usual));
        });
    }

    /** The passages that need work: those of the latest real take, and earlier ones that have not been played since. */
    public synchronized List<Report.WeakPassage> weakPassages(String recording) {
        List<Report.WeakPassage> weak = new ArrayList<>();
        List<TakeResults> later = new ArrayList<>();
        for (TakeResults take : (Iterable<TakeResults>) real(own(recording).stream())::iterator) {
            for (Report.WeakPassage passage : take.weakPassages()) {
                if (later.stream().noneMatch(since -> since.covers(passage.first(), passage.last()))
                        && weak.stream()
                                .noneMatch(
                                        other -> other.first() <= passage.last() && other.last() >= passage.first())) {
                    weak.add(passage);
                }
            }
            later.add(take);
            if (weak.size() >= MOST_WEAK || take.covers(0, written.measures().size() - 1)) {
                break;
            }
        }
        return weak.stream().limit(MOST_WEAK).toList();
    }

    /**
     * The progress in two measures and those between.
     *
     * @param recording the name of the take that is not finished
     * @param patienceNanos after so long, no further take is reviewed in this call
     */
    public synchronized Days of(int first, int last, String recording, long patienceNanos) {
        if (first < 0 || last < first || last >= written.measures().size()) {
            throw new CollaException("those bars are not in the score");
        }
        long start = System.nanoTime();
        Map<LocalDate, List<TakeResults>> byDay = new HashMap<>();
        List<Point> points = new ArrayList<>();
        int pending = 0;
        for (Takes.Summary take : own(recording)) {
            if (!reviewed.containsKey(new Version(take.name(), take.endedMillis()))
                    && System.nanoTime() - start >= patienceNanos) {
                pending++;
                continue;
            }
            results(take).ifPresent(results -> {
                byDay.computeIfAbsent(dayOf(take), day -> new ArrayList<>()).add(results);
                if (results.reaches(first, last)) {
                    points.add(0, new Point(take.name(), take.endedMillis(), results.figures(first, last)));
                }
            });
        }
        return new Days(PracticeDay.of(byDay, first, last), points, pending);
    }

    /** From its name where that has one, since copying a file changes its time. */
    private static LocalDate dayOf(Takes.Summary take) {
        try {
            return LocalDate.parse(take.name().replaceFirst("_.*", ""));
        } catch (DateTimeParseException renamed) {
            return LocalDate.ofInstant(Instant.ofEpochMilli(take.endedMillis()), ZoneId.systemDefault());
        }
    }
}
