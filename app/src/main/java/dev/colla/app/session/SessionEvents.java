package dev.colla.app.session;

import dev.colla.app.piece.ControlKinds;
import dev.colla.app.piece.PlaceReport;
import dev.colla.app.session.SessionState.Activity;
import dev.colla.device.DeviceEvent;
import dev.colla.engine.Control;
import dev.colla.midi.Messages;
import dev.colla.score.Solo;

/** What the devices' and the engines' threads tell the session. None of them waits for it. */
final class SessionEvents implements EventRouter.Reactions {
    private final Session session;
    private final SessionOptions options;
    private final SessionListener view;

    SessionEvents(Session session, SessionOptions options, SessionListener view) {
        this.session = session;
        this.options = options;
        this.view = view;
    }

    void unfollowed(long nanoTime, int status, int data1, int data2) {
        if (Messages.isKeyOrPedal(status, data1)) {
            view.key(status, data1, data2);
        }
        played(nanoTime, status, data1, data2);
    }

    @Override
    public void played(long nanoTime, int status, int data1, int data2) {
        Recognition listening = session.pieces.recognition();
        if (listening != null) {
            listening.send(nanoTime, status, data1, data2);
        }
    }

    @Override
    public void reached(PlaceReport place) {
        session.pieces.lastTry.take(place);
        Recognition listening = session.pieces.recognition();
        if (listening != null) {
            listening.reached(place);
        }
    }

    /** A player who starts has heard enough of a take. */
    @Override
    public void firstNote(EventRouter from) {
        session.post(() -> {
            if (session.transport.isCurrent(from) && session.transport.activity() != Activity.SIMULATION) {
                session.transport.stopPlayback();
            }
        });
    }

    @Override
    public void soloHeard(EventRouter from, Solo solo) {
        session.post(() -> {
            if (session.transport.isCurrent(from) && session.transport.activity() != Activity.RECORDING_PARTNER) {
                session.pieces.opened().heard(solo);
            }
        });
    }

    @Override
    public void ranOut(EventRouter from) {
        session.post(() -> {
            if (session.transport.isCurrent(from)) {
                session.endPlayback();
            }
        });
    }

    /** The engine is told, and so the take, but it is no choice of the player's. */
    @Override
    public void delayChanged(Control delay) {
        session.post(() -> {
            if (session.pieces.isOpen() && !ControlKinds.hasOutputDelay(session.pieces.settings())) {
                session.transport.control(delay);
            }
        });
    }

    void ended(Playback playback) {
        session.post(() -> {
            if (session.transport.isCurrent(playback)) {
                session.endPlayback();
            }
        });
    }

    void device(DeviceEvent event) {
        // A page with no keyboard says so itself, and offers its own keys.
        boolean shown = event.kind() == DeviceEvent.Kind.INPUT_WAITING
                && options.pageOutput() != null
                && options.devices().input().isEmpty();
        if (!shown) {
            view.notice(event.message());
        }
        if (event.kind() == DeviceEvent.Kind.INPUT_LOST) {
            session.transport.pause();
        } else if (event.kind() == DeviceEvent.Kind.INPUT_ENDED) {
            view.inputEnded();
        }
        if (event.kind() != DeviceEvent.Kind.NOTICE) {
            session.post(() -> session.devices.scanAgain());
        }
    }
}
