package dev.colla.app.practice;

import dev.colla.app.piece.ControlKinds;
import dev.colla.app.piece.OpenPiece;
import dev.colla.app.settings.KeyboardChoices;
import dev.colla.app.storage.Storage;
import dev.colla.engine.Control;
import dev.colla.engine.Settings;
import dev.colla.score.CollaException;
import dev.colla.score.Solo;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The keyboard's range and its hands-free commands, which hold for every piece. For the session's thread. */
public final class KeyboardSetup {
    private static final int HIGHEST_PIANO_KEY = 108;

    private final Storage storage;
    private final Consumer<String> say;
    private KeyboardChoices choices;
    private List<Integer> toldAsNeeded = List.of();

    public KeyboardSetup(Storage storage, Consumer<String> say, @Nullable String handsFree) {
        this.storage = storage;
        this.say = say;
        choices = storage.keyboard();
        try {
            range();
            handsFree();
        } catch (CollaException unreadable) {
            choices = KeyboardChoices.USUAL;
        }
        if (handsFree != null) {
            chooseHandsFree(handsFree);
        }
    }

    public KeyboardChoices choices() {
        return choices;
    }

    /** Takes up a control if it is about the keyboard, and says whether it was. */
    public boolean choose(Control control) {
        if (!ControlKinds.setsKeyRange(control)) {
            return false;
        }
        Settings range = Settings.DEFAULTS.with(control);
        change(new KeyboardChoices(range.lowestKey(), range.highestKey(), choices.handsFree()));
        return true;
    }

    public void chooseHandsFree(String spec) {
        HandsFreeKeys.parse(spec, highestKey());
        change(new KeyboardChoices(choices.lowest(), choices.highest(), spec));
    }

    private void change(KeyboardChoices next) {
        choices = next;
        storage.remember(next);
    }

    /** A piece's settings with the keyboard's. */
    public Settings addTo(Settings settings) {
        return choices.hasEveryKey() ? settings : settings.with(range());
    }

    private Control range() {
        return Control.keyRange(choices.lowest(), choices.highest());
    }

    private int highestKey() {
        return choices.hasEveryKey() ? HIGHEST_PIANO_KEY : choices.highest();
    }

    public HandsFreeKeys handsFree() {
        return HandsFreeKeys.parse(choices.handsFree(), highestKey());
    }

    /** Makes the commands work with a piece, but for those on keys that it needs. With no piece, all keys are music. */
    public void fit(@Nullable OpenPiece open, HandsFreeFilter filter) {
        HandsFreeKeys keys = open == null ? new HandsFreeKeys(Map.of()) : handsFree();
        List<Integer> needed = filter.use(keys, key -> open != null && has(open, key));
        if (!needed.isEmpty() && !needed.equals(toldAsNeeded)) {
            say.accept("this piece has " + needed.stream().map(KeyNames::name).collect(Collectors.joining(", "))
                    + " in it, so no hands-free command is given there; choose another key or a pedal");
        }
        toldAsNeeded = needed;
    }

    private static boolean has(OpenPiece open, int key) {
        int written = key - open.settings().transposition();
        Optional<Solo> solo = open.setup().solo();
        return open.score().parts().stream()
                .filter(part -> !part.drums())
                .anyMatch(part -> part.notes().stream()
                        .anyMatch(note -> note.pitch() == written
                                && (solo.isEmpty() || solo.get().includes(part, note))));
    }
}
