package dev.colla.engine;

import dev.colla.engine.accompany.Accompanist;
import dev.colla.engine.accompany.Mixer;
import dev.colla.engine.accompany.PositionFilter;
import dev.colla.engine.chart.Route;
import dev.colla.engine.follow.Follower;

/** Carries out controls and cues: where to start, what to loop, and how the accompanist is set. */
final class ControlHandler {
    private static final int SUSTAIN = 64;
    private static final int SOSTENUTO = 66;
    private static final int SOFT = 67;

    private final Piece piece;
    private final Route route;
    private final Follower follower;
    private final Accompanist accompanist;
    private final PositionFilter filter;
    private final Mixer mixer;
    private int startBar;
    private int countInBars;
    private boolean cuePedal = true;
    private int cueKey = -1;
    private int pedalsDown;

    ControlHandler(Piece piece, Follower follower, Accompanist accompanist, PositionFilter filter, Mixer mixer) {
        this.piece = piece;
        this.follower = follower;
        this.accompanist = accompanist;
        this.filter = filter;
        this.mixer = mixer;
        route = piece.line.route;
    }

    void apply(Control control, double now) {
        boolean on = control.value != 0;
        switch (control.kind) {
            case CUE -> cue(now);
            case PAUSE -> waitAt(route.barAt(accompanist.position()));
            case STOP -> waitAt(startBar);
            case START_AT -> startAt(control.first);
            case LOOP -> loop(control.first, control.second, control.value);
            case NO_LOOP -> setLoop(0, 0, 1);
            case TEMPO -> accompanist.setPace(1 / control.value);
            case MODE -> {
                accompanist.mode(control.mode);
                accompanist.metronome(control.mode == Mode.STEADY);
                filter.forget();
            }
            case STRENGTH -> accompanist.strength(control.value);
            case BALANCE -> mixer.balance(control.value);
            case VOLUME -> mixer.volume(control.first - 1, control.value);
            case MUTE -> {
                mixer.mute(control.first - 1, on);
                if (on) {
                    accompanist.releasePart(control.first - 1);
                }
            }
            case TRANSPOSE -> {
                follower.transpose(control.first, false);
                accompanist.transpose(control.first);
            }
            case TRANSPOSE_AUTO -> follower.transpose(follower.key(), true);
            case CONCERT -> follower.concert(on);
            case OUTPUT_DELAY -> accompanist.outputDelay(control.value / 1000);
            case COUNT_IN -> countInBars = control.first;
            case METRONOME -> accompanist.metronome(on);
            case CUE_PEDAL -> cuePedal = on;
            case CUE_KEY -> cueKey = control.first;
            case KEY_RANGE, ATTACK -> {}
        }
    }

    /** Takes a key, and says whether it was the cue rather than a note. */
    boolean key(int pitch, double now) {
        boolean isCue = pitch == cueKey && !accompanist.running();
        if (isCue) {
            cue(now);
        }
        return isCue;
    }

    /** Takes a controller. A pedal is a cue only at the start, where it cannot be part of the playing. */
    void controller(int number, int value, double now) {
        if (number != SUSTAIN && number != SOSTENUTO && number != SOFT) {
            return;
        }
        int pedal = 1 << (number - SUSTAIN);
        boolean pressed = value >= 64 && (pedalsDown & pedal) == 0;
        pedalsDown = value >= 64 ? pedalsDown | pedal : pedalsDown & ~pedal;
        if (pressed && cuePedal && !accompanist.running() && atStart() && hasLeadIn()) {
            cue(now);
        }
    }

    private boolean atStart() {
        return accompanist.reached() < 0 && accompanist.position() == route.start(startBar) && !filter.lost();
    }

    private boolean hasLeadIn() {
        int entry = piece.line.onsetFrom(route.start(startBar));
        double entryPlace = entry < piece.line.onsets ? piece.line.position[entry] : route.end();
        return countInBars > 0
                || accompanist.mode() == Mode.STEADY
                || piece.backing.hasNotes(route.start(startBar), entryPlace);
    }

    private void cue(double now) {
        if (accompanist.running()) {
            return;
        }
        int bar = accompanist.finished() ? startBar : route.barAt(accompanist.position());
        waitAt(bar);
        accompanist.lead(bar, countInBars, now);
    }

    private void startAt(int measure) {
        int bar = route.barFrom(0, measure);
        for (int pass : route.barsOf(measure)) {
            if (accompanist.loop().holds(route.start(pass))) {
                bar = pass;
                break;
            }
        }
        if (!accompanist.loop().holds(route.start(bar))) {
            setLoop(0, 0, 1);
        }
        startBar = bar;
        waitAt(bar);
    }

    /** Loops the shortest way on the route from one measure to the other, so that no repeat sign is taken needlessly. */
    private void loop(int firstMeasure, int lastMeasure, double speedUp) {
        int first = route.barFrom(0, firstMeasure);
        int last = first;
        int shortest = Integer.MAX_VALUE;
        for (int pass : route.barsOf(firstMeasure)) {
            int end = route.barFrom(pass, lastMeasure);
            if (end >= pass && end - pass < shortest) {
                shortest = end - pass;
                first = pass;
                last = end;
            }
        }
        setLoop(route.start(first), route.start(last + 1), speedUp);
        startBar = first;
        if (!accompanist.running() || !accompanist.loop().holds(accompanist.position())) {
            waitAt(first);
        }
    }

    private void setLoop(double from, double to, double speedUp) {
        follower.loop(from, to);
        accompanist.loop().set(from, to, speedUp);
    }

    /** Falls silent, and expects the player at a bar. */
    void waitAt(int bar) {
        accompanist.waitAt(route.start(bar));
        follower.expect(Math.min(piece.line.onsetFrom(route.start(bar)), piece.line.onsets - 1));
        filter.forget();
    }
}
