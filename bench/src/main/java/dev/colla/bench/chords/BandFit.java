package dev.colla.bench.chords;

import dev.colla.engine.Piece;
import dev.colla.engine.pulse.PulseTuning;
import dev.colla.engine.tuning.Tuning;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Measures the band in one process, and fits the pulse follower's numbers. After the corpus's folder come steps:
 *
 * <pre>
 * only REGEX        keeps the takes whose suite/name matches
 * midi              writes the chords out and drops the symbols, so that they have to be read from the notes
 * report            figures for each suite, on the works that fits may see
 * held-out          the same on the other works
 * each              a line for each take that fits may see
 * rehearsal         the twelve bars after a start in mid-song, a stop, and a jump with no pause, on all works
 * set NAME VALUE    changes a number of PulseTuning, such as firm.spread
 * search NAMES STEP tries each of some numbers, parted by commas, larger and smaller by a factor
 * </pre>
 */
public final class BandFit {
    /** A change has to gain this much, or it is taken for noise. */
    private static final double LEAST_GAIN = 0.5;

    private List<ChordTake> takes;
    private PulseTuning tuning = PulseTuning.FITTED;

    private BandFit(List<ChordTake> takes) {
        this.takes = takes;
    }

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        BandFit fit = new BandFit(ChordTake.read(Path.of(args[0]), List.of(args).contains("midi")));
        for (int i = 1; i < args.length; i++) {
            switch (args[i]) {
                case "midi" -> {}
                case "only" -> fit.keep(args[++i]);
                case "report" -> fit.report("fitted", fit.works(false));
                case "held-out" -> fit.report("held out", fit.works(true));
                case "each" -> fit.works(false).forEach(take -> fit.report(take.name(), List.of(take)));
                case "rehearsal" -> fit.rehearsal();
                case "set" -> fit.set(args[++i], Double.parseDouble(args[++i]));
                case "search" -> fit.search(args[++i], Double.parseDouble(args[++i]));
                default -> throw new IllegalArgumentException("no such step: " + args[i]);
            }
        }
    }

    private void keep(String names) {
        takes = takes.stream()
                .filter(take -> (take.suite() + "/" + take.name()).matches(names))
                .toList();
    }

    private List<ChordTake> works(boolean heldOut) {
        return takes.stream().filter(take -> take.heldOut() == heldOut).toList();
    }

    private void rehearsal() {
        rehearse("start at bar 17", take -> take.spliced(0, 1, 64));
        rehearse("stop, 4 bars back", take -> take.spliced(80, 4.3, 64));
        rehearse("pause, go on", take -> take.spliced(80, 1.7, 80));
        rehearse("jump 6 bars on", take -> take.spliced(56, 0, 80));
    }

    private void rehearse(String title, UnaryOperator<ChordTake> splice) {
        report(
                title,
                takes.stream()
                        .filter(take -> take.beats().size() >= 128)
                        .map(splice)
                        .toList());
    }

    private void report(String title, List<ChordTake> some) {
        means(some, tuning)
                .forEach((suite, figures) -> System.out.printf(
                        "%-18s %-11s %s%n",
                        title,
                        suite,
                        figures.entrySet().stream()
                                .map(figure ->
                                        String.format(Locale.ROOT, "%s=%.1f", figure.getKey(), figure.getValue()))
                                .collect(Collectors.joining(" "))));
    }

    private static Map<String, Map<String, Double>> means(List<ChordTake> some, PulseTuning numbers) {
        Map<String, List<Map.Entry<String, Double>>> all = new LinkedHashMap<>();
        for (ChordTake take : some) {
            all.computeIfAbsent(take.suite(), suite -> new ArrayList<>())
                    .addAll(BandFigures.of(take, tuned(take.piece(), numbers)).entrySet());
        }
        Map<String, Map<String, Double>> means = new LinkedHashMap<>();
        all.forEach((suite, figures) -> means.put(
                suite,
                figures.stream()
                        .collect(Collectors.groupingBy(
                                Map.Entry::getKey,
                                LinkedHashMap::new,
                                Collectors.averagingDouble(Map.Entry::getValue)))));
        return means;
    }

    private static Piece tuned(Piece piece, PulseTuning numbers) {
        try {
            Method tuned = Piece.class.getDeclaredMethod("tuned", Tuning.class);
            tuned.setAccessible(true);
            return (Piece) tuned.invoke(piece, Tuning.STANDARD.with(numbers));
        } catch (ReflectiveOperationException problem) {
            throw new LinkageError("Piece cannot be tuned", problem);
        }
    }

    private void set(String name, double value) throws ReflectiveOperationException {
        tuning = (PulseTuning) changed(tuning, name, before -> value);
        System.out.println(name + " = " + value);
    }

    private void search(String names, double step) throws ReflectiveOperationException {
        double best = merit(tuning);
        for (String name : names.split(",", -1)) {
            for (double factor : new double[] {step, 1 / step}) {
                PulseTuning tried = (PulseTuning) changed(tuning, name, value -> value * factor);
                double merit = merit(tried);
                if (merit > best + LEAST_GAIN) {
                    System.out.printf(Locale.ROOT, "%s times %.2f gains %.2f%n", name, factor, merit - best);
                    best = merit;
                    tuning = tried;
                    break;
                }
            }
        }
        System.out.println(tuning);
    }

    /** Wobble counts against it only beyond what the bands on the records have. */
    private double merit(PulseTuning numbers) {
        return means(works(false), numbers).values().stream()
                .mapToDouble(figures -> (figures.getOrDefault("near", 0.0) + figures.getOrDefault("bars", 0.0)) / 2
                        + figures.getOrDefault("onbeat", 0.0)
                        - Math.max(0, figures.getOrDefault("wobble", 0.0) - 20))
                .sum();
    }

    /** A copy of a record with one number changed, which may lie in a record within it. */
    private static Object changed(Object record, String name, DoubleUnaryOperator change)
            throws ReflectiveOperationException {
        RecordComponent[] components = record.getClass().getRecordComponents();
        String[] path = name.split("\\.", 2);
        int index =
                Arrays.stream(components).map(RecordComponent::getName).toList().indexOf(path[0]);
        if (index < 0) {
            throw new IllegalArgumentException("no number is called " + name);
        }
        Object[] values = new Object[components.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = components[i].getAccessor().invoke(record);
        }
        values[index] = path.length > 1
                ? changed(values[index], path[1], change)
                : (Object) change.applyAsDouble((Double) values[index]);
        return record.getClass().getDeclaredConstructors()[0].newInstance(values);
    }
}
