package dev.colla.app.page;

import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Take;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** A made-up piece in which no two passages are alike: a flute's quarters over a bass, with bars 5 to 8 repeated. */
public final class Study {
    public static final int BARS = 48;
    public static final long BEAT_NANOS = 250_000_000L;
    public static final int BASS = 48;

    private static final int[] SCALE = {0, 2, 4, 5, 7, 9, 11};

    private final int[] degrees = new int[4 * BARS];

    public Study(long seed) {
        Random random = new Random(seed);
        for (int i = 1; i < degrees.length; i++) {
            degrees[i] = (degrees[i - 1] + 1 + random.nextInt(11)) % 12;
        }
    }

    /** The flute's pitch on a beat, counted from 0 through the written piece. */
    public int pitch(int beat) {
        return 60 + 12 * (degrees[beat] / 7) + SCALE[degrees[beat] % 7];
    }

    /** The title is put in as it is given, so it must be escaped for XML. */
    public String xml(String title) {
        StringBuilder flute = new StringBuilder();
        StringBuilder bass = new StringBuilder();
        for (int bar = 0; bar < BARS; bar++) {
            flute.append(opening(bar, "G</sign><line>2"));
            for (int beat = 4 * bar; beat < 4 * bar + 4; beat++) {
                flute.append(note("CDEFGAB".charAt(degrees[beat] % 7), 4 + degrees[beat] / 7, 1, "quarter"));
            }
            String closing = (bar == 7 ? "<barline><repeat direction='backward'/></barline>" : "") + "</measure>";
            flute.append(closing);
            bass.append(opening(bar, "F</sign><line>4"))
                    .append(note('C', 3, 4, "whole"))
                    .append(closing);
        }
        return "<?xml version='1.0' encoding='UTF-8'?><score-partwise><work><work-title>" + title
                + "</work-title></work><part-list><score-part id='a'><part-name>Flute " + title
                + "</part-name></score-part>"
                + "<score-part id='b'><part-name>Piano</part-name></score-part></part-list><part id='a'>" + flute
                + "</part><part id='b'>" + bass + "</part></score-partwise>";
    }

    private static String opening(int bar, String clef) {
        String signs = "<attributes><divisions>1</divisions><time><beats>4</beats><beat-type>4</beat-type></time>"
                + "<clef><sign>" + clef + "</line></clef></attributes><sound tempo='240'/>";
        return "<measure number='" + (bar + 1) + "'>" + (bar == 0 ? signs : "")
                + (bar == 4 ? "<barline location='left'><repeat direction='forward'/></barline>" : "");
    }

    private static String note(char step, int octave, int quarters, String type) {
        return "<note><pitch><step>" + step + "</step><octave>" + octave + "</octave></pitch><duration>" + quarters
                + "</duration><type>" + type + "</type></note>";
    }

    public Path write(Path file) throws IOException {
        return Files.writeString(file, xml("Study"));
    }

    public Score score() {
        return Scores.read("study", xml("Study").getBytes(StandardCharsets.UTF_8));
    }

    public Playing playing() {
        return new Playing();
    }

    /** The flute's part as someone plays it. Bars count from 1, as printed. */
    public final class Playing {
        private final Take.Builder take = Take.builder();
        private long nanos;
        private long beatNanos = BEAT_NANOS;
        private int velocity = 70;

        public Playing bars(int first, int last) {
            for (int beat = 4 * (first - 1); beat < 4 * last; beat++) {
                key(pitch(beat));
            }
            return this;
        }

        /** A bar whose third note is a semitone out. */
        public Playing barWithAWrongNote(int bar) {
            int beat = 4 * (bar - 1);
            int meant = pitch(beat + 2);
            int black = meant % 12 == 4 || meant % 12 == 11 ? meant - 1 : meant + 1;
            return key(pitch(beat)).key(pitch(beat + 1)).key(black).key(pitch(beat + 3));
        }

        public Playing key(int pitch) {
            take.add(nanos, 0x90, pitch, velocity).add(nanos + beatNanos * 4 / 5, 0x80, pitch, 0);
            return rest(1);
        }

        public Playing rest(double beats) {
            nanos += (long) (beats * beatNanos);
            return this;
        }

        public Playing at(int quartersPerMinute, int keyVelocity) {
            beatNanos = 60_000_000_000L / quartersPerMinute;
            velocity = keyVelocity;
            return this;
        }

        public Take take() {
            return take.build();
        }
    }
}
