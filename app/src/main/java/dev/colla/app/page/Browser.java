package dev.colla.app.page;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Asks the system to show an address. AWT could do it, but would put an icon in the dock and load a toolkit. */
public final class Browser {
    private Browser() {}

    /** Says whether it seems to have worked: an opener either fails at once or goes on as the browser. */
    public static boolean open(String address) throws InterruptedException {
        String system = System.getProperty("os.name", "");
        List<String> command;
        if (system.startsWith("Windows")) {
            command = List.of("rundll32", "url.dll,FileProtocolHandler", address);
        } else if (system.startsWith("Mac")) {
            command = List.of("open", address);
        } else if (System.getenv("DISPLAY") != null || System.getenv("WAYLAND_DISPLAY") != null) {
            command = List.of("xdg-open", address);
        } else {
            return false;
        }
        try {
            Process opener = new ProcessBuilder(command)
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
            return !opener.waitFor(2, TimeUnit.SECONDS) || opener.exitValue() == 0;
        } catch (IOException noOpener) {
            return false;
        }
    }
}
