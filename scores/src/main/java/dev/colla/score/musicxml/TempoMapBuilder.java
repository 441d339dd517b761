package dev.colla.score.musicxml;

import dev.colla.score.Measure;
import dev.colla.score.Movement;
import dev.colla.score.Tempo;
import dev.colla.score.musicxml.DirectionMark.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Turns the tempo marks of all parts into one series of tempos. */
final class TempoMapBuilder {
    private static final double DEFAULT_BEATS_PER_MINUTE = 100;
    private static final double SLOWEST = 5;
    private static final double FASTEST = 1000;
    /** Beyond these a number is a slip, but that a slow one may stand for a pause of up to two bars. */
    private static final double SLOWEST_MEANT = 14;

    private static final double FASTEST_MEANT_BEATS = 480;
    private static final int PAUSE_BARS = 2;
    /** "A tempo" ends a "meno mosso" or the like that is no further back than this. */
    private static final int PASSING_BARS = 16;

    private static final int GRADUAL_STEPS = 4;
    /** A ritardando or accelerando that nothing ends is over at the end of the bar after its own. */
    private static final int GRADUAL_BARS = 2;
    /** It goes on to an "a tempo" that comes within this many bars. */
    private static final int GRADUAL_BARS_WITH_END = 8;

    private final List<Measure> measures;
    private final List<Tempo> tempos = new ArrayList<>();
    /** The note value of the metronome mark in each measure that has one. */
    private final Map<Integer, Double> units = new HashMap<>();

    private final TreeSet<Double> movementEnds = new TreeSet<>();
    private double unit;
    private double firstUnit;
    private double steady;
    private double first;
    /** The last tempo that was set in its own right, and the bar since which another has stood in for it. */
    private double basic;

    private int leftBasicAt;
    /** The tempo before the ritardando or accelerando that is under way, or 0. */
    private double beforeGradual;
    /** The places at which words change the tempo gradually, change it by a degree, and name a new one. */
    private final Set<Double> graduals = new HashSet<>();

    private final Set<Double> degrees = new HashSet<>();
    private final Set<Double> named = new HashSet<>();

    private TempoMapBuilder(List<Measure> measures) {
        this.measures = measures;
    }

    /** The tempos, from marks in {@link DirectionMark#ORDER}. */
    static List<Tempo> of(
            List<DirectionMark> marks, List<Measure> measures, List<Movement> movements, List<Doubt> doubts) {
        TempoMapBuilder builder = new TempoMapBuilder(measures);
        for (Movement movement : movements) {
            builder.movementEnds.add(measures.get(movement.lastMeasure()).endQuarter());
        }
        for (DirectionMark mark : marks) {
            switch (mark.kind()) {
                case BEAT_UNIT -> builder.units.put(mark.bar().index, mark.value());
                case GRADUAL -> builder.graduals.add(mark.quarter());
                case TEMPO_RATIO -> builder.degrees.add(mark.quarter());
                case TEMPO_WORD, FIRST_TEMPO, A_TEMPO -> builder.named.add(mark.quarter());
                default -> {}
            }
        }
        return builder.follow(strongest(builder.meant(marks, doubts), doubts));
    }

    /** Whether quarters a minute are a tempo in any meter. */
    static boolean isUsual(double tempo) {
        return tempo >= SLOWEST_MEANT && tempo <= FASTEST_MEANT_BEATS;
    }

    /** The marks of tempo, without numbers at which nobody plays. */
    private List<DirectionMark> meant(List<DirectionMark> marks, List<Doubt> doubts) {
        List<DirectionMark> meant = new ArrayList<>();
        int nextBar = measures.size() + PAUSE_BARS;
        double nextQuarter = Double.MAX_VALUE;
        for (int i = marks.size() - 1; i >= 0; i--) {
            DirectionMark mark = marks.get(i);
            int bar = mark.bar().index;
            if (mark.kind().compareTo(Kind.GRADUAL) > 0) {
                continue;
            }
            boolean pause = mark.value() >= SLOWEST
                    && mark.quarter() > 0
                    && mark.quarter() < nextQuarter
                    && Math.min(nextBar, measures.size()) - bar <= PAUSE_BARS;
            if (isNumber(mark)
                    && ((mark.value() < SLOWEST_MEANT && !pause)
                            || mark.value()
                                    > FASTEST_MEANT_BEATS
                                            * Math.max(1, measures.get(bar).beatQuarters()))) {
                doubts.add(new Doubt(
                        bar, 0, "a tempo of " + Math.round(mark.value()) + " cannot be meant, so it is ignored"));
            } else {
                meant.add(mark);
                nextBar = bar;
                nextQuarter = mark.quarter();
            }
        }
        Collections.reverse(meant);
        return meant;
    }

    /** One mark for each place, which is the later of two of a kind, and no guess from words in a bar that has a number. */
    private static List<DirectionMark> strongest(List<DirectionMark> marks, List<Doubt> doubts) {
        List<DirectionMark> kept = new ArrayList<>();
        for (DirectionMark mark : marks) {
            DirectionMark last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            if (last != null && last.quarter() == mark.quarter() && last.kind() == mark.kind() && isNumber(mark)) {
                if (mark.kind() == Kind.METRONOME
                        && last.offsetQuarters() == 0
                        && Math.abs(mark.value() - last.value()) > 1) {
                    doubts.add(new Doubt(
                            mark.bar().index, 0, "two tempos are printed in one place, so the later one holds"));
                }
                kept.set(kept.size() - 1, mark);
                continue;
            }
            boolean sameBar = last != null && last.bar().index == mark.bar().index;
            if (last != null && (last.quarter() == mark.quarter() || (sameBar && isNumber(last) && isGuess(mark)))) {
                continue;
            }
            if (last != null && sameBar && isGuess(last) && isNumber(mark)) {
                kept.set(
                        kept.size() - 1,
                        new DirectionMark(last.bar(), last.offsetQuarters(), 0, mark.kind(), mark.value()));
            } else {
                kept.add(mark);
            }
        }
        return kept;
    }

    private static boolean isNumber(DirectionMark mark) {
        return mark.kind().compareTo(Kind.BEATS) <= 0;
    }

    private static boolean isGuess(DirectionMark mark) {
        return mark.kind() == Kind.TEMPO_WORD || mark.kind() == Kind.TEMPO_RATIO;
    }

    private List<Tempo> follow(List<DirectionMark> marks) {
        steady = felt(DEFAULT_BEATS_PER_MINUTE, measures.get(0));
        unit = measures.get(0).beatQuarters();
        // A first tempo that stands after the pickup is the pickup's too.
        if (!marks.isEmpty() && marks.get(0).kind().compareTo(Kind.TEMPO_WORD) <= 0) {
            DirectionMark opening = marks.get(0);
            boolean early = opening.quarter() < measures.get(0).meterQuarters();
            steady = early ? tempo(opening) : steady;
            unit = early ? unit(opening) : unit;
        }
        first = steady;
        basic = steady;
        firstUnit = unit;
        set(0, steady);
        for (int i = 0, movement = 0; i < marks.size(); i++) {
            DirectionMark mark = marks.get(i);
            if (graduals.contains(mark.quarter()) && beforeGradual == 0) {
                beforeGradual = steady;
            }
            if (mark.kind() == Kind.GRADUAL) {
                gradual(mark, i + 1 < marks.size() ? marks.get(i + 1) : mark);
            } else {
                double before = steady;
                steady = tempo(mark);
                unit = unit(mark);
                remember(mark, before);
                double from = mark.quarter();
                if (mark.bar().movementStart != movement) {
                    // "Tempo I" is the first tempo of its own movement.
                    movement = mark.bar().movementStart;
                    first = steady;
                    basic = steady;
                    firstUnit = unit;
                    Measure opening = measures.get(movement);
                    from = from < opening.quarter() + opening.meterQuarters() ? opening.quarter() : from;
                }
                set(from, steady);
            }
        }
        return tempos;
    }

    /** Keeps track of what an "a tempo" would return to. A number that is only played is a step of some passing change. */
    private void remember(DirectionMark mark, double before) {
        double at = mark.quarter();
        boolean step = mark.kind() == Kind.SOUND_TEMPO && !named.contains(at) && !degrees.contains(at) && at > 0;
        boolean gradual = graduals.contains(at) && !named.contains(at) && !degrees.contains(at);
        beforeGradual = step || gradual ? beforeGradual : 0;
        if (step || gradual || degrees.contains(at)) {
            leftBasicAt = before == basic ? mark.bar().index : leftBasicAt;
        } else if (mark.kind() != Kind.A_TEMPO) {
            basic = steady;
        }
    }

    /** "A tempo" undoes a ritardando, or else a recent change of degree. */
    private double resumed(DirectionMark mark) {
        return beforeGradual > 0 ? beforeGradual : mark.bar().index - leftBasicAt <= PASSING_BARS ? basic : steady;
    }

    private double tempo(DirectionMark mark) {
        Measure measure = measures.get(mark.bar().index);
        double tempo = switch (mark.kind()) {
            case SOUND_TEMPO, METRONOME -> mark.value();
            case BEATS -> mark.value() * measure.beatQuarters();
            case TEMPO_WORD -> felt(mark.value(), measure);
            case FIRST_TEMPO -> first;
            case TEMPO_RATIO -> steady * mark.value();
            default -> resumed(mark);
        };
        return Math.max(SLOWEST, Math.min(FASTEST, tempo));
    }

    /** A tempo that only adjusts the one before is counted as that was, if that still fits the meter. */
    private double unit(DirectionMark mark) {
        Measure measure = measures.get(mark.bar().index);
        double kept = mark.kind() == Kind.FIRST_TEMPO ? firstUnit : unit;
        boolean fits = mark.kind() != Kind.TEMPO_WORD
                && mark.kind() != Kind.BEATS
                && (measure.beatQuarters() % kept == 0 || kept % measure.beatQuarters() == 0);
        return units.getOrDefault(mark.bar().index, fits && !units.isEmpty() ? kept : measure.beatQuarters());
    }

    /** At the same word, a longer beat is counted more slowly, though not in proportion: 2/2 is not twice 4/4. */
    private static double felt(double beatsPerMinute, Measure measure) {
        return Math.rint(beatsPerMinute * Math.sqrt(Math.max(0.5, measure.beatQuarters())));
    }

    private void gradual(DirectionMark mark, DirectionMark next) {
        double from = mark.quarter();
        int bar = mark.bar().index;
        double end = measures.get(Math.min(measures.size() - 1, bar + GRADUAL_BARS - 1))
                .endQuarter();
        boolean last = next.quarter() <= from;
        int nextBar = last ? measures.size() : next.bar().index;
        if (nextBar - bar <= (next.kind() == Kind.GRADUAL ? GRADUAL_BARS : GRADUAL_BARS_WITH_END)) {
            double until = last ? measures.get(measures.size() - 1).endQuarter() : next.quarter();
            end = next.kind() == Kind.GRADUAL && !last ? Math.min(end, until) : until;
        }
        end = Math.min(end, Objects.requireNonNullElse(movementEnds.higher(from), end));
        for (int step = 0; step < GRADUAL_STEPS; step++) {
            double ratio = Math.pow(mark.value(), (step + 1.0) / GRADUAL_STEPS);
            set(WrittenBar.snap(from + (end - from) * step / GRADUAL_STEPS), steady * ratio);
        }
        set(WrittenBar.snap(end), steady);
    }

    private void set(double quarter, double quartersPerMinute) {
        if (quarter > 0 && quarter >= measures.get(measures.size() - 1).endQuarter() - 1e-6) {
            return;
        }
        while (!tempos.isEmpty() && tempos.get(tempos.size() - 1).quarter() >= quarter) {
            tempos.remove(tempos.size() - 1);
        }
        if (tempos.isEmpty() || tempos.get(tempos.size() - 1).quartersPerMinute() != quartersPerMinute) {
            tempos.add(new Tempo(quarter, quartersPerMinute, unit));
        }
    }
}
