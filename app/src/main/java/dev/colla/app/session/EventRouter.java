package dev.colla.app.session;

import dev.colla.app.piece.PlaceReport;
import dev.colla.engine.Control;
import dev.colla.engine.Event;
import dev.colla.engine.Listener;
import dev.colla.midi.Messages;
import dev.colla.score.Solo;
import org.jspecify.annotations.Nullable;

/** Passes one engine's events on to the view and the session. It is called on that engine's listener thread. */
final class EventRouter implements Listener {
    /** What the session needs to know of the playing. None may block. */
    interface Reactions {
        /** A message of the player's, stamped with {@link System#nanoTime}. */
        void played(long nanoTime, int status, int data1, int data2);

        void reached(PlaceReport place);

        void firstNote(EventRouter from);

        void soloHeard(EventRouter from, Solo solo);

        /** What was being listened to has ended. */
        void ranOut(EventRouter from);

        /** The output has become later or earlier. */
        void delayChanged(Control delay);
    }

    private final SessionListener view;
    private final Reactions session;
    private final boolean listening;

    private volatile boolean played;
    private volatile long startNanoTime;
    private volatile boolean live;
    private @Nullable PlaceReport last;

    /** While {@code listening}, each sounded note moves the cursor, as the player's do otherwise. */
    EventRouter(SessionListener view, Reactions session, boolean listening) {
        this.view = view;
        this.session = session;
        this.listening = listening;
    }

    /** Takes the {@link System#nanoTime} at which the engine's clock was 0. */
    void startedAt(long nanoTime) {
        startNanoTime = nanoTime;
        live = true;
    }

    boolean played() {
        return played;
    }

    @Override
    public void on(Event event) {
        view.event(event);
        switch (event.kind()) {
            case INPUT -> input(event);
            case NOTICE -> view.notice(event.notice());
            case PART -> session.soloHeard(this, event.solo());
            case ACCOMP -> {
                if (listening && last != null && event.part() > 0 && event.quarter() != last.quarter()) {
                    move(last.movedTo(event));
                }
            }
            default -> PlaceReport.of(event).ifPresent(this::move);
        }
    }

    private void input(Event event) {
        if (Messages.isKeyOrPedal(event.status(), event.data1())) {
            view.key(event.status(), event.data1(), event.data2());
        }
        if (live && !listening) {
            session.played(startNanoTime + event.nanos(), event.status(), event.data1(), event.data2());
        }
        if (!played && Messages.isStrike(event.status(), event.data2())) {
            played = true;
            session.firstNote(this);
        }
    }

    private void move(PlaceReport place) {
        last = place;
        view.moved(place);
        if (!listening) {
            session.reached(place);
        } else if (place.ended()) {
            session.ranOut(this);
        }
    }
}
