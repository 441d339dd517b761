package dev.colla.app.page;

import dev.colla.app.session.SessionBehaviour;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The shared behaviour, through {@code colla open} and its socket. */
class OpenBehaviourTest extends SessionBehaviour {
    private Served served;
    private Visitor tab;

    @Override
    protected void start(Path scores, List<String> options) {
        List<String> words = new ArrayList<>(List.of("open", scores.toString()));
        words.addAll(options);
        served = new Served(takesFolder(), words.toArray(String[]::new));
        tab = new Visitor(served);
        if (Files.isDirectory(scores)) {
            tab.await("state", "'recognition':'listening'");
        }
    }

    @Override
    protected void end() {
        if (served != null) {
            tab.close();
            served.close();
        }
    }

    @Override
    protected void setTempo(int percent) {
        tab.send("control", "text", "tempo " + percent / 100.0);
        tab.await("state", "'tempo':" + percent / 100.0);
    }

    @Override
    protected void finish() {
        tab.send("practise", "command", "finish");
    }

    @Override
    protected void chooseSolo(String solo) {
        tab.send("solo", "solo", solo);
    }

    @Override
    protected void listen(String parts) {
        tab.send("listen", "parts", parts);
        tab.await("state", "'playback':'listening'");
    }

    @Override
    protected void stopListening() {
        tab.send("end-playback");
        tab.await("state", "'playback':''");
    }

    @Override
    protected String shown() {
        return Stream.concat(
                        tab.all("notice").stream()
                                .map(notice ->
                                        notice.getAsJsonObject().get("text").getAsString()),
                        Stream.of(tab.latest("state")))
                .collect(Collectors.joining("\n"));
    }

    @Override
    protected Path takesFolder() {
        return folder.resolve("data");
    }
}
