package dev.colla.app.page;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.URI;
import java.net.http.WebSocket;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;

/** A tab without a browser: the page's side of the WebSocket. */
public final class Visitor implements WebSocket.Listener, AutoCloseable {
    private final List<JsonObject> messages = new CopyOnWriteArrayList<>();
    private final StringBuilder partial = new StringBuilder();
    private final WebSocket socket;
    private volatile boolean stalled;

    Visitor(Served served) {
        this(served.address);
    }

    public Visitor(URI address) {
        socket = Served.HTTP
                .newWebSocketBuilder()
                .header("Origin", "http://" + address.getAuthority())
                .buildAsync(URI.create("ws://" + address.getAuthority() + "/socket"), this)
                .join();
        Served.await("the first state", () -> !all("state").isEmpty());
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
        partial.append(text);
        if (last) {
            JsonParser.parseString(partial.toString())
                    .getAsJsonArray()
                    .forEach(each -> messages.add(each.getAsJsonObject()));
            partial.setLength(0);
        }
        if (!stalled) {
            from.request(1);
        }
        return null;
    }

    /** Stops reading, as a frozen tab does. */
    void stall() {
        stalled = true;
    }

    /** Sends a message of a type, with names and values in turn. */
    public void send(String type, Object... fields) {
        Map<Object, Object> message = new HashMap<>(Map.of("type", type));
        for (int i = 0; i < fields.length; i += 2) {
            message.put(fields[i], fields[i + 1]);
        }
        sendText(Json.of(message));
    }

    void sendText(String text) {
        socket.sendText(text, true).join();
    }

    List<JsonElement> all(String type) {
        return messages.stream()
                .filter(message -> message.get("type").getAsString().equals(type))
                .map(message -> message.get("body"))
                .toList();
    }

    /** The latest message of a type as JSON, with single quotes for easier reading. */
    String latest(String type) {
        List<JsonElement> bodies = all(type);
        return bodies.isEmpty() ? "" : bodies.get(bodies.size() - 1).toString().replace('"', '\'');
    }

    public void await(String type, String part) {
        try {
            Served.await(part, () -> latest(type).contains(part));
        } catch (AssertionError late) {
            throw new AssertionError("no " + part + " in " + latest(type), late);
        }
    }

    /** Where the open piece's routes begin. */
    String piecePath() {
        return "/api/pieces/" + latest("state").replaceFirst(".*'id':'([\\w-]+)'.*", "$1");
    }

    @Override
    public void close() {
        socket.abort();
    }
}
