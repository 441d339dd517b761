package dev.colla.app.session;

import dev.colla.app.settings.DeviceChoices;
import dev.colla.app.settings.KeyboardChoices;
import dev.colla.app.takes.Takes;
import dev.colla.engine.Settings;
import dev.colla.score.Solo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a session stands.
 *
 * @param take the name of the take that is not finished yet, or empty
 * @param recording whether that take has notes
 * @param heardTake the name of the take that is being heard again, or empty
 */
public record SessionState(
        @Nullable PieceState piece,
        DeviceState devices,
        KeyboardChoices keyboard,
        HandsFreeKeys handsFree,
        Activity activity,
        String take,
        boolean recording,
        String heardTake,
        RecognitionStage recognition) {

    /** What the session is doing. */
    public enum Activity {
        /** Waiting for the player, or accompanying them. */
        PLAYING,
        /** As {@link #PLAYING}, in a take that will be the partner. */
        RECORDING_PARTNER,
        /** Playing the score as written. */
        LISTENING,
        HEARING_TAKE,
        SIMULATION,
        SOUND_TEST
    }

    /** How far the recognising of a folder's pieces has got. */
    public enum RecognitionStage {
        OFF,
        READING,
        LISTENING
    }

    /** How it is known what the player plays. */
    public enum SoloSource {
        CHOSEN,
        /** It will be worked out from the playing, which has not begun. */
        EXPECTED,
        HEARD
    }

    /**
     * The open piece.
     *
     * @param takes null where takes are not kept in a folder
     * @param solo what the player plays at present
     * @param settings those in force, with any key that was guessed
     * @param learned the names of the takes that are learned from
     * @param partner the name of the partner's take, or empty
     */
    public record PieceState(
            ScoreFile file,
            @Nullable Takes takes,
            Solo solo,
            SoloSource soloSource,
            boolean hasIntroduction,
            Settings settings,
            List<String> learned,
            String partner) {}

    /**
     * The keyboard and the sound.
     *
     * @param inputs the ports that were there at the last scan
     * @param keyboard the input's name, or empty if there is none
     * @param sound the output's name
     */
    public record DeviceState(
            DeviceChoices chosen,
            List<String> inputs,
            List<String> outputs,
            String keyboard,
            boolean connected,
            String sound,
            boolean pageSounds,
            boolean hasAudio) {}
}
