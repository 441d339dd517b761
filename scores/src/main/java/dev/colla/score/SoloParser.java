package dev.colla.score;

import dev.colla.score.players.PartKinds;
import dev.colla.score.players.Players;
import dev.colla.score.read.FileText;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Reads the text of {@code --solo}. Use each parser once. */
final class SoloParser {
    private static final int PARTS_LISTED = 12;

    private final List<Part> parts;
    private final boolean stored;
    private final int[] wanted;

    /** @param stored whether {@code :left} includes an organ's pedals, as it did in version 0.1.0 */
    SoloParser(List<Part> parts, boolean stored) {
        this.parts = parts;
        this.stored = stored;
        wanted = new int[parts.size()];
    }

    Solo parse(String spec) {
        List<Part> whole = spec.contains(",") && !spec.matches("[\\d\\s,]*") ? named(spec, true) : List.of();
        if (!whole.isEmpty()) {
            add(spec, whole, Solo.WHOLE);
        } else {
            for (String item : spec.split(",", -1)) {
                add(item.strip());
            }
        }
        Solo solo = new Solo(parts, wanted);
        return solo.isEmpty() ? new SoloParser(parts, false).parse(spec) : solo;
    }

    private void add(String item) {
        int colon = item.lastIndexOf(':');
        int limbs = limbs(item.substring(colon + 1));
        boolean partName = colon < 0
                && (limbs == Solo.FEET || limbs == Solo.HANDS)
                && !named(item, false).isEmpty();
        if (limbs == Solo.WHOLE || partName) {
            add(item, find(item), Solo.WHOLE);
        } else if (colon < 0) {
            add(item, new SoloChoices(parts).firstKeyboard(), limbs);
        } else {
            List<Part> found = find(item.substring(0, colon));
            List<Part> withPartners = new ArrayList<>(found);
            for (List<Part> player : Players.of(parts)) {
                for (Part part : player) {
                    // A hand of a part that has only one hand is that hand of its player.
                    if (Integer.bitCount(Solo.limbsOf(part)) == 1 && PartKinds.isAmong(part, found)) {
                        withPartners.addAll(player);
                        break;
                    }
                }
            }
            add(item, withPartners, limbs);
        }
    }

    private void add(String item, List<Part> found, int limbs) {
        boolean any = false;
        for (Part part : found) {
            if ((Solo.limbsOf(part) & limbs) != 0) {
                wanted[part.number() - 1] |= limbs;
                any = true;
            }
        }
        // A stored list may have a part that is now known to be drums or an ossia.
        if (!any && !(stored && !found.isEmpty())) {
            String cause = found.isEmpty()
                    ? "matches no part"
                    : found.get(0).drums() ? "is drums, which cannot be followed" : "has no notes";
            throw new CollaException("the solo '" + FileText.line(item) + "' " + cause + "; choose from " + offer());
        }
    }

    private int limbs(String text) {
        return switch (FileText.folded(text).strip()) {
            case "right", "rh", "right hand" -> Solo.RIGHT;
            case "left" -> stored ? Solo.LEFT | Solo.FEET : Solo.LEFT;
            case "lh", "left hand" -> Solo.LEFT;
            case "manuals", "hands" -> Solo.HANDS;
            case "pedals", "pedal" -> Solo.FEET;
            default -> Solo.WHOLE;
        };
    }

    private List<Part> find(String text) {
        String item = text.strip();
        if (item.equalsIgnoreCase("all")) {
            List<Part> written = new ArrayList<>();
            for (Part part : parts) {
                if (PartKinds.isPitched(part) && !part.fromChordSymbols()) {
                    written.add(part);
                }
            }
            return written.isEmpty() ? parts : written;
        }
        if (item.matches("\\d{1,9}")) {
            int number = Integer.parseInt(item);
            return number >= 1 && number <= parts.size() ? List.of(parts.get(number - 1)) : List.of();
        }
        List<Part> exact = named(item, true);
        return exact.isEmpty() ? named(item, false) : exact;
    }

    private List<Part> named(String text, boolean exactly) {
        String sought = FileText.folded(text).strip();
        List<Part> found = new ArrayList<>();
        for (Part part : parts) {
            String name = FileText.folded(part.name()).strip();
            if (!sought.isEmpty() && (exactly ? name.equals(sought) : name.contains(sought))) {
                found.add(part);
            }
        }
        return found;
    }

    private String offer() {
        StringJoiner text = new StringJoiner(", ").add("all");
        int listed = 0;
        for (Part part : parts) {
            if (PartKinds.isPitched(part) && listed++ < PARTS_LISTED) {
                text.add(part.number() + " (" + part.name() + ")");
                if (part.hasTwoHands()) {
                    text.add(part.number() + ":right").add(part.number() + ":left");
                }
                if (Solo.limbsOf(part) > Solo.FEET) {
                    text.add(part.number() + ":manuals").add(part.number() + ":pedals");
                }
            }
        }
        return listed > PARTS_LISTED ? text + " and " + (listed - PARTS_LISTED) + " more" : text.toString();
    }
}
