package dev.colla.app.replay;

import dev.colla.analysis.review.SoloNames;
import dev.colla.app.terminal.Text;
import dev.colla.engine.Event;
import dev.colla.engine.Listener;
import dev.colla.engine.State;
import dev.colla.score.Score;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Counts what happened in a take, and says it in a few lines. */
public final class Summary implements Listener {
    private static final int MOST_NOTICES = 5;
    private static final int MOST_SOLOS = 6;

    private final Score score;
    private final List<Double> tempos = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();
    private final List<String> solos = new ArrayList<>();
    private int played;
    private int mistakes;
    private int unplaced;
    private int own;
    private int sounded;
    private int firstMeasure = -1;
    private int lastMeasure;
    private long lastNanos;

    public Summary(Score score) {
        this.score = score;
    }

    @Override
    public void on(Event event) {
        switch (event.kind()) {
            case SOLO -> count(event);
            case ACCOMP -> sounded++;
            case NOTICE -> notices.add(event.notice());
            case PART -> understood(SoloNames.of(score, event.solo()));
            default -> {}
        }
    }

    private void understood(String solo) {
        if (solos.isEmpty() || !solos.get(solos.size() - 1).equals(solo)) {
            solos.add(solo);
        }
    }

    private void count(Event event) {
        played++;
        lastNanos = event.nanos();
        if (!event.hasPlace()) {
            unplaced++;
        } else if (event.mistake()) {
            mistakes++;
        } else if (event.state() == State.FOLLOWING) {
            own += event.ownNotes() && event.note() == null ? 1 : 0;
            firstMeasure = firstMeasure < 0 ? event.measure() : firstMeasure;
            lastMeasure = event.measure();
            tempos.add(event.quartersPerMinute());
        }
    }

    public void print(PrintWriter out) {
        long seconds = Math.round(lastNanos / 1e9);
        out.println("played: " + played + " notes in " + seconds / 60 + (seconds % 60 < 10 ? ":0" : ":") + seconds % 60
                + "; " + (played - mistakes - unplaced - own) + " as written, "
                + (own > 0 ? own + " of your own, " : "") + mistakes + " wrong or extra, " + unplaced
                + " not placed");
        if (!solos.isEmpty()) {
            out.println(Text.plain("understood: you played "
                    + String.join("; then ", solos.subList(0, Math.min(MOST_SOLOS, solos.size())))
                    + (solos.size() > MOST_SOLOS ? "; and " + (solos.size() - MOST_SOLOS) + " more changes" : "")));
        }
        if (firstMeasure >= 0) {
            tempos.sort(null);
            out.println(Text.plain(
                    "followed: from bar " + score.measures().get(firstMeasure).label() + " to bar "
                            + score.measures().get(lastMeasure).label() + ", mostly at "
                            + Math.round(tempos.get(tempos.size() / 2))
                            + " quarters a minute"));
        } else if (played > 0) {
            out.println("followed: nothing; check the score and --solo, or try --transpose auto");
        }
        out.println("accompanied: " + sounded + " notes");
        notices.stream().limit(MOST_NOTICES).forEach(notice -> out.println("note: " + Text.plain(notice)));
    }
}
