package dev.colla.engine.sim;

import dev.colla.engine.band.Styles;
import dev.colla.engine.chart.Route;
import dev.colla.engine.pulse.SongForm;
import dev.colla.midi.Messages;
import dev.colla.score.Note;
import dev.colla.score.Score;
import dev.colla.score.Take;
import dev.colla.score.chords.Chord;
import dev.colla.score.chords.Voicer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** Plays choruses of a song from its chords, and holds its last keys. It does not listen. One seed always gives one take. */
public final class SimulatedImproviser {
    /** What is played in one chorus. */
    public enum Chorus {
        /** The tune, or chords where there is none. */
        TUNE,
        /** A single line of its own, in phrases with rests between. */
        SOLO,
        /** A bass note and chords. */
        COMPING,
        TUNE_AND_CHORDS
    }

    /** One key: its start and length in beats from the start of the first chorus, swing included. */
    public record Key(double beat, double beats, int pitch, int velocity) {}

    private static final int EIGHTH = SongForm.TICKS / 2;
    private static final int LOWEST = 60;
    private static final int HIGHEST = 84;
    private static final double SWUNG_SHARE = 0.62;
    private static final double SPREAD_SECONDS = 0.012;
    /** The tempo swells and eases by this share, once in so many beats. */
    private static final double SWELL = 0.012;

    private static final int SWELL_BEATS = 80;
    private static final int LAST_BEATS = 6;

    private final SongForm form;
    private final long seed;
    private final boolean swung;

    public SimulatedImproviser(Score score, boolean swung, long seed) {
        form = new SongForm(new Route(score), new BitSet());
        this.swung = swung;
        this.seed = seed;
    }

    /** One who swings if the score asks for a style that does. */
    public static SimulatedImproviser inStyle(Score score, long seed) {
        return new SimulatedImproviser(score, Styles.swings(score), seed);
    }

    /** The keys of some choruses, in order. */
    public List<Key> keys(List<Chorus> choruses) {
        Random random = new Random(seed);
        List<Key> keys = new ArrayList<>();
        int origin = 0;
        for (Chorus asked : choruses) {
            Chorus chorus = asked == Chorus.TUNE && !form.hasTune() ? Chorus.COMPING : asked;
            int from = origin == 0 ? 0 : form.chorusTick();
            origin -= from;
            if (chorus == Chorus.SOLO) {
                solo(from, origin, random, keys);
            }
            if (chorus == Chorus.TUNE || chorus == Chorus.TUNE_AND_CHORDS) {
                tune(from, origin, keys);
            }
            if (chorus == Chorus.COMPING || chorus == Chorus.TUNE_AND_CHORDS) {
                comp(from, origin, random, keys);
            }
            origin += form.ticks();
        }
        keys.sort(Comparator.comparingDouble(Key::beat));
        return keys;
    }

    /** A take of some choruses at about the written tempo, whose first beat is at a time. */
    public Take perform(List<Chorus> choruses, double startSeconds) {
        record Message(double seconds, int status, int pitch, int velocity) {}
        Random random = new Random(seed);
        List<Key> keys = keys(choruses);
        List<Message> messages = new ArrayList<>();
        for (Key key : keys) {
            boolean last = key.beat == keys.get(keys.size() - 1).beat;
            double start = startSeconds + seconds(key.beat) + SPREAD_SECONDS * random.nextGaussian();
            double end = startSeconds + seconds(key.beat + (last ? LAST_BEATS : 0.8 * key.beats));
            messages.add(new Message(start, Messages.NOTE_ON, key.pitch, key.velocity));
            messages.add(
                    new Message(Math.max(start + 0.03, end), Messages.NOTE_OFF, key.pitch, Messages.RELEASE_VELOCITY));
        }
        messages.sort(Comparator.comparingDouble(Message::seconds));
        Take.Builder take = Take.builder();
        for (Message message : messages) {
            long ticks = Math.round(Math.max(0, message.seconds()) * 1e9 / Take.TICK_NANOS);
            take.add(ticks * Take.TICK_NANOS, message.status(), message.pitch(), message.velocity());
        }
        return take.build();
    }

    /** The seconds from the first beat to another, as {@link #perform} plays. */
    public double seconds(double beat) {
        double turn = 2 * Math.PI / SWELL_BEATS;
        return (beat - SWELL * (1 - Math.cos(turn * beat)) / turn)
                * SongForm.TICKS
                / form.beat(0).speed();
    }

    private void tune(int from, int origin, List<Key> keys) {
        for (int tick = from; tick < form.ticks(); tick++) {
            Note note = form.tune(tick);
            if (note != null) {
                int ticks = (int) (note.lengthQuarters()
                        / form.beatAt(tick).quarters()
                        * form.beatAt(tick).ticks());
                keys.add(key(origin + tick, Math.max(1, ticks), note.pitch(), 76));
            }
        }
    }

    /** Eighths that move by step and skip, with notes of the chord on the beats, and some louder phrases. */
    private void solo(int from, int origin, Random random, List<Key> keys) {
        int pitch = 72;
        int way = 1;
        for (int tick = from + EIGHTH * random.nextInt(3);
                tick < form.ticks();
                tick += EIGHTH * (3 + random.nextInt(5))) {
            int loudness = 70 + random.nextInt(25);
            for (int notes = 5 + random.nextInt(10); notes > 0 && tick < form.ticks(); notes--) {
                way = pitch >= HIGHEST - 3 ? -1 : pitch <= LOWEST + 3 ? 1 : random.nextInt(4) == 0 ? -way : way;
                boolean onBeat = form.beatAt(tick).tick() == tick;
                Chord chord = form.chord(tick);
                pitch += way;
                while (!chord.holds(pitch)
                        && ((form.key(tick) >> pitch % 12 & 1) == 0 || ((onBeat || notes == 1) && !chord.isSilent()))) {
                    pitch += way;
                }
                int ticks = notes == 1 || (onBeat && random.nextInt(6) == 0) ? 2 * EIGHTH : EIGHTH;
                keys.add(key(origin + tick, ticks, pitch, loudness + (onBeat ? 0 : 6)));
                tick += ticks;
            }
        }
    }

    private void comp(int from, int origin, Random random, List<Key> keys) {
        Voicer voicer = new Voicer();
        for (int index = form.beatIndex(from); index < form.beats(); index++) {
            SongForm.Beat beat = form.beat(index);
            Chord chord = form.chord(beat.tick());
            boolean opens = beat.count() == 0 || form.changesAt(beat.tick());
            boolean ending = beat.bar() == form.bars() - 1;
            if (!chord.isSilent() && (opens || (!ending && random.nextInt(3) > 0))) {
                int tick = origin + beat.tick() + (opens || beat.inThrees() || random.nextBoolean() ? 0 : EIGHTH);
                for (int pitch : voicer.voice(chord, 66)) {
                    keys.add(key(tick, opens && ending ? 4 * SongForm.TICKS : EIGHTH, pitch, 62));
                }
                if (opens) {
                    keys.add(key(tick, ending ? 4 * SongForm.TICKS : SongForm.TICKS, chord.bassPitch(), 68));
                }
            }
        }
    }

    private Key key(int tick, int ticks, int pitch, int velocity) {
        return new Key(beatOf(tick), beatOf(tick + ticks) - beatOf(tick), pitch, velocity);
    }

    private double beatOf(int tick) {
        return (double) tick / SongForm.TICKS + (swung && tick % SongForm.TICKS == EIGHTH ? SWUNG_SHARE - 0.5 : 0);
    }
}
