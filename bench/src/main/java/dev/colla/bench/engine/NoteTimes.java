package dev.colla.bench.engine;

import dev.colla.app.latency.Etude;
import dev.colla.app.latency.Percentiles;
import dev.colla.engine.Control;
import dev.colla.engine.Piece;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.HdrHistogram.Histogram;

/** Times each strike of whole takes, from the call until the accompaniment has been sent, and counts allocation. */
public final class NoteTimes {
    private static final int WARM_UP_NOTES = 300_000;
    private static final long LONGEST_NANOS = 60_000_000_000L;

    private record Case(String group, Piece piece, List<Control> controls, Take take) {
        Player player() {
            return new Player(piece, controls, take);
        }
    }

    private NoteTimes() {}

    /** Takes nothing; or SCORE TAKE.mid [SOLO]; or a folder whose cases.tsv has suite, name, score, solo and flags. */
    public static void main(String[] args) throws IOException {
        List<Case> cases = args.length == 0 ? generated() : args.length == 1 ? corpus(Path.of(args[0])) : given(args);
        for (int notes = 0, i = 0; notes < WARM_UP_NOTES; i += 7) {
            Player player = cases.get(i % cases.size()).player();
            time(player, histogram(), histogram());
            notes += player.notes();
        }
        Map<String, Histogram> groups = new LinkedHashMap<>();
        Histogram inTheWay = histogram();
        long bytes = 0;
        for (Case each : cases) {
            bytes += time(each.player(), groups.computeIfAbsent(each.group(), name -> histogram()), inTheWay);
        }
        Histogram all = histogram();
        System.out.println(Percentiles.heading("engine time, microseconds"));
        groups.forEach((name, nanos) -> {
            System.out.println(Percentiles.row(name, nanos));
            all.add(nanos);
        });
        System.out.println(Percentiles.row("all", all));
        System.out.println(Percentiles.row("the clock alone", clockAlone()));
        System.out.println(Percentiles.row("held up a due note by", inTheWay));
        System.out.printf(Locale.ROOT, "allocated: %d bytes in %d notes%n", bytes, all.getTotalCount());
    }

    /** Returns the bytes allocated. */
    private static long time(Player player, Histogram nanos, Histogram inTheWay) {
        long before = Player.allocatedBytes();
        for (int note = 0; note < player.notes(); note++) {
            player.approach();
            long spare = player.spareNanos();
            long start = System.nanoTime();
            player.send();
            long took = System.nanoTime() - start;
            nanos.recordValue(took);
            // A note that is due with the strike itself is sent before the strike is looked at.
            if (spare > 0 && took > spare) {
                inTheWay.recordValue(took - spare);
            }
        }
        return Player.allocatedBytes() - before;
    }

    private static Histogram clockAlone() {
        Histogram nanos = histogram();
        for (int i = 0; i < WARM_UP_NOTES; i++) {
            long start = System.nanoTime();
            nanos.recordValue(System.nanoTime() - start);
        }
        return nanos;
    }

    private static Histogram histogram() {
        return new Histogram(LONGEST_NANOS, 3);
    }

    private static List<Case> generated() {
        List<Case> cases = new ArrayList<>();
        for (int onsets : new int[] {500, 5000, 50_000}) {
            Score score = Etude.score(onsets);
            Piece piece = Piece.of(score, Etude.solo(score));
            Take take = Etude.rehearsal(score, piece.solo(), Math.min(onsets, 5000));
            Take whole = Playing.through(score, piece.solo());
            cases.add(new Case(onsets + ", rehearsal", piece, List.of(), take));
            cases.add(new Case(onsets + ", jumps", piece, List.of(), Playing.scraps(whole, 0)));
            cases.add(new Case(
                    onsets + ", jumps and keys", piece, List.of(Control.transposeAuto()), Playing.scraps(whole, 12)));
        }
        return cases;
    }

    private static List<Case> given(String[] args) {
        Score score = Scores.read(Path.of(args[0]));
        Solo solo = args.length > 2 ? Solo.parse(score, args[2]) : Solo.choose(score);
        return List.of(new Case("the take", Piece.of(score, solo), List.of(), Take.read(Path.of(args[1]))));
    }

    private static List<Case> corpus(Path folder) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve("cases.tsv"));
        List<String> columns = List.of(lines.get(0).split("\t", -1));
        Map<List<String>, Piece> pieces = new LinkedHashMap<>();
        List<Case> cases = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t", -1);
            String suite = cells[columns.indexOf("suite")];
            List<String> music = List.of(cells[columns.indexOf("score")], cells[columns.indexOf("solo")]);
            Piece piece = pieces.computeIfAbsent(music, key -> {
                Score score = Scores.read(folder.resolve(key.get(0)));
                return Piece.of(score, Solo.parse(score, key.get(1)));
            });
            boolean anyKey = cells[columns.indexOf("flags")].contains("--transpose auto");
            Take take = Take.read(folder.resolve(suite).resolve(cells[columns.indexOf("name")] + ".mid"));
            cases.add(new Case(suite, piece, anyKey ? List.of(Control.transposeAuto()) : List.of(), take));
            if (suite.matches("concert|duet-left")) {
                Piece found = pieces.computeIfAbsent(List.of(music.get(0)), key -> Piece.of(piece.score()));
                cases.add(new Case(suite + ", no solo given", found, List.of(), take));
            } else if (suite.equals("duet-right")) {
                cases.add(new Case(suite + ", 80 ms late", piece, List.of(Control.outputDelay(80)), take));
            }
        }
        return cases;
    }
}
