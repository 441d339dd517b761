package dev.colla.analysis.review;

import dev.colla.engine.Control;
import dev.colla.engine.Mode;
import dev.colla.engine.Settings;
import dev.colla.score.Hand;
import dev.colla.score.Solo;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The one thing to do after a take: these bars, this hand, this tempo.
 *
 * @param controls those that set the bars and the tempo
 * @param words such as "Loop bars 3-4, left hand alone, at 72"
 */
public record NextStep(Solo solo, List<Control> controls, Mode mode, String words) {
    /** A passage that went wrong is taken this much slower, and one that went well this much faster. */
    private static final double SLOWER = 0.85;

    private static final double FASTER = 1.1;
    private static final int SLOWEST_PERCENT = 30;
    private static final int TEMPO_STEP_PERCENT = 5;

    /** Above this share of the written tempo, a passage is up to speed. */
    private static final int UP_TO_SPEED_PERCENT = 93;

    private static final int STEADY_PERCENT = 80;

    /** A hand practises alone if it made this many mistakes, and three times as many as the other. */
    private static final int FEWEST_OF_A_HAND = 2;

    /** {@code usual} is what the player plays in the whole piece. */
    static NextStep after(Report report, Solo usual) {
        return new Choice(report, usual).step();
    }

    private static final class Choice {
        private final Report report;
        private final Review review;
        private final Solo usual;
        private final Solo played;
        private final Settings settings;
        private final int percent;

        Choice(Report report, Solo usual) {
            this.report = report;
            this.usual = usual;
            review = report.review;
            played = report.solo();
            settings = review.lastSettings();
            int set = (int) Math.round(100 * settings.tempo());
            percent = Objects.requireNonNullElse(report.figures().tempo(), set);
        }

        NextStep step() {
            if (!report.needingWork.isEmpty()) {
                return mend(report.needingWork.get(0));
            }
            Optional<Settings.LoopRange> loop = settings.loop();
            int first = loop.map(Settings.LoopRange::firstMeasure).orElse(0);
            int last = loop.map(Settings.LoopRange::lastMeasure).orElse(-1);
            if (!played.equals(usual) && played.and(usual).equals(usual)) {
                return of(first, last, usual, percent, settings.mode());
            }
            if (settings.mode() == Mode.WAIT) {
                return of(first, last, played, percent, Mode.FOLLOW);
            }
            if (Objects.requireNonNullElse(report.figures().steadiness(), 100) < STEADY_PERCENT) {
                return of(first, last, played, percent, Mode.STEADY);
            }
            if (percent < UP_TO_SPEED_PERCENT) {
                double faster = Math.max(percent * FASTER, percent + TEMPO_STEP_PERCENT);
                return of(first, last, played, Math.min(100, faster), settings.mode());
            }
            return of(0, -1, loop.isPresent() ? played : played.instrument(), 100, Mode.FOLLOW);
        }

        private NextStep mend(Passage passage) {
            // A single bar is practised with the way into it.
            int first = passage.first() == passage.last() ? Math.max(0, passage.first() - 1) : passage.first();
            int last = Math.min(review.bars.size() - 1, Math.max(first + 1, passage.last()));
            boolean rhythm = passage.tally().outOfTime > passage.tally().mistakes();
            Mode mode = rhythm ? Mode.STEADY : settings.mode();
            return of(first, last, handAtFault(passage), Math.min(percent, 100) * SLOWER, mode);
        }

        private Solo handAtFault(Passage passage) {
            int left = review.mistakesOf(Hand.LEFT, passage.first(), passage.last());
            int right = review.mistakesOf(Hand.RIGHT, passage.first(), passage.last());
            if (Math.max(left, right) < Math.max(FEWEST_OF_A_HAND, 3 * Math.min(left, right))) {
                return played;
            }
            String hand = left > right ? ":left" : ":right";
            return Solo.choices(review.score).stream()
                    .filter(choice -> choice.spec().equals(played.spec() + hand))
                    .findFirst()
                    .orElse(played);
        }

        /** With {@code last} below 0 it is the whole piece. */
        private NextStep of(int first, int last, Solo solo, double wanted, Mode mode) {
            long tempo = Math.min(
                    400, Math.max(SLOWEST_PERCENT, TEMPO_STEP_PERCENT * Math.round(wanted / TEMPO_STEP_PERCENT)));
            List<Control> controls = new ArrayList<>(List.of(Control.stop(), Control.tempo(tempo / 100.0)));
            controls.addAll(
                    last < 0 ? List.of(Control.noLoop(), Control.startAt(0)) : List.of(Control.loop(first, last, 1)));
            String words = (last < 0 ? "Play the whole piece" : "Loop " + ReportWording.bars(review, first, last))
                    + (solo.equals(played) ? "" : ", " + hands(solo) + ",")
                    + " at " + Math.round(review.writtenTempo(first) * tempo / 100)
                    + (mode == Mode.STEADY ? ", with a steady beat" : "")
                    + (mode != Mode.WAIT && settings.mode() == Mode.WAIT ? ", without waiting" : "");
            return new NextStep(solo, controls, mode, words);
        }

        private String hands(Solo solo) {
            if (solo.spec().matches("\\d+:(left|right)")) {
                return solo.spec().replaceFirst(".*:", "") + " hand alone";
            }
            return solo.equals(played.instrument()) ? "both hands" : SoloNames.of(review.score, solo);
        }
    }
}
