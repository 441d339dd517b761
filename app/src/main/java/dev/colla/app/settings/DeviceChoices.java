package dev.colla.app.settings;

import static java.util.Objects.requireNonNullElse;

/**
 * The keyboard and the sound. An empty value leaves the choice to Colla.
 *
 * @param input a port's name, or {@code none}
 * @param output a port's name, {@code synth} or {@code page}
 * @param echo {@code on} or {@code off}: whether the player's keys are sounded
 * @param sounds {@code piano} or {@code general-midi}: what the output can play
 */
public record DeviceChoices(String input, String output, String echo, String sounds) {
    public static final DeviceChoices AUTOMATIC = new DeviceChoices("", "", "", "");

    /** A stored file may leave any of them out. */
    public DeviceChoices {
        input = requireNonNullElse(input, "");
        output = requireNonNullElse(output, "");
        echo = requireNonNullElse(echo, "");
        sounds = requireNonNullElse(sounds, "");
    }

    /** These choices, and the others' where these make none. */
    public DeviceChoices over(DeviceChoices others) {
        return new DeviceChoices(
                input.isEmpty() ? others.input : input,
                output.isEmpty() ? others.output : output,
                echo.isEmpty() ? others.echo : echo,
                sounds.isEmpty() ? others.sounds : sounds);
    }
}
