package dev.colla.app.session;

import dev.colla.app.piece.PieceState;
import dev.colla.app.practice.HandsFreeKeys;
import dev.colla.app.settings.DeviceChoices;
import dev.colla.app.settings.KeyboardChoices;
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
