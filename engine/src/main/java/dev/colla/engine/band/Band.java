package dev.colla.engine.band;

import dev.colla.engine.chart.Stroke;
import dev.colla.engine.pulse.Firmness;
import dev.colla.engine.pulse.Groove;
import dev.colla.engine.pulse.Laps;
import dev.colla.engine.pulse.Pulse;
import dev.colla.engine.pulse.SongForm;
import dev.colla.score.chords.Chord;

/**
 * Plays a song beat by beat, in its own time or in the accompanist's: it counts in, goes round for further choruses, stops
 * when the player does, and ends with them. Times are in seconds; it allocates nothing after construction.
 */
final class Band {
    private enum Doing {
        /** Silent, or playing the beats that the accompanist reaches. */
        WAITING,
        /** Keeping its own time. */
        PLAYING,
        /** Holding the last chord. */
        ENDING,
        ENDED
    }

    /** What has come of the band's doing one thing. */
    enum Outcome {
        GOES_ON,
        /** It has played the chord of a last time through. */
        HOLDS,
        /** It has reached the end of a fermata. */
        PAUSES,
        /** The player has been silent for too long. */
        STOPS,
        ENDS
    }

    /** How many bars of silence the band plays through: under a solo, under chords, and under the tune alone. */
    private static final double SOLO_REST_BARS = 5;

    private static final double CHORDS_REST_BARS = 2.3;
    private static final double TUNE_REST_BARS = 1;
    /** A last chord lasts until the player lets go, but for at least so many beats and at most so many seconds. */
    private static final int LAST_CHORD_BEATS = 2;

    private static final double LAST_CHORD_SECONDS = 8;
    /** A player who has slowed to this share of their tempo by the last bar is ending. */
    private static final double RITARDANDO = 0.9;

    /** To go from the end to the top, give or take so many ticks, is to start another chorus. */
    private static final int NEAR_TOP_TICKS = 12 * SongForm.TICKS;

    private static final double TOGETHER_SECONDS = 0.25;
    /** After a solo, so many beats of the tune make it the last time through. */
    private static final int LAST_TUNE_BEATS = 16;
    /** In rubato and at the end, a beat on which a key is likely waits for the player by up to this share of a beat. */
    private static final double GRACE = 0.2;

    private static final int STICK = 37;

    private final BandChart chart;
    private final SongForm form;
    private final Laps laps;
    private final Pulse pulse;
    private final Texture player;
    private final StyleChoice styles;
    private final BandOutput output;
    private final Groove groove;
    private final NoteQueue queue = new NoteQueue();
    private final Arranger arranger;
    private Doing doing = Doing.WAITING;
    private double delay;
    private int chorus = 1;
    private boolean lastChorus;
    private boolean soloed;
    /** Whether the player has gone on after a chorus that seemed to be the last. */
    private boolean wentOn;

    /** The beat that was played last, and when it was sent. */
    private int played = -1;

    private double playedTime;
    /** The tick of that beat, which is kept through a stop so that a further chorus is counted. */
    private int lastTick;
    /** When the player was last heard or is first expected, and where. */
    private double keyTime;

    private int keyTick;
    private double keysUpSince;
    private double endTime;
    private int endTick;
    /** For how many beats the player has had the tune. */
    private int tuneBeats;

    Band(BandChart chart, Laps laps, Pulse pulse, Texture player, StyleChoice styles, BandOutput output) {
        this.chart = chart;
        this.laps = laps;
        this.pulse = pulse;
        this.player = player;
        this.styles = styles;
        this.output = output;
        form = chart.form;
        groove = new Groove(form, laps, chart.tuning);
        arranger = new Arranger(chart, laps, player, styles, queue);
    }

    Arranger arranger() {
        return arranger;
    }

    void delay(double seconds) {
        delay = seconds;
    }

    void keysHeld(boolean held, double now) {
        keysUpSince = held ? Double.POSITIVE_INFINITY : Math.min(keysUpSince, now);
    }

    /** Follows the pulse after a key, and comes in if it was not playing. */
    void follow(double now, int pitch) {
        keyTime = now;
        keyTick = pulse.keyTick();
        if (doing == Doing.ENDING || doing == Doing.ENDED) {
            if (now - endTime < LAST_CHORD_SECONDS && isEnding(pitch, now)) {
                return;
            }
            output.silence();
            played = -1;
            wentOn = true;
        }
        groove.reliedOn(player.reliesOnBand(styles.style()));
        groove.follow(pulse, now + delay);
        if (doing != Doing.PLAYING) {
            doing = Doing.PLAYING;
            if (groove.beat() == played && now - playedTime < 0.5 * SongForm.TICKS / pulse.speed()) {
                // The accompanist has just had it play this beat.
                groove.played(playedTime + delay, pulse);
            }
        }
    }

    /** Whether a key is still part of the ending: in the last bar, or a note of the band's last chord that comes with it. */
    private boolean isEnding(int pitch, double now) {
        return keyTick >= form.barTick(form.bars() - 1)
                || (now - endTime < TOGETHER_SECONDS && form.chord(endTick).holds(pitch));
    }

    /** Counts some bars, and starts at a tick. It returns when that is heard. */
    double countIn(int tick, int bars, double now, double speed) {
        stop();
        SongForm.Beat first = form.beatAt(tick);
        int barTicks =
                (int) Math.round(form.route.measure(first.bar()).meterQuarters() / first.quarters() * first.ticks());
        int upbeat = form.route.isPickup(first.bar()) ? form.barTick(first.bar() + 1) - tick : 0;
        int ticks = bars * barTicks - upbeat;
        ticks += ticks < 2 * SongForm.TICKS ? barTicks : 0;
        Stroke drums = chart.seat(Instrument.DRUMS);
        int[] chord = chart.close.at(Math.min(form.ticks() - 1, tick + upbeat));
        Stroke keys = chart.seat(Instrument.CHORDS);
        for (int at = 0; at < ticks; at += SongForm.TICKS) {
            double velocity = at % barTicks == 0 ? 100 : 80;
            if (drums != null) {
                queue.add(now + at / speed, drums, STICK, velocity, 0.05, Double.NaN);
            } else if (keys != null && chord.length > 0) {
                queue.add(now + at / speed, keys, chord[chord.length - 1] + 12, velocity - 30, 0.08, Double.NaN);
            }
        }
        keyTime = now + delay + ticks / speed;
        keyTick = tick - 1;
        groove.start(form.beatIndex(tick), keyTime, speed);
        doing = Doing.PLAYING;
        return keyTime;
    }

    /** Makes this chorus the last. */
    void lastChorus() {
        lastChorus = true;
    }

    /** Plays some beats that the accompanist has reached, from a tick up to another. */
    void playWithAccompanist(int from, int to, double now, double speed) {
        queue.clear(output);
        for (int index = form.beatIndex(from);
                index < form.beats() && form.beat(index).tick() < to;
                index++) {
            double at = now + (form.beat(index).tick() - from) / speed;
            if (index == played && now - playedTime < 0.3 * SongForm.TICKS / speed) {
                continue;
            }
            boolean entering = turnTo(index, at, speed, false);
            if (laps.isLooped() || form.beat(index).tick() < lastChordTick()) {
                arranger.play(entering);
            } else if (form.beat(index).tick() == lastChordTick() || entering) {
                arranger.lastChord(form.ticks() - 1, LAST_CHORD_SECONDS);
            }
        }
        queue.play(now, output);
    }

    /** The beat of the last bar at which its last chord starts. */
    private int lastChordTick() {
        int tick = form.ticks() - 1;
        while (tick > form.barTick(form.bars() - 1) && !form.changesAt(tick)) {
            tick--;
        }
        return form.beatAt(tick).tick();
    }

    /** Gets a beat ready, and says whether the band comes in with it. */
    private boolean turnTo(int index, double at, double speed, boolean ownTime) {
        SongForm.Beat beat = form.beat(index);
        boolean entering = played < 0 || groove.after(played) != index || at - playedTime > 3 * SongForm.TICKS / speed;
        if (lastTick - beat.tick() > laps.length() - NEAR_TOP_TICKS && lastTick > beat.tick()) {
            chorus++;
        }
        lastTick = beat.tick();
        if (entering && ownTime) {
            output.chase(form.positionAt(beat.tick()));
        }
        if (beat.count() == 0) {
            styles.listen(beat, pulse);
        }
        played = index;
        playedTime = at;
        arranger.turnTo(index, at, speed, chorus, ownTime);
        arranger.setSounds(output);
        return entering;
    }

    /** When {@link #advance} next has something to do. */
    double nextTime() {
        return Math.min(queue.nextTime(), Math.min(groove.due() + grace() - delay, releaseTime()));
    }

    private double grace() {
        SongForm.Beat beat = form.beat(groove.beat());
        boolean slowing = beat.tick() == lastChordTick() && groove.againstUsual() < (1 + RITARDANDO) / 2;
        boolean keyDue = beat.count() == 0 || form.changesAt(beat.tick()) || keyTick >= beat.tick() - SongForm.TICKS;
        boolean rubato = pulse.firmness() == Firmness.FREE && keyDue;
        return (slowing || rubato) && keyTick != beat.tick() ? GRACE * beat.ticks() / groove.speed() : 0;
    }

    private double releaseTime() {
        double least = endTime + LAST_CHORD_BEATS * SongForm.TICKS / groove.speed();
        return doing == Doing.ENDING
                ? Math.min(endTime + LAST_CHORD_SECONDS, Math.max(least, keysUpSince))
                : Double.POSITIVE_INFINITY;
    }

    /** Does the next thing. */
    Outcome advance(double now) {
        double due = nextTime();
        if (queue.nextTime() == due) {
            queue.play(Math.max(now, due), output);
            return Outcome.GOES_ON;
        }
        if (releaseTime() == due) {
            stop();
            doing = Doing.ENDED;
            return Outcome.ENDS;
        }
        return beat(now);
    }

    private Outcome beat(double now) {
        int index = groove.beat();
        SongForm.Beat beat = form.beat(index);
        boolean follows = played >= 0 && groove.after(played) == index;
        if (follows && index <= played && !laps.isLooped() && (hasFinished() || (leadsBack() && isLastTime()))) {
            queue.clear(output);
            arranger.turnTo(played, now, groove.speed(), chorus, true);
            end(leadsBack() ? laps.top() : form.ticks() - 1, now);
            return Outcome.GOES_ON;
        }
        boolean pause = follows && beat.afterPause() && (keyTime < playedTime + 0.1 || keyTick < beat.tick());
        if (pause || (now - keyTime) * groove.speed() > patience(beat)) {
            stop();
            keyTick = pause ? beat.tick() - 1 : keyTick;
            return pause ? Outcome.PAUSES : Outcome.STOPS;
        }
        queue.clear(output);
        soloed |= player.isSoloing() && chorus > 1;
        tuneBeats = player.hasTune() ? tuneBeats + 1 : 0;
        boolean entering = turnTo(index, now, groove.speed(), true);
        if (beat.tick() == lastChordTick() && !laps.isLooped() && !leadsBack() && isLastTime()) {
            arranger.written();
            end(form.ticks() - 1, now);
            output.beat();
            return Outcome.HOLDS;
        }
        arranger.play(entering);
        queue.play(now, output);
        // A beat that is sent late does not make the next one late.
        groove.played(Math.min(now + delay, groove.due()), pulse);
        output.beat();
        return Outcome.GOES_ON;
    }

    /** Whether the chart ends with a turnaround. That is played out, and the song ends on its first chord. */
    private boolean leadsBack() {
        Chord last = form.chord(form.ticks() - 1);
        return last.has(10) && last.root() != form.chord(laps.top()).root() && (last.has(4) || !last.has(3));
    }

    private void end(int tick, double now) {
        arranger.lastChord(tick, LAST_CHORD_SECONDS);
        queue.play(now, output);
        groove.stop();
        doing = Doing.ENDING;
        endTime = now;
        endTick = tick;
        lastChorus = false;
        soloed = false;
    }

    /** The signs of an ending: a cue, the end of a verse, a ritardando, or the tune again after a solo. */
    private boolean isLastTime() {
        return lastChorus
                || styles.style().verses
                || (soloed && tuneBeats >= LAST_TUNE_BEATS)
                || groove.againstUsual() < RITARDANDO;
    }

    /** Whether the player has played nothing since the last chord or the tune's last note. A soloist may just be resting. */
    private boolean hasFinished() {
        int last = form.barTick(form.bars() - 1);
        boolean holds = keysUpSince == Double.POSITIVE_INFINITY;
        boolean quiet = keyTick <= lastChordTick() + SongForm.TICKS / 2
                || (player.hasTune()
                        && keyTick >= last
                        && form.ticksToTune(keyTick + 1) >= form.ticks() - keyTick - 1
                        && holds);
        boolean mayGoOn = wentOn || player.isSoloing() || styles.style().time == Firmness.FIRM;
        // A key that is a little early for the next chorus stands at the top.
        return quiet && 2 * keyTick > laps.top() + laps.end() && (holds || !mayGoOn);
    }

    /** The ticks of silence after which the player has stopped. Rests in the tune do not count. */
    private double patience(SongForm.Beat beat) {
        boolean relies = player.isSoloing() || styles.style().time == Firmness.FIRM;
        double bars =
                relies && !player.isComping() ? SOLO_REST_BARS : player.hasChords() ? CHORDS_REST_BARS : TUNE_REST_BARS;
        int rest = form.hasTune() && player.hasTune() ? form.ticksToTune(laps.wrap(keyTick + 1)) : 0;
        return rest
                + Math.max(bars, form.hasTune() ? 0 : CHORDS_REST_BARS) * Math.max(3, beat.counts()) * SongForm.TICKS;
    }

    /** Falls silent. */
    void stop() {
        leaveOff();
        queue.clear(output);
        output.silence();
        played = -1;
    }

    /** Stops keeping time, and leaves what sounds to ring. */
    void leaveOff() {
        groove.stop();
        doing = Doing.WAITING;
    }

    /** Starts counting choruses afresh. */
    void fromTheTop() {
        chorus = 1;
        lastTick = 0;
        wentOn = false;
        lastChorus = false;
        soloed = false;
    }

    boolean isPlaying() {
        return doing == Doing.PLAYING || doing == Doing.ENDING;
    }

    boolean hasEnded() {
        return doing == Doing.ENDED;
    }

    int chorus() {
        return chorus;
    }

    /** The tick of the beat that it played last, or of the player's latest key if it is not playing. */
    int tick() {
        return played >= 0 ? form.beat(played).tick() : laps.wrap(keyTick + 1);
    }

    /** The tempo, in ticks a second. */
    double speed() {
        return groove.speed();
    }
}
