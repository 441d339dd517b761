package dev.colla.engine.chart;

import dev.colla.form.Section;
import dev.colla.form.Sections;
import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Score;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** What is worked out about a score whoever plays what. It is read-only once built. */
public final class ScoreLayout {
    /** In a part that a person played in, at least this share of the notes differ in velocity from the one before. */
    private static final double UNEVEN_SHARE = 0.6;

    /** Accents and hairpins give uneven notes too, but few velocities. */
    private static final int MANY_VELOCITIES = 20;

    public final Route route;

    /** For each part: its notes' roles. */
    public final List<List<NoteRole>> roles;

    /** The indices of measures that start a section. */
    public final BitSet sections = new BitSet();

    /** For each part, from 0 to 1: how much of the shaping of its loudness is left to the accompanist. */
    public final float[] shaping;

    public ScoreLayout(Score score) {
        route = new Route(score);
        roles = NoteRoles.of(route);
        for (Section section : Sections.of(score)) {
            sections.set(section.firstMeasure());
            section.subsections().forEach(part -> sections.set(part.firstMeasure()));
        }
        shaping = new float[score.parts().size()];
        for (Part part : score.parts()) {
            shaping[part.number() - 1] = wasPlayedIn(part) ? 0 : 1;
        }
    }

    private static boolean wasPlayedIn(Part part) {
        BitSet velocities = new BitSet();
        int uneven = 0;
        int turns = 0;
        int last = 0;
        int slope = 0;
        for (Note note : part.notes()) {
            int step = Integer.signum(note.velocity() - last);
            uneven += step != 0 ? 1 : 0;
            turns += step * slope < 0 ? 1 : 0;
            slope = step == 0 ? slope : step;
            last = note.velocity();
            velocities.set(last);
        }
        int notes = part.notes().size();
        return velocities.cardinality() >= MANY_VELOCITIES
                && uneven > UNEVEN_SHARE * notes
                && turns > UNEVEN_SHARE / 2 * notes;
    }

    /** Lays out the notes that pass a test as a solo. */
    public SoloLine line(Predicate<NoteRole> notes) {
        return new SoloLine(route, roles, notes);
    }

    /** Whether any note passes a test. */
    public boolean hasAny(Predicate<NoteRole> notes) {
        return roles.stream().flatMap(List::stream).anyMatch(notes);
    }
}
