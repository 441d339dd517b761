package dev.colla.app.takes;

import dev.colla.analysis.review.PracticeDay;
import dev.colla.analysis.review.Report;
import dev.colla.analysis.review.TakeResults;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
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

/** What a piece's takes show over the days. Each take is reviewed once. Any thread may call. */
public final class TakeHistory {
    /**
     * The days so far.
     *
     * @param pending how many takes have not been reviewed yet, which are the earliest
     */
    public record Days(List<PracticeDay> days, int pending) {}

    private record Version(String name, long endedMillis) {}

    private final Score score;
    private final Takes takes;
    private final Map<Version, Optional<TakeResults>> reviewed = new HashMap<>();

    public TakeHistory(Score score, Takes takes) {
        this.score = score;
        this.takes = takes;
    }

    /**
     * The progress in two measures and those between. Takes of a simulated player, of a partner or of other music do not
     * count.
     *
     * @param recording the name of the take that is not finished
     * @param patienceNanos after so long, no further take is reviewed in this call
     */
    public synchronized Days of(int first, int last, String recording, long patienceNanos) {
        if (first < 0 || last < first || last >= score.measures().size()) {
            throw new CollaException("those bars are not in the score");
        }
        long start = System.nanoTime();
        Map<LocalDate, List<TakeResults>> byDay = new HashMap<>();
        int pending = 0;
        for (Takes.Summary take : takes.list(recording)) {
            if (take.simulated() || take.partner() || !take.problem().isEmpty()) {
                continue;
            }
            Version version = new Version(take.name(), take.endedMillis());
            if (reviewed.containsKey(version) || System.nanoTime() - start < patienceNanos) {
                reviewed.computeIfAbsent(version, this::review)
                        .ifPresent(results -> byDay.computeIfAbsent(dayOf(take), day -> new ArrayList<>())
                                .add(results));
            } else {
                pending++;
            }
        }
        return new Days(PracticeDay.of(byDay, first, last), pending);
    }

    private Optional<TakeResults> review(Version take) {
        try {
            return Report.of(score, Optional.empty(), Take.read(takes.file(take.name())))
                    .results();
        } catch (CollaException otherMusic) {
            return Optional.empty();
        }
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
