package dev.colla.app.page;

import dev.colla.app.settings.DataFolder;
import dev.colla.app.settings.DeviceChoices;
import dev.colla.device.SynthSettings;
import dev.colla.engine.Control;
import dev.colla.score.Score;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the command line says about a rehearsal. It overrules what is remembered, until the page changes it.
 *
 * @param place a score or a folder of scores, if one was named
 * @param solo as for {@code --solo}, or empty
 * @param learn takes, and folders of takes, from outside the data folder
 * @param terminal gets each notice too, on a thread that is free to wait
 */
public record SessionOptions(
        @Nullable Path place,
        DataFolder data,
        DeviceChoices devices,
        SynthSettings synth,
        String solo,
        List<Path> learn,
        Function<Score, List<Control>> controls,
        Consumer<String> terminal) {}
