package dev.colla.app.session;

import dev.colla.analysis.review.LoopPasses;
import dev.colla.app.piece.ControlKinds;
import dev.colla.app.piece.OpenPiece;
import dev.colla.app.piece.PlaceReport;
import dev.colla.app.practice.PracticeSteps;
import dev.colla.app.session.SessionState.Activity;
import dev.colla.device.DeviceEvent;
import dev.colla.engine.Control;
import dev.colla.problem.Problem;
import dev.colla.problem.Remedy;
import dev.colla.score.Solo;
import java.util.function.Supplier;

/** What the session does about the playing and the devices. Each answer that changes anything is a request of its own. */
final class SessionEvents {
    private final Session session;
    private final SessionOptions options;
    private final SessionListener view;

    SessionEvents(Session session, SessionOptions options, SessionListener view) {
        this.session = session;
        this.options = options;
        this.view = view;
    }

    void played(long nanoTime, int status, int data1, int data2) {
        session.recognition.hear(nanoTime, status, data1, data2);
    }

    void reached(PlaceReport place) {
        session.lastTry.take(place);
        session.recognition.reached(place);
    }

    /** A player who starts has heard enough of a take. */
    void firstNote(Performance from) {
        ifCurrent(from, () -> {
            if (from.plan.activity != Activity.SIMULATION) {
                session.transport.stopPlayback();
            }
        });
    }

    void soloHeard(Performance from, Solo solo) {
        ifCurrent(from, () -> {
            if (from.plan.activity != Activity.RECORDING_PARTNER) {
                from.plan.opened().heard(solo);
            }
        });
    }

    /** What Colla was playing by itself has ended. */
    void ranOut(Performance from) {
        ifCurrent(from, session::endPlayback);
    }

    /** In a page, a take ends with its piece. A terminal's is one file until the player finishes it. */
    Ending ending(Performance from) {
        return new Ending(
                session.scheduler,
                () -> ifCurrent(from, () -> {
                    if (options.page() != null && from.isRecording()) {
                        session.finishTake(kept -> {});
                    }
                }));
    }

    /** A pass in which nothing can be placed has no result. */
    void passEnded(Performance from, Supplier<LoopPasses.Pass> review) {
        var unused = session.scheduler.background(
                review::get,
                pass -> ifCurrent(from, () -> {
                    view.passed(pass);
                    PracticeSteps.afterPass(from.plan.opened().settings(), pass).ifPresent(session::control);
                }),
                unplaced -> {});
    }

    void filled(Performance from) {
        ifCurrent(
                from, () -> session.finishTake(kept -> view.notice("the take was very long, so a new one has begun")));
    }

    private void ifCurrent(Performance from, Runnable answer) {
        session.post(() -> {
            if (from.equals(session.transport.performance())) {
                answer.run();
            }
        });
    }

    void swapped(boolean otherScore) {
        session.lastTry.end();
        if (otherScore) {
            session.lastTry.forget();
        }
    }

    /** The engine has made way, and its take has all its keys. */
    void ended(Performance from) {
        session.transport.release(from);
    }

    /** The engine is told, and so the take, but it is no choice of the player's. Any thread may call. */
    void delayChanged(Control delay) {
        session.post(() -> tellDelay(session.transport.delays.corrected(delay)));
    }

    void tellDelay(Control delay) {
        OpenPiece open = session.transport.open();
        if (open != null && !ControlKinds.hasOutputDelay(open.settings())) {
            session.engine.control(delay);
        }
    }

    /** Any thread may call. */
    void device(DeviceEvent event) {
        DeviceEvent.Kind kind = event.kind();
        // A page with no keyboard says so itself, and offers its own keys.
        if (kind != DeviceEvent.Kind.INPUT_WAITING
                || options.page() == null
                || !options.devices().input().isEmpty()) {
            view.problem(new Problem(
                    event.message(), kind == DeviceEvent.Kind.SEVERAL_INPUTS ? Remedy.CHOOSE_KEYBOARD : Remedy.NONE));
        }
        if (kind == DeviceEvent.Kind.INPUT_LOST) {
            session.post(() -> {
                if (session.transport.activity() != Activity.LISTENING) {
                    session.engine.control(Control.pause());
                }
            });
        } else if (kind == DeviceEvent.Kind.INPUT_ENDED) {
            view.inputEnded();
        }
        if (kind != DeviceEvent.Kind.NOTICE) {
            session.post(session::scanDevices);
        }
    }
}
