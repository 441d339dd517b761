package dev.colla.analysis.review;

import dev.colla.score.Measure;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;

/** Writes a report as HTML. */
final class ReportPage {
    private final Report report;
    private final Review review;
    private final Report.Source source;
    private final Html page = new Html();

    ReportPage(Report report, Report.Source source) {
        this.report = report;
        this.source = source;
        review = report.review;
    }

    String write() {
        head();
        figures();
        remarks();
        page.add("<div class=\"pair\">");
        passages(
                "work",
                "Bars that need work",
                "No bar stands out.",
                report.needingWork,
                passage ->
                        ReportWording.troubles(passage.tally()) + "; played " + ReportWording.times(passage.passes()));
        passages(
                "drilled",
                "Most drilled",
                "No passage was gone over more than the rest.",
                report.drilled,
                passage -> "played " + ReportWording.times(passage.passes()) + ", for "
                        + Charts.clock(passage.tally().seconds) + " in all");
        page.add("</div>");
        Charts charts = new Charts(review);
        String[] along = {"played", "the usual", "each", "each time", "written", "as written"};
        chart("tempo", "Tempo", review.tempoUnit() + ", by bar", charts.tempo(), along);
        chart("dynamics", "Dynamics", "key velocity, by bar", charts.dynamics(), along);
        String[] mistakes = {"wrong", "wrong", "missed", "missed", "extra", "extra"};
        chart("mistakes", "Mistakes", "notes, by bar", charts.mistakes(), mistakes);
        table();
        String[] journey = {"played", "playing", "restart", "restart or skip", "elsewhere", "not in the piece"};
        chart("journey", "Where you were", "bar, against minutes and seconds", charts.journey(), journey);
        footer();
        return page.toString();
    }

    private void head() {
        page.add("""
                <!doctype html>
                <html lang="en"><head><meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                """);
        page.add("<title>%s: report</title>\n<style>\n", review.score.title());
        page.add(style()).add("</style></head>\n<body><main>\n");
        page.add("<header><h1 dir=\"auto\">%s</h1>", review.score.title());
        page.add(
                "<p>%s · %s%s</p></header>\n",
                review.describeSolos(), source.takeName(), report.simulated ? " · a simulated player" : "");
        report.doubt().ifPresent(doubt -> page.add("<p class=\"doubt\">%s</p>", doubt));
    }

    private void figures() {
        Tally total = review.total;
        double tempo = Tally.median(
                review.bars.stream().flatMap(bar -> bar.tempos.stream()).toList());
        page.add("<dl class=\"figures\">");
        figure("time", Charts.clock(report.seconds()));
        figure("notes", number(review.played.size()));
        if (review.own > 0) {
            figure("own", number(review.own));
        }
        PlayingFigures shares = report.figures();
        figure("right", PlayingFigures.text(shares.notes()));
        figure("rhythm", PlayingFigures.text(shares.rhythm()));
        figure("steadiness", PlayingFigures.text(shares.steadiness()));
        figure("wrong", number(total.wrong));
        figure("missed", number(total.missed));
        figure("extra", number(total.extra));
        figure("restarts", number(report.restarts()));
        figure("tempo", Double.isNaN(tempo) ? "–" : number(Math.round(tempo)));
        page.add("</dl>\n");
    }

    private void remarks() {
        List<String> remarks = report.doubt().isPresent() ? List.of() : report.remarks();
        if (!remarks.isEmpty()) {
            page.add("<section id=\"remarks\"><h2>Rhythm and tempo</h2>");
            remarks.forEach(remark -> page.add("<p>%s</p>", remark));
            page.add("</section>\n");
        }
    }

    private void figure(String name, String value) {
        page.add("<div><dt>%s</dt><dd id=\"%s-figure\">%s</dd></div>", name, name, value);
    }

    private void passages(
            String id, String heading, String none, List<Passage> passages, Function<Passage, String> reason) {
        page.add("<section id=\"%s\"><h2>%s</h2>", id, heading);
        if (passages.isEmpty()) {
            page.add("<p class=\"aside\">%s</p>", none);
        }
        page.add("<ol>");
        for (Passage passage : passages) {
            page.add(
                    "<li><div><b>%s</b><span>%s</span></div>%s</li>",
                    ReportWording.bars(review, passage.first(), passage.last()),
                    reason.apply(passage),
                    loop(passage.first(), passage.last()));
        }
        page.add("</ol></section>\n");
    }

    /** A link that sets a loop in the rehearsal page. A single bar is practised with the way into it. */
    private Html loop(int first, int last) {
        int from = first == last ? Math.max(0, first - 1) : first;
        return new Html()
                .add(
                        "<a class=\"loop\" href=\"http://127.0.0.1:%d/#piece=%s&amp;loop=%d-%d\">Loop %s</a>",
                        source.port(), source.fingerprint(), from, last, ReportWording.range(review, from, last));
    }

    /** The legend is a style and its words, in turn. */
    private void chart(String id, String heading, String axes, Html svg, String[] legend) {
        page.add("<section id=\"%s\"><div class=\"top\"><h2>%s <small>%s</small></h2><p>", id, heading, axes);
        for (int i = 0; i < legend.length; i += 2) {
            page.add("<span><i class=\"%s\"></i>%s</span>", legend[i], legend[i + 1]);
        }
        page.add("</p></div>%s</section>\n", svg);
    }

    private void table() {
        page.add("<details><summary>Every bar, as a table</summary><table><thead><tr>");
        for (String column :
                "Bar,Times,Tempo,Velocity,Wrong,Missed,Extra,Out of time,Stops,Hesitations,Practise".split(",", -1)) {
            page.add("<th scope=\"col\">%s</th>", column);
        }
        page.add("</tr></thead><tbody>\n");
        List<Measure> measures = review.score.measures();
        for (int bar = 0; bar < measures.size(); bar++) {
            Tally tally = review.bars.get(bar);
            if (tally.passes() > 0 || tally.missed > 0) {
                page.add("<tr><th scope=\"row\">%s</th>", review.label(bar));
                double[] cells = {
                    tally.passes(),
                    Tally.median(tally.tempos),
                    Tally.median(tally.velocities),
                    tally.wrong,
                    tally.missed,
                    tally.extra,
                    tally.outOfTime,
                    tally.stops,
                    tally.hesitations
                };
                for (double cell : cells) {
                    page.add("<td>%s</td>", cell > 0 ? number(Math.round(cell)) : "");
                }
                page.add("<td>%s</td></tr>\n", loop(bar, bar));
            }
        }
        page.add("</tbody></table></details>\n");
    }

    private void footer() {
        page.add("<footer>");
        if (review.rested > 0) {
            page.add(
                    "<p>Where one hand practised alone, the other's %s did not count as missed.</p>",
                    ReportWording.count(review.rested, "note"));
        }
        if (review.unplaced > 0) {
            page.add(
                    "<p>%s did not fit the piece, and did not count as mistakes.</p>",
                    ReportWording.count(review.unplaced, "note"));
        }
        Path file = source.scoreFile();
        page.add(
                "<p class=\"saved\">The loops work while <code>colla open</code> shows %s on this computer.</p>",
                file == null ? "this piece" : String.valueOf(file.getFileName()));
        page.add("<p>Colla aligned this take with the score by itself, so a count can be a little out.</p>");
        page.add("</footer></main></body></html>\n");
    }

    private static String number(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    private static String style() {
        try (InputStream in = Objects.requireNonNull(ReportPage.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
