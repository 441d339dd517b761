package dev.colla.app.rig;

import dev.colla.app.settings.DeviceChoices;
import dev.colla.device.MidiOutput;
import dev.colla.score.CollaException;
import java.util.List;

/**
 * Which devices are wanted, and by whom.
 *
 * @param launched what the command line asked for
 * @param given what is left of that after the page's changes. It overrules the rest.
 * @param lasting what is worth remembering, which is not what only the command line asked for, such as a pipe
 */
public record DeviceWishes(DeviceChoices launched, DeviceChoices given, DeviceChoices lasting) {
    static final String NO_INPUT = "none";
    static final String PAGE = "page";

    public DeviceChoices wanted() {
        return given.over(lasting);
    }

    public DeviceWishes remembering(DeviceChoices remembered) {
        return new DeviceWishes(launched, given, remembered);
    }

    /** With the page's choices, but only of what it was offered: any other name could be taken for a file's path. */
    public DeviceWishes choosing(DeviceChoices asked, DeviceState offered) {
        List<String> usualInputs = List.of("", NO_INPUT, wanted().input(), launched.input());
        List<String> usualOutputs = List.of("", PAGE, MidiOutput.SYNTH, wanted().output(), launched.output());
        if (!(offered.inputs().contains(asked.input()) || usualInputs.contains(asked.input()))
                || !(offered.outputs().contains(asked.output()) || usualOutputs.contains(asked.output()))) {
            throw new CollaException("that device is not connected; check its cable and choose again");
        }
        String input = asked.input().equals(launched.input()) ? asked.input() : "";
        String output = asked.output().equals(launched.output()) ? asked.output() : "";
        return new DeviceWishes(
                launched,
                new DeviceChoices(input, output, "", ""),
                new DeviceChoices(
                        input.isEmpty() ? asked.input() : lasting.input(),
                        output.isEmpty() ? asked.output() : lasting.output(),
                        asked.echo(),
                        asked.sounds()));
    }
}
