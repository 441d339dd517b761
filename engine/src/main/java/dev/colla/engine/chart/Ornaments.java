package dev.colla.engine.chart;

import dev.colla.score.Note;
import dev.colla.score.Ornament;
import java.util.List;

/** Writes a note's ornament or glissando out as the keys that are struck. */
final class Ornaments {
    /** One stroke of a trill or an unmeasured tremolo, at the written tempo. */
    private static final double STROKE_SECONDS = 0.075;

    /** A tremolo over many bars is still played to its end, but no file can ask for endless strokes. */
    private static final int MOST_STROKES = 512;

    /** A glissando's keys follow one another no more quickly or slowly than this; a quicker one skips keys. */
    private static final double QUICKEST_GLIDE_SECONDS = 0.012;

    private static final double SLOWEST_GLIDE_SECONDS = 0.07;
    /** The share of its length for which a glissando's first note is heard at least. */
    private static final double GLIDE_HELD = 0.2;

    /** Receives the keys. */
    interface Keys {
        void strike(double position, double end, int pitch, double loudness);
    }

    private Ornaments() {}

    /** Plays a note that is written from {@code start} to {@code end}. */
    static void play(Note note, double start, double end, Keys keys) {
        if (!note.glissando().isEmpty() && note.ornament().kind() == Ornament.Kind.NONE) {
            glide(note, start, end, keys);
            return;
        }
        Ornament ornament = note.ornament();
        if (ornament.fromQuarters() == 0 && ornament.toQuarters() >= note.lengthQuarters()) {
            play(note, note.lengthQuarters(), start, end, keys);
            return;
        }
        double fromQuarters = Math.min(ornament.fromQuarters(), note.lengthQuarters());
        double toQuarters = Math.min(ornament.toQuarters(), note.lengthQuarters());
        double perQuarter = (end - start) / Math.max(note.lengthQuarters(), Route.SAME);
        double from = start + fromQuarters * perQuarter;
        double to = start + toQuarters * perQuarter;
        if (from > start) {
            keys.strike(start, from, note.pitch(), 1);
        }
        // A stroke on the key that is being held is left out, and the last one is held for the rest of the note.
        play(note, toQuarters - fromQuarters, from, to, (position, release, pitch, loudness) -> {
            boolean last = to < end && pitch == note.pitch() && to - position < 1.5 * (release - position);
            if (position > from || from == start || pitch != note.pitch()) {
                keys.strike(
                        position,
                        last ? Math.max(release, start + (end - start) * note.gate()) : release,
                        pitch,
                        loudness);
            }
        });
    }

    /** Plays the ornament over the quarters that it covers. */
    private static void play(Note note, double quarters, double start, double end, Keys keys) {
        Ornament ornament = note.ornament();
        int main = note.pitch();
        int upper = ornament.upperPitch();
        int lower = ornament.lowerPitch();
        double length = end - start;
        double release = start + length * note.gate();
        double stroke = ornament.strokeQuarters() > 0 && quarters > 0
                ? length * ornament.strokeQuarters() / quarters
                : STROKE_SECONDS;
        switch (ornament.kind()) {
            case NONE -> keys.strike(start, release, main, 1);
            case MORDENT -> figure(start, length, release, keys, main, lower, main);
            case INVERTED_MORDENT -> figure(start, length, release, keys, main, upper, main);
            case TURN -> figure(start, length, release, keys, upper, main, lower, main);
            case INVERTED_TURN -> figure(start, length, release, keys, lower, main, upper, main);
            case TRILL -> {
                int count = Math.max(3, strokes(length, STROKE_SECONDS)) | 1;
                for (int i = 0; i < count; i++) {
                    double at = start + length * i / count;
                    keys.strike(at, at + length / count, i % 2 == 0 ? main : upper, i == 0 ? 1 : 0.85);
                }
            }
            case TREMOLO -> repeat(start, length, strokes(length, stroke), 0, 0.8, main, keys);
            case ALTERNATION_FIRST -> repeat(start, 2 * length, strokes(length, stroke), 0, 0.5, main, keys);
            case ALTERNATION_SECOND ->
                repeat(start - length, 2 * length, strokes(length, stroke), 0.5, 0.5, main, keys);
        }
    }

    /** The first note, and then a run that arrives with the next. */
    private static void glide(Note note, double start, double end, Keys keys) {
        List<Integer> run = note.glissando();
        double room = (end - start) * (1 - GLIDE_HELD);
        int count = (int) Math.min(run.size(), room / QUICKEST_GLIDE_SECONDS);
        double stroke = count == 0 ? 0 : Math.min(SLOWEST_GLIDE_SECONDS, room / count);
        keys.strike(start, end - count * stroke, note.pitch(), 1);
        for (int i = 0; i < count; i++) {
            double at = end - (count - i) * stroke;
            keys.strike(at, at + stroke, run.get((2 * i + 1) * run.size() / (2 * count)), 0.75);
        }
    }

    private static int strokes(double length, double stroke) {
        return (int) Math.max(1, Math.min(MOST_STROKES, Math.round(length / stroke)));
    }

    /** Quick notes on the beat, of which the last is held. */
    private static void figure(double start, double length, double release, Keys keys, int... pitches) {
        double stroke = Math.min(STROKE_SECONDS, length / (pitches.length + 1));
        for (int i = 0; i < pitches.length; i++) {
            double at = start + i * stroke;
            boolean last = i == pitches.length - 1;
            keys.strike(at, last ? Math.max(release, at + stroke) : at + stroke, pitches[i], i == 0 || last ? 1 : 0.85);
        }
    }

    private static void repeat(
            double start, double length, int count, double phase, double gate, int pitch, Keys keys) {
        double period = length / count;
        for (int i = 0; i < count; i++) {
            double at = start + (i + phase) * period;
            keys.strike(at, at + gate * period, pitch, i == 0 ? 1 : 0.85);
        }
    }
}
