package dev.colla.analysis.compare;

import dev.colla.analysis.find.ChordLine;
import dev.colla.form.Repetitions;
import dev.colla.form.Repetitions.Run;
import dev.colla.score.Hand;
import dev.colla.score.Note;
import dev.colla.score.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the short figures that one hand or part has several times running, from the top note of each of its chords. */
public final class Figures {
    private static final int FEWEST_TIMES = 3;
    private static final int FEWEST_NOTES = 12;
    private static final int LONGEST_FIGURE = 64;
    /** A step up the scale changes an interval by a semitone at most, and a slip of the finger a note by a tone. */
    private static final int SEQUENCE_DELTA = 1;

    private static final int SLIP_DELTA = 2;
    /** In a take, a figure this long that keeps coming back is being practised. */
    private static final int SHORTEST_DRILL = 8;
    /** The search for a root is quadratic, so it sees no more of a run than this many blocks. */
    private static final int MOST_BLOCKS = 16;

    /** What a figure does. */
    public enum Kind {
        /** It stays the same. */
        OSTINATO,
        /** It moves by the same step each time. */
        SEQUENCE,
        /** It is played over and over, slips and all. */
        DRILL
    }

    /**
     * A figure.
     *
     * @param who the hand or part
     * @param firstQuarter the place of the first note of its first time
     * @param lastQuarter the place of the last note of its last time
     * @param pitches its most typical time
     * @param stepSemitones how far it moves each time, on average
     * @param steadiestQuarter where the two times in a row start that are most alike
     */
    public record Figure(
            Kind kind,
            String who,
            double firstQuarter,
            double lastQuarter,
            List<Integer> pitches,
            int times,
            double stepSemitones,
            double steadiestQuarter) {}

    private record Candidate(Kind kind, Repetitions rule, int start, int times) {
        int end() {
            return start + times * rule.period();
        }
    }

    private final String who;
    private final ChordLine line;
    private final int[] tops;
    private final int[] intervals;

    private Figures(String who, ChordLine line) {
        this.who = who;
        this.line = line;
        tops = IntStream.range(0, line.length())
                .map(chord -> line.chord(chord)[line.chord(chord).length - 1])
                .toArray();
        intervals =
                IntStream.range(1, tops.length).map(i -> tops[i] - tops[i - 1]).toArray();
    }

    /** Every figure, by place. Those of one hand do not overlap. */
    public static List<Figure> in(ScoreOrTake music) {
        List<Integer> written =
                IntStream.range(0, music.score().measures().size()).boxed().toList();
        List<Figure> figures = new ArrayList<>();
        for (Part part : music.score().parts()) {
            for (Hand hand : part.drums() ? List.<Hand>of() : List.of(Hand.values())) {
                List<Note> notes = part.notes().stream()
                        .filter(note -> note.hand() == hand && note.grace() == 0)
                        .toList();
                String side = hand == Hand.LEFT ? ", left hand" : part.hasTwoHands() ? ", right hand" : "";
                figures.addAll(new Figures(part.name() + side, new ChordLine(notes, written)).find(music.isTake()));
            }
        }
        if (music.isTake()) {
            figures.addAll(Restarts.drills(music.strokes()));
        }
        figures.sort(Comparator.comparingDouble(Figure::firstQuarter));
        return figures;
    }

    private List<Figure> find(boolean take) {
        List<Candidate> candidates = new ArrayList<>();
        for (int period = 2; period <= LONGEST_FIGURE; period++) {
            boolean drill = take && period >= SHORTEST_DRILL;
            Repetitions same = drill ? new Repetitions(period, SLIP_DELTA, period / 4) : new Repetitions(period, 0);
            for (Run run : same.repeats(tops)) {
                candidates.add(new Candidate(drill ? Kind.DRILL : Kind.OSTINATO, same, run.start(), run.power()));
            }
            Repetitions moved = new Repetitions(period, SEQUENCE_DELTA, period * 2L / 3 + 1);
            for (Run run : period > 2 ? moved.repeats(intervals) : List.<Run>of()) {
                candidates.add(sequence(moved, run));
            }
        }
        candidates.removeIf(one -> one.times < FEWEST_TIMES || one.end() - one.start < FEWEST_NOTES);
        // The most repeated notes first: a figure heard six times beats its double, heard three times.
        candidates.sort(Comparator.comparingInt((Candidate one) -> -(one.times - 1) * one.rule.period())
                .thenComparing(Candidate::kind)
                .thenComparingInt(Candidate::start));
        BitSet taken = new BitSet();
        List<Figure> figures = new ArrayList<>();
        for (Candidate one : candidates) {
            int next = taken.nextSetBit(one.start);
            if ((next < 0 || next >= one.end()) && (one.kind == Kind.SEQUENCE || isMoreThanOneNote(one))) {
                taken.set(one.start, one.end());
                figures.add(figure(one));
            }
        }
        return figures;
    }

    /** The part of a run of intervals in which the figure keeps moving one way. A plain scale is no sequence. */
    private Candidate sequence(Repetitions rule, Run run) {
        int period = rule.period();
        int way = Integer.signum(tops[run.start() + period] - tops[run.start()]);
        int times = 1;
        while (times < run.power()) {
            int at = run.start() + times * period;
            int step = (tops[at] - tops[at - period]) * way;
            if (step < 1 || step > 7) {
                break;
            }
            times++;
        }
        boolean turns = IntStream.range(0, period).anyMatch(i -> intervals[run.start() + i] * way < 0);
        return new Candidate(Kind.SEQUENCE, rule, run.start(), turns ? times : 0);
    }

    private boolean isMoreThanOneNote(Candidate one) {
        return IntStream.range(one.start, one.start + one.rule.period()).anyMatch(at -> tops[at] != tops[one.start]);
    }

    private Figure figure(Candidate one) {
        int period = one.rule.period();
        int[] text = Arrays.copyOfRange(
                one.kind == Kind.SEQUENCE ? intervals : tops,
                one.start,
                one.start + Math.min(one.times, MOST_BLOCKS) * period);
        List<Run> rooted = new ArrayList<>();
        one.rule.forEach(text, rooted::add);
        int closest = one.rule.minimumTolerancePower(text, 2).map(Run::start).orElse(0);
        int steadiest = (closest + period - 1) / period * period;
        // The typical time is the one that most others are like. A sequence is shown as it starts.
        int root = one.start
                + rooted.stream()
                        .filter(run -> run.root() % period == 0 && one.kind != Kind.SEQUENCE)
                        .max(Comparator.comparingInt(Run::power).thenComparing(run -> run.root() == steadiest))
                        .map(Run::root)
                        .orElse(0);
        double step = one.kind == Kind.SEQUENCE ? (tops[one.end() - period] - tops[one.start]) / (one.times - 1.0) : 0;
        return new Figure(
                one.kind,
                who,
                line.quarter(one.start),
                line.quarter(one.end() - 1),
                Arrays.stream(tops, root, root + period).boxed().toList(),
                one.times,
                step,
                line.quarter(one.start + steadiest));
    }
}
