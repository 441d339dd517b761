package dev.colla.score;

import dev.colla.score.read.FileText;
import dev.colla.score.read.Instruments;
import dev.colla.score.read.KeyboardParts;
import dev.colla.score.read.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Which notes of a score the player plays. The rest are the accompaniment. Immutable, and never empty. */
public final class Solo {
    private static final int RIGHT = 1;
    private static final int LEFT = 2;
    private static final int BOTH = RIGHT | LEFT;
    private static final int PARTS_LISTED = 12;

    private final List<Part> parts;
    /** The chosen hands of each part, by its index. */
    private final int[] hands;

    private Solo(Score score) {
        parts = score.parts();
        hands = new int[parts.size()];
    }

    /**
     * Reads a choice: a comma-separated list of {@code all}, a part's number, a name or part of one, any of those with
     * {@code :right} or {@code :left}, or plain {@code right} or {@code left} for a hand of the first keyboard. Case
     * and accents do not matter. A name chooses every part that has it. Drums are never chosen.
     *
     * @throws CollaException if it names no notes; the message lists the parts
     */
    public static Solo parse(Score score, String spec) {
        Solo solo = new Solo(score);
        List<Part> whole = spec.contains(",") && !spec.matches("[\\d\\s,]*") ? solo.named(spec, true) : List.of();
        if (!whole.isEmpty()) {
            solo.add(spec, whole, BOTH);
            return solo;
        }
        for (String item : spec.split(",", -1)) {
            solo.add(item.strip());
        }
        return solo;
    }

    /**
     * The likeliest solo: a part called solo, primo or melody; else a voice; else the first melody instrument; else
     * the first of several keyboards; else the right hand of the only one.
     *
     * @throws CollaException if the score has only drums
     */
    public static Solo choose(Score score) {
        Solo solo = new Solo(score);
        List<Part> playable = solo.playable(solo.parts);
        if (playable.isEmpty()) {
            throw new CollaException(
                    "the score has only drums, which cannot be followed; choose one with pitched notes");
        }
        int most = 0;
        for (Part part : playable) {
            most = Math.max(most, part.notes().size());
        }
        Part best = playable.get(0);
        for (Part part : playable) {
            best = rank(part, most) > rank(best, most) ? part : best;
        }
        Part partner = KeyboardParts.partner(solo.parts, best);
        List<Part> player = partner == null ? List.of(best) : List.of(best, partner);
        boolean alone = playable.size() == player.size();
        solo.add(best.name(), player, alone && (partner != null || best.hasTwoHands()) ? RIGHT : BOTH);
        return solo;
    }

    private static int rank(Part part, int mostNotes) {
        String name = FileText.folded(part.name());
        if (FileText.hasAny(name, " solo ", " primo ", " prima ", " melod", " lead ", " principal")) {
            return 5;
        }
        if (FileText.hasAny(name, " accomp", " secondo ", " seconda ", " begleit", " continuo ")) {
            return 0;
        }
        boolean bassGuitar = part.program() >= 32 && part.program() < 40;
        if (Instruments.isVoice(Instruments.program(part.name())) && !bassGuitar && !KeyboardParts.isKeyboard(part)) {
            return 4;
        }
        // A part with very few notes, or down in the bass, is hardly the tune.
        if (part.notes().size() * 20 < mostNotes || bassGuitar) {
            return 1;
        }
        return KeyboardParts.isKeyboard(part) ? 2 : Notes.meanPitch(part.notes()) < 45 ? 1 : 3;
    }

    /** Whether the player plays a note of a part. */
    public boolean includes(Part part, Note note) {
        return (hands[part.number() - 1] & (note.hand() == Hand.RIGHT ? RIGHT : LEFT)) != 0;
    }

    /** The choice for people, such as "Piano (part 1), right hand". */
    public String describe() {
        if (isAll() && playable(parts).size() > 1) {
            return playable(parts).size() < parts.size() ? "all pitched parts" : "all parts";
        }
        StringJoiner text = new StringJoiner(" and ");
        for (Part part : parts) {
            int chosen = hands[part.number() - 1];
            if (chosen != 0) {
                boolean oneHand = chosen != BOTH || KeyboardParts.partner(parts, part) != null;
                String hand = chosen == LEFT || KeyboardParts.isAll(part, Hand.LEFT) ? ", left hand" : ", right hand";
                text.add(part.name() + " (part " + part.number() + ")" + (oneHand ? hand : ""));
            }
        }
        return text.toString();
    }

    /** The choice in a form that {@link #parse} accepts. Choices of the same notes have the same form. */
    public String spec() {
        if (isAll() && playable(parts).size() > 1) {
            return "all";
        }
        StringJoiner text = new StringJoiner(",");
        for (int i = 0; i < hands.length; i++) {
            if (hands[i] != 0) {
                text.add((i + 1) + (hands[i] == BOTH ? "" : hands[i] == RIGHT ? ":right" : ":left"));
            }
        }
        return text.toString();
    }

    @Override
    public String toString() {
        return spec();
    }

    private boolean isAll() {
        for (Part part : playable(parts)) {
            if (hands[part.number() - 1] != BOTH) {
                return false;
            }
        }
        return true;
    }

    private void add(String item) {
        int colon = item.lastIndexOf(':');
        int hand = hand(item.substring(colon + 1));
        if (hand == BOTH) {
            add(item, find(item), BOTH);
            return;
        }
        List<Part> found = new ArrayList<>(colon < 0 ? firstKeyboard() : find(item.substring(0, colon)));
        for (Part part : List.copyOf(found)) {
            Part partner = KeyboardParts.partner(parts, part);
            if (partner != null) {
                found.add(partner);
            }
        }
        add(item, found, hand);
    }

    private void add(String item, List<Part> found, int hand) {
        boolean any = false;
        for (Part part : playable(found)) {
            int present =
                    KeyboardParts.isAll(part, Hand.RIGHT) ? RIGHT : KeyboardParts.isAll(part, Hand.LEFT) ? LEFT : BOTH;
            if ((present & hand) != 0) {
                hands[part.number() - 1] |= present == BOTH ? hand : BOTH;
                any = true;
            }
        }
        if (!any) {
            String cause = found.isEmpty()
                    ? "matches no part"
                    : found.get(0).drums() ? "is drums, which cannot be followed" : "has no notes";
            throw new CollaException("the solo '" + FileText.line(item) + "' " + cause + "; choose from " + choices());
        }
    }

    private static int hand(String text) {
        return switch (FileText.folded(text).strip()) {
            case "right", "rh", "right hand" -> RIGHT;
            case "left", "lh", "left hand" -> LEFT;
            default -> BOTH;
        };
    }

    private List<Part> firstKeyboard() {
        Part single = null;
        for (Part part : playable(parts)) {
            if (part.hasTwoHands() || KeyboardParts.isAll(part, Hand.LEFT)) {
                return List.of(part);
            }
            single = better(single, part);
        }
        return single == null ? List.of() : List.of(single);
    }

    private static Part better(@Nullable Part first, Part later) {
        return first == null || (!KeyboardParts.isKeyboard(first) && KeyboardParts.isKeyboard(later)) ? later : first;
    }

    private List<Part> find(String text) {
        String item = text.strip();
        if (item.equalsIgnoreCase("all")) {
            return parts;
        }
        if (item.matches("\\d{1,9}")) {
            int number = Integer.parseInt(item);
            return number >= 1 && number <= parts.size() ? List.of(parts.get(number - 1)) : List.of();
        }
        List<Part> exact = named(item, true);
        return exact.isEmpty() ? named(item, false) : exact;
    }

    private List<Part> named(String text, boolean exactly) {
        String wanted = FileText.folded(text).strip();
        List<Part> found = new ArrayList<>();
        for (Part part : parts) {
            String name = FileText.folded(part.name()).strip();
            if (!wanted.isEmpty() && (exactly ? name.equals(wanted) : name.contains(wanted))) {
                found.add(part);
            }
        }
        return found;
    }

    private List<Part> playable(List<Part> some) {
        List<Part> playable = new ArrayList<>();
        for (Part part : some) {
            if (!part.drums() && !part.notes().isEmpty()) {
                playable.add(part);
            }
        }
        return playable;
    }

    private String choices() {
        StringJoiner text = new StringJoiner(", ").add("all");
        List<Part> playable = playable(parts);
        for (Part part : playable.subList(0, Math.min(PARTS_LISTED, playable.size()))) {
            text.add(part.number() + " (" + part.name() + ")");
            if (part.hasTwoHands()) {
                text.add(part.number() + ":right").add(part.number() + ":left");
            }
        }
        return playable.size() > PARTS_LISTED ? text + " and more that 'colla info' lists" : text.toString();
    }
}
