package dev.colla.engine.chart;

import dev.colla.engine.chart.Onset.Member;
import dev.colla.score.Hand;
import dev.colla.score.Note;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Groups the solo's notes into onsets, measure by measure. */
final class Onsets {
    /** The follower keeps a chord and those before it in one 64-bit word. */
    private static final int LARGEST_CHORD = 60;

    /** Notes this close are one chord, as in a score that was played in by hand. */
    private static final double CHORD_SECONDS = 0.045;

    /** MIDI files have no grace notes, but programs export them at most this long. */
    private static final double GRACE_QUARTERS = 1 / 24.0;

    /** A longer run of grace notes is a cadenza, whose order matters. */
    private static final int LONGEST_FLOURISH = 5;

    private Onsets() {}

    /** The onsets of each written measure, in order. */
    static List<List<Onset>> byMeasure(Route route, List<List<NoteRole>> roles, Predicate<NoteRole> solo) {
        List<List<Member>> members = new ArrayList<>();
        route.score().measures().forEach(measure -> members.add(new ArrayList<>()));
        List<NoteRole> notes = new ArrayList<>();
        boolean hasLeftHand = false;
        for (List<NoteRole> part : roles) {
            for (NoteRole role : part) {
                if (solo.test(role)) {
                    notes.add(role);
                    hasLeftHand |= role.note().hand() == Hand.LEFT;
                }
            }
        }
        for (NoteRole role : notes) {
            Note note = role.note();
            boolean left = hasLeftHand
                    ? note.hand() == Hand.LEFT
                    : role.part().number() != notes.get(0).part().number();
            boolean grace = note.grace() > 0 || note.lengthQuarters() <= GRACE_QUARTERS;
            members.get(note.measure()).add(new Member(role, left, grace));
        }
        List<List<Onset>> measures = new ArrayList<>();
        int id = 0;
        for (int measure = 0; measure < members.size(); measure++) {
            List<Onset> onsets = group(route, route.barsOf(measure)[0], members.get(measure));
            for (Onset onset : onsets) {
                onset.id = id++;
            }
            measures.add(onsets);
        }
        return measures;
    }

    private static List<Onset> group(Route route, int bar, List<Member> members) {
        members.sort(Comparator.<Member>comparingDouble(member -> member.note().quarter())
                .thenComparingInt(member -> -member.note().grace()));
        List<Onset> onsets = new ArrayList<>();
        for (int from = 0, to; from < members.size(); from = to) {
            Note first = members.get(from).note();
            to = from + 1;
            while (to < members.size()
                    && together(route, bar, first, members.get(to).note())) {
                to++;
            }
            boolean cadenza = first.grace() > LONGEST_FLOURISH;
            Onset onset = null;
            for (Member member : members.subList(from, to)) {
                int strokes = cadenza ? member.note().grace() : 0;
                if (onset == null || onset.strokesEarly != strokes || onset.members.size() == LARGEST_CHORD) {
                    onset = new Onset(first.quarter(), strokes);
                    onsets.add(onset);
                }
                add(onset, member);
            }
        }
        return onsets;
    }

    private static boolean together(Route route, int bar, Note first, Note later) {
        double quarters = later.quarter() - first.quarter();
        return quarters < 1e-6
                || (quarters * 3 < Math.min(first.lengthQuarters(), later.lengthQuarters())
                        && route.positionOf(bar, later.quarter()) - route.positionOf(bar, first.quarter())
                                < CHORD_SECONDS);
    }

    /** Two voices in unison are one key, and the one with an ornament says more. */
    private static void add(Onset onset, Member member) {
        for (int i = 0; !member.grace() && i < onset.members.size(); i++) {
            Member other = onset.members.get(i);
            if (!other.grace()
                    && other.note().pitch() == member.note().pitch()
                    && other.note().passes() == member.note().passes()) {
                if (member.note().ornament().upperPitch() > 0) {
                    onset.members.set(i, member);
                }
                return;
            }
        }
        onset.members.add(member);
    }
}
