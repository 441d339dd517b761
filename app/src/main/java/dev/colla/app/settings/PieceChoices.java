package dev.colla.app.settings;

import static java.util.Objects.requireNonNullElse;

import java.util.List;

/**
 * What is remembered for one piece.
 *
 * @param file where the score was, by which it is known again after it has been edited
 * @param takes the name of the folder that holds its takes
 * @param solo as for {@code --solo}; empty to work it out from the playing
 * @param controls in their text form
 * @param learn the names of the takes to learn from
 * @param partner the name of the take that is the partner, or empty
 * @param corrections in their text form
 */
public record PieceChoices(
        String file,
        String takes,
        String solo,
        DeviceChoices devices,
        List<String> controls,
        List<String> learn,
        String partner,
        List<String> corrections) {
    /** A stored file may leave any of them out. */
    public PieceChoices {
        file = requireNonNullElse(file, "");
        takes = requireNonNullElse(takes, "");
        solo = requireNonNullElse(solo, "");
        devices = requireNonNullElse(devices, DeviceChoices.AUTOMATIC);
        controls = List.copyOf(requireNonNullElse(controls, List.of()));
        partner = requireNonNullElse(partner, "");
        learn = List.copyOf(requireNonNullElse(learn, List.of()));
        corrections = List.copyOf(requireNonNullElse(corrections, List.of()));
    }
}
