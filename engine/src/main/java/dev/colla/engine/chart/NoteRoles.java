package dev.colla.engine.chart;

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
            parts.add(roles.rolesOf(part));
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

    private List<NoteRole> rolesOf(Part part) {
        List<NoteRole> roles = new ArrayList<>(part.notes().size());
        int at = 0;
        for (Note note : part.notes()) {
            at = strikeAt(note, at);
            float seconds = (float) (note.lengthQuarters() * secondsPerQuarter[note.measure()]);
            roles.add(new NoteRole(part, note, note.pitch() >= highest[at], seconds, metre(note)));
        }
        return roles;
    }

    private int metre(Note note) {
        Measure measure = score.measures().get(note.measure());
        // An upbeat is the end of a bar, so its beats are counted back from the bar line.
        double missing = note.measure() == 0 ? Math.max(0, measure.meterQuarters() - measure.lengthQuarters()) : 0;
        double offset = note.quarter() - measure.quarter() + missing;
        boolean onBeat = measure.beatAt(offset + TOGETHER_QUARTERS) != measure.beatAt(offset - TOGETHER_QUARTERS);
        return offset < TOGETHER_QUARTERS ? 2 : onBeat ? 1 : 0;
    }
}
