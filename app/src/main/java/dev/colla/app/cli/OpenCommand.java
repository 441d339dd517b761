package dev.colla.app.cli;

import dev.colla.app.page.PageLaunch;
import dev.colla.app.page.PageServer;
import dev.colla.app.terminal.Text;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code colla open}: the engine, with the rehearsal page in a browser. */
@Command(
        name = "open",
        description = "Rehearse with the score in your browser. Everything can be set there. Ctrl-C ends it.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class OpenCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "SCORE|FOLDER",
            description = "A MusicXML or MIDI file; or a folder, to choose from or to recognise what you play.")
    private @Nullable Path scores;

    @Mixin
    private PageOptions pageOptions;

    @Mixin
    private LiveOptions liveOptions;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PageLaunch launch = new PageLaunch(
                scores, pageOptions.data(), liveOptions.session(true), line -> out.println(Text.plain(line)));
        return pageOptions.serve(out, binding -> PageServer.start(launch, binding));
    }
}
