package dev.colla.score.musicxml;

import dev.colla.score.Measure;
import dev.colla.score.Movement;
import dev.colla.score.Tempo;
import dev.colla.score.musicxml.DirectionMark.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;

/** Turns the tempo marks of all parts into one series of tempos. */
final class TempoMapBuilder {
    private static final double DEFAULT_BEATS_PER_MINUTE = 100;
    private static final double SLOWEST = 5;
    private static final double FASTEST = 1000;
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

    private TempoMapBuilder(List<Measure> measures) {
        this.measures = measures;
    }

    /** The tempos, from marks in {@link DirectionMark#ORDER}. */
    static List<Tempo> of(List<DirectionMark> marks, List<Measure> measures, List<Movement> movements) {
        TempoMapBuilder builder = new TempoMapBuilder(measures);
        for (Movement movement : movements) {
            builder.movementEnds.add(measures.get(movement.lastMeasure()).endQuarter());
        }
        for (DirectionMark mark : marks) {
            if (mark.kind() == Kind.BEAT_UNIT) {
                builder.units.put(mark.bar().index, mark.value());
            }
        }
        return builder.follow(strongest(marks));
    }

    /** One mark for each place, and no guess from words in a bar that has a number. */
    private static List<DirectionMark> strongest(List<DirectionMark> marks) {
        List<DirectionMark> kept = new ArrayList<>();
        for (DirectionMark mark : marks) {
            if (mark.kind().compareTo(Kind.GRADUAL) > 0) {
                continue;
            }
            DirectionMark last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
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
        firstUnit = unit;
        set(0, steady);
        for (int i = 0, movement = 0; i < marks.size(); i++) {
            DirectionMark mark = marks.get(i);
            if (mark.kind() == Kind.GRADUAL) {
                gradual(mark, i + 1 < marks.size() ? marks.get(i + 1) : mark);
            } else {
                steady = tempo(mark);
                unit = unit(mark);
                double from = mark.quarter();
                if (mark.bar().movementStart != movement) {
                    // "Tempo I" is the first tempo of its own movement.
                    movement = mark.bar().movementStart;
                    first = steady;
                    firstUnit = unit;
                    Measure opening = measures.get(movement);
                    from = from < opening.quarter() + opening.meterQuarters() ? opening.quarter() : from;
                }
                set(from, steady);
            }
        }
        return tempos;
    }

    private double tempo(DirectionMark mark) {
        Measure measure = measures.get(mark.bar().index);
        double tempo = switch (mark.kind()) {
            case SOUND_TEMPO, METRONOME -> mark.value();
            case BEATS -> mark.value() * measure.beatQuarters();
            case TEMPO_WORD -> felt(mark.value(), measure);
            case FIRST_TEMPO -> first;
            case TEMPO_RATIO -> steady * mark.value();
            default -> steady;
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
