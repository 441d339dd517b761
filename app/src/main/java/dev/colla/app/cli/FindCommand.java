package dev.colla.app.cli;

import dev.colla.analysis.compare.Wording;
import dev.colla.analysis.find.Finder;
import dev.colla.analysis.find.Hit;
import dev.colla.analysis.find.Library;
import dev.colla.analysis.find.PassageCollector;
import dev.colla.analysis.find.Query;
import dev.colla.app.terminal.ProgressLine;
import dev.colla.app.terminal.Text;
import dev.colla.device.DeviceEvent;
import dev.colla.device.MidiInput;
import dev.colla.match.Transpositions;
import dev.colla.score.CollaException;
import dev.colla.score.Take;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code colla find}. */
@Command(
        name = "find",
        sortOptions = false,
        description = "Finds a passage in a score or a folder, in any key and despite mistakes."
                + " With neither --query nor --notes, play it on the keyboard.")
final class FindCommand implements Callable<Integer> {
    private static final long SILENCE_MILLIS = 2000;
    private static final int FEWEST_NOTES = 3;
    private static final int WIDEST_GAP = 32;
    private static final int MOST_RESULTS = 1000;
    /** Four octaves each way, since a tune is often typed far from where it lies. */
    private static final Transpositions ANY_KEY = new Transpositions(-48, 47);

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(paramLabel = "SCORE|FOLDER", description = "Where to look. A folder is searched with all beneath it.")
    private Path scores = Path.of("");

    @Option(names = "--query", paramLabel = "TAKE.mid", description = "The passage, as a MIDI file.")
    private @Nullable Path take;

    @Option(names = "--notes", paramLabel = "NAMES", description = "The passage, typed: \"E5 D# E B D C A3+E+A\".")
    private @Nullable String names;

    @Mixin
    private InputOptions input = new InputOptions();

    @Option(names = "--same-key", description = "Only in the key and octave given.")
    private boolean sameKey;

    @Option(names = "--sung", description = "The pitches are rough: a wrong note costs by how far out it is.")
    private boolean sung;

    @Option(
            names = "--gaps",
            paramLabel = "N",
            description = "Up to N other notes or chords may stand between the tune's notes, as in arpeggios.")
    private @Nullable Integer gaps;

    @Option(
            names = "--tolerance",
            paramLabel = "SEMITONES",
            description = "With --gaps, how far out each note may be. Default: 0.")
    private int tolerance;

    @Option(names = "--drift", description = "With --gaps, measure each note from the one before, not from the first.")
    private boolean drift;

    @Option(
            names = "--max-distance",
            paramLabel = "N",
            description = "List every match this near. Default: those that are nearly as good as the best.")
    private @Nullable Integer maxDistance;

    @Option(names = "--limit", paramLabel = "N", description = "The most matches to list. Default: 20.")
    private int most = 20;

    @Option(names = "--tsv", description = "Print a tab-separated table.")
    private boolean tsv;

    @Override
    public Integer call() throws InterruptedException {
        CommandLine line = Objects.requireNonNull(spec).commandLine();
        check(line);
        PrintWriter err = line.getErr();
        Query given = take != null ? Query.of(Take.read(take)) : names != null ? Query.parse(names) : null;
        Library library = Library.load(
                scores,
                problem -> err.println("colla: passed over " + Text.plain(problem)),
                new ProgressLine(err, System::nanoTime));
        Query query = usable(given != null ? given : listen(err), err);
        List<Hit> hits = search(library, query, new ProgressLine(err, System::nanoTime));
        if (tsv) {
            printTable(hits, line.getOut());
        } else {
            printList(hits, line.getOut());
        }
        return 0;
    }

    private void check(CommandLine line) {
        String fault = "";
        if ((take != null ? 1 : 0) + (names != null ? 1 : 0) + (input.choice() != null ? 1 : 0) > 1) {
            fault = "give the passage one way: --query, --notes or --in";
        } else if (sung && gaps != null) {
            fault = "--sung and --gaps are different searches; for rough pitches with gaps, use --tolerance";
        } else if (gaps == null && (drift || tolerance != 0)) {
            fault = "--tolerance and --drift need --gaps";
        } else if (gaps != null && (gaps < 0 || gaps > WIDEST_GAP || tolerance < 0 || tolerance > 12)) {
            fault = "--gaps is from 0 to " + WIDEST_GAP + ", and --tolerance from 0 to 12";
        } else if (most < 1 || most > MOST_RESULTS || (maxDistance != null && maxDistance < 0)) {
            fault = "--limit is from 1 to " + MOST_RESULTS + ", and --max-distance is 0 or more";
        }
        if (!fault.isEmpty()) {
            throw new ParameterException(line, fault);
        }
    }

    private Query listen(PrintWriter err) throws InterruptedException {
        PassageCollector listening = new PassageCollector();
        try (MidiInput keyboard = input.open(event -> {
            err.println("colla: " + Text.plain(event.message()));
            if (event.kind() == DeviceEvent.Kind.INPUT_ENDED) {
                listening.end();
            }
        })) {
            keyboard.start(listening);
            err.println("ready: play the passage on " + Text.plain(keyboard.name()) + ", then stop for two seconds");
            err.flush();
            return listening.passage(SILENCE_MILLIS);
        } catch (CollaException noKeyboard) {
            throw new CollaException(
                    noKeyboard.getMessage() + "; or give the passage with --notes or --query", noKeyboard);
        }
    }

    private static Query usable(Query query, PrintWriter err) {
        if (query.size() < FEWEST_NOTES) {
            throw new CollaException(
                    "the passage has " + Wording.count(query.size(), "note") + "; give at least " + FEWEST_NOTES);
        }
        if (query.size() > Finder.MOST_NOTES) {
            err.println("colla: looking for the first " + Finder.MOST_NOTES + " of the " + query.size() + " notes");
        }
        return query.slice(0, Math.min(query.size(), Finder.MOST_NOTES));
    }

    private List<Hit> search(Library library, Query query, ProgressLine progress) {
        Finder finder = new Finder(library, sameKey ? Transpositions.NONE : ANY_KEY, progress);
        int notes = query.size();
        List<Hit> hits;
        if (gaps != null) {
            hits = finder.withGaps(query, gaps, tolerance, drift, limitOr(Integer.MAX_VALUE), most);
        } else if (sung) {
            hits = finder.sung(query, limitOr(notes), most);
        } else {
            hits = finder.withMistakes(query, limitOr(notes / 2), most);
        }
        return hits.stream()
                .filter(hit ->
                        maxDistance != null || hit.distance() <= hits.get(0).distance() + notes / 6)
                .toList();
    }

    private int limitOr(int usual) {
        return maxDistance == null ? usual : maxDistance;
    }

    private static void printTable(List<Hit> hits, PrintWriter out) {
        out.println("file\tquarter\ttransposition\tdistance\tbar\tstart_quarter\tstart_bar\tnotes");
        for (Hit hit : hits) {
            out.println(String.join(
                    "\t",
                    Text.cell(hit.piece().file().toString()),
                    Wording.quarter(hit.endQuarter()),
                    Integer.toString(hit.transposition()),
                    Integer.toString(hit.distance()),
                    Text.cell(hit.lastBar()),
                    Wording.quarter(hit.startQuarter()),
                    Text.cell(hit.firstBar()),
                    Wording.notes(hit.pitches(), Finder.MOST_NOTES)));
        }
    }

    private void printList(List<Hit> hits, PrintWriter out) {
        if (hits.isEmpty()) {
            out.println("No match. Try "
                    + (gaps == null ? "--gaps 4 for a tune among other notes." : "more --gaps, or --tolerance 1."));
            return;
        }
        String row = "%8s  %13s  %-11s  %s%n";
        out.printf(Locale.ROOT, row, "distance", "transposition", "bars", "file");
        for (Hit hit : hits) {
            String bars = hit.firstBar().equals(hit.lastBar()) ? hit.lastBar() : hit.firstBar() + "-" + hit.lastBar();
            String notes = hit.pitches().isEmpty() ? "" : "  (" + Wording.notes(hit.pitches(), 8) + ")";
            out.printf(
                    Locale.ROOT,
                    row,
                    hit.distance(),
                    (hit.transposition() > 0 ? "+" : "") + hit.transposition(),
                    Text.plain(bars),
                    Text.plain(hit.piece().file() + notes));
        }
    }
}
