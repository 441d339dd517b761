package dev.colla.score.players;

import dev.colla.score.Hand;
import dev.colla.score.Part;
import dev.colla.score.read.Instruments;
import dev.colla.score.read.Notes;
import dev.colla.score.read.PartName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Works out which parts one person plays at a keyboard. Files give a pianist anything from one track to one for each
 * voice, and name them or not. Parts with one sound are one player's unless their names or their notes say otherwise.
 */
public final class Players {
    /** A part with less than this share of a player's notes is an overflow, such as a cadenza or a few low notes. */
    private static final double MINOR_SHARE = 0.06;

    private static final int MOST_VOICES = 8;

    private final List<Part> parts;
    private final List<PartName> names = new ArrayList<>();
    private final List<List<Part>> players = new ArrayList<>();

    private Players(List<Part> parts) {
        this.parts = parts;
        for (Part part : parts) {
            names.add(PartName.of(part.name()));
        }
    }

    /** The same parts, each with its player, and with hands where the file marks none. */
    public static List<Part> assign(List<Part> parts) {
        Players found = new Players(parts);
        List<Part> result = new ArrayList<>(parts.size());
        for (Part part : parts) {
            result.add(HandAssignment.with(part, part.number(), part.notes()));
        }
        found.findKeyboards();
        for (List<Part> player : found.players) {
            HandAssignment.ofKeyboard(player, result);
        }
        List<Part> choir = choir(parts);
        if (!choir.isEmpty()) {
            HandAssignment.ofChoir(choir, result);
        }
        return result;
    }

    /** The parts that have pitched notes, by player, in the order of the score. */
    public static List<List<Part>> of(List<Part> parts) {
        Map<Integer, List<Part>> byPlayer = new LinkedHashMap<>();
        for (Part part : parts) {
            if (PartKinds.isPitched(part)) {
                add(byPlayer, part.player() > 0 ? part.player() : unsaidPlayer(parts, part), part);
            }
        }
        return new ArrayList<>(byPlayer.values());
    }

    /** In a score that a program has built, a left hand belongs to the right hand above it, or else below it. */
    private static int unsaidPlayer(List<Part> parts, Part part) {
        for (int other = part.number() - 2; other <= part.number() && Notes.isAll(part, Hand.LEFT); other += 2) {
            if (other >= 0
                    && other < parts.size()
                    && PartKinds.isKeyboard(parts.get(other))
                    && Notes.isAll(parts.get(other), Hand.RIGHT)) {
                return other + 1;
            }
        }
        return part.number();
    }

    /** The voices of a hymn or a choir, which a keyboard player takes in two hands; none unless they reach from treble to bass. */
    private static List<Part> choir(List<Part> parts) {
        List<Part> voices = new ArrayList<>();
        int others = 0;
        for (Part part : parts) {
            if (PartKinds.isPitched(part) && !part.hasTwoHands() && PartKinds.isVoice(part)) {
                voices.add(part);
            } else if (PartKinds.isPitched(part)) {
                others++;
            }
        }
        if (voices.size() < (others == 0 ? 2 : 3) || voices.size() > MOST_VOICES) {
            return List.of();
        }
        return HandAssignment.spread(voices) >= 7 ? voices : List.of();
    }

    private void findKeyboards() {
        List<Part> choir = choir(parts);
        List<Part> keyboards = new ArrayList<>();
        int pitched = 0;
        for (Part part : parts) {
            pitched += PartKinds.isPitched(part) ? 1 : 0;
            if (PartKinds.isPitched(part) && PartKinds.isKeyboard(part) && !PartKinds.isAmong(part, choir)) {
                keyboards.add(part);
            }
        }
        if (keyboards.isEmpty()) {
            // The sound may be a synth's, or simply wrong.
            for (Part part : parts) {
                if (PartKinds.isPitched(part) && PartKinds.isNamedKeyboard(part)) {
                    keyboards.add(part);
                }
            }
        }
        Map<String, List<Part>> groups = new LinkedHashMap<>();
        String key = "";
        for (Part part : keyboards) {
            PartName name = name(part);
            boolean continues = !groups.isEmpty()
                    && (name.limb() == PartName.Limb.FEET
                            || (name.limb() == PartName.Limb.LEFT
                                    && name.role() == PartName.Role.UNSAID
                                    && name.program() == Instruments.UNKNOWN));
            key = continues ? key : sound(part) + " " + role(part, keyboards, keyboards.size() < pitched);
            add(groups, key, part);
        }
        for (List<Part> group : groups.values()) {
            for (List<Part> numbered : byOrdinal(group)) {
                byNotes(numbered, keyboards.size() < pitched);
            }
        }
    }

    /** The four acoustic pianos count as one sound, and so do an organ's stops. */
    private static int sound(Part part) {
        return part.program() < 4 ? 0 : Instruments.isOrgan(part.program()) ? 16 : part.program();
    }

    /** A part's role, unless it is one hand that nobody else shares it with, like "Piano solo" above a plain "Piano". */
    private PartName.Role role(Part part, List<Part> keyboards, boolean inEnsemble) {
        PartName.Role role = name(part).role();
        if ((role != PartName.Role.SOLO && role != PartName.Role.ACCOMPANIMENT)
                || !(inEnsemble || name(part).limb() != PartName.Limb.UNSAID)) {
            return role;
        }
        for (Part other : keyboards) {
            if (other.number() != part.number()
                    && sound(other) == sound(part)
                    && name(other).role() == role) {
                return role;
            }
        }
        return part.hasTwoHands() || HandAssignment.isWhole(part) ? role : PartName.Role.UNSAID;
    }

    /** "Piano 1" and "Piano 2" may be two hands, but not if each of them has several parts. */
    private Collection<List<Part>> byOrdinal(List<Part> group) {
        Map<Integer, List<Part>> numbered = new LinkedHashMap<>();
        int ordinal = 0;
        for (Part part : group) {
            ordinal = name(part).ordinal() > 0 ? name(part).ordinal() : ordinal;
            add(numbered, ordinal, part);
        }
        for (List<Part> some : numbered.values()) {
            boolean oneHand = true;
            for (Part part : some) {
                oneHand &= name(part).limb() != PartName.Limb.UNSAID
                        && name(part).limb() == name(some.get(0)).limb();
            }
            if (some.size() < 2 || oneHand) {
                return List.of(group);
            }
        }
        return numbered.values();
    }

    private void byNotes(List<Part> group, boolean inEnsemble) {
        List<Part> major = major(group);
        List<List<Part>> found = new ArrayList<>();
        List<Part> single = new ArrayList<>();
        for (Part part : major) {
            if (part.hasTwoHands()) {
                found.add(new ArrayList<>(List.of(part)));
            } else if (name(part).limb() != PartName.Limb.FEET) {
                single.add(part);
            }
        }
        if (!single.isEmpty()) {
            found.addAll(KeyboardSharing.share(single, inEnsemble));
        }
        if (found.isEmpty()) {
            found.add(new ArrayList<>());
        }
        for (Part part : group) {
            if (!PartKinds.isAmong(part, major) || (!part.hasTwoHands() && !PartKinds.isAmong(part, single))) {
                join(part, found, inEnsemble);
            }
        }
        players.addAll(found);
    }

    /** An overflow or a pedal line goes to the nearest player above it. A short tune over a piano is none. */
    private void join(Part part, List<List<Part>> found, boolean inEnsemble) {
        List<Part> nearest = found.get(0);
        for (List<Part> player : found) {
            if (!player.isEmpty()
                    && player.get(0).number() < part.number()
                    && (nearest.get(0).number() > part.number()
                            || player.get(0).number() > nearest.get(0).number())) {
                nearest = player;
            }
        }
        boolean above = !nearest.isEmpty() && part.number() < nearest.get(0).number();
        if (above && !inEnsemble && nearest.get(0).hasTwoHands() && name(part).limb() == PartName.Limb.UNSAID) {
            players.add(List.of(part));
        } else {
            nearest.add(part);
        }
    }

    /** The parts of a group that are more than an overflow. */
    static List<Part> major(List<Part> group) {
        int most = 0;
        for (Part part : group) {
            most = Math.max(most, part.notes().size());
        }
        List<Part> major = new ArrayList<>();
        for (Part part : group) {
            if (part.hasTwoHands() || part.notes().size() >= MINOR_SHARE * most) {
                major.add(part);
            }
        }
        return major;
    }

    private PartName name(Part part) {
        return names.get(part.number() - 1);
    }

    private static <K> void add(Map<K, List<Part>> groups, K key, Part part) {
        List<Part> group = groups.get(key);
        if (group == null) {
            group = new ArrayList<>();
            groups.put(key, group);
        }
        group.add(part);
    }
}
