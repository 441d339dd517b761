package dev.colla.app.replay;

import dev.colla.engine.Event;
import dev.colla.engine.Listener;
import dev.colla.score.Score;
import java.util.Locale;

/** The table that {@code --trace} writes: a row for each note played or sounded. */
public final class Trace implements Listener {
    private final Score score;
    private final StringBuilder rows = new StringBuilder(
            "time_ms\twho\tpitch\tvelocity\tquarter\tmeasure\toffset\tconfidence\tstate\tmistake\ttransposition\tpart\tsettled\n");

    private double settled;

    public Trace(Score score) {
        this.score = score;
    }

    @Override
    public void on(Event event) {
        settled = event.kind() == Event.Kind.PLACE ? event.quarter() : settled;
        boolean solo = event.kind() == Event.Kind.SOLO;
        if (!solo && event.kind() != Event.Kind.ACCOMP) {
            return;
        }
        decimal(event.nanos() / 1e6, 1000).append(solo ? "\tsolo\t" : "\taccomp\t");
        rows.append(event.data1()).append('\t').append(event.data2()).append('\t');
        if (event.hasPlace()) {
            decimal(event.quarter(), 100_000)
                    .append('\t')
                    .append(event.measure() + 1)
                    .append('\t');
            decimal(event.quarter() - score.measures().get(event.measure()).quarter(), 100_000)
                    .append('\t');
        } else {
            rows.append("\t\t\t");
        }
        if (solo) {
            decimal(event.confidence(), 1000)
                    .append('\t')
                    .append(event.state().name().toLowerCase(Locale.ROOT));
            rows.append('\t')
                    .append(event.mistake() ? 1 : 0)
                    .append('\t')
                    .append(event.transposition())
                    .append("\t\t");
        } else {
            rows.append("\t\t\t\t").append(event.part()).append('\t');
        }
        decimal(settled, 100_000).append('\n');
    }

    /** Appends with as many decimals as {@code scale} has zeros; a Formatter would take longer than the replay. */
    private StringBuilder decimal(double value, long scale) {
        long scaled = Math.round(Math.abs(value) * scale);
        rows.append(value < 0 && scaled > 0 ? "-" : "").append(scaled / scale);
        int point = rows.length();
        rows.append(scaled % scale + scale).setCharAt(point, '.');
        return rows;
    }

    /** The table so far. */
    public String text() {
        return rows.toString();
    }
}
