package dev.colla.notation;

import dev.colla.notation.print.PrintedPart;
import dev.colla.notation.print.PrintedScores;
import dev.colla.notation.tidy.Accidentals;
import dev.colla.notation.tidy.Beams;
import dev.colla.notation.tidy.Clutter;
import dev.colla.notation.tidy.Cues;
import dev.colla.notation.tidy.KeyChange;
import dev.colla.notation.tidy.LooseTies;
import dev.colla.notation.tidy.NoteIds;
import dev.colla.notation.tidy.SharedSigns;
import dev.colla.notation.tidy.StaffSetup;
import dev.colla.notation.tidy.Tuplets;
import dev.colla.notation.transcribe.Transcriber;
import dev.colla.score.CollaException;
import dev.colla.score.Measure;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.musicxml.MusicXmlReader;
import dev.colla.score.musicxml.NoteLinks;
import dev.colla.score.players.PartKinds;
import dev.colla.score.players.Players;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A score and the source of its notation. Any thread may call.
 *
 * <p>In what it writes, the head of note 17 (from 0) of part 2 has the id {@code n2-17}, and further heads of that note,
 * such as those tied to it, have {@code n2-17-} and a number. The bar at index 4 has the id {@code bar4}, or
 * {@code bar4x12} if it starts a counted rest of 12 bars.
 */
public final class Notation {
    /** On the staves that are shown. Beyond these limits an engraver needs minutes, and more memory than a tablet has. */
    static final int MOST_NOTES = 40_000;

    static final int MOST_BARS = 3_000;
    private static final int MOST_STAFF_BARS = 20_000;
    private static final int MOST_MEGABYTES = 25;

    private final Score score;
    private final Optional<String> musicXml;
    private @Nullable NoteLinks links;

    /** With the text of the score's file, or nothing to have the notation worked out from its notes. */
    public Notation(Score score, Optional<String> musicXml) {
        this.score = score;
        this.musicXml = musicXml;
    }

    /** The same score, written from its notes alone: for a file that the engraver cannot draw. */
    public Notation fromNotes() {
        return new Notation(score, Optional.empty());
    }

    /**
     * The MusicXML to engrave.
     *
     * @throws CollaException if there can be none; its message completes "This is a piano roll because"
     */
    public String write(View view) {
        Set<Integer> own = withOtherHands(view.ownParts());
        boolean hides = view.hidesOthers() && !own.isEmpty();
        checkSize(score.parts().stream()
                .filter(part -> !hides || own.contains(part.number()))
                .toList());
        List<Measure> measures = score.measures()
                .subList(0, Math.min(view.bars(), score.measures().size()));
        Transcriber transcriber = new Transcriber(score);
        List<PrintedPart> all = musicXml.isPresent()
                ? read(musicXml.get(), measures.size())
                : transcriber.parts(hides ? own : Set.of(), measures.size());
        List<PrintedPart> mine = all.stream()
                .filter(part -> !Collections.disjoint(part.numbers(), own))
                .toList();
        List<PrintedPart> shown = hides && !mine.isEmpty() ? mine : all;
        for (PrintedPart part : shown) {
            Clutter.remove(part);
            StaffSetup.apply(part, measures);
            if (!mine.isEmpty() && !mine.contains(part)) {
                StaffSetup.shrink(part);
            }
        }
        if (!shown.contains(all.get(0))) {
            Clutter.remove(all.get(0));
            SharedSigns.move(all.get(0), shown.get(0));
        }
        if (hides) {
            new Cues(shown, score, transcriber).add();
        }
        for (PrintedPart part : shown) {
            KeyChange.apply(part, view.semitones());
            LooseTies.shorten(part);
            Tuplets.mend(part);
            Beams.mend(part);
            Accidentals.add(part);
        }
        return PrintedScores.write(shown);
    }

    private List<PrintedPart> read(String text, int bars) {
        byte[] file = text.getBytes(StandardCharsets.UTF_8);
        List<PrintedPart> parts = PrintedScores.read(file, bars);
        if (parts.isEmpty()) {
            throw new CollaException("its MusicXML has no staves");
        }
        NoteIds.give(parts, links(file));
        return parts;
    }

    private synchronized NoteLinks links(byte[] file) {
        if (links == null) {
            links = MusicXmlReader.links(file);
        }
        return links;
    }

    /** Both staves of a keyboard keep their size whichever hand is played, so that a change of hand moves nothing. */
    private Set<Integer> withOtherHands(Set<Integer> own) {
        Set<Integer> all = new HashSet<>(own);
        for (List<Part> player : Players.of(score.parts())) {
            boolean together = musicXml.isEmpty() || PartKinds.isKeyboard(player.get(0));
            if (together && player.stream().anyMatch(part -> own.contains(part.number()))) {
                player.forEach(part -> all.add(part.number()));
            }
        }
        return all;
    }

    private void checkSize(List<Part> shown) {
        int bars = score.measures().size();
        String advice = shown.size() > 2 ? "Hide the other parts, or open one movement" : "Open one movement";
        check(bars, MOST_BARS, "bars", "Open one movement");
        check(musicXml.map(String::length).orElse(0) >> 20, MOST_MEGABYTES, "MB of MusicXML", "Open one movement");
        check(shown.stream().mapToInt(part -> part.notes().size()).sum(), MOST_NOTES, "notes", advice);
        check(bars * shown.size(), MOST_STAFF_BARS, "bars in all its parts", advice);
    }

    private static void check(int count, int limit, String what, String advice) {
        if (count > limit) {
            throw new CollaException(String.format(
                    Locale.ROOT,
                    "the score is too long to engrave: it has %,d %s, and the limit is %,d. %s at a time",
                    count,
                    what,
                    limit,
                    advice));
        }
    }
}
