package dev.colla.engine.accompany;

import dev.colla.engine.chart.NoteRole;
import dev.colla.engine.chart.Stroke;
import dev.colla.engine.follow.FastLog;
import dev.colla.engine.tuning.AccompanistTuning;

/**
 * How hard each note is struck: at the player's level, with its written difference from the player's notes, and shaped by
 * what it does in the music. A part that was played in by a person has its shape already, and keeps it.
 */
final class Dynamics {
    private static final double MEZZO = 64;

    /** The level that is assumed of the player, and of what is written for them, before they are heard. */
    private static final double UNHEARD = 72;

    /** However soft the player is, a note stays audible. */
    private static final double SOFTEST = 12;

    private static final double NOTE_SHARE = 0.4;
    private static final double SECOND = 1;
    private static final double PHRASES_SECONDS = 20;

    /** After the player has rested this long, their last notes say nothing more than their last phrases. */
    private static final double FADE_SECONDS = 4;

    private static final double LOG_2 = Math.log(2);

    private final AccompanistTuning tuning;
    private final float[] shaping;
    private final Average second = new Average(SECOND);
    private final Average phrases = new Average(PHRASES_SECONDS);

    private final Average writtenSecond = new Average(SECOND);
    private final Average writtenPhrases = new Average(PHRASES_SECONDS);
    private double lastNotes = UNHEARD;
    private double heardTime = Double.NEGATIVE_INFINITY;

    /** A mean in which older values count for less. */
    private static final class Average {
        private final double seconds;
        private double weight;
        double value = UNHEARD;

        Average(double seconds) {
            this.seconds = seconds;
        }

        void add(double next, double age) {
            weight = weight == 0 ? 1 : weight * FastLog.odds(age / seconds) + 1;
            value += (next - value) / weight;
        }
    }

    /** @param shaping for each part, from 0 to 1: how much of its shape is left to the accompanist */
    Dynamics(float[] shaping, AccompanistTuning tuning) {
        this.tuning = tuning;
        this.shaping = shaping;
    }

    /** Takes the velocity of a solo note. */
    void hear(NoteRole role, int velocity, double now) {
        double level = velocity - shaping[role.part().number() - 1] * shape(role);
        double age = now - heardTime;
        lastNotes += (age > FADE_SECONDS ? 1 : NOTE_SHARE) * (level - lastNotes);
        second.add(level, age);
        phrases.add(level, age);

        writtenSecond.add(role.note().velocity(), age);
        writtenPhrases.add(role.note().velocity(), age);
        heardTime = now;
    }

    /**
     * The velocity for a note.
     *
     * @param soloTop the highest pitch of the player's latest onset
     */
    double velocity(Stroke stroke, NoteRole role, int soloTop, double now) {
        double fresh = Math.max(0, Math.min(1, (FADE_SECONDS - (now - heardTime)) / (FADE_SECONDS - SECOND)));
        double recent = phrases.value + fresh * (second.value - phrases.value);
        double latest = phrases.value + fresh * (lastNotes - phrases.value);
        double writtenSolo = writtenPhrases.value + fresh * (writtenSecond.value - writtenPhrases.value);
        double share = role.part().drums() ? 0 : shaping[stroke.part()];
        boolean above = stroke.data1() > soloTop;
        double shape = shape(role) + (above ? tuning.aboveSolo : 0);
        double velocity = MEZZO
                + tuning.lastNotes * (latest - MEZZO)
                + tuning.lastSecond * (recent - MEZZO)
                + (1 - tuning.lastNotes - tuning.lastSecond) * (phrases.value - MEZZO)
                + (1 + share * (tuning.written - 1)) * (role.note().velocity() - writtenSolo)
                + share * (tuning.level + shape);
        // The later strokes of an ornament are written softer than their note.
        velocity = Math.max(SOFTEST, velocity) * stroke.data2() / role.note().velocity();
        if (stroke.recorded() > 0) {
            // What the recording does not decide is left to the player's level.

            velocity += tuning.partnerNote * (stroke.recorded() - velocity);
        }
        return velocity;
    }

    /** What a pianist gives a note beyond the level of the moment. */
    private double shape(NoteRole role) {
        int pitch = role.note().pitch();
        double length = doublings(Math.min(2, Math.max(0.06, role.seconds())) / 0.25);
        return (role.highest() ? tuning.tune + tuning.tuneLength * length : 0)
                + tuning.register * Math.max(0, pitch - 60) / 12
                + tuning.depth * Math.max(0, 48 - pitch) / 12
                + tuning.beat * role.metre();
    }

    private static double doublings(double ratio) {
        return FastLog.of(ratio) / LOG_2;
    }
}
