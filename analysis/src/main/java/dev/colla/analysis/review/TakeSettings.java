package dev.colla.analysis.review;

import dev.colla.engine.Marks;
import dev.colla.engine.Mode;
import dev.colla.engine.Settings;
import dev.colla.score.CollaException;
import dev.colla.score.Take;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The settings under which each moment of a take was played. */
final class TakeSettings {
    private final NavigableMap<Long, Settings> changes = new TreeMap<>();

    TakeSettings(Take take) {
        Settings settings = Settings.DEFAULTS;
        for (Take.Mark mark : take.marks()) {
            try {
                settings = Marks.control(mark).map(settings::with).orElse(settings);
                changes.put(mark.nanos(), settings);
            } catch (CollaException fromALaterRelease) {
                // A replay would need it, but a report does not.
            }
        }
    }

    Settings at(long nanos) {
        Map.Entry<Long, Settings> latest = changes.floorEntry(nanos);
        return latest == null ? Settings.DEFAULTS : latest.getValue();
    }

    boolean hasSteadyMode() {
        return changes.values().stream().anyMatch(settings -> settings.mode() == Mode.STEADY);
    }
}
