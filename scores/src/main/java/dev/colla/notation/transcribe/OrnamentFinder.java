package dev.colla.notation.transcribe;

import dev.colla.score.Note;
import dev.colla.score.Ornament;
import dev.colla.score.Score;
import dev.colla.score.Tempo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns ornaments that a file spells out back into the notes and signs from which they were played. The other strokes of
 * an ornament get no head. The two chords of an alternation both come out with its whole span.
 */
final class OrnamentFinder {
    /** Strokes are an ornament's if they are quicker than any sixteenths and quick to the ear, or very quick to the ear. */
    private static final double QUICK_QUARTERS = 0.2;

    private static final double QUICK_SECONDS = 0.135;
    private static final double VERY_QUICK_SECONDS = 0.072;
    /** Broken chords and repeated notes in sextuplets are written out, so a tremolo must be quicker than those. */
    private static final double TREMOLO_QUARTERS = 0.14;

    private static final double SLOWEST_STROKE_QUARTERS = 0.27;
    private static final int MOST_SLOW_STROKES = 2;
    private static final double GRACE_QUARTERS = 0.075;
    private static final int MOST_GRACES = 3;
    private static final int FEWEST_TRILL_STROKES = 4;
    private static final int FEWEST_TREMOLO_STROKES = 8;
    private static final int STEP = 2;
    static final double TOGETHER_QUARTERS = 0.02;
    private static final double FIGURE_STEP_SECONDS = 0.11;

    /** One key, struck again and again at even intervals. */
    private record Pulse(List<ScoreNote> strokes) {
        Note first() {
            return strokes.get(0).note();
        }

        Note last() {
            return strokes.get(strokes.size() - 1).note();
        }

        double period() {
            return (last().quarter() - first().quarter()) / (strokes.size() - 1);
        }

        /** Whether another's strokes fall between its own, for about as long. */
        boolean alternatesWith(Pulse other) {
            double lag = Math.abs(other.first().quarter() - first().quarter()) / period();
            double overhang = Math.abs(other.last().quarter() - last().quarter()) / period();
            return Math.abs(other.period() / period() - 1) < 0.3
                    && Math.abs(lag % 1 - 0.5) < 0.3
                    && lag < 2
                    && overhang < 2;
        }
    }

    private final Score score;
    private final List<ScoreNote> notes;
    private final Set<ScoreNote> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<ScoreNote> signed = new ArrayList<>();

    private OrnamentFinder(Score score, List<ScoreNote> notes) {
        this.score = score;
        this.notes = notes;
    }

    /** One staff's notes, in order of time, with its trills, tremolos, turns and mordents as signs. */
    static List<ScoreNote> withSigns(Score score, List<ScoreNote> notes) {
        OrnamentFinder finder = new OrnamentFinder(score, notes);
        finder.trills();
        finder.tremolos(finder.pulses());
        finder.shortFigures();
        finder.graces();
        for (ScoreNote each : notes) {
            if (!finder.taken.contains(each)) {
                finder.signed.add(wholeAlternation(each));
            }
        }
        finder.signed.sort(Comparator.comparingDouble(each -> each.note().quarter()));
        return finder.signed;
    }

    /** The model gives each chord of a written alternation half of its span. */
    private static ScoreNote wholeAlternation(ScoreNote each) {
        Note note = each.note();
        return switch (note.ornament().kind()) {
            case ALTERNATION_FIRST ->
                each.as(note.quarter(), note.quarter() + 2 * note.lengthQuarters(), note.ornament(), false);
            case ALTERNATION_SECOND ->
                each.as(note.quarter() - note.lengthQuarters(), each.end(), note.ornament(), false);
            default -> each;
        };
    }

    /** How long some quarters last at a place. */
    static double seconds(Score score, double quarter, double quarters) {
        List<Tempo> tempos = score.tempos();
        int found = Collections.binarySearch(tempos, new Tempo(quarter, 1), Comparator.comparingDouble(Tempo::quarter));
        return 60
                * quarters
                / tempos.get(found >= 0 ? found : Math.max(0, -found - 2)).quartersPerMinute();
    }

    private boolean isQuick(double quarter, double stroke, double mostQuarters) {
        double seconds = seconds(score, quarter, stroke);
        return stroke > TOGETHER_QUARTERS
                && ((stroke <= mostQuarters && seconds <= QUICK_SECONDS)
                        || stroke <= TREMOLO_QUARTERS / 2
                        || (seconds <= VERY_QUICK_SECONDS && stroke <= 0.26));
    }

    /** In order of their start. */
    private List<Pulse> pulses() {
        List<Pulse> pulses = new ArrayList<>();
        Map<Integer, Pulse> latest = new HashMap<>();
        for (ScoreNote each :
                notes.stream().filter(free -> !taken.contains(free)).toList()) {
            Note note = each.note();
            Pulse pulse = latest.get(note.pitch());
            double gap = pulse == null ? 0 : note.quarter() - pulse.last().quarter();
            boolean even = pulse != null && (pulse.strokes.size() == 1 || Math.abs(gap / pulse.period() - 1) < 0.45);
            boolean soon = pulse != null && isQuick(note.quarter(), gap / 2, QUICK_QUARTERS);
            if (pulse != null && even && soon) {
                pulse.strokes.add(each);
            } else {
                List<ScoreNote> strokes = new ArrayList<>(List.of(each));
                // Where the speed changes, the stroke before is the first at the new one.
                if (pulse != null && soon) {
                    strokes.add(0, pulse.strokes.remove(pulse.strokes.size() - 1));
                }
                pulse = new Pulse(strokes);
                latest.put(note.pitch(), pulse);
                pulses.add(pulse);
            }
        }
        pulses.removeIf(pulse -> pulse.strokes.size() < 2);
        pulses.sort(Comparator.comparingDouble(pulse -> pulse.first().quarter()));
        return pulses;
    }

    /** The pulses that are still free and start during one, from that one on. */
    private List<Pulse> during(List<Pulse> pulses, int index) {
        int to = index;
        while (to < Math.min(pulses.size(), index + 16)
                && pulses.get(to).first().quarter() < pulses.get(index).last().quarter()) {
            to++;
        }
        return pulses.subList(index, to).stream()
                .filter(pulse -> !taken.contains(pulse.strokes.get(0)))
                .toList();
    }

    private void trills() {
        for (ScoreNote first : notes) {
            List<ScoreNote> longest = List.of();
            for (int step = -STEP; step <= STEP && !taken.contains(first); step++) {
                List<ScoreNote> strokes =
                        step == 0 ? List.of() : alternation(first, first.note().pitch() + step);
                longest = strokes.size() > longest.size() ? strokes : longest;
            }
            // A stroke just before the beat is the last note of whatever leads into the trill.
            if (longest.size() >= FEWEST_TRILL_STROKES
                    && (isOnGrid(first.note().quarter(), 0.5)
                            || !isOnGrid(longest.get(1).note().quarter(), 0.5))) {
                trill(longest);
            }
        }
    }

    /** The strokes that go to and fro between a note and another key. A trill may begin slowly, or falter for a stroke. */
    private List<ScoreNote> alternation(ScoreNote first, int other) {
        List<ScoreNote> strokes = new ArrayList<>(List.of(first));
        for (int slow = 0, before = 0; strokes.size() > before; ) {
            before = strokes.size();
            double at = strokes.get(before - 1).note().quarter();
            int wanted = before % 2 == 0 ? first.note().pitch() : other;
            for (ScoreNote next : between(at + TOGETHER_QUARTERS, at + SLOWEST_STROKE_QUARTERS)) {
                if (next.note().pitch() == wanted && !taken.contains(next) && strokes.size() == before) {
                    slow = isQuick(at, next.note().quarter() - at, QUICK_QUARTERS) ? 0 : slow + 1;
                    strokes.add(next);
                }
            }
            if (slow > MOST_SLOW_STROKES || (slow > 0 && strokes.size() == before)) {
                return strokes.subList(0, strokes.size() - slow);
            }
        }
        return strokes;
    }

    private void trill(List<ScoreNote> strokes) {
        ScoreNote last = strokes.get(strokes.size() - 1);
        int order = Integer.compare(
                strokes.get(0).note().pitch(), strokes.get(1).note().pitch());
        ScoreNote main = strokes.get(order < 0 ? 0 : 1);
        int pitch = main.note().pitch();
        double start = strokes.get(0).note().quarter();
        double stroke = (last.note().quarter() - start) / (strokes.size() - 1);
        boolean lands = last.note().lengthQuarters() > 1.8 * stroke;
        // A few notes at the speed of sextuplets, or in the middle of a run, are as likely to be written so.
        if (!isQuick(start, stroke, strokes.size() < 6 ? TREMOLO_QUARTERS : QUICK_QUARTERS)
                || (strokes.size() < 8 && !lands && isInRun(start, last.note().quarter(), stroke))) {
            return;
        }
        taken.addAll(strokes);
        double end = Math.max(last.end(), last.note().quarter() + stroke);
        // A longer last stroke is the next note, unless it is the trill's own note, held on from between two beats.
        boolean onBeat = isOnGrid(last.note().quarter(), 0.5);
        if (last.note().pitch() != pitch ? lands || onBeat : strokes.size() > 6 && onBeat && lands) {
            taken.remove(last);
            end = last.note().quarter();
        } else if (!lands) {
            end = withClosingTurn(pitch, last.note().quarter(), stroke, end);
        }
        int upper = strokes.get(order < 0 ? 1 : 0).note().pitch();
        signed.add(main.as(start, end, new Ornament(Ornament.Kind.TRILL, upper, pitch - STEP, 0), false));
    }

    /** Whether quick notes both lead to a span and go on from it. */
    private boolean isInRun(double first, double last, double stroke) {
        return !between(first - 1.5 * stroke, first - TOGETHER_QUARTERS).isEmpty()
                && between(last + TOGETHER_QUARTERS, last + 3.5 * stroke).size() >= 3;
    }

    /** Makes grace notes of the up to three quick neighbours with which a trill closes, and returns where it then ends. */
    private double withClosingTurn(int pitch, double lastStroke, double stroke, double end) {
        List<ScoreNote> turn = new ArrayList<>();
        double slowest = Math.max(2.2 * stroke, SLOWEST_STROKE_QUARTERS);
        double at = lastStroke;
        for (ScoreNote each : between(lastStroke + TOGETHER_QUARTERS, lastStroke + 4 * slowest)) {
            Note note = each.note();
            if (taken.contains(each) || Math.abs(note.pitch() - pitch) > STEP + 1) {
                continue;
            }
            if (note.quarter() - at > slowest
                    || note.lengthQuarters() > slowest
                    || (!turn.isEmpty() && isOnGrid(note.quarter(), 0.5))) {
                break;
            }
            turn.add(each);
            at = note.quarter();
        }
        List<ScoreNote> next = between(at + TOGETHER_QUARTERS, at + 1.1 * slowest);
        if (turn.size() < 2
                || turn.size() > MOST_GRACES
                || turn.get(0).note().pitch() >= pitch
                || next.isEmpty()
                || isOnGrid(turn.get(0).note().quarter(), 1)
                || !isOnGrid(next.get(0).note().quarter(), 0.5)) {
            return end;
        }
        double arrival = next.get(0).note().quarter();
        for (int i = 0; i < turn.size(); i++) {
            taken.add(turn.get(i));
            signed.add(turn.get(i).asGrace(arrival, turn.size() - i));
        }
        return arrival;
    }

    private void tremolos(List<Pulse> pulses) {
        for (int i = 0; i < pulses.size(); i++) {
            Pulse one = pulses.get(i);
            if (taken.contains(one.strokes.get(0)) || one.strokes.size() < FEWEST_TREMOLO_STROKES / 2) {
                continue;
            }
            List<Pulse> near = during(pulses, i).stream()
                    .filter(other -> other.strokes.size() >= FEWEST_TREMOLO_STROKES / 2)
                    .toList();
            List<Pulse> firsts = near.stream()
                    .filter(other -> other.first().quarter() - one.first().quarter() < TOGETHER_QUARTERS
                            && Math.abs(other.period() / one.period() - 1) < 0.1)
                    .toList();
            List<Pulse> seconds = near.stream().filter(one::alternatesWith).toList();
            double stroke = one.period() / (seconds.isEmpty() ? 1 : 2);
            int strokes = seconds.isEmpty()
                    ? one.strokes.size()
                    : Math.min(one.strokes.size(), seconds.get(0).strokes.size());
            if (!isQuick(one.first().quarter(), stroke, TREMOLO_QUARTERS)
                    || strokes * one.period() < 0.9
                    || (seconds.isEmpty() && strokes < FEWEST_TREMOLO_STROKES)) {
                continue;
            }
            // A last stroke that is held is the note on which the tremolo ends.
            strokes -= one.strokes.get(strokes - 1).note().lengthQuarters() > 2 * one.period() ? 1 : 0;
            double end = one.strokes.get(strokes - 1).note().quarter() + one.period();
            tremolo(
                    firsts,
                    seconds.isEmpty() ? Ornament.Kind.TREMOLO : Ornament.Kind.ALTERNATION_FIRST,
                    one.first().quarter(),
                    end,
                    stroke);
            tremolo(seconds, Ornament.Kind.ALTERNATION_SECOND, one.first().quarter(), end, stroke);
        }
    }

    private void tremolo(List<Pulse> chord, Ornament.Kind kind, double start, double end, double stroke) {
        for (Pulse pulse : chord) {
            pulse.strokes.stream()
                    .filter(each -> each.note().quarter() < end - stroke / 2)
                    .forEach(taken::add);
            signed.add(pulse.strokes.get(0).as(start, end, new Ornament(kind, 0, 0, stroke), false));
        }
    }

    /** Mordents and turns: quick neighbours that come out of no run and lead to a longer note. */
    private void shortFigures() {
        for (ScoreNote first : notes) {
            List<ScoreNote> figure = new ArrayList<>(List.of(first));
            for (ScoreNote next = quickNeighbour(first);
                    next != null && figure.size() <= 4;
                    next = quickNeighbour(next)) {
                figure.add(next);
            }
            ScoreNote main = figure.get(figure.size() - 1);
            double start = first.note().quarter();
            double stroke = (main.note().quarter() - start) / Math.max(1, figure.size() - 1);
            if (taken.contains(first)
                    || figure.size() < 3
                    || main.note().lengthQuarters() < 1.6 * stroke
                    || between(start - 1.5 * stroke, start - TOGETHER_QUARTERS).stream()
                            .anyMatch(each ->
                                    Math.abs(each.note().pitch() - first.note().pitch()) <= STEP)) {
                continue;
            }
            int pitch = main.note().pitch();
            Ornament.Kind kind = switch (figure.stream()
                    .map(each -> "-0+".charAt(Integer.signum(each.note().pitch() - pitch) + 1) + "")
                    .collect(Collectors.joining())) {
                case "0-0" -> Ornament.Kind.MORDENT;
                case "0+0" -> Ornament.Kind.INVERTED_MORDENT;
                case "+0-0" -> Ornament.Kind.TURN;
                default -> Ornament.Kind.NONE;
            };
            // Thirty-seconds that lead up to a beat are written out.
            boolean early = isOnGrid(main.note().quarter(), 0.5) && !isOnGrid(start, 0.5);
            if (kind != Ornament.Kind.NONE && !(early && stroke > 0.09)) {
                taken.addAll(figure);
                int upper = figure.stream()
                        .mapToInt(each -> each.note().pitch())
                        .max()
                        .orElseThrow();
                int lower = figure.stream()
                        .mapToInt(each -> each.note().pitch())
                        .min()
                        .orElseThrow();
                signed.add(figure.get(kind == Ornament.Kind.TURN ? 1 : 0)
                        .as(
                                early ? main.note().quarter() : start,
                                main.end(),
                                new Ornament(kind, upper, lower, 0),
                                false));
            }
        }
    }

    /** Up to three crushed notes before a longer one or a chord, which starts with them if they are on the beat. */
    private void graces() {
        for (ScoreNote first : notes) {
            double start = first.note().quarter();
            List<ScoreNote> graces = new ArrayList<>();
            List<ScoreNote> next = List.of(first);
            while (next.size() == 1 && isCrushed(next.get(0)) && graces.size() <= MOST_GRACES) {
                graces.add(next.get(0));
                double at = next.get(0).note().quarter();
                List<ScoreNote> soon = between(at + TOGETHER_QUARTERS, at + GRACE_QUARTERS);
                next = soon.isEmpty()
                        ? soon
                        : between(
                                soon.get(0).note().quarter(), soon.get(0).note().quarter() + TOGETHER_QUARTERS);
            }
            if (graces.isEmpty()
                    || graces.size() > MOST_GRACES
                    || next.isEmpty()
                    || next.stream()
                            .anyMatch(
                                    each -> taken.contains(each) || each.note().lengthQuarters() < 2 * GRACE_QUARTERS)
                    || between(start - GRACE_QUARTERS, start - TOGETHER_QUARTERS).stream()
                            .anyMatch(this::isCrushed)) {
                continue;
            }
            double arrival = next.get(0).note().quarter();
            double beat = isOnGrid(start, 0.25) && !isOnGrid(arrival, 0.25) ? start : arrival;
            for (int i = 0; i < graces.size(); i++) {
                signed.add(graces.get(i).asGrace(beat, graces.size() - i));
            }
            next.forEach(each -> signed.add(each.as(
                    beat, each.end(), each.note().ornament(), each.note().rolled())));
            taken.addAll(graces);
            taken.addAll(next);
        }
    }

    private boolean isCrushed(ScoreNote each) {
        return each.note().lengthQuarters() <= GRACE_QUARTERS && each.note().grace() == 0 && !taken.contains(each);
    }

    private @Nullable ScoreNote quickNeighbour(ScoreNote from) {
        Note note = from.note();
        for (ScoreNote each : between(note.quarter() + TOGETHER_QUARTERS, note.quarter() + TREMOLO_QUARTERS)) {
            int apart = Math.abs(each.note().pitch() - note.pitch());
            double stroke = each.note().quarter() - note.quarter();
            if (apart > 0
                    && apart <= STEP
                    && !taken.contains(each)
                    && note.lengthQuarters() < 2 * stroke
                    && seconds(score, note.quarter(), stroke) < FIGURE_STEP_SECONDS) {
                return each;
            }
        }
        return null;
    }

    private boolean isOnGrid(double quarter, double grid) {
        double offset = quarter - score.measures().get(score.measureAt(quarter)).quarter();
        return Math.abs(offset - Math.rint(offset / grid) * grid) < 1.5 * TOGETHER_QUARTERS;
    }

    /** The notes that start from one place up to another. */
    private List<ScoreNote> between(double from, double to) {
        return notes.subList(indexAt(from), Math.max(indexAt(from), indexAt(to)));
    }

    private int indexAt(double quarter) {
        int low = 0;
        for (int high = notes.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (notes.get(middle).note().quarter() < quarter) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
