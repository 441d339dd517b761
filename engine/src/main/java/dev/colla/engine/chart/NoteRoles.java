package dev.colla.engine.chart;

import dev.colla.score.Hand;
import dev.colla.score.Measure;
import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Score;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Works out the {@link NoteRole} of every note of a score. */
public final class NoteRoles {
    /** Notes this close are struck together, as in a score that was played in by hand. */
    private static final double TOGETHER_QUARTERS = 0.03;

    /** A contour is taken against this many strikes on each side. */
    private static final int NEARBY = 6;

    /** A phrase ends with a rest this long, with a note that is long as well as longer than those before, or by age. */
    private static final double PHRASE_REST_SECONDS = 0.2;

    private static final double PHRASE_NOTE_SECONDS = 0.7;
    private static final double LONGEST_PHRASE_SECONDS = 8;

    private final Score score;
    private final double[] secondsPerQuarter;

    /** The quarters at which any pitched note is struck, and the highest pitch that sounds at each. */
    private final double[] quarters;

    private final byte[] highest;

    private NoteRoles(Route route) {
        score = route.score();
        secondsPerQuarter = new double[score.measures().size()];
        for (int measure = 0; measure < secondsPerQuarter.length; measure++) {
            secondsPerQuarter[measure] = 60 / route.quartersPerMinuteAt(route.start(route.barsOf(measure)[0]));
        }
        quarters = strikeQuarters(score);
        highest = new byte[quarters.length];

        for (Part part : score.parts()) {
            int from = 0;
            for (Note note : part.drums() ? List.<Note>of() : part.notes()) {
                from = strikeAt(note, from);
                double end = note.quarter() + note.lengthQuarters() - TOGETHER_QUARTERS;
                for (int i = from; i < quarters.length && (i == from || quarters[i] < end); i++) {
                    highest[i] = (byte) Math.max(highest[i], note.pitch());
                }
            }
        }
    }

    /** For each part: its notes' roles, in the order of its notes. */
    public static List<List<NoteRole>> of(Route route) {
        NoteRoles roles = new NoteRoles(route);
        List<List<NoteRole>> parts = new ArrayList<>();
        for (Part part : route.score().parts()) {
            NoteRole[] found = new NoteRole[part.notes().size()];
            for (Hand hand : Hand.values()) {
                roles.addVoice(part, hand, found);
            }
            parts.add(Arrays.asList(found));
        }
        return parts;
    }

    private static double[] strikeQuarters(Score score) {
        int count = 1;
        for (Part part : score.parts()) {
            count += part.notes().size();
        }
        double[] all = new double[count];
        count = 1;
        for (Part part : score.parts()) {
            for (Note note : part.notes()) {
                all[count] = note.quarter();
                count += part.drums() || all[count] == all[count - 1] ? 0 : 1;
            }
        }
        Arrays.sort(all, 0, count);
        int kept = 1;
        for (int i = 1; i < count; i++) {
            all[kept] = all[i];
            kept += all[i] > all[kept - 1] + TOGETHER_QUARTERS ? 1 : 0;
        }
        return Arrays.copyOf(all, kept);
    }

    /** The index in {@link #quarters} for a note, which is not before {@code from}. */
    private int strikeAt(Note note, int from) {
        int at = from;
        while (at + 1 < quarters.length && quarters[at + 1] <= note.quarter()) {
            at++;
        }
        return at;
    }

    private void addVoice(Part part, Hand hand, NoteRole[] found) {
        Voice voice = new Voice(part.notes(), hand);
        float[] phrase = phrases(voice);

        int at = 0;
        for (int strike = 0; strike < voice.strikes; strike++) {
            Note first = voice.note(voice.first[strike]);
            at = strikeAt(first, at);

            int from = voice.first[Math.max(0, strike - NEARBY)];
            int to = voice.first[Math.min(voice.strikes, strike + NEARBY + 1)];
            float around = (float) (voice.pitchSums[to] - voice.pitchSums[from]) / (to - from);
            double unit = secondsPerQuarter[first.measure()];

            int metre = metre(first);
            for (int i = voice.first[strike]; i < voice.first[strike + 1]; i++) {
                Note note = voice.note(i);

                found[voice.indices[i]] = new NoteRole(
                        part,
                        note,
                        note.pitch() >= highest[at],
                        voice.first[strike + 1] - voice.first[strike],
                        note.pitch() - around,
                        (float) (note.lengthQuarters() * unit),
                        metre,
                        phrase[strike]);
            }
        }
    }

    private int metre(Note note) {
        Measure measure = score.measures().get(note.measure());
        // An upbeat is the end of a bar, so its beats are counted back from the bar line.
        double missing = note.measure() == 0 ? Math.max(0, measure.meterQuarters() - measure.lengthQuarters()) : 0;
        double offset = note.quarter() - measure.quarter() + missing;
        boolean onBeat = measure.beatAt(offset + TOGETHER_QUARTERS) != measure.beatAt(offset - TOGETHER_QUARTERS);
        return offset < TOGETHER_QUARTERS ? 2 : onBeat ? 1 : 0;
    }

    /** For each strike of a voice: how far through its phrase it is. */
    private float[] phrases(Voice voice) {
        float[] progress = new float[voice.strikes];
        double sounding = 0;
        for (int start = 0, strike = 0; strike < voice.strikes; strike++) {
            Note note = voice.note(voice.first[strike]);
            for (int i = voice.first[strike]; i < voice.first[strike + 1]; i++) {
                sounding = Math.max(
                        sounding, voice.note(i).quarter() + voice.note(i).lengthQuarters());
            }
            double unit = secondsPerQuarter[note.measure()];
            double gap = voice.gap(strike);
            double length = note.quarter() - voice.quarter(start);
            if ((note.quarter() + gap - sounding) * unit > PHRASE_REST_SECONDS
                    || (gap * unit > PHRASE_NOTE_SECONDS && gap > 1.9 * voice.gap(strike - 1))
                    || (length * unit > LONGEST_PHRASE_SECONDS && metre(voice.note(voice.first[strike + 1])) == 2)) {
                for (int i = start; i <= strike; i++) {
                    progress[i] = length == 0 ? 0 : (float) ((voice.quarter(i) - voice.quarter(start)) / length);
                }
                start = strike + 1;
            }
        }
        return progress;
    }

    /** One hand's notes of a part, grouped into strikes. */
    private static final class Voice {
        final List<Note> notes;
        final int[] indices;
        final int[] first;
        final int[] pitchSums;
        int strikes;

        Voice(List<Note> notes, Hand hand) {
            this.notes = notes;
            indices = new int[notes.size()];
            first = new int[notes.size() + 1];
            pitchSums = new int[notes.size() + 1];
            int count = 0;
            for (int i = 0; i < notes.size(); i++) {
                Note note = notes.get(i);
                if (note.hand() == hand) {
                    strikes += strikes == 0 || note.quarter() > quarter(strikes - 1) + TOGETHER_QUARTERS ? 1 : 0;
                    pitchSums[count + 1] = pitchSums[count] + note.pitch();
                    indices[count++] = i;
                    first[strikes] = count;
                }
            }
        }

        Note note(int index) {
            return notes.get(indices[index]);
        }

        double quarter(int strike) {
            return note(first[strike]).quarter();
        }

        /** The quarters from a strike to the next; infinite at either end. */
        double gap(int strike) {
            return strike < 0 || strike + 1 >= strikes
                    ? Double.POSITIVE_INFINITY
                    : quarter(strike + 1) - quarter(strike);
        }
    }
}
