package dev.colla.app.rig;

import dev.colla.app.settings.DeviceChoices;
import java.util.List;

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
