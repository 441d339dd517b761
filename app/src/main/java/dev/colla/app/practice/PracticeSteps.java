package dev.colla.app.practice;

import dev.colla.analysis.review.Beats;
import dev.colla.analysis.review.LoopPasses;
import dev.colla.analysis.review.NextStep;
import dev.colla.app.piece.OpenPiece;
import dev.colla.app.piece.PlaceReport;
import dev.colla.engine.Control;
import dev.colla.engine.Mode;
import dev.colla.engine.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns a practice command into the engine's controls, and a word to the player. */
public record PracticeSteps(List<Control> controls, String words) {
    /** "These bars" are at most so many: a longer try was a run-through that broke down at its end. */
    private static final int MOST_BARS = 8;

    private static final int BARS_UNPLAYED = 4;
    private static final int TEMPO_STEP_PERCENT = 5;

    public static PracticeSteps again(OpenPiece open, Optional<LastTry.Span> tried) {
        Settings settings = open.settings();
        int bar = settings.loop()
                .map(Settings.LoopRange::firstMeasure)
                .or(() -> tried.map(LastTry.Span::first))
                .orElse(settings.startMeasure());
        return new PracticeSteps(leadIn(open, bar, Control.startAt(bar)), "again from bar " + label(open, bar));
    }

    public static PracticeSteps loop(OpenPiece open, Optional<LastTry.Span> tried) {
        Settings settings = open.settings();
        if (settings.loop().isPresent()) {
            return new PracticeSteps(List.of(Control.noLoop()), "the loop is off");
        }
        int end = open.score().measures().size() - 1;
        int last = tried.map(LastTry.Span::last).orElse(Math.min(end, settings.startMeasure() + BARS_UNPLAYED - 1));
        int first =
                tried.map(span -> Math.max(span.first(), last - MOST_BARS + 1)).orElse(settings.startMeasure());
        return new PracticeSteps(
                leadIn(open, first, Control.loop(first, last, 1), Control.stop()),
                "looping " + (first == last ? "bar " : "bars " + label(open, first) + "-") + label(open, last));
    }

    /** A step from the tempo that was last played at, where Colla followed it, and else from the one that is set. */
    public static PracticeSteps tempo(OpenPiece open, int steps, Optional<PlaceReport> followed) {
        long percent = followed.filter(place -> open.settings().mode() == Mode.FOLLOW)
                .map(place -> place.quartersPerMinute()
                        / Beats.tempoAt(open.score(), place.quarter()).quartersPerMinute())
                .map(played -> TEMPO_STEP_PERCENT * Math.round(100 * played / TEMPO_STEP_PERCENT))
                .orElse(Math.round(100 * open.settings().tempo()));
        percent += (long) steps * TEMPO_STEP_PERCENT;
        percent = Math.max(10, Math.min(400, percent));
        return new PracticeSteps(List.of(Control.tempo(percent / 100.0)), "tempo " + percent + "%");
    }

    public static PracticeSteps next(OpenPiece open, NextStep step) {
        int bar = Settings.of(step.controls()).startMeasure();
        List<Control> controls = new ArrayList<>(step.controls());
        if (open.settings().mode() != step.mode()) {
            controls.add(Control.mode(step.mode()));
        }
        return new PracticeSteps(leadIn(open, bar, controls.toArray(Control[]::new)), step.words());
    }

    /** What a clean pass has earned, where the loop's speed-up waits for one. */
    public static Optional<Control> afterPass(Settings settings, LoopPasses.Pass pass) {
        Integer played = pass.figures().tempo();
        double tempo = settings.mode() == Mode.FOLLOW && played != null ? played / 100.0 : settings.tempo();
        return settings.loop()
                .filter(loop -> settings.cleanPasses() && pass.clean() && loop.speedUp() != 1)
                .map(loop ->
                        Control.tempo(Math.max(10, Math.min(400, Math.round(100 * tempo * loop.speedUp()))) / 100.0));
    }

    /** With a cue after them where there is something to lead with, since the player's hands are on the keys. */
    private static List<Control> leadIn(OpenPiece open, int bar, Control... moves) {
        List<Control> controls = new ArrayList<>(List.of(moves));
        if (open.settings().countInBars() > 0 || (bar == 0 && open.piece().hasIntroduction())) {
            controls.add(Control.cue());
        }
        return controls;
    }

    private static String label(OpenPiece open, int bar) {
        return open.score().measures().get(bar).label();
    }
}
