package dev.colla.app.page;

import dev.colla.app.piece.Bars;
import dev.colla.app.practice.PracticeCommand;
import dev.colla.app.session.Session;
import dev.colla.app.settings.DeviceChoices;
import dev.colla.app.takes.ReleasingSink;
import dev.colla.engine.Control;
import dev.colla.midi.Messages;
import dev.colla.score.CollaException;
import io.javalin.websocket.WsConfig;
import io.javalin.websocket.WsContext;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.StatusCode;

/** The WebSocket: turns what tabs say into keys and into the session's commands. */
final class PageSocket {
    /** One tab, and what is held down on its own keys and on a keyboard that it hears. */
    private record Connection(Tab tab, ReleasingSink keys, ReleasingSink keyboard) {}

    private final PageSession page;
    private final Session session;
    private final Tabs tabs;
    private final AtomicBoolean demoDue;
    private final Map<String, Connection> connections = new ConcurrentHashMap<>();

    /** With {@code demo}, the simulated player begins when the first tab has drawn the score. */
    PageSocket(PageSession page, boolean demo) {
        this.page = page;
        session = page.session;
        tabs = page.tabs;
        demoDue = new AtomicBoolean(demo);
    }

    void configure(WsConfig socket) {
        socket.onConnect(this::connect);
        socket.onMessage(context -> receive(context, context.message()));
        socket.onClose(this::disconnect);
        socket.onError(this::disconnect);
    }

    private void connect(WsContext context) {
        if (tabs.count() >= Tabs.MOST) {
            context.closeSession(StatusCode.TRY_AGAIN_LATER, "too many tabs are open; close some");
            return;
        }
        Tab tab = tabs.open(text -> {
            CompletableFuture<Boolean> sent = new CompletableFuture<>();
            context.session.sendText(text, Callback.from(() -> sent.complete(true), sent::completeExceptionally));
            return sent;
        });
        connections.put(
                context.sessionId(),
                new Connection(tab, new ReleasingSink(session::silentKey), new ReleasingSink(session::key)));
    }

    private void disconnect(WsContext context) {
        Connection connection = connections.remove(context.sessionId());
        if (connection != null) {
            connection.keys().release(System.nanoTime());
            connection.keyboard().release(System.nanoTime());
            page.speaker.forget(connection.tab());
            tabs.close(connection.tab());
        }
    }

    /** Keys are dealt with at once. Everything else waits its turn on the session's thread. */
    private void receive(WsContext context, String text) {
        long nanoTime = System.nanoTime();
        Connection connection = connections.get(context.sessionId());
        if (connection == null) {
            return;
        }
        try {
            Json message = Json.parse(text);
            switch (message.text("type")) {
                case "key" -> {
                    int velocity = message.dataByte("velocity");
                    int status = velocity > 0 ? Messages.NOTE_ON : Messages.NOTE_OFF;
                    int speed = velocity > 0 ? velocity : Messages.RELEASE_VELOCITY;
                    connection.keys().send(nanoTime, status, message.dataByte("pitch"), speed);
                }
                case "midi" -> {
                    int status = (int) message.number("status");
                    if (!Messages.isChannelMessage(status, 0, 0)) {
                        throw Json.unreadable();
                    }
                    connection.keyboard().send(nanoTime, status, message.dataByte("data1"), message.dataByte("data2"));
                }
                case "midi-lost" -> connection.keyboard().release(nanoTime);
                case "quit" -> {
                    tabs.quitting();
                    page.quit.countDown();
                }
                case "speaker" ->
                    page.speaker.speakThrough(connection.tab(), message.has("delay") ? message.number("delay") : 0);
                default ->
                    session.post(
                            () -> command(message, connection.tab()),
                            refusal -> tabs.refuse(connection.tab(), refusal));
            }
        } catch (CollaException unreadable) {
            tabs.refuse(connection.tab(), unreadable.problem());
        }
    }

    private void command(Json message, Tab tab) {
        switch (message.text("type")) {
            case "control" -> session.control(Control.parse(message.text("text")));
            case "practise" ->
                session.practise(PracticeCommand.named(message.text("command")).orElseThrow(Json::unreadable));
            case "tempo-step" -> session.stepTempo((int) Math.signum(message.number("steps")));
            case "go-to" -> session.control(Control.startAt(bars(message).first()));
            case "loop-bars" -> {
                Bars bars = bars(message);
                session.control(Control.loop(bars.first(), bars.last(), message.number("speedUp")));
            }
            case "open" -> open(message.text("entry"));
            case "cancel" -> session.cancel();
            case "panic" -> session.panic();
            case "close" -> session.putAway();
            case "solo" -> session.chooseSolo(message.text("solo"));
            case "correct" -> session.correct(file -> CorrectionMessages.next(file, message));
            case "devices" ->
                session.chooseDevices(new DeviceChoices(
                        message.text("input"), message.text("output"), message.text("echo"), message.text("sounds")));
            case "hands-free" -> session.chooseHandsFree(message.text("keys"));
            case "scan" -> session.scanDevices();
            case "test-sound" -> session.testSound();
            case "measure-delay" ->
                session.measureDelay(
                        millis -> tellDelay(tab, millis, ""), problem -> tellDelay(tab, 0, PageAdvice.line(problem)));
            case "forget-delay" -> tellDelay(tab, session.forgetDelay(), "");
            case "learn" ->
                session.learnFrom(message.text("take"), message.text("on").equals("true"));
            case "partner" -> session.choosePartner(message.text("take"));
            case "record-partner" -> session.recordPartner();
            case "listen" -> session.listen(message.text("parts"));
            case "hear" -> session.hear(message.text("take"));
            case "simulate" -> session.simulate();
            case "end-playback" -> session.endPlayback();
            case "drawn" -> {
                if (demoDue.getAndSet(false)) {
                    session.simulate();
                }
            }
            default -> throw Json.unreadable();
        }
    }

    private static void tellDelay(Tab tab, int millis, String problem) {
        tab.send(Json.message("delay", Map.of("millis", millis, "problem", problem)));
    }

    private void open(String entry) {
        session.open(
                entry.substring(entry.lastIndexOf('/') + 1),
                () -> page.catalog.find(entry).read());
    }

    private Bars bars(Json message) {
        return Bars.parse(session.score(), message.text("bars").replace('–', '-'), (int) message.number("near"));
    }
}
