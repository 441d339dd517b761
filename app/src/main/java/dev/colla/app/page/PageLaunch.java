package dev.colla.app.page;

/**
 * What the command line says about a page.
 *
 * @param scores a score or a folder of scores, if one was named
 * @param terminal gets each notice too, on a thread that is free to wait
 */
public record PageLaunch(@Nullable Path scores, DataFolder data, SessionOptions session, Consumer<String> terminal) {}
