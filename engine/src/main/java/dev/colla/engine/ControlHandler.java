package dev.colla.engine;

import dev.colla.engine.accompany.Accompanist;
import dev.colla.engine.accompany.Ensemble;
import dev.colla.engine.accompany.Loop;
import dev.colla.engine.accompany.Phase;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.follow.SoloFinder;
import dev.colla.midi.Messages;
import org.jspecify.annotations.Nullable;

/** Carries out controls and cues: where to start, what to loop, and how each choice's accompanist is set. */
final class ControlHandler {
    /** A pedal that comes sooner after the last chord belongs to it. */
    private static final double AFTER_END_SECONDS = 2;

    /** A score with more parts than this is for an orchestra. */
    private static final int CHAMBER_PARTS = 6;

    private final Route route;
    private final boolean listening;
    private final SoloFinder finder;
    private final Pipeline[] pipelines;
    private final Ensemble ensemble;
    private final @Nullable BandStand band;
    private int startBar;
    private int countInBars;
    private boolean cuePedal = true;
    private int cueKey = -1;
    private int pedalsDown;
    private boolean cuedInVain;

    ControlHandler(Piece piece, SoloFinder finder, Pipeline[] pipelines, Ensemble ensemble, @Nullable BandStand band) {
        this.band = band;
        this.finder = finder;
        this.pipelines = pipelines;
        this.ensemble = ensemble;
        route = piece.route;
        listening = piece.listening;
        if (listening) {
            accompanist().mode(Mode.STEADY, 0);
        }
    }

    private Pipeline present() {
        return pipelines[finder.present()];
    }

    private Accompanist accompanist() {
        return present().accompanist;
    }

    /** Where the band is while it keeps the time, and else where the accompanist is. */
    double position() {
        return band != null && band.leader.keepsTime()
                ? band.leader.position()
                : accompanist().position();
    }

    /** Whether the accompanist or the band is playing. */
    boolean running() {
        return accompanist().phase().running() || (band != null && band.leader.isPlaying());
    }

    void apply(Control control, double now) {
        if (band != null) {
            band.apply(control);
        }
        switch (control.kind) {
            case CUE -> cue(now);
            case PAUSE -> waitAt(route.barAt(position()));
            case STOP -> waitAt(startBar);
            case START_AT -> startAt(control.first, now);
            case LOOP -> loop(control.first, control.second, control.value, now);
            case NO_LOOP -> setLoop(0, 0, 1, now);
            case BALANCE -> ensemble.mixer().balance(control.value);
            case VOLUME -> ensemble.mixer().volume(control.first - 1, control.value);
            case MUTE -> ensemble.mute(control.first - 1, control.value != 0);
            case OUTPUT_DELAY -> ensemble.delay(control.value / 1000);
            case ATTACK -> ensemble.attack(control.first, control.value / 1000);
            case TRANSPOSE -> {
                finder.transpose(control.first, false);
                accompanist().transpose(control.first);
            }
            case TRANSPOSE_AUTO -> finder.transpose(present().follower.key(), true);
            case STYLE, BAND_VOLUME -> {}
            case COUNT_IN -> countInBars = control.first;
            case CUE_PEDAL -> cuePedal = control.value != 0;
            case CUE_KEY -> cueKey = control.first;
            case TEMPO, MODE, STRENGTH, CONCERT, METRONOME, KEY_RANGE, CLEAN_PASSES -> {
                for (Pipeline pipeline : pipelines) {
                    set(pipeline, control, now);
                }
            }
        }
    }

    private void set(Pipeline pipeline, Control control, double now) {
        Accompanist accompanist = pipeline.accompanist;
        switch (control.kind) {
            case TEMPO -> accompanist.setPace(1 / control.value, now);
            case MODE -> {
                accompanist.mode(listening ? Mode.STEADY : control.mode, now);
                accompanist.metronome(control.mode == Mode.STEADY);
            }
            case STRENGTH -> accompanist.strength(control.value);
            case CONCERT -> pipeline.follower.concert(control.value != 0);
            case CLEAN_PASSES -> accompanist.loop().holdSpeedUp(control.value != 0);
            case METRONOME -> accompanist.metronome(control.value != 0);
            case KEY_RANGE -> {
                pipeline.follower.keyRange(control.first, control.second);
                accompanist.keyRange(control.first, control.second);
            }
            default -> {}
        }
    }

    /** Takes a key, and says whether it was the cue rather than a note. */
    boolean key(int pitch, double now) {
        boolean isCue = pitch == cueKey && !running();
        if (isCue) {
            cue(now);
        }
        return isCue;
    }

    /**
     * Takes a pedal. It is a cue only at the start and well after the end, where it cannot be part of the playing.
     *
     * @param silence for how many seconds no key has been down
     */
    void pedal(int controller, int value, double now, double silence) {
        int pedal = 1 << (controller - Messages.SUSTAIN);
        boolean pressed = Messages.isDown(value) && (pedalsDown & pedal) == 0;
        boolean lifted = value == 0 || (!Messages.isDown(value) && (pedalsDown & pedal) != 0);
        pedalsDown = Messages.isDown(value) ? pedalsDown | pedal : pedalsDown & ~pedal;
        if (lifted || !cuePedal || !awaitsCue(silence)) {
            ensemble.pedal(controller);
        } else if (pressed) {
            cue(now);
        }
    }

    private boolean awaitsCue(double silence) {
        Accompanist accompanist = accompanist();
        boolean atStart = accompanist.phase() == Phase.READY && accompanist.position() == route.start(startBar);
        boolean afterEnd = accompanist.finished() && silence > AFTER_END_SECONDS;
        return (atStart || afterEnd) && !running() && !accompanist.lost() && hasLeadIn(startBar);
    }

    private boolean hasLeadIn(int bar) {
        return countInBars > 0 || accompanist().leads() || hasIntroduction(present(), bar);
    }

    private boolean hasIntroduction(Pipeline pipeline, int bar) {
        SoloLine line = pipeline.line;
        int entry = line.onsetFrom(route.start(bar));
        return pipeline.arrangement
                .backing()
                .hasNotes(route.start(bar), entry < line.onsets ? line.position[entry] : route.end());
    }

    /**
     * Someone who asks for an introduction has a part with one, unless their playing has shown otherwise. With an
     * orchestra it shows nothing, since they are the soloist even where the soloist begins.
     */
    private void expectIntroduction(int bar) {
        if (route.score().parts().size() > CHAMBER_PARTS) {
            return;
        }
        for (int choice = 0; choice < pipelines.length && !finder.borneOut() && !hasLeadIn(bar); choice++) {
            if (hasIntroduction(pipelines[choice], bar) && !finder.isOneHand(choice)) {
                finder.prefer(choice);
            }
        }
    }

    private void cue(double now) {
        if (running()) {
            if (band != null) {
                band.leader.lastChorus();
            }
            return;
        }
        int bar =
                accompanist().finished() ? startBar : route.barAt(accompanist().position());
        waitAt(bar);
        if (band == null || listening || !band.cue(bar, countInBars, now)) {
            expectIntroduction(bar);
            cuedInVain = !hasLeadIn(bar);
            accompanist().lead(bar, countInBars, now);
        }
    }

    /** True once after a cue that had nothing to play before the player's first note. */
    boolean wasCuedInVain() {
        boolean was = cuedInVain;
        cuedInVain = false;
        return was;
    }

    private void startAt(int measure, double now) {
        Loop loop = accompanist().loop();
        int bar = route.barFrom(0, measure);
        for (int pass : route.barsOf(measure)) {
            if (loop.holds(route.start(pass))) {
                bar = pass;
                break;
            }
        }
        if (!loop.holds(route.start(bar))) {
            setLoop(0, 0, 1, now);
        }
        startBar = bar;
        waitAt(bar);
    }

    private void loop(int firstMeasure, int lastMeasure, double speedUp, double now) {
        int first = route.loopStart(firstMeasure, lastMeasure);
        setLoop(route.start(first), route.loopEnd(first, lastMeasure), speedUp, now);
        startBar = first;
        if (!running() || !accompanist().loop().holds(position())) {
            waitAt(first);
        }
    }

    private void setLoop(double from, double to, double speedUp, double now) {
        if (band != null) {
            band.leader.loop(from, to);
        }
        for (Pipeline pipeline : pipelines) {
            pipeline.follower.loop(from, to);
            pipeline.accompanist.loop().set(from, to, speedUp);
            pipeline.accompanist.backToSetTempo(now);
        }
    }

    /** What was heard so far was not the player. An introduction goes on, and anything else goes back to the start. */
    void forgetPlaying() {
        if (accompanist().phase() == Phase.LEADING
                || (accompanist().phase().running() && accompanist().leads())) {
            finder.expect(route.start(startBar));
            accompanist().forgetPlayer();
        } else {
            waitAt(startBar);
        }
    }

    /** Falls silent, and expects the player at a bar. */
    void waitAt(int bar) {
        if (band != null) {
            band.waitAt(route.start(bar));
        }
        accompanist().waitAt(route.start(bar));
        finder.expect(route.start(bar));
    }
}
