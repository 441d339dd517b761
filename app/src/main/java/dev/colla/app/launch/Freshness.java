package dev.colla.app.launch;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;

/** Tells a checkout's {@code colla.cmd} whether the jar is newer than its sources, which a batch file cannot find out. */
public final class Freshness {
    private static final List<String> SOURCES = List.of("pom.xml", "scores", "engine", "devices", "analysis", "app");

    private Freshness() {}

    /** Takes the checkout's folder, and exits with 0 if there is nothing to build. */
    public static void main(String[] args) {
        System.exit(isFresh(new File(args[0])) ? 0 : 1);
    }

    static boolean isFresh(File checkout) {
        long built = new File(checkout, "app/target/colla.jar").lastModified();
        return SOURCES.stream().noneMatch(name -> hasNewer(new File(checkout, name), built));
    }

    private static boolean hasNewer(File file, long millis) {
        if (file.getName().matches("target|node_modules") || file.toPath().endsWith("src/test")) {
            return false;
        }
        File[] within = file.listFiles();
        return within == null
                ? file.lastModified() > millis
                : Stream.of(within).anyMatch(each -> hasNewer(each, millis));
    }
}
