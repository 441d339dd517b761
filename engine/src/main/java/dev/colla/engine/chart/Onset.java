package dev.colla.engine.chart;

import dev.colla.score.Note;
import java.util.ArrayList;
import java.util.List;

/** Solo notes that are struck together, with the grace notes that lead to them. Used while a chart is built. */
final class Onset {
    /** A note with what the follower needs to know beyond the score model. */
    record Member(NoteRole role, boolean left, boolean grace) {
        Note note() {
            return role.note();
        }
    }

    final List<Member> members = new ArrayList<>();

    /** Where the chord stands in the written score. */
    final double quarter;

    /** For one stroke of a long run of grace notes, how many strokes it comes before {@link #quarter}; else 0. */
    final int strokesEarly;

    /** Its number in the written score, which every pass through it shares. */
    int id;

    /** As it is played on one pass through its measure, which may leave it with no notes. */
    Onset on(Route route, int bar) {
        for (Member member : members) {
            if (!route.plays(bar, member.note())) {
                Onset played = new Onset(quarter, strokesEarly);
                played.id = id;
                played.members.addAll(members);
                played.members.removeIf(other -> !route.plays(bar, other.note()));
                return played;
            }
        }
        return this;
    }

    Onset(double quarter, int strokesEarly) {
        this.quarter = quarter;
        this.strokesEarly = strokesEarly;
    }
}
