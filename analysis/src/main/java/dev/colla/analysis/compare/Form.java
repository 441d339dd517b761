package dev.colla.analysis.compare;

import dev.colla.form.Section;
import dev.colla.form.Sections;
import dev.colla.midi.Messages;
import dev.colla.score.Score;
import dev.colla.score.Take;
import java.util.List;

/** The sections of a score or a take as they are heard, with places in the file's own quarters. */
public final class Form {
    private Form() {}

    /** A section between repeat signs is listed each time that it is played. */
    public static List<Section> of(ScoreOrTake music) {
        Score score = music.score();
        if (!music.isTake()) {
            return Sections.asPlayed(score, Sections.of(score));
        }
        Take.Builder take = Take.builder();
        for (ScoreOrTake.Stroke stroke : music.strokes()) {
            take.add(Math.round(stroke.seconds() * 1e9), Messages.NOTE_ON, stroke.pitch(), 64);
        }
        take.mark(Math.round(music.secondsAt(score.lengthQuarters()) * 1e9), "end");
        return inFileQuarters(Sections.of(take.build()), music);
    }

    private static List<Section> inFileQuarters(List<Section> sections, ScoreOrTake music) {
        return sections.stream()
                .map(section -> {
                    double start = music.quarterAt(section.startQuarter() * Sections.TAKE_QUARTER_SECONDS);
                    double end = music.quarterAt(section.endQuarter() * Sections.TAKE_QUARTER_SECONDS);
                    return new Section(
                            section.label(),
                            section.name(),
                            start,
                            end,
                            music.score().measureAt(start),
                            music.score().measureAt(end - 1e-4),
                            inFileQuarters(section.subsections(), music));
                })
                .toList();
    }
}
