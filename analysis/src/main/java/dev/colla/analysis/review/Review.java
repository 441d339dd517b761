package dev.colla.analysis.review;

import dev.colla.analysis.rhythm.Fault;
import dev.colla.analysis.rhythm.RhythmJudge;
import dev.colla.analysis.rhythm.SteadyBeat;
import dev.colla.analysis.rhythm.Step;
import dev.colla.engine.Mode;
import dev.colla.engine.Settings;
import dev.colla.engine.review.Reading;
import dev.colla.engine.review.TakeAlignment.Missed;
import dev.colla.engine.review.TakeAlignment.Played;
import dev.colla.score.Hand;
import dev.colla.score.Measure;
import dev.colla.score.Note;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import dev.colla.score.Tempo;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A take aligned with hindsight, and counted bar by bar. */
final class Review {
    /** Playing is steady within this factor of the player's usual tempo. */
    private static final double STEADY_FACTOR = 1.1;

    /** A hand that leaves out at least so many notes of a stretch, and nine in ten of them, is resting on purpose. */
    private static final int RESTING_NOTES = 6;

    /** Over a longer rest the time is the accompanist's, or is not counted out. */
    private static final double LONGEST_STEP_QUARTERS = 8;

    /** A step that is this many times as slow as its run is a pause, whatever its cause. */
    private static final double PAUSE_FACTOR = 5;

    private record HandIn(int stretch, Hand hand) {}

    final Score score;
    /** What was played, each choice once and in the order that it came. */
    final List<Solo> solos;

    final List<Played> played = new ArrayList<>();
    final List<StraightRun> lines = new ArrayList<>();
    final List<Tally> bars;
    final Tally total = new Tally();

    /** The notes that count as missed, once for each time. */
    final List<Note> missed = new ArrayList<>();

    /** The keys that are out of time. */
    final Map<Played, Fault> faults = new HashMap<>();

    private final TakeSettings settings;

    /** The mean velocity that the score asks of the solo in each bar; NaN where it has no notes. */
    final double[] writtenVelocities;

    /** Notes of a hand that was resting while the other practised, which do not count as missed. */
    final int rested;

    /** Notes that are not in the piece at all. */
    final int unplaced;

    /** Notes that the player made up from the chords. */
    final int own;

    private final boolean onlyOwn;

    /** Notes beyond the keyboard that the take was recorded with are not missed. */
    Review(Score score, List<SoloSpan> spans, Take take, SteadyBeat beat) {
        this.score = score;
        settings = new TakeSettings(take);
        solos = spans.stream().map(SoloSpan::solo).distinct().toList();
        own = spans.stream()
                .filter(SoloSpan::own)
                .mapToInt(span -> span.alignment().played().size())
                .sum();
        onlyOwn = spans.stream().allMatch(SoloSpan::own);
        bars = Stream.generate(Tally::new).limit(score.measures().size()).toList();
        Map<Integer, Double> written = notes(solos.stream().reduce(Solo::and).orElseThrow())
                .collect(Collectors.groupingBy(Note::measure, Collectors.averagingInt(Note::velocity)));
        writtenVelocities = IntStream.range(0, bars.size())
                .mapToDouble(bar -> written.getOrDefault(bar, Double.NaN))
                .toArray();
        int lastBar = Collections.max(written.keySet());
        List<Missed> passed = new ArrayList<>();
        for (int i = 0; i < spans.size(); i++) {
            append(
                    spans.get(i),
                    i > 0 && (spans.get(i).own() || spans.get(i - 1).own()),
                    passed);
        }
        int shift = played.isEmpty() ? 0 : played.get(played.size() / 2).transposition();
        Settings keyboard = settings.at(Long.MAX_VALUE);
        passed.removeIf(each -> each.note().pitch() + shift < keyboard.lowestKey()
                || each.note().pitch() + shift > keyboard.highestKey());
        RhythmJudge judge = new RhythmJudge(score);
        for (int i = 0; i < lines.size(); i++) {
            StraightRun line = lines.get(i);
            countNotes(line);
            List<Step> steps = line.own ? List.of() : judge.judge(line.keys, beat);
            measureTempo(line, steps);
            // Whoever has Colla wait for each note is not playing in time.
            line.judged = steps.stream()
                    .filter(step ->
                            settings.at(step.onset().keys().get(0).nanos()).mode() != Mode.WAIT)
                    .toList();
            countRhythm(line.judged);
            if (isRestart(i + 1)
                    && lines.get(i + 1).first().quarter() <= line.last().quarter()) {
                // Going back from the player's last bar is playing the piece again, not breaking off.
                bars.get(line.last().bar()).stops += line.last().bar() < lastBar ? 1 : 0;
            }
        }
        rested = countMissed(passed);
        unplaced = (int) played.stream().filter(key -> key.note() == null).count();
        bars.forEach(total::add);
    }

    /** The settings at the last key. */
    Settings lastSettings() {
        return settings.at(played.get(played.size() - 1).nanos());
    }

    private Stream<Note> notes(Solo solo) {
        return score.parts().stream().flatMap(part -> part.notes().stream().filter(note -> solo.includes(part, note)));
    }

    /** Adds a span's notes, with its stretches numbered on from those before. To turn to own notes or back is no restart. */
    private void append(SoloSpan span, boolean unbroken, List<Missed> missed) {
        int first = span.own() ? span.alignment().played().get(0).stretch() : 0;
        int before = (played.isEmpty() ? 0 : played.get(played.size() - 1).stretch() + (unbroken ? 0 : 1)) - first;
        List<Played> keys = span.alignment().played().stream()
                .map(key -> new Played(
                        key.nanos(),
                        key.pitch(),
                        key.velocity(),
                        key.note(),
                        key.reading(),
                        before + key.stretch(),
                        key.transposition()))
                .toList();
        span.alignment().missed().forEach(each -> missed.add(new Missed(each.note(), before + each.stretch())));
        BitSet soloBars = new BitSet();
        notes(span.solo()).forEach(note -> soloBars.set(note.measure(), !span.own()));
        played.addAll(keys);
        lines.addAll(StraightRun.of(score, soloBars, keys, span.own()));
    }

    /** Whether a line begins with the player's own jump, rather than with a written one or after a mere pause. */
    boolean isRestart(int line) {
        if (line <= 0 || line >= lines.size()) {
            return false;
        }
        StraightRun.Place left = lines.get(line - 1).last();
        StraightRun.Place entered = lines.get(line).first();
        boolean goesOn = entered.quarter() > left.quarter() && entered.bar() <= left.bar() + 1;
        boolean goesRound = settings.at(lines.get(line).keys.get(0).nanos())
                .loop()
                .filter(loop ->
                        isAtItsEnd(lines.get(line - 1), loop.lastMeasure()) && entered.bar() == loop.firstMeasure())
                .isPresent();
        return !goesOn && !goesRound && lines.get(line).stretch != lines.get(line - 1).stretch;
    }

    /** Whether a line leaves at most one of the player's onsets unplayed before the end of a measure. */
    private boolean isAtItsEnd(StraightRun line, int measure) {
        return notes(solos.get(solos.size() - 1))
                        .filter(note -> note.measure() <= measure
                                && note.quarter() > line.last().quarter())
                        .mapToDouble(Note::quarter)
                        .distinct()
                        .count()
                <= 1;
    }

    String describeSolos() {
        String written = solos.stream().map(solo -> SoloNames.of(score, solo)).collect(Collectors.joining("; also "));
        return own == 0 ? written : onlyOwn ? "your own notes" : written + "; also your own notes";
    }

    private Tempo mark(int bar) {
        Measure measure = score.measures().get(bar);
        return Beats.tempoAt(score, measure.quarter() + measure.lengthQuarters() / 2);
    }

    /** In the bar's own beats a minute, as its tally's tempos are. */
    double writtenTempo(int bar) {
        return mark(bar).quartersPerMinute() / mark(bar).beatQuarters();
    }

    /** What the tempos count, such as "dotted quarter notes a minute". */
    String tempoUnit() {
        List<String> names = IntStream.range(0, bars.size())
                .filter(bar -> bars.get(bar).passes() > 0)
                .mapToObj(bar -> Beats.name(mark(bar).beatQuarters()))
                .distinct()
                .toList();
        return (names.size() == 1 ? names.get(0) : "beats") + " a minute";
    }

    String label(int bar) {
        return score.measures().get(bar).label();
    }

    private void countNotes(StraightRun line) {
        Map<Integer, DoubleSummaryStatistics> loudness = new HashMap<>();
        for (StraightRun.Stroke stroke : line.strokes) {
            Tally bar = bars.get(stroke.note().measure());
            switch (stroke.reading()) {
                case RIGHT -> bar.right++;
                case ORNAMENT -> {
                    bar.own += line.own ? 1 : 0;
                    bar.right += line.own ? 0 : 1;
                }
                case WRONG -> bar.wrong++;
                case EXTRA -> bar.extra++;
            }
            loudness.computeIfAbsent(stroke.note().measure(), index -> new DoubleSummaryStatistics())
                    .accept(stroke.velocity());
        }
        loudness.forEach((bar, velocities) -> bars.get(bar).velocities.add(velocities.getAverage()));
    }

    private void countRhythm(List<Step> steps) {
        double usual = Tally.median(steps.stream().map(Step::pulse).toList());
        for (Step step : steps) {
            Fault fault = step.fault();
            Tally bar = bars.get(barOf(step));
            boolean hesitates = fault == Fault.HESITATION;
            bar.timed++;
            bar.outOfTime += fault != null && !hesitates ? 1 : 0;
            bar.hesitations += hesitates ? 1 : 0;
            bar.timedSeconds += step.seconds();
            if (!hesitates && Math.max(step.pulse() / usual, usual / step.pulse()) < STEADY_FACTOR) {
                bar.steadySeconds += step.seconds();
            }
            if (fault != null) {
                step.onset().keys().forEach(key -> faults.put(key, fault));
            }
        }
    }

    /** A wrong length belongs to the bar of the note or rest that had it, and any other fault to the note that is out. */
    int barOf(Step step) {
        Fault fault = step.fault();
        return fault == Fault.CUT_SHORT || fault == Fault.REST_SKIPPED || fault == Fault.HELD_TOO_LONG
                ? barBefore(step)
                : step.onset().bar();
    }

    int barBefore(Step step) {
        return score.measureAt(step.onset().quarter() - Math.min(step.quarters(), 0.01));
    }

    /**
     * Shares each step's time among the bars that it crosses. Hesitations and fermatas say nothing of the tempo, and are no
     * time spent in a bar.
     */
    private void measureTempo(StraightRun line, List<Step> judged) {
        Map<Integer, double[]> quartersAndSeconds = new HashMap<>();
        Set<Double> hesitations = judged.stream()
                .filter(step -> step.fault() == Fault.HESITATION)
                .map(step -> step.onset().quarter())
                .collect(Collectors.toSet());
        double pace = Tally.median(IntStream.range(1, line.places.size())
                .mapToObj(i -> line.places.get(i).paceSince(line.places.get(i - 1)))
                .toList());
        for (int i = 1; i < line.places.size(); i++) {
            StraightRun.Place from = line.places.get(i - 1);
            StraightRun.Place to = line.places.get(i);
            double quarters = to.quarter() - from.quarter();
            double seconds = to.seconds() - from.seconds();
            if (hesitations.contains(to.quarter())
                    || to.paceSince(from) > PAUSE_FACTOR * pace
                    || hasFermata(from, to)) {
                bars.get(from.bar()).seconds += quarters * pace;
                continue;
            }
            bars.get(from.bar()).seconds += seconds;
            for (int bar = from.bar(); bar <= to.bar() && quarters <= LONGEST_STEP_QUARTERS; bar++) {
                Measure measure = score.measures().get(bar);
                double share =
                        Math.min(to.quarter(), measure.endQuarter()) - Math.max(from.quarter(), measure.quarter());
                double[] sums = quartersAndSeconds.computeIfAbsent(bar, index -> new double[2]);
                sums[0] += share;
                sums[1] += seconds * share / quarters;
            }
        }
        quartersAndSeconds.forEach((bar, sums) -> {
            if (sums[0] >= score.measures().get(bar).lengthQuarters() / 2 && sums[1] > 0) {
                bars.get(bar).tempos.add(60 * sums[0] / sums[1] / mark(bar).beatQuarters());
            }
        });
    }

    private boolean hasFermata(StraightRun.Place from, StraightRun.Place to) {
        return score.fermatas().stream()
                .anyMatch(fermata -> fermata.endQuarter() > from.quarter() && fermata.quarter() <= to.quarter());
    }

    /** The wrong and missed notes of a hand in some bars. */
    int mistakesOf(Hand hand, int first, int last) {
        Stream<Note> wrong = lines.stream()
                .flatMap(line -> line.strokes.stream())
                .filter(stroke -> stroke.reading() == Reading.WRONG)
                .map(StraightRun.Stroke::note);
        return (int) Stream.concat(wrong, missed.stream())
                .filter(note -> note.hand() == hand && note.measure() >= first && note.measure() <= last)
                .count();
    }

    /** Counts the missed notes, and returns how many were left out by a resting hand. */
    private int countMissed(List<Missed> passed) {
        Map<HandIn, Integer> heard = new HashMap<>();
        for (StraightRun line : lines) {
            line.strokes.stream()
                    .filter(stroke -> stroke.reading() == Reading.RIGHT)
                    .forEach(stroke ->
                            heard.merge(new HandIn(line.stretch, stroke.note().hand()), 1, Integer::sum));
        }
        int resting = 0;
        Map<HandIn, List<Missed>> byHand = passed.stream()
                .collect(Collectors.groupingBy(
                        each -> new HandIn(each.stretch(), each.note().hand())));
        for (Map.Entry<HandIn, List<Missed>> hand : byHand.entrySet()) {
            int count = hand.getValue().size();
            if (count >= RESTING_NOTES && count >= 9 * heard.getOrDefault(hand.getKey(), 0)) {
                resting += count;
            } else {
                hand.getValue().forEach(each -> missed.add(each.note()));
            }
        }
        missed.sort(Comparator.comparingDouble(Note::quarter).thenComparingInt(Note::pitch));
        missed.forEach(note -> bars.get(note.measure()).missed++);
        return resting;
    }
}
