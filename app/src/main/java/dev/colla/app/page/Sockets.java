package dev.colla.app.page;

import dev.colla.app.settings.DeviceChoices;
import dev.colla.app.takes.ReleasingSink;
import dev.colla.engine.Control;
import dev.colla.score.CollaException;
import io.javalin.websocket.WsConfig;
import io.javalin.websocket.WsContext;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.StatusCode;

/** The WebSocket: turns what tabs say into keys and into changes of the stand. */
final class Sockets {
    private record Visitor(Tab tab, ReleasingSink keys) {}

    private final Stand stand;
    private final Tabs tabs;
    private final AtomicBoolean demoDue;
    private final Map<String, Visitor> visitors = new ConcurrentHashMap<>();

    /** With {@code demo}, the simulated player begins when the first tab has drawn the score. */
    Sockets(Stand stand, Tabs tabs, boolean demo) {
        this.stand = stand;
        this.tabs = tabs;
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
        visitors.put(context.sessionId(), new Visitor(tab, new ReleasingSink(stand::pageKey)));
    }

    private void disconnect(WsContext context) {
        Visitor visitor = visitors.remove(context.sessionId());
        if (visitor != null) {
            visitor.keys().release(System.nanoTime());
            tabs.close(visitor.tab());
        }
    }

    private void receive(WsContext context, String text) {
        long nanoTime = System.nanoTime();
        Visitor visitor = visitors.get(context.sessionId());
        if (visitor == null) {
            return;
        }
        try {
            Json message = Json.parse(text);
            switch (message.text("type")) {
                case "key" -> {
                    int velocity = message.dataByte("velocity");
                    visitor.keys().send(nanoTime, velocity > 0 ? 0x90 : 0x80, message.dataByte("pitch"), velocity);
                }

                case "speaker" -> tabs.speakThrough(visitor.tab());
                default -> stand.post(() -> change(message), refusal -> tabs.refuse(visitor.tab(), refusal));
            }
        } catch (CollaException unreadable) {
            tabs.refuse(visitor.tab(), SerialExecutor.describe(unreadable));
        }
    }

    private void change(Json message) {
        switch (message.text("type")) {
            case "control" -> stand.control(Control.parse(message.text("text")));
            case "open" -> stand.open(stand.shelf.find(message.text("entry")), false);
            case "close" -> stand.clear();
            case "solo" -> stand.chooseSolo(message.text("solo"));
            case "devices" ->
                stand.chooseDevices(new DeviceChoices(
                        message.text("input"), message.text("output"), message.text("echo"), message.text("sounds")));
            case "scan" -> stand.scanDevices();
            case "test-sound" -> stand.testSound();
            case "learn" ->
                stand.learnFrom(message.text("take"), message.text("on").equals("true"));
            case "hear" -> stand.hear(message.text("take"));
            case "simulate" -> stand.simulate();
            case "end-playback" -> stand.endPlayback();
            case "drawn" -> {
                if (demoDue.getAndSet(false)) {
                    stand.simulate();
                }
            }
            default -> throw Json.unreadable();
        }
    }
}
