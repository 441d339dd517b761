package dev.colla.score;

import dev.colla.score.players.PartKinds;
import dev.colla.score.players.Players;
import dev.colla.score.read.Instruments;
import dev.colla.score.read.Notes;
import dev.colla.score.read.PartName;
import dev.colla.score.read.PartName.Role;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Ranks a score's players by how likely someone at a keyboard is to be playing their notes. */
final class SoloChoices {
    private static final int MOST = 16;
    /** A part with this many times fewer notes than the busiest player has is hardly the solo. */
    private static final int SPARSE = 20;

    private static final int BASS_PITCH = 45;
    private static final int LEFT_HAND_PITCH = 57;

    /** From the least likely up. */
    private enum Rank {
        CHORD_SYMBOLS,
        BACKGROUND,
        ACCOMPANIMENT,
        INSTRUMENT,
        ONE_HAND,
        VOICE,
        CHOIR,
        NAMED_TUNE,
        SECONDO,
        KEYBOARD,
        TUNE_FOR_ANYONE,
        NAMED_KEYBOARD
    }

    private record Player(List<Part> parts, int limbs, Rank rank, int notes) {
        boolean hasTwoHands() {
            return (limbs & Solo.HANDS) == Solo.HANDS;
        }
    }

    private final List<Part> parts;
    /** The likeliest first. */
    private final List<Player> players = new ArrayList<>();

    private final Set<Solo> choices = new LinkedHashSet<>();

    SoloChoices(List<Part> parts) {
        this.parts = parts;
        List<List<Part>> groups = Players.of(parts);
        int most = 0;
        boolean tune = false;
        for (List<Part> group : groups) {
            most = Math.max(most, Notes.count(group));
            Role role = PartName.of(group.get(0).name()).role();
            tune |= role == Role.SOLO || role == Role.MELODY;
        }
        for (List<Part> group : groups) {
            int limbs = 0;
            for (Part part : group) {
                limbs |= Solo.limbsOf(part);
            }
            Player player = new Player(group, limbs, rank(group, limbs, most, tune), Notes.count(group));
            int at = players.size();
            while (at > 0 && goesBefore(player, players.get(at - 1))) {
                at--;
            }
            players.add(at, player);
        }
    }

    /** Equals keep the score's order, but a keyboard with far more to play is the soloist and the other a continuo. */
    private static boolean goesBefore(Player later, Player earlier) {
        boolean duet = later.parts.get(0).program() == earlier.parts.get(0).program();
        return later.rank == earlier.rank
                ? later.rank == Rank.KEYBOARD && later.notes > (duet ? 4 : 1) * earlier.notes
                : later.rank.compareTo(earlier.rank) > 0;
    }

    private static Rank rank(List<Part> group, int limbs, int mostNotes, boolean tuneIsNamed) {
        Part part = group.get(0);
        Role role = PartName.of(part.name()).role();
        boolean twoHands = (limbs & Solo.HANDS) == Solo.HANDS;
        boolean keyboard = PartKinds.isKeyboard(part) || (twoHands && PartKinds.isNamedKeyboard(part));
        boolean named = role == Role.SOLO || role == Role.PRIMO || role == Role.MELODY;
        if (part.fromChordSymbols()) {
            return Rank.CHORD_SYMBOLS;
        }
        if (role == Role.MELODY && !twoHands && Instruments.program(part.name()) == Instruments.UNKNOWN) {
            return Rank.TUNE_FOR_ANYONE;
        }
        if (named) {
            return keyboard && (twoHands || role == Role.PRIMO) ? Rank.NAMED_KEYBOARD : Rank.NAMED_TUNE;
        }
        if (role == Role.ACCOMPANIMENT && (tuneIsNamed || !keyboard)) {
            return keyboard ? Rank.CHOIR : Rank.ACCOMPANIMENT;
        }
        if (PartKinds.isVoice(part) && !keyboard) {
            return twoHands ? Rank.CHOIR : Rank.VOICE;
        }
        if (Notes.count(group) * SPARSE < mostNotes || Instruments.isBassGuitar(part.program())) {
            return Rank.BACKGROUND;
        }
        // A keyboard that has only a bass line is there to accompany.
        if (keyboard && !twoHands && Notes.meanPitch(part.notes()) < LEFT_HAND_PITCH) {
            return Rank.ACCOMPANIMENT;
        }
        if (keyboard && (twoHands || PartKinds.isNamedKeyboard(part))) {
            return role == Role.SECONDO || role == Role.ACCOMPANIMENT || part.program() == Instruments.HARP
                    ? Rank.SECONDO
                    : twoHands ? Rank.KEYBOARD : Rank.ONE_HAND;
        }
        return Notes.meanPitch(part.notes()) < BASS_PITCH ? Rank.BACKGROUND : Rank.INSTRUMENT;
    }

    Solo first() {
        if (players.isEmpty()) {
            throw new CollaException(
                    "the score has only drums, which cannot be followed; choose one with pitched notes");
        }
        return solo(players.get(0).parts, Solo.WHOLE);
    }

    List<Solo> all() {
        choices.add(first());
        for (Player player : players) {
            if (player.rank.compareTo(Rank.VOICE) >= 0 || player.rank == players.get(0).rank) {
                offer(player);
            }
        }
        offerChordSymbols();
        // A pianist who reads a song may play the tune as well, and one who reads a quartet may play all of it.
        offerTuneWithKeyboard();
        if (players.size() <= 4 && !players.get(0).hasTwoHands()) {
            choices.add(new SoloParser(parts, false).parse("all"));
        }
        int others = 0;
        for (Player player : players) {
            // In an orchestra, only the leading instruments are worth listening for.
            if (player.rank.compareTo(Rank.VOICE) < 0
                    && player.rank != Rank.CHORD_SYMBOLS
                    && others++ < (players.get(0).hasTwoHands() ? 4 : MOST)) {
                offer(player);
            }
        }
        return List.copyOf(new ArrayList<>(choices).subList(0, Math.min(MOST, choices.size())));
    }

    private void offer(Player player) {
        for (int limbs : new int[] {Solo.WHOLE, Solo.HANDS, Solo.RIGHT, Solo.LEFT, Solo.FEET, Solo.LEFT | Solo.FEET}) {
            offer(player.parts, limbs);
        }
        if (player.parts.size() > 2) {
            // The top line may be a tune that has the piano's sound, or the soprano of a hymn.
            offer(player.parts.subList(0, 1), Solo.WHOLE);
            offer(player.parts.subList(1, player.parts.size()), Solo.WHOLE);
            for (Part part : player.rank == Rank.CHOIR ? player.parts : List.<Part>of()) {
                offer(List.of(part), Solo.WHOLE);
            }
        }
    }

    private void offerTuneWithKeyboard() {
        Solo keyboard = solo(firstKeyboard(), Solo.WHOLE);
        Solo left = solo(firstKeyboard(), Solo.LEFT);
        for (Player player : players) {
            if (!left.isEmpty()
                    && !player.hasTwoHands()
                    && (player.rank == Rank.VOICE
                            || player.rank == Rank.NAMED_TUNE
                            || player.rank == Rank.TUNE_FOR_ANYONE)) {
                choices.add(solo(player.parts, Solo.WHOLE).and(keyboard));
                choices.add(solo(player.parts, Solo.WHOLE).and(left));
                return;
            }
        }
    }

    private void offerChordSymbols() {
        List<Part> made = new ArrayList<>();
        for (Part part : parts) {
            if (part.fromChordSymbols()) {
                made.add(part);
            }
        }
        if (!made.isEmpty()) {
            offer(made, Solo.WHOLE);
            offer(made.subList(0, 1), Solo.WHOLE);
            choices.add(first().and(solo(made.subList(0, 1), Solo.WHOLE)));
        }
    }

    private void offer(List<Part> some, int limbs) {
        Solo solo = solo(some, limbs);
        if (!solo.isEmpty()) {
            choices.add(solo);
        }
    }

    /** The parts that a bare "right" or "left" speaks of: the first keyboard that has both hands, or the nearest thing. */
    List<Part> firstKeyboard() {
        List<Part> best = List.of();
        int bestFit = -1;
        for (Player player : players) {
            Part part = player.parts.get(0);
            int fit = (player.limbs > Solo.RIGHT ? 4 : 0)
                    + (PartKinds.isKeyboard(part) ? 2 : 0)
                    + (part.program() == Instruments.HARP ? 0 : 1);
            fit = part.fromChordSymbols() ? 0 : fit;
            if (fit > bestFit || (fit == bestFit && part.number() < best.get(0).number())) {
                best = player.parts;
                bestFit = fit;
            }
        }
        return best;
    }

    private Solo solo(List<Part> some, int limbs) {
        int[] wanted = new int[parts.size()];
        for (Part part : some) {
            wanted[part.number() - 1] = limbs;
        }
        return new Solo(parts, wanted);
    }
}
