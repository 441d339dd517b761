package dev.colla.app.session;

import dev.colla.analysis.review.LoopPasses;
import dev.colla.app.piece.PlaceReport;
import dev.colla.app.session.SessionState.Activity;
import dev.colla.device.take.TakeWriter;
import dev.colla.engine.Control;
import dev.colla.engine.Event;
import dev.colla.engine.Marks;
import dev.colla.engine.live.EngineHost;
import dev.colla.midi.Messages;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * One engine from its swap to the next, and perhaps its take. It passes the engine's events on to the take, the view and
 * the session, on the session's thread.
 */
final class Performance implements EngineHost.Observer {
    final Plan plan;
    final @Nullable TakeWriter take;
    private final SessionListener view;
    private final SessionEvents session;
    private final boolean listening;
    private final Ending ending;
    private final @Nullable LoopPasses passes;

    /** Set when the plan has been prepared. */
    EngineHost.@Nullable Prepared engine;

    private long swapNanoTime;
    private long startNanoTime;
    private boolean played;
    private boolean full;
    private boolean replaced;
    private boolean over;
    private @Nullable PlaceReport last;

    Performance(Plan plan, @Nullable TakeWriter take, SessionListener view, SessionEvents session) {
        this.plan = plan;
        this.take = take;
        this.view = view;
        this.session = session;
        listening = plan.activity == Activity.LISTENING;
        ending = session.ending(this);
        passes = plan.open != null && (plan.activity == Activity.PLAYING || plan.activity == Activity.HEARING_TAKE)
                ? new LoopPasses(plan.open.score())
                : null;
    }

    /** Takes over from another, whose last events are then recorded, but no longer shown as places. */
    void replace(Performance before, long nanoTime) {
        before.replaced = true;
        swapNanoTime = nanoTime;
    }

    /** Gives the take's file once it is finished and saved, if there is one. */
    CompletableFuture<Optional<Path>> saved() {
        return take == null ? CompletableFuture.completedFuture(Optional.empty()) : take.saved();
    }

    boolean isRecording() {
        return played && take != null;
    }

    @Override
    public void began(long nanoTime) {
        startNanoTime = nanoTime;
    }

    @Override
    public void ended(long handedOverNanos) {
        if (over) {
            return;
        }
        over = true;
        if (take != null && handedOverNanos != EngineHost.NEVER) {
            take.cut(handedOverNanos);
            take.mark(handedOverNanos, Marks.of(Control.stop()));
        }
        session.ended(this);
    }

    @Override
    public void on(Event event) {
        switch (event.kind()) {
            case INPUT -> input(event);
            case CONTROL -> {
                if (take != null) {
                    take.mark(event.nanos(), Marks.of(event.control()));
                }
            }
            case NOTICE -> view.problem(event.problem());
            case PART -> session.soloHeard(this, event.solo());
            case ACCOMP -> {
                // While listening, each sounded note moves the cursor, as the player's do otherwise.
                if (listening && last != null && event.part() > 0 && event.quarter() != last.quarter()) {
                    move(last.movedTo(event));
                }
            }
            default -> PlaceReport.of(event).ifPresent(this::move);
        }
        if (!replaced) {
            view.event(event);
        }
        if (!replaced && passes != null) {
            ending.on(event);
            passes.on(event, plan.opened().solo()).ifPresent(review -> session.passEnded(this, review));
        }
    }

    private void input(Event event) {
        if (take != null) {
            take.send(event.nanos(), event.status(), event.data1(), event.data2());
            if (take.isFull() && !full) {
                full = true;
                session.filled(this);
            }
        }
        if (!played && Messages.isStrike(event.status(), event.data2())) {
            played = true;
            session.firstNote(this);
        }
        long nanoTime = startNanoTime + event.nanos();
        boolean heardBefore = plan.joinNanoTime != EngineHost.NEVER && nanoTime < swapNanoTime;
        if (!listening && !heardBefore) {
            session.played(nanoTime, event.status(), event.data1(), event.data2());
        }
        if (Messages.isKeyOrPedal(event.status(), event.data1())) {
            view.key(event.status(), event.data1(), event.data2());
        }
    }

    private void move(PlaceReport place) {
        if (replaced) {
            return;
        }
        last = place;
        view.moved(place);
        if (!listening) {
            session.reached(place);
        } else if (place.ended()) {
            session.ranOut(this);
        }
    }
}
