package dev.colla.app.desktop;

import dev.colla.score.CollaException;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** The page of the app that is running, in this process or another. */
record RunningPage(URI address) {
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final int OK = 200;

    boolean answers() throws InterruptedException {
        try {
            return send(HttpRequest.newBuilder(address).timeout(PATIENCE)).statusCode() == OK;
        } catch (IOException silent) {
            return false;
        }
    }

    /** Adds a score and opens it, as dropping it on the page does. */
    void open(Path score) throws InterruptedException {
        if (!Files.isRegularFile(score) || !Files.isReadable(score)) {
            throw new CollaException(score + " is not a file that can be read; choose a MusicXML or MIDI file");
        }
        String name = URLEncoder.encode("" + score.getFileName(), StandardCharsets.UTF_8);
        try {
            HttpResponse<String> answer = send(HttpRequest.newBuilder(address.resolve("/api/scores?name=" + name))
                    .header("Origin", "http://" + address.getAuthority())
                    .POST(HttpRequest.BodyPublishers.ofFile(score)));
            if (answer.statusCode() != OK) {
                throw new CollaException(answer.body());
            }
        } catch (IOException cutOff) {
            throw new CollaException(score.getFileName() + " could not be opened; add it in the page", cutOff);
        }
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .send(request.build(), HttpResponse.BodyHandlers.ofString());
    }
}
