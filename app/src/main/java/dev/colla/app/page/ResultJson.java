package dev.colla.app.page;

import dev.colla.analysis.review.NoteVerdict;
import dev.colla.analysis.review.PlayingFigures;
import dev.colla.analysis.review.Report;
import dev.colla.app.takes.TakeHistory;
import dev.colla.score.Note;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A take's review as the page's {@code Result}. Where a note was played several times, the worst verdict is shown.
 *
 * @param figures null if the take is no real one, which then has no next step either
 * @param notes "right", "wrong" or "missed", by the note's id
 * @param timing "early", "late" or "hesitation", by the note's id
 */
record ResultJson(
        String take,
        @Nullable PlayingFigures figures,
        @Nullable PlayingFigures before,
        String troubles,
        List<String> remarks,
        String next,
        Map<String, String> notes,
        Map<String, String> timing,
        List<Slip> wrong) {

    record Slip(int bar, double quarter, int pitch) {}

    static ResultJson of(String take, Report report, Optional<TakeHistory.Outcome> outcome) {
        PlaceJson ids = new PlaceJson(report.score());
        Map<String, String> notes = new HashMap<>();
        Map<String, String> timing = new HashMap<>();
        List<Slip> wrong = new ArrayList<>();
        for (NoteVerdict verdict : outcome.isPresent() ? report.verdicts() : List.<NoteVerdict>of()) {
            Note note = verdict.note();
            if (note == null) {
                continue;
            }
            switch (verdict.kind()) {
                case RIGHT -> notes.putIfAbsent(ids.idOf(note), "right");
                case MISSED -> notes.put(ids.idOf(note), "missed");
                case WRONG, EXTRA -> {
                    wrong.add(new Slip(note.measure(), note.quarter(), verdict.pitch()));
                    if (verdict.kind() == NoteVerdict.Kind.WRONG) {
                        notes.put(ids.idOf(note), "wrong");
                    }
                }
                case FREE, UNPLACED -> {}
            }
            if (!verdict.timing().isEmpty()) {
                timing.put(ids.idOf(note), verdict.cause().equals("hesitation") ? verdict.cause() : verdict.timing());
            }
        }
        return new ResultJson(
                take,
                outcome.map(TakeHistory.Outcome::figures).orElse(null),
                outcome.map(TakeHistory.Outcome::before).orElse(null),
                report.troubles(),
                report.remarks(),
                outcome.map(real -> real.next().words()).orElse(""),
                notes,
                timing,
                wrong);
    }
}
