package dev.colla.bench.fit;

import dev.colla.engine.tuning.Tuning;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The figures of some cases under one tuning. */
final class SuiteFigures {
    private static final Set<String> BETTER_HIGH = Set.of(
            "exact",
            "covered",
            "together30",
            "between50",
            "between100",
            "placed",
            "sounded",
            "opening",
            "closing",
            "worst");

    private record Result(CorpusCase played, Map<String, Double> figures, List<Integer> recoveries) {}

    private final List<Result> results;

    SuiteFigures(List<CorpusCase> cases, Tuning tuning) {
        results = cases.parallelStream()
                .map(played -> {
                    Outcome outcome = new Outcome(played, tuning);
                    return new Result(played, outcome.figures, outcome.recoveries);
                })
                .toList();
    }

    /** How much worse a figure has become; negative if it is better. */
    static double worsening(String figure, double before, double after) {
        return BETTER_HIGH.contains(figure) ? before - after : after - before;
    }

    List<String> suites() {
        return results.stream().map(result -> result.played.suite).distinct().toList();
    }

    Map<String, Double> of(String suite) {
        return of(played -> played.suite.equals(suite));
    }

    /** The means over some of the cases. */
    Map<String, Double> of(Predicate<CorpusCase> wanted) {
        List<Result> chosen =
                results.stream().filter(result -> wanted.test(result.played)).toList();
        Map<String, Mean> means = new LinkedHashMap<>();
        chosen.forEach(result -> result.figures.forEach(
                (name, value) -> means.computeIfAbsent(name, key -> new Mean()).add(value)));
        Map<String, Double> figures = new LinkedHashMap<>();
        means.forEach((name, mean) -> mean.into(figures, name));
        String lead = figures.containsKey("covered") ? "covered" : "exact";
        chosen.stream()
                .filter(result -> result.figures.containsKey(lead))
                .mapToDouble(result -> result.figures.getOrDefault(lead, 0.0))
                .min()
                .ifPresent(worst -> figures.put("worst", worst));
        int[] recoveries = chosen.stream()
                .flatMap(result -> result.recoveries.stream())
                .mapToInt(notes -> notes)
                .sorted()
                .toArray();
        if (recoveries.length > 0) {
            figures.put("recovery50", (double) recoveries[recoveries.length / 2]);
            figures.put("recovery90", (double) recoveries[recoveries.length * 9 / 10]);
        }
        return figures;
    }

    static String line(Map<String, Double> figures) {
        return figures.entrySet().stream()
                .map(figure -> String.format(Locale.ROOT, "%s=%.2f", figure.getKey(), figure.getValue()))
                .collect(Collectors.joining(" "));
    }
}
