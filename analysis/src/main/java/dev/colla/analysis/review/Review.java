package dev.colla.analysis.review;

import dev.colla.engine.Settings;
import dev.colla.engine.review.Reading;
import dev.colla.engine.review.TakeAlignment.Missed;
import dev.colla.engine.review.TakeAlignment.Played;
import dev.colla.score.Hand;
import dev.colla.score.Measure;
import dev.colla.score.Note;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Tempo;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A take aligned with hindsight, and counted bar by bar. */
final class Review {
    /** A gap is a hesitation if it is this many times as long as the pace suggests, and a little more. */
    private static final double HESITATION_FACTOR = 2.5;

    private static final double HESITATION_SECONDS = 0.6;

    /** A hand that leaves out at least so many notes of a stretch, and nine in ten of them, is resting on purpose. */
    private static final int RESTING_NOTES = 6;

    /** Over a longer rest the time is the accompanist's, or is not counted out. */
    private static final double LONGEST_STEP_QUARTERS = 8;

    private record HandIn(int stretch, Hand hand) {}

    final Score score;
    /** What was played, each choice once and in the order that it came. */
    final List<Solo> solos;

    final List<Played> played = new ArrayList<>();
    final List<StraightRun> lines = new ArrayList<>();
    final List<Tally> bars;
    final Tally total = new Tally();

    /** The mean velocity that the score asks of the solo in each bar; NaN where it has no notes. */
    final double[] writtenVelocities;

    /** Notes of a hand that was resting while the other practised, which do not count as missed. */
    final int rested;

    /** Notes that are not in the piece at all. */
    final int unplaced;

    /** Notes that the player made up from the chords. */
    final int own;

    private final boolean onlyOwn;

    /** Notes beyond the keyboard that the {@code settings} give are not missed. */
    Review(Score score, List<SoloSpan> spans, Settings settings) {
        this.score = score;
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
        List<Missed> missed = new ArrayList<>();
        for (int i = 0; i < spans.size(); i++) {
            append(
                    spans.get(i),
                    i > 0 && (spans.get(i).own() || spans.get(i - 1).own()),
                    missed);
        }
        int shift = played.isEmpty() ? 0 : played.get(played.size() / 2).transposition();
        missed.removeIf(each -> each.note().pitch() + shift < settings.lowestKey()
                || each.note().pitch() + shift > settings.highestKey());
        for (int i = 0; i < lines.size(); i++) {
            StraightRun line = lines.get(i);
            countNotes(line);
            measureTime(line);
            if (isRestart(i + 1)
                    && lines.get(i + 1).first().quarter() <= line.last().quarter()) {
                // Going back from the player's last bar is playing the piece again, not breaking off.
                bars.get(line.last().bar()).stops += line.last().bar() < lastBar ? 1 : 0;
            }
        }
        rested = countMissed(missed);
        unplaced = (int) played.stream().filter(key -> key.note() == null).count();
        bars.forEach(total::add);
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
        lines.addAll(StraightRun.of(score, soloBars, keys));
    }

    /** Whether a line begins with the player's own jump, rather than with a written one or after a mere pause. */
    boolean isRestart(int line) {
        if (line <= 0 || line >= lines.size()) {
            return false;
        }
        StraightRun.Step left = lines.get(line - 1).last();
        StraightRun.Step entered = lines.get(line).first();
        boolean goesOn = entered.quarter() > left.quarter() && entered.bar() <= left.bar() + 1;
        return !goesOn && lines.get(line).stretch != lines.get(line - 1).stretch;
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
                case RIGHT, ORNAMENT -> bar.right++;
                case WRONG -> bar.wrong++;
                case EXTRA -> bar.extra++;
            }
            loudness.computeIfAbsent(stroke.note().measure(), index -> new DoubleSummaryStatistics())
                    .accept(stroke.velocity());
        }
        loudness.forEach((bar, velocities) -> bars.get(bar).velocities.add(velocities.getAverage()));
    }

    /** Shares each step's time among the bars that it crosses. Hesitations and fermatas say nothing of the tempo. */
    private void measureTime(StraightRun line) {
        Map<Integer, double[]> quartersAndSeconds = new HashMap<>();
        for (int i = 1; i < line.steps.size(); i++) {
            StraightRun.Step from = line.steps.get(i - 1);
            StraightRun.Step to = line.steps.get(i);
            double quarters = to.quarter() - from.quarter();
            double seconds = to.seconds() - from.seconds();
            double longest = HESITATION_FACTOR * quarters * pace(line, i) + HESITATION_SECONDS;
            bars.get(from.bar()).seconds += Math.min(seconds, longest);
            if (quarters > LONGEST_STEP_QUARTERS || hasFermata(from, to)) {
                continue;
            }
            if (seconds > longest) {
                boolean breath =
                        to.bar() != from.bar() && score.measures().get(to.bar()).opensSection();
                bars.get(to.bar()).hesitations += breath ? 0 : 1;
                continue;
            }
            for (int bar = from.bar(); bar <= to.bar(); bar++) {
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

    /** The usual seconds a quarter of the steps around one. */
    private static double pace(StraightRun line, int step) {
        List<Double> paces = new ArrayList<>();
        for (int i = Math.max(1, step - 6); i <= step + 6 && i < line.steps.size(); i++) {
            StraightRun.Step from = line.steps.get(i - 1);
            StraightRun.Step to = line.steps.get(i);
            paces.add((to.seconds() - from.seconds()) / (to.quarter() - from.quarter()));
        }
        return Tally.median(paces);
    }

    private boolean hasFermata(StraightRun.Step from, StraightRun.Step to) {
        return score.fermatas().stream()
                .anyMatch(fermata -> fermata.endQuarter() > from.quarter() && fermata.quarter() <= to.quarter());
    }

    /** Counts the missed notes, and returns how many were left out by a resting hand. */
    private int countMissed(List<Missed> missed) {
        Map<HandIn, Integer> heard = new HashMap<>();
        for (StraightRun line : lines) {
            line.strokes.stream()
                    .filter(stroke -> stroke.reading() == Reading.RIGHT)
                    .forEach(stroke ->
                            heard.merge(new HandIn(line.stretch, stroke.note().hand()), 1, Integer::sum));
        }
        int resting = 0;
        Map<HandIn, List<Missed>> byHand = missed.stream()
                .collect(Collectors.groupingBy(
                        each -> new HandIn(each.stretch(), each.note().hand())));
        for (Map.Entry<HandIn, List<Missed>> hand : byHand.entrySet()) {
            int count = hand.getValue().size();
            if (count >= RESTING_NOTES && count >= 9 * heard.getOrDefault(hand.getKey(), 0)) {
                resting += count;
            } else {
                hand.getValue().forEach(each -> bars.get(each.note().measure()).missed++);
            }
        }
        return resting;
    }
}
