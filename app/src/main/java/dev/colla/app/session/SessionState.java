package dev.colla.app.session;

import dev.colla.app.piece.PieceState;
import dev.colla.app.practice.HandsFreeKeys;
import dev.colla.app.rig.DeviceState;
import dev.colla.app.settings.KeyboardChoices;
import org.jspecify.annotations.Nullable;

/**
 * How a session stands.
 *
 * @param opening the name of a score that is being opened, or empty
 * @param take the name of the take that is not finished yet; empty until it has a file
 * @param recording whether the present take has notes
 * @param heardTake the name of the take that is being heard again, or empty
 */
public record SessionState(
        @Nullable PieceState piece,
        String opening,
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
}
