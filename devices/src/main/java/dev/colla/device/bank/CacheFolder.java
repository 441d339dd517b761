package dev.colla.device.bank;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where decoded samples are kept: with the user's other caches, unless the property {@code colla.cache} says. */
public final class CacheFolder {
    private CacheFolder() {}

    /** The folder, which need not exist yet; nothing where the user has no home. */
    public static Optional<Path> forSamples() {
        return Optional.ofNullable(System.getProperty("colla.cache"))
                .map(Path::of)
                .or(() -> variable("XDG_CACHE_HOME")
                        .or(() -> variable("LOCALAPPDATA"))
                        .or(() -> variable("HOME")
                                .or(() -> absolute(System.getProperty("user.home")))
                                .map(home -> home.resolve(".cache")))
                        .map(caches -> caches.resolve("colla")))
                .map(own -> own.resolve("sounds"));
    }

    private static Optional<Path> variable(String name) {
        return absolute(System.getenv(name));
    }

    private static Optional<Path> absolute(@Nullable String path) {
        return Optional.ofNullable(path).map(File::new).filter(File::isAbsolute).map(File::toPath);
    }
}
