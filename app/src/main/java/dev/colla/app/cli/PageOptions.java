package dev.colla.app.cli;

import dev.colla.app.page.Browser;
import dev.colla.app.page.PageCertificate;
import dev.colla.app.page.PageServer;
import dev.colla.app.settings.DataFolder;
import dev.colla.app.terminal.Teardown;
import dev.colla.score.CollaException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that show the rehearsal page, and the serving itself. */
final class PageOptions {
    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The page's port. Default: " + PageServer.USUAL_PORT + ", or a free one if that is busy.")
    private @Nullable Integer port;

    @Option(
            names = "--tablet",
            description = "Let other devices on your network open the page, at an address with a random token.")
    private boolean tablet;

    @Option(
            names = "--tablet-address",
            paramLabel = "IP",
            description = "As --tablet, but listen only on this address of the computer.")
    private @Nullable String tabletAddress;

    @Option(
            names = "--https",
            description =
                    "Encrypt the page, with a certificate of Colla's own. A tablet's browser needs that to use a keyboard.")
    private boolean https;

    @Option(names = "--no-browser", description = "Print the page's address, and do not open it.")
    private boolean noBrowser;

    @Option(
            names = "--data",
            paramLabel = "FOLDER",
            description = "Where choices, takes and added scores are kept. Default: your user's data folder.")
    private @Nullable Path data;

    boolean areGiven() {
        return port != null || tablet || tabletAddress != null || https || noBrowser || data != null;
    }

    DataFolder data() {
        return data == null ? DataFolder.ofUser() : new DataFolder(data);
    }

    /** Serves the page until it says Quit, the process is ended or the thread is interrupted. */
    int serve(PrintWriter out, Function<PageServer.Binding, PageServer> start) {
        if (port != null && (port < 0 || port > 65_535)) {
            throw new CollaException("--port takes a number from 0 to 65535, not " + port);
        }
        if (tabletAddress != null && !tabletAddress.matches("\\d+(\\.\\d+){3}|[\\da-fA-F]*:[\\da-fA-F:]+")) {
            throw new CollaException(
                    "--tablet-address takes an IP address of this computer, not '" + tabletAddress + "'");
        }
        String shared = tabletAddress == null && tablet ? PageServer.EVERYWHERE : tabletAddress;
        try (Teardown teardown = new Teardown()) {
            PageServer server =
                    start.apply(new PageServer.Binding(port, shared, https ? PageCertificate.in(data().root()) : null));
            teardown.add(server::close);
            out.println("ready: the page is at " + server.address());
            server.otherAddresses().forEach(address -> out.println("on a tablet, open " + address));
            boolean shown = !noBrowser && Browser.open(server.address());
            out.println((shown ? "" : "Open it in a browser. ") + "Quit there, or Ctrl-C here, ends the rehearsal.");
            server.awaitQuit();
        } catch (InterruptedException stopped) {
            // A program that embeds the command ends it this way; everything has been closed by now.
            return 0;
        }
        return 0;
    }
}
