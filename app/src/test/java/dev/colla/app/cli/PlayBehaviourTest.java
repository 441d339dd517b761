package dev.colla.app.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.app.page.Served;
import dev.colla.app.session.SessionBehaviour;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The shared behaviour, through {@code colla play} and typed lines. */
class PlayBehaviourTest extends SessionBehaviour {
    private final InputStream realInput = System.in;
    private StringWriter said;
    private PipedOutputStream typing;
    private Thread command;
    private int runs;

    @Override
    protected void start(Path scores, List<String> options) throws IOException {
        typing = new PipedOutputStream();
        System.setIn(new PipedInputStream(typing));
        said = new StringWriter();
        Path take = Files.createDirectories(takesFolder()).resolve("take" + ++runs + ".mid");
        List<String> args = new ArrayList<>(List.of("play", scores.toString(), "--record", take.toString()));
        args.addAll(options);
        PrintWriter out = new PrintWriter(said, true);
        command = new Thread(() -> Colla.run(out, out, args.toArray(String[]::new)));
        command.start();
        Served.await("the command", () -> shown().contains("ready") || !command.isAlive());
        assertTrue(command.isAlive(), this::shown);
    }

    @Override
    protected void end() throws IOException {
        if (command != null) {
            command.interrupt();
            Served.await("the command's end", () -> !command.isAlive());
            typing.close();
        }
        System.setIn(realInput);
    }

    private void send(String line) throws IOException {
        typing.write((line + "\n").getBytes(StandardCharsets.UTF_8));
        typing.flush();
    }

    /** Lines are carried out in order, so the refusal of one that follows shows that this one has been. */
    private void type(String line) throws IOException {
        String nonsense = "after " + line.replace(' ', '-');
        send(line + "\n" + nonsense);
        Served.await(line, () -> shown().contains("'" + nonsense + "' is not a command"));
    }

    @Override
    protected void setTempo(int percent) throws IOException {
        type("tempo " + percent + "%");
    }

    @Override
    protected void finish() throws IOException {
        send("finish");
    }

    @Override
    protected void chooseSolo(String solo) throws IOException {
        send("solo " + solo);
    }

    @Override
    protected void listen(String parts) throws IOException {
        type("listen " + parts);
    }

    @Override
    protected void stopListening() throws IOException {
        type("stop");
    }

    @Override
    protected String shown() {
        return said.toString();
    }

    @Override
    protected Path takesFolder() {
        return folder.resolve("takes");
    }
}
