package dev.colla.app.terminal;

import dev.colla.app.cli.Text;
import dev.colla.engine.Event;
import dev.colla.engine.Listener;
import dev.colla.engine.State;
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
public final class StatusLine implements Listener {
    private record Standing(Measure measure, int beat, long tempo, State state, int transposition) {}

    private final PrintWriter out;
    private final boolean terminal;
    private final Queue<String> notices = new ArrayBlockingQueue<>(64);
    private final BlockingQueue<Boolean> news = new ArrayBlockingQueue<>(1);
    private volatile @Nullable Score score;
    private volatile @Nullable Standing latest;
    private @Nullable Standing shown;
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

    @Override
    public void on(Event event) {
        Score piece = score;
        if (event.kind() == Event.Kind.NOTICE) {
            say(event.notice());
        } else if (piece != null
                && event.hasPlace()
                && (event.kind() == Event.Kind.STATUS || (event.kind() == Event.Kind.SOLO && !event.mistake()))) {
            Measure measure = piece.measures().get(event.measure());
            double offset = event.quarter() - measure.quarter();
            if (event.measure() == 0) {
                offset += Math.max(0, measure.beats() * 4.0 / measure.beatType() - measure.lengthQuarters());
            }
            int beat = 1 + (int) (Math.max(0, offset) / measure.beatQuarters() + 1e-3);
            latest = new Standing(
                    measure, beat, Math.round(event.quartersPerMinute()), event.state(), event.transposition());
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
        if (terminal && (width == 0 || !now.equals(shown))) {
            String line = describe(now);
            out.print('\r' + line + " ".repeat(Math.max(0, width - line.length())));
            width = line.length();
        } else if (!terminal && (shown == null || now.state() != shown.state())) {
            out.println(describe(now));
        }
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
        return String.format(
                Locale.ROOT,
                "bar %-4s beat %-2d tempo %-4d %s%s",
                Text.plain(standing.measure().label()),
                standing.beat(),
                standing.tempo(),
                standing.state().name().toLowerCase(Locale.ROOT),
                standing.transposition() == 0
                        ? ""
                        : String.format(Locale.ROOT, ", transposed %+d", standing.transposition()));
    }
}
