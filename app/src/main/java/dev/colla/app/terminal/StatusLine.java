package dev.colla.app.terminal;

import dev.colla.analysis.review.Beats;
import dev.colla.app.piece.PlaceReport;
import dev.colla.score.Measure;
import dev.colla.score.Score;
import java.io.Console;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Shows bar, beat, tempo and state. Any thread may report; only {@link #show} writes, so a terminal that has been
 * paused holds up nothing else. On a terminal it is one line that is rewritten; elsewhere, a line for each new state.
 */
public final class StatusLine {
    /** The latest word on state and tempo, and the place that is settled. */
    private record Standing(Score score, PlaceReport place, PlaceReport settled) {
        String state() {
            return place.ended() ? "end" : place.state().name();
        }
    }

    private final PrintWriter out;
    private final boolean terminal;
    private final Queue<String> notices = new ArrayBlockingQueue<>(64);
    private final BlockingQueue<Boolean> news = new ArrayBlockingQueue<>(1);
    private volatile @Nullable Score score;
    private volatile @Nullable Standing latest;
    private @Nullable Standing shown;
    private String shownLine = "";
    private int width;

    public StatusLine(PrintWriter out, boolean terminal) {
        this.out = out;
        this.terminal = terminal;
    }

    /** Whether the process talks to a terminal. Some later JDKs have a console even when it does not. */
    @SuppressWarnings("SystemConsoleNull")
    public static boolean onTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    /** Sets the score that events are about. */
    public void follow(Score piece) {
        score = piece;
        latest = null;
    }

    /** Queues a line to be shown above the status. In a flood of them, the later ones are dropped. */
    public void say(String line) {
        notices.offer(line);
        news.offer(true);
    }

    /** Waits until there may be something new to show, or a second at most. */
    public void awaitNews() throws InterruptedException {
        news.poll(1, TimeUnit.SECONDS);
    }

    /** Takes a place in the score that is followed. */
    public void move(PlaceReport place) {
        Score piece = score;
        Standing before = latest;
        if (piece != null && !place.mistake()) {
            Standing known = before != null ? before : new Standing(piece, place, place);
            // A key's own place is a first guess, and the accompanist's is settled.
            latest = new Standing(
                    piece, place.settled() ? known.place() : place, place.pitch() >= 0 ? known.settled() : place);
            news.offer(true);
        }
    }

    /** Writes what is new. */
    public synchronized void show() {
        for (String notice = notices.poll(); notice != null; notice = notices.poll()) {
            erase();
            out.println(Text.plain(notice));
        }
        Standing now = latest;
        if (now == null) {
            return;
        }
        String line = describe(now);
        if (terminal && (width == 0 || !line.equals(shownLine))) {
            out.print('\r' + line + " ".repeat(Math.max(0, width - line.length())));
            width = line.length();
        } else if (!terminal && (shown == null || !now.state().equals(shown.state()))) {
            out.println(line);
        }
        shownLine = line;
        shown = now;
        out.flush();
    }

    /** Writes what is left, and leaves the cursor on a clean line. */
    public synchronized void end() {
        latest = null;
        show();
        erase();
        out.flush();
    }

    private void erase() {
        if (width > 0) {
            out.print('\r' + " ".repeat(width) + '\r');
            width = 0;
        }
    }

    private static String describe(Standing standing) {
        PlaceReport place = standing.place();
        Measure measure = standing.score().measures().get(standing.settled().bar());
        double beat = Beats.tempoAt(standing.score(), place.quarter()).beatQuarters();
        String bar = Text.plain(measure.label());
        if (place.ended()) {
            return "bar " + padded(bar, 4) + " the end";
        }
        return "bar " + padded(bar, 4) + " beat " + padded(standing.settled().beat(standing.score()), 2) + " tempo "
                + padded(Math.round(place.quartersPerMinute() / beat) + unit(beat), 4) + " "
                + place.state().name().toLowerCase(Locale.ROOT)
                + (place.transposition() == 0
                        ? ""
                        : ", transposed " + (place.transposition() > 0 ? "+" : "") + place.transposition());
    }

    /** The beat's name, where it is not the quarter that {@code --tempo} counts. */
    private static String unit(double beat) {
        return beat == 1 ? "" : " (" + Beats.name(beat) + ")";
    }

    private static String padded(Object value, int width) {
        String text = value.toString();
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
