package dev.colla.dist;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.colla.app.cli.Colla;
import dev.colla.score.Take;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.CompletionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Lists what programs can rely on in the Colla that is on the class path: its API, commands, flags, columns, routes and
 * a report's links. Columns and routes are found by using them. The page's own scripts and styles are not listed.
 */
final class ProductSurface {
    private static final String STEPS = "CEGEDFAFEGBGFACAGBDBAFDBCEDFEGCC";
    private static final int[] SEMITONES = {9, 11, 0, 2, 4, 5, 7};
    private static final long BEAT_NANOS = 100_000_000;
    private static final int MOST_POLLS = 2400;

    private final HttpClient http =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    private final SortedSet<String> lines = ExportedApi.list();
    private final Path folder;
    private final Path score;
    private final Path take;

    private ProductSurface(Path folder) throws IOException {
        this.folder = folder;
        score = Files.writeString(folder.resolve("tune.musicxml"), musicXml());
        take = folder.resolve("take.mid");
        Take.Builder playing = Take.builder();
        for (int i = 0; i < STEPS.length(); i++) {
            int pitch = 60 + SEMITONES[STEPS.charAt(i) - 'A'];
            playing.add(i * BEAT_NANOS, 0x90, pitch, 80).add((i + 1) * BEAT_NANOS, 0x80, pitch, 0);
        }
        playing.build().write(take);
    }

    /** Prints the listing, for a new release. It takes an empty folder to work in. */
    public static void main(String[] args) throws Exception {
        list(Path.of(args[0])).forEach(System.out::println);
    }

    static SortedSet<String> list(Path folder) throws Exception {
        ProductSurface surface = new ProductSurface(folder);
        surface.commands();
        surface.tables();
        surface.routes(surface.reportLinks());
        return new TreeSet<>(surface.lines);
    }

    /** Its bytes never change, since a report's links hold their fingerprint. */
    private static String musicXml() {
        StringBuilder xml = new StringBuilder("<score-partwise><part-list><score-part id='a'><part-name>Flute"
                + "</part-name></score-part></part-list><part id='a'>");
        for (int i = 0; i < STEPS.length(); i++) {
            xml.append(i % 4 == 0 ? "<measure number='" + (i / 4 + 1) + "'>" : "")
                    .append(i == 0 ? "<attributes><divisions>1</divisions></attributes>" : "")
                    .append("<note><pitch><step>" + STEPS.charAt(i) + "</step><octave>4</octave></pitch>")
                    .append("<duration>1</duration></note>")
                    .append(i % 4 == 3 ? "</measure>" : "");
        }
        return xml + "</part></score-partwise>";
    }

    private void commands() {
        flags("colla", Colla.commandLine().getCommandSpec());
        Colla.commandLine().getSubcommands().forEach((name, command) -> flags(name, command.getCommandSpec()));
    }

    private void flags(String command, CommandSpec spec) {
        lines.add("command " + command + " needs "
                + spec.args().stream().filter(ArgSpec::required).count());
        spec.positionalParameters().forEach(it -> lines.add("command " + command + " takes argument " + it.index()));
        spec.options().forEach(option -> {
            for (String name : option.names()) {
                String flag = "flag " + command + " " + name;
                lines.add(flag + (option.arity().min() == 0 ? "" : " VALUE"));
                if (option.isMultiValue()) {
                    lines.add(flag + " repeats");
                }
            }
        });
    }

    private void tables() throws IOException {
        Path trace = folder.resolve("trace.tsv");
        run("replay", score, take, "--trace", trace);
        columns("replay", Files.exists(trace) ? Files.readString(trace) : "");
        columns("find", run("find", score, "--query", take, "--tsv"));
        columns("structure", run("structure", score, "--tsv"));
        columns("structure --figures", run("structure", score, "--figures", "--tsv"));
        columns("compare", run("compare", score, take, "--tsv"));
    }

    /** With their numbers, since scripts cut columns out by number too. */
    private void columns(String table, String text) {
        String[] names = text.lines().findFirst().orElse("").split("\t", -1);
        for (int i = 0; i < names.length; i++) {
            lines.add("column " + table + " " + (i + 1) + " " + names[i]);
        }
    }

    /** Returns the id by which the links name the piece. */
    private String reportLinks() throws IOException {
        Path report = folder.resolve("report.html");
        run("report", score, take, "--out", report);
        Matcher link = Pattern.compile("href=\"([^\"]*piece=(\\w+)[^\"]*)\"")
                .matcher(Files.exists(report) ? Files.readString(report) : "");
        String id = "";
        while (link.find()) {
            lines.add("link " + link.group(1).replace("&amp;", "&"));
            id = link.group(2);
        }
        return id;
    }

    private void routes(String id) throws Exception {
        StringWriter said = new StringWriter();
        Path data = folder.resolve("data");
        Thread server = new Thread(() -> runInto(
                said, "open", score, "--in", "none", "--out", "page", "--port", 0, "--no-browser", "--data", data));
        server.start();
        try {
            for (int i = 0;
                    i < MOST_POLLS && server.isAlive() && !said.toString().contains("Ctrl-C");
                    i++) {
                Thread.sleep(25);
            }
            Matcher ready =
                    Pattern.compile("ready.* (http://127\\.0\\.0\\.1:\\d+)").matcher(said.toString());
            if (ready.find()) {
                routes(ready.group(1), id);
            }
        } finally {
            server.interrupt();
            server.join();
        }
    }

    private void routes(String origin, String id) throws Exception {
        for (String path : List.of("/", "/api/notation", "/api/scores", "/api/pieces/ID", "/api/pieces/ID/musicxml")) {
            ask(origin, id, path, null);
        }
        String takes = "/api/pieces/ID/takes";
        JsonElement list = JsonParser.parseString(ask(origin, id, takes, new byte[0]));
        if (list.isJsonObject() && list.getAsJsonObject().has("folder")) {
            Path kept = Path.of(list.getAsJsonObject().get("folder").getAsString());
            Files.copy(take, Files.createDirectories(kept).resolve("take.mid"));
        }
        ask(origin, id, takes, null);
        for (String path :
                List.of("/api/library", "/api/sound", "/api/pieces/ID/notation", "/api/pieces/ID/progress")) {
            ask(origin, id, path, null);
        }
        for (String form : List.of("report.html", "weak.json", "keys.mid", "mix.mid", "mix.wav")) {
            ask(origin, id, takes + "/take.mid/" + form, null);
        }
        ask(origin, id, "/api/pieces/ID/partner?name=partner.mid", Files.readAllBytes(take));
        ask(origin, id, "/api/scores?name=added.mid", Files.readAllBytes(take));
        try {
            http.newWebSocketBuilder()
                    .header("Origin", origin)
                    .buildAsync(URI.create(origin.replace("http", "ws") + "/socket"), new WebSocket.Listener() {})
                    .join()
                    .abort();
            lines.add("route WebSocket /socket");
        } catch (CompletionException refused) {
            lines.add("no WebSocket at /socket");
        }
    }

    /** Posts a body, or gets if there is none. Returns the answer if it is JSON. */
    private String ask(String origin, String id, String path, byte[] body) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(origin + path.replace("ID", id)));
        if (body != null) {
            request.header("Origin", origin).POST(HttpRequest.BodyPublishers.ofByteArray(body));
        }
        HttpResponse<String> answer = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        String type = answer.headers().firstValue("Content-Type").orElse("").replaceFirst(";.*", "");
        String route = "route " + (body == null ? "GET " : "POST ") + path;
        lines.add(route + " " + answer.statusCode() + " " + type);
        if (!type.equals("application/json")) {
            return "null";
        }
        fields(route + " gives $", JsonParser.parseString(answer.body()));
        return answer.body();
    }

    private void fields(String path, JsonElement value) {
        if (value.isJsonObject()) {
            value.getAsJsonObject().asMap().forEach((name, field) -> fields(path + "." + name, field));
        } else if (value.isJsonArray()) {
            lines.add(path + " list");
            value.getAsJsonArray().forEach(item -> fields(path + "[]", item));
        } else if (value.isJsonPrimitive()) {
            var plain = value.getAsJsonPrimitive();
            lines.add(path + (plain.isString() ? " text" : plain.isNumber() ? " number" : " boolean"));
        }
    }

    private static String run(Object... words) {
        StringWriter out = new StringWriter();
        runInto(out, words);
        return out.toString();
    }

    private static void runInto(StringWriter out, Object... words) {
        String[] args = Stream.of(words).map(String::valueOf).toArray(String[]::new);
        Colla.run(new PrintWriter(out, true), new PrintWriter(new StringWriter()), args);
    }
}
