package dev.colla.score;

import dev.colla.score.players.PartKinds;
import dev.colla.score.players.Players;
import dev.colla.score.read.Instruments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Which notes of a score the player plays. The rest are the accompaniment. Immutable, and never empty. */
public final class Solo {
    static final int RIGHT = 1;
    static final int LEFT = 2;
    static final int FEET = 4;
    static final int HANDS = RIGHT | LEFT;
    static final int WHOLE = HANDS | FEET;

    private final List<Part> parts;
    /** The chosen limbs of each part, by its index: {@link #WHOLE} wherever all its notes are chosen. */
    private final int[] limbs;

    /** From the limbs that are wanted of each part. Those with no notes, and drums, are left out. */
    Solo(List<Part> parts, int[] wanted) {
        this.parts = parts;
        limbs = new int[wanted.length];
        for (int i = 0; i < limbs.length; i++) {
            int present = wanted[i] == 0 ? 0 : limbsOf(parts.get(i));
            limbs[i] = present != 0 && (wanted[i] & present) == present ? WHOLE : wanted[i] & present;
        }
    }

    /**
     * Reads a choice: a comma-separated list of {@code all}, a part's number, a name or part of one, any of those with
     * {@code :right}, {@code :left}, {@code :manuals} or {@code :pedals}, or one of these four alone for the first
     * keyboard. Case and accents do not matter. A name chooses every part that has it. Drums are never chosen, and
     * {@code all} leaves out the parts that are made from chord symbols.
     *
     * @throws CollaException if it names no notes; the message lists the parts
     */
    public static Solo parse(Score score, String spec) {
        return new SoloParser(score.parts(), false).parse(spec);
    }

    /**
     * Reads a {@link #spec()} that any version has stored. It differs from {@link #parse} in one case: in version 0.1.0,
     * an organ's {@code 1:left} included the pedals, and here it still does.
     *
     * @throws CollaException if it names no notes
     */
    public static Solo parseStored(Score score, String spec) {
        return new SoloParser(score.parts(), true).parse(spec);
    }

    /**
     * The likeliest solo before a note is played, which is the first of the {@link #choices}: the keyboard with all its
     * parts and both hands, the primo of a duet, the voices of a hymn, or the tune where there is no keyboard.
     * A part that is called just "Melody" is meant for whoever plays, and comes first.
     *
     * @throws CollaException if the score has only drums
     */
    public static Solo choose(Score score) {
        return new SoloChoices(score.parts()).first();
    }

    /**
     * What one person at a keyboard may be playing, likeliest first and each once: every keyboard player's notes, whole
     * and by hand, an organ with and without pedals, a song's tune, and other melodic parts. There are at most 16.
     *
     * @throws CollaException if the score has only drums
     */
    public static List<Solo> choices(Score score) {
        return new SoloChoices(score.parts()).all();
    }

    /** The notes of both this choice and another from the same score. */
    public Solo and(Solo other) {
        int[] both = limbs.clone();
        for (int i = 0; i < both.length; i++) {
            both[i] |= other.limbs[i];
        }
        return new Solo(parts, both);
    }

    /** All the notes of the players whose notes these are: for a right hand, both hands with all their parts. */
    public Solo instrument() {
        int[] whole = new int[limbs.length];
        for (List<Part> player : Players.of(parts)) {
            int chosen = 0;
            for (Part part : player) {
                chosen |= limbs[part.number() - 1];
            }
            for (Part part : player) {
                whole[part.number() - 1] = chosen == 0 ? 0 : WHOLE;
            }
        }
        return new Solo(parts, whole);
    }

    /** Whether the player plays a note of a part, or one of its alternatives. */
    public boolean includes(Part part, Note note) {
        return (limbs[part.number() - 1] & limbOf(note)) != 0;
    }

    /** The choice for people, such as "Piano (part 1), right hand". */
    public String describe() {
        if (isAll() && Players.of(parts).size() > 1 && !hasChordParts()) {
            for (Part part : parts) {
                if (!PartKinds.isPitched(part)) {
                    return "all pitched parts";
                }
            }
            return "all parts";
        }
        StringJoiner text = new StringJoiner(" and ");
        for (List<Part> player : Players.of(parts)) {
            List<Part> chosen = new ArrayList<>();
            int taken = 0;
            int left = 0;
            for (Part part : player) {
                int wanted = limbs[part.number() - 1];
                taken |= limbsOf(part) & wanted;
                left |= limbsOf(part) & ~wanted;
                if (wanted != 0) {
                    chosen.add(part);
                }
            }
            if (!chosen.isEmpty()) {
                boolean plain = (taken & left) != 0
                        || (left == 0 && (player.size() == 1 || taken == RIGHT))
                        || (PartKinds.isVoice(player.get(0))
                                && !PartKinds.isKeyboard(player.get(0))
                                && player.size() > 1);
                text.add(names(chosen) + (plain ? "" : inWords(taken)));
            }
        }
        return text.toString();
    }

    /** Parts with one name share it; so do the parts of one keyboard, whose names may be anything. */
    private static String names(List<Part> chosen) {
        Part first = chosen.get(0);
        if (chosen.size() == 1) {
            return first.name() + " (part " + first.number() + ")";
        }
        Set<String> names = new LinkedHashSet<>();
        StringJoiner numbers = new StringJoiner(", ", " (parts ", ")");
        for (Part part : chosen) {
            names.add(part.name());
            numbers.add(Integer.toString(part.number()));
        }
        return (names.size() > 1 && PartKinds.isKeyboard(first)
                        ? Instruments.name(first.program())
                        : String.join(", ", names))
                + numbers;
    }

    private static String inWords(int limbs) {
        return switch (limbs) {
            case RIGHT -> ", right hand";
            case LEFT -> ", left hand";
            case HANDS -> ", both hands";
            case FEET -> ", pedals";
            case RIGHT | FEET -> ", right hand and pedals";
            case LEFT | FEET -> ", left hand and pedals";
            default -> ", hands and pedals";
        };
    }

    /** The choice in a form that {@link #parse} accepts. Choices of the same notes have the same form. */
    public String spec() {
        StringJoiner text = new StringJoiner(",");
        int chosen = 0;
        for (int i = 0; i < limbs.length; i++) {
            chosen += limbs[i] == 0 ? 0 : 1;
            String number = Integer.toString(i + 1);
            if (limbs[i] == WHOLE) {
                text.add(number);
                continue;
            }
            switch (limbs[i] & HANDS) {
                case HANDS -> text.add(number + ":manuals");
                case RIGHT -> text.add(number + ":right");
                case LEFT -> text.add(number + ((limbsOf(parts.get(i)) & FEET) == 0 ? ":left" : ":left-hand"));
                default -> {}
            }
            if ((limbs[i] & FEET) != 0) {
                text.add(number + ":pedals");
            }
        }
        return chosen > 1 && isAll() ? "all" : text.toString();
    }

    /** Whether another is the same choice of notes from the same music. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Solo solo && Arrays.equals(limbs, solo.limbs) && parts.equals(solo.parts);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(limbs);
    }

    @Override
    public String toString() {
        return spec();
    }

    boolean isEmpty() {
        for (int chosen : limbs) {
            if (chosen != 0) {
                return false;
            }
        }
        return true;
    }

    /** The limbs that have notes in a part; none in drums. */
    static int limbsOf(Part part) {
        int present = 0;
        for (Note note : part.drums() ? List.<Note>of() : part.notes()) {
            present |= limbOf(note);
        }
        return present;
    }

    private static int limbOf(Note note) {
        return note.pedalboard() ? FEET : note.hand() == Hand.RIGHT ? RIGHT : LEFT;
    }

    private boolean isAll() {
        for (Part part : parts) {
            if (limbs[part.number() - 1] != (PartKinds.isPitched(part) && !part.fromChordSymbols() ? WHOLE : 0)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasChordParts() {
        return parts.get(parts.size() - 1).fromChordSymbols();
    }
}
