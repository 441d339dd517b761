package dev.colla.engine.accompany;

import dev.colla.engine.chart.ChannelPlan;
import dev.colla.engine.chart.ControllerLane;
import dev.colla.engine.chart.NoteRole;
import dev.colla.engine.chart.Stroke;
import dev.colla.engine.tuning.AccompanistTuning;
import dev.colla.midi.HeldKeys;
import dev.colla.midi.Messages;

/** The synth as the accompanist plays it. It stays the same when the player changes parts. */
public final class Ensemble {
    final SoundingNotes notes;
    final Controllers controllers;
    final Dynamics dynamics;
    final AccompanimentOutput output;

    /** Whether the synth has drums, for a metronome and a count-in. */
    final boolean clicks;

    private final HeldKeys player;
    private final Mixer mixer;
    private final float[] attacks = new float[Messages.KEYS];
    private double longestAttack;
    private double delay;
    private double releasedTime;
    private int transposition;
    private final boolean[] leftToBand;
    private boolean bandKeepsTime;

    /**
     * A silent ensemble.
     *
     * @param shaping for each part, from 0 to 1: how much of the shaping of its loudness is left to the accompanist
     * @param player the keys and pedals that the player holds
     */
    public Ensemble(
            float[] shaping, HeldKeys player, boolean clicks, AccompanimentOutput output, AccompanistTuning tuning) {
        this.clicks = clicks;
        this.player = player;
        this.output = output;
        notes = new SoundingNotes(output, player);
        controllers = new Controllers(output, player);
        dynamics = new Dynamics(shaping, tuning);
        mixer = new Mixer(shaping.length);
        leftToBand = new boolean[shaping.length];
    }

    public Mixer mixer() {
        return mixer;
    }

    public void mute(int part, boolean on) {
        mixer.mute(part, on);
        if (on) {
            notes.releasePart(part);
        }
    }

    /** Sets how many seconds after it is sent a note is heard. */
    public void delay(double seconds) {
        delay = seconds;
    }

    double delay() {
        return delay;
    }

    /** Sets how many seconds a program takes to speak. */
    public void attack(int program, double seconds) {
        attacks[program] = (float) seconds;
        longestAttack = Math.max(longestAttack, seconds);
    }

    double attack(Stroke note) {
        return note.status() == ChannelPlan.DRUMS ? 0 : attacks[controllers.program(note.status())];
    }

    double longestAttack() {
        return longestAttack;
    }

    /** The semitones by which pitched notes are moved. */
    public int transposition() {
        return transposition;
    }

    void transpose(int semitones) {
        transposition = semitones;
    }

    /** The player has let go of a key. */
    public void keyUp(int pitch, double now) {
        releasedTime = now;
        notes.keyUp(pitch);
    }

    /** The player has let go of every key, and perhaps of the pedals. */
    public void keysUp(double now) {
        releasedTime = now;
        for (int pitch = 0; pitch < Messages.KEYS; pitch++) {
            notes.keyUp(pitch);
        }
        controllers.updatePedals();
    }

    boolean keysHeld() {
        return player.count() > 0;
    }

    boolean pedalHeld() {
        return Messages.isDown(player.pedal(Messages.SUSTAIN));
    }

    /** When the player last let go of a key. */
    double releasedTime() {
        return releasedTime;
    }

    /** The player has moved a pedal, and not as a cue. */
    public void pedal(int controller) {
        controllers.playerPedals(controller);
    }

    /**
     * Sounds a note until the playhead passes its end, and for at least so many seconds.
     *
     * @param soloTop the highest pitch of the player's onset at or before it
     */
    void strike(Stroke note, int soloTop, double now, double seconds) {
        NoteRole role = note.role();
        if (role != null && !leftToBand[note.part()]) {
            sound(note, note.data1(), dynamics.velocity(note, role, soloTop, now), note.end(), now + seconds);
        }
    }

    /** Sounds a band's note until a time, on the channel and at the volume of a stroke's part. */
    public void soundFor(Stroke source, int pitch, double velocity, double until) {
        if (velocity > 0) {
            sound(source, pitch, velocity, SoundingNotes.PASSED, until);
        }
    }

    private void sound(Stroke note, int written, double wanted, double end, double notBefore) {
        int velocity = mixer.velocity(note.part(), wanted);
        int pitch = written + (note.status() == ChannelPlan.DRUMS ? 0 : transposition);
        while (pitch < 0 || pitch >= Messages.KEYS) {
            pitch += pitch < 0 ? 12 : -12;
        }
        if (velocity > 0) {
            notes.sound(note, pitch, velocity, end, notBefore);
        }
    }

    /** Sets whether a band plays a part in its own way, so that the accompanist leaves it out. */
    public void leaveToBand(int part, boolean left) {
        leftToBand[part] = left;
    }

    public void bandKeepsTime(boolean keeps) {
        bandKeepsTime = keeps;
    }

    /** Sends a controller, a program or a bend for a band, unless it is in force already. */
    public void set(int status, int data1, int data2) {
        controllers.set(status, data1, data2);
    }

    /** Sets the programs, controllers and pedals that are in force at a position, for a band. */
    public void chase(ControllerLane[] lanes, double position) {
        controllers.chase(lanes, position, true);
    }

    /** Releases the accompanist's notes, and a band's unless it keeps its own time. */
    void silence() {
        if (bandKeepsTime) {
            notes.releaseUnpassed();
        } else {
            silenceAll();
        }
    }

    /** Releases every note, and every written pedal that holds notes. */
    public void silenceAll() {
        notes.releaseAll();
        controllers.liftPedals();
    }
}
