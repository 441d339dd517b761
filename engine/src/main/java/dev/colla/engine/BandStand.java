package dev.colla.engine;

import dev.colla.engine.accompany.Accompanist;
import dev.colla.engine.accompany.Ensemble;
import dev.colla.engine.band.BandChart;
import dev.colla.engine.band.BandLeader;
import dev.colla.engine.band.BandOutput;
import dev.colla.engine.band.Instrument;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.Stroke;
import dev.colla.engine.follow.PositionEstimate;
import dev.colla.engine.follow.SoloFinder;
import java.util.function.DoubleConsumer;

/** Joins a song's band to the engine: it lends the band the ensemble, and passes the time between it and the accompanist. */
final class BandStand implements BandOutput {
    /** So many right notes of the tune in another key move a band that keeps its own time. */
    private static final int NOTES_FOR_KEY = 8;

    final BandLeader leader;
    private final BandChart chart;
    private final Route route;
    private final Ensemble ensemble;
    private final SoloFinder finder;
    private final Pipeline[] pipelines;
    private final DoubleConsumer beats;
    private boolean findsKey;
    private double now;
    private double notePosition = Double.NaN;

    /** A band that tells {@code beats} the position of each beat of its own. */
    BandStand(BandChart chart, Ensemble ensemble, SoloFinder finder, Pipeline[] pipelines, DoubleConsumer beats) {
        this.chart = chart;
        this.ensemble = ensemble;
        this.finder = finder;
        this.pipelines = pipelines;
        this.beats = beats;
        route = chart.form.route;
        leader = new BandLeader(chart, this);
        shareParts();
    }

    private Accompanist accompanist() {
        return pipelines[finder.present()].accompanist;
    }

    /** Gives the band a key, and says whether it keeps the time, so that the accompanist {@code before} is not to answer. */
    boolean takes(Accompanist before, PositionEstimate estimate, double time, int pitch, int velocity) {
        now = time;
        boolean kept = leader.keepsTime();
        boolean right = estimate.isRight();
        if (kept && right && estimate.stretchNotes() >= NOTES_FOR_KEY && !leader.ownNotes()) {
            accompanist().transpose(estimate.key());
        }
        leader.transpose(kept || !right ? ensemble.transposition() : estimate.key());
        double position = kept ? leader.position() : before.position();
        leader.hear(
                now,
                pitch,
                velocity,
                right ? pipelines[finder.present()].line.role[estimate.note()] : null,
                estimate.onset(),
                position);
        if (findsKey && leader.suggestedKey() != ensemble.transposition()) {
            int key = leader.suggestedKey();
            finder.transpose(key, true);
            accompanist().transpose(key);
            leader.transpose(key);
        }
        ensemble.bandKeepsTime(leader.keepsTime());
        if (leader.keepsTime() && !kept) {
            before.stop();
        } else if (kept && !leader.keepsTime()) {
            accompanist().waitAt(position);
        }
        return leader.keepsTime();
    }

    /** Plays a beat that the accompanist has reached. */
    void accompanistsBeat(double position, double time) {
        now = time;
        leader.beat(position, time, accompanist().pace());
    }

    /** Does the band's next thing. */
    void advance(double time) {
        now = time;
        if (leader.advance(time)) {
            ensemble.bandKeepsTime(leader.keepsTime());
            accompanist().waitAt(leader.position());
            finder.expect(leader.hasEnded() ? 0 : leader.position());
        }
    }

    /** Takes a cue at a bar, and says whether the band has answered it. */
    boolean cue(int bar, int countInBars, double time) {
        now = time;
        boolean taken = leader.cue(bar, countInBars, time);
        ensemble.bandKeepsTime(leader.keepsTime());
        return taken;
    }

    /** Falls silent, and expects the player at a position. */
    void waitAt(double position) {
        leader.waitAt(position);
        ensemble.bandKeepsTime(leader.keepsTime());
    }

    /** Takes note of a control, before the accompanist does. */
    void apply(Control control) {
        switch (control.kind) {
            case STYLE -> {
                leader.style(control.style);
                shareParts();
            }
            case BAND_VOLUME -> leader.volume(Instrument.at(control.first), control.value);
            case OUTPUT_DELAY -> leader.delay(control.value / 1000);
            case TEMPO -> leader.tempo(control.value);
            case TRANSPOSE, TRANSPOSE_AUTO -> findsKey = control.kind == Control.Kind.TRANSPOSE_AUTO;
            case MODE -> {
                if (control.mode != Mode.FOLLOW && leader.keepsTime()) {
                    double bar = route.start(route.barAt(leader.position()));
                    waitAt(bar);
                    accompanist().waitAt(bar);
                    finder.expect(bar);
                }
                leader.mayKeepTime(control.mode == Mode.FOLLOW);
                ensemble.bandKeepsTime(leader.keepsTime());
            }
            default -> {}
        }
    }

    private void shareParts() {
        for (int part = 0; part < route.score().parts().size(); part++) {
            ensemble.leaveToBand(part, leader.replaces(part));
        }
    }

    /** The position of the note that the band is sounding; NaN while it is sounding none, or a count. */
    double notePosition() {
        return notePosition;
    }

    @Override
    public void note(Stroke source, int pitch, double velocity, double seconds, double tick) {
        notePosition = Double.isNaN(tick) ? tick : chart.form.positionAt(tick);
        ensemble.soundFor(source, pitch, velocity, now + seconds);
        notePosition = Double.NaN;
    }

    @Override
    public void message(int status, int data1, int data2) {
        ensemble.set(status, data1, data2);
    }

    @Override
    public void chase(double position) {
        ensemble.chase(chart.lanes, position);
    }

    @Override
    public void silence() {
        ensemble.silenceAll();
    }

    @Override
    public void beat() {
        beats.accept(leader.position());
    }
}
