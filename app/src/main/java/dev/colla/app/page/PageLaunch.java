package dev.colla.app.page;

import dev.colla.app.session.SessionOptions;
import dev.colla.app.settings.DataFolder;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the command line says about a page.
 *
 * @param scores a score or a folder of scores, if one was named
 * @param terminal gets each notice too, on a thread that is free to wait
 */
public record PageLaunch(@Nullable Path scores, DataFolder data, SessionOptions session, Consumer<String> terminal) {}
