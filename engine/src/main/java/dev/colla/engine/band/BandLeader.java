package dev.colla.engine.band;

import dev.colla.engine.chart.NoteRole;
import dev.colla.engine.chart.Route;
import dev.colla.engine.pulse.Firmness;
import dev.colla.engine.pulse.Laps;
import dev.colla.engine.pulse.Pulse;
import dev.colla.engine.pulse.PulseFollower;
import dev.colla.engine.pulse.SongForm;
import dev.colla.score.ChordSymbol;
import dev.colla.score.Note;
import dev.colla.score.chords.PartRoles;
import org.jspecify.annotations.Nullable;

/**
 * A band as the engine sees it. It hears every key, and either keeps the time itself or plays the beats that the
 * accompanist reaches. Times are in seconds, and positions are the route's. It allocates nothing after construction.
 */
public final class BandLeader {
    /** A key within so many semitones of the tune may be a slip for it. */
    private static final int SLIP = 4;

    private final BandChart chart;
    private final SongForm form;
    private final Laps laps;
    private final StyleChoice styles;
    private final Listening ear;
    private final Pulse pulse;
    private final Handover handover;
    private final Band band;
    private boolean mayKeepTime = true;
    private int transposition;
    /** The tempo to lead at, as a factor of the written one. */
    private double tempo = 1;

    private double keyTime = Double.NEGATIVE_INFINITY;
    private int lastPitch;
    /** Where the band waits, while it does. */
    private int waitingTick;

    public BandLeader(BandChart chart, BandOutput output) {
        this.chart = chart;
        form = chart.form;
        laps = new Laps(form);
        styles = new StyleChoice(chart);
        ear = new Listening(chart, laps, styles);
        pulse = ear.pulse();
        handover = new Handover(chart.leadSheet, form.hasTune());
        band = new Band(chart, laps, pulse, ear.player(), styles, output);
    }

    /**
     * Takes a key as it was played.
     *
     * @param written the note that the note follower took it for, if it was right
     * @param onset the written onset that the note follower put it at
     * @param position where the accompanist is
     */
    public void hear(double now, int pitch, int velocity, @Nullable NoteRole written, int onset, double position) {
        int expected = keepsTime() ? tick() : (int) form.tickAt(position);
        boolean right = written != null && !written.part().fromChordSymbols();
        Handover.Key key = handover.hear(right, onset, !right && isVoiced(now, pitch - transposition, expected));
        keyTime = now;
        lastPitch = pitch - transposition;

        ear.hear(now, pitch, velocity, expected, handover.needsPulse(ear.isAwake()));
        if (!ear.isAwake() || !mayKeepTime) {
            return;
        }
        boolean inTime = (key != Handover.Key.WRITTEN || ear.isNearTune(pitch))
                && pulse.isUnbroken()
                && pulse.firmness() != Firmness.FREE;
        handover.decide(key, pulse.tuneShare() > 0.7, inTime, ear.holds(), styles.style().time == Firmness.FREE);
        if (!keepsTime()) {
            band.leaveOff();
        } else if (isLost()) {
            waitingTick = band.isPlaying() ? band.tick() : waitingTick;
            band.stop();
        } else {
            band.follow(now, Math.floorMod(lastPitch, 12));
        }
    }

    /** Whether a key is a note of the chord that can hardly be a slip for the tune. */
    private boolean isVoiced(double now, int pitch, int tick) {
        boolean held = false;
        boolean near = false;
        for (int at = tick - SongForm.TICKS; pitch >= 0 && at < tick + 4 * SongForm.TICKS; at++) {
            Note note = form.tune(laps.wrap(at));
            held |= at % 6 == 0 && form.chord(laps.wrap(at)).holds(pitch);
            near |= note != null && Math.abs(note.pitch() - pitch) <= SLIP;
        }
        return held && (!near || (now - keyTime < PulseFollower.CHORD_SECONDS && Math.abs(pitch - lastPitch) > 2));
    }

    /** Plays a beat that the accompanist has reached, at so many played seconds for a written one. */
    public void beat(double position, double now, double pace) {
        if (form.route.barAt(position) < form.bars()) {
            int tick = (int) Math.round(form.tickAt(position));
            SongForm.Beat beat = form.beatAt(tick);
            // In 2/2 the accompanist's beat is two of the band's.
            double beats = Math.max(1, form.route.measure(beat.bar()).beatQuarters() / beat.quarters());
            int to = Math.min(form.barTick(beat.bar() + 1), beat.tick() + (int) (beats * beat.ticks()));
            band.playWithAccompanist(beat.tick(), to, now, beat.speed() / pace);
        }
    }

    /** Makes the chorus that is going the last. */
    public void lastChorus() {
        band.lastChorus();
    }

    /** Counts in at a bar and keeps the time from there, if it is for the band to do so. Says whether it is. */
    public boolean cue(int bar, int countInBars, double now) {

        if (!chart.leadSheet || !mayKeepTime || bar >= form.bars()) {
            return false;
        }
        int tick = form.barTick(bar);
        double speed = form.beatAt(tick).speed() * tempo;
        // Above about 170 a minute, one bar is over too soon to take the tempo from.
        int bars = countInBars > 0 ? countInBars : speed > 2.8 * SongForm.TICKS ? 2 : 1;
        ear.expect(tick, tempo);
        ear.countedIn(tick, band.countIn(tick, bars, now, speed), speed);
        handover.cued();
        waitingTick = tick;
        return true;
    }

    /** Falls silent, and expects the player at a position. */
    public void waitAt(double position) {
        waitAtTick((int) Math.round(form.tickAt(position)), tempo);
        if (waitingTick == 0) {
            band.fromTheTop();
        }
    }

    private void waitAtTick(int tick, double pace) {
        band.stop();
        handover.stopped();
        waitingTick = laps.wrap(tick);
        ear.expect(waitingTick, pace);
    }

    /** When {@link #advance} next has something to do. */
    public double nextTime() {
        return band.nextTime();
    }

    /** Does the next thing, and says whether the band has thereby stopped, to wait at its {@link #position}. */
    public boolean advance(double now) {
        Band.Outcome outcome = band.advance(now);
        double pace = band.speed() / form.beatAt(band.tick()).speed();
        switch (outcome) {
            case GOES_ON -> {}
            case HOLDS -> ear.expectPause();
            case PAUSES -> waitAtTick(band.tick(), pace);
            case STOPS -> waitAtTick(form.barTick(form.beatAt(band.tick()).bar()), pace);
            case ENDS -> handover.stopped();
        }
        return outcome != Band.Outcome.GOES_ON && outcome != Band.Outcome.HOLDS;
    }

    /** Goes round between two positions; through the chorus, if they are the same. */
    public void loop(double from, double to) {
        if (to > from && form.route.barAt(from) < form.bars()) {
            laps.loop(form.barTick(form.route.barAt(from)), form.barTick(form.route.barAt(to - 2 * Route.SAME) + 1));
        } else {
            laps.chorus();
        }
    }

    /** Sets whether the band may keep the time. In a mode that waits or is steady, the accompanist does. */
    public void mayKeepTime(boolean may) {
        mayKeepTime = may;
        if (!may) {
            band.leaveOff();
            handover.yieldTime();
        }
    }

    /** Sets the tempo to count in at and to expect, as a factor of the written one. */
    public void tempo(double factor) {
        tempo = factor;
        if (!band.isPlaying()) {
            ear.expect(waitingTick, factor);
        }
    }

    /** Sets the style; null to leave it to the score and the playing. */
    public void style(@Nullable Style style) {
        styles.choose(style);
    }

    public void volume(Instrument instrument, double factor) {
        band.arranger().volume(instrument, factor);
    }

    public void delay(double seconds) {
        band.delay(seconds);
    }

    public void transpose(int semitones) {
        transposition = semitones;
        ear.transpose(semitones);
    }

    /** Takes whether any key is down. */
    public void keysHeld(boolean held, double now) {
        band.keysHeld(held, now);
    }

    /** Whether the band plays a part's music in its own way, so that the accompanist must leave it out. */
    public boolean replaces(int part) {
        Instrument instrument = chart.instrument(part);
        return form.route.score().parts().get(part).fromChordSymbols()
                || (instrument != null && band.arranger().replaces(instrument));
    }

    /** Whether the band keeps the time, rather than the accompanist. */
    public boolean keepsTime() {
        return handover.isBand();
    }

    public boolean isPlaying() {
        return band.isPlaying();
    }

    public boolean hasEnded() {
        return band.hasEnded();
    }

    /** Whether the keys belong to the song's chords and keys, as far as that can be told. */
    public boolean fits() {
        return ear.fits();
    }

    /** Whether the player's chords are not the song's. A single line may go where it likes. */
    public boolean isLost() {
        return !ear.fits() && ear.player().hasChords();
    }

    /** Whether the player is making up their own notes. */
    public boolean ownNotes() {
        return keepsTime()
                ? handover.ownNotes() || !ear.player().hasTune() || ear.player().hasChords()
                : handover.ownNotes() && ear.holds();
    }

    /** The transposition that chords which do not fit suggest; else the present one. */
    public int suggestedKey() {
        return ear.suggestedKey();
    }

    /** Where the band is, or waits. */
    public double position() {
        return band.hasEnded() ? form.route.end() : form.positionAt(tick());
    }

    private int tick() {
        return band.isPlaying() ? band.tick() : waitingTick;
    }

    /** Where the latest key stands by the pulse. */
    public double keyPosition() {
        return form.positionAt(pulse.keyTick());
    }

    /** The tune's note that the latest key was, if it was one. */
    public @Nullable Note keyNote() {
        Note note = form.tune(pulse.keyTick());
        return note != null
                        && (note.pitch() - lastPitch) % 12 == 0
                        && ear.player().hasTune()
                ? note
                : null;
    }

    /** Whether the latest key was a slip: beside the tune's note, from someone who is playing the tune alone. */
    public boolean keySlipped() {
        Note note = form.tune(pulse.keyTick());
        return !ownNotes()
                && note != null
                && note.pitch() != lastPitch
                && Math.abs(note.pitch() - lastPitch) <= 2
                && !ear.isNearTune(lastPitch + transposition);
    }

    /** The number of the part that has the tune; 0 for none. */
    public int tunePart() {
        return form.roles.indexOf(PartRoles.Role.TUNE) + 1;
    }

    /** The probability that the player is at {@link #keyPosition}. */
    public double confidence() {
        return pulse.confidence();
    }

    public double quartersPerMinute() {
        SongForm.Beat beat = form.beatAt(tick());
        return 60 * (band.isPlaying() ? band.speed() : beat.speed() * tempo) * beat.quarters() / beat.ticks();
    }

    /** The chord symbol in force at a position. */
    public @Nullable ChordSymbol symbolAt(double position) {
        return form.symbol((int) Math.min(form.ticks() - 1, form.tickAt(position) + 0.01));
    }

    /** The sharps of the key that the chords suggest; negative for flats. */
    public int signature() {
        return form.signature;
    }

    /** Which time through the song it is, from 1. */
    public int chorus() {
        return band.chorus();
    }

    public String style() {
        return styles.style().name();
    }

    /** Whether the band has anything to play just now, so that its style matters. */
    public boolean isHeard() {
        return chart.leadSheet || styles.isChosen() || keepsTime();
    }
}
