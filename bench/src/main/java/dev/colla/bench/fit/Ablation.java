package dev.colla.bench.fit;

import dev.colla.engine.tuning.TunedNumber;
import dev.colla.engine.tuning.Tuning;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Turns each term off in turn, and prints the first suite that needs it, or else the most that any loses. */
final class Ablation {
    /** A term has to buy this many points, or this many milliseconds, to be worth its place. */
    private static final double POINTS = 0.2;

    private static final double MILLIS = 0.3;

    /** The figures that rest on all of a suite's notes. The others rest on a few, and move by chance. */
    private static final Set<String> IN_POINTS = Set.of(
            "exact", "lost", "covered", "stray", "early", "together30", "between50", "loudness", "unwanted", "leaps");

    private record Loss(double size, String where) {
        Loss orLarger(double other, String elsewhere) {
            return other > size ? new Loss(other, elsewhere) : this;
        }
    }

    private Ablation() {}

    static void run(List<CorpusCase> cases, Tuning tuning, List<TunedNumber> numbers) {
        SuiteFigures with = new SuiteFigures(cases, tuning);
        for (TunedNumber number : numbers) {
            number.off().ifPresent(off -> print(number.name(), cases, with, tuning.with(number.name(), off)));
        }
    }

    private static void print(String name, List<CorpusCase> cases, SuiteFigures with, Tuning without) {
        Loss points = new Loss(0, "");
        Loss millis = new Loss(0, "");
        for (String suite : with.suites()) {
            if (points.size >= POINTS || millis.size >= MILLIS) {
                break;
            }
            List<CorpusCase> own =
                    cases.stream().filter(played -> played.suite.equals(suite)).toList();
            Map<String, Double> after = new SuiteFigures(own, without).of(suite);
            for (Map.Entry<String, Double> before : with.of(suite).entrySet()) {
                String figure = before.getKey();
                double loss = SuiteFigures.worsening(figure, before.getValue(), after.getOrDefault(figure, 0.0));
                if (figure.equals("apart")) {
                    millis = millis.orLarger(loss, suite);
                } else if (IN_POINTS.contains(figure)) {
                    points = points.orLarger(loss, suite + ":" + figure);
                }
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%s %s: %.2f points %s, %.2f ms %s%n",
                points.size < POINTS && millis.size < MILLIS ? "idle" : "keep",
                name,
                points.size,
                points.where,
                millis.size,
                millis.where);
    }
}
