package dev.colla.notation;

import dev.colla.notation.print.MusicXmlWriter;
import dev.colla.notation.print.PrintedPart;
import dev.colla.notation.tidy.Accidentals;
import dev.colla.notation.tidy.Beams;
import dev.colla.notation.tidy.Clutter;
import dev.colla.notation.tidy.Cues;
import dev.colla.notation.tidy.KeyChange;
import dev.colla.notation.tidy.LooseTies;
import dev.colla.notation.tidy.Rests;
import dev.colla.notation.tidy.SharedSigns;
import dev.colla.notation.tidy.StaffSetup;
import dev.colla.notation.tidy.Tuplets;
import dev.colla.notation.transcribe.Transcriber;
import dev.colla.score.CollaException;
import dev.colla.score.Measure;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.midi.MidiFile;
import dev.colla.score.musicxml.Edition;
import dev.colla.score.musicxml.MusicXmlReader;
import dev.colla.score.musicxml.PartPrint;
import dev.colla.score.players.PartKinds;
import dev.colla.score.players.Players;
import dev.colla.score.read.InputFile;
import dev.colla.score.xml.XmlText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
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

    private final Score score;
    private final @Nullable Edition edition;

    private Notation(Score score, @Nullable Edition edition) {
        this.score = score;
        this.edition = edition;
    }

    /** Notation that is worked out from a score's notes alone. */
    public static Notation of(Score score) {
        return new Notation(score, null);
    }

    /**
     * Reads a file's bytes once, for both playing and engraving.
     *
     * @throws CollaException as {@link Scores#read(String, byte[])} does
     */
    public static Notation read(String fileName, byte[] bytes) {
        if (MidiFile.recognises(bytes)) {
            return of(Scores.read(fileName, bytes));
        }
        try {
            InputFile.checkSize(bytes.length);
            Edition edition = MusicXmlReader.readEdition(XmlText.of(bytes), InputFile.stem(fileName));
            return new Notation(edition.score(), edition);
        } catch (CollaException refusal) {
            throw InputFile.named(fileName, refusal);
        }
    }

    /** The same from a file. */
    public static Notation read(Path file) {
        return read(file.toString(), InputFile.bytes(file));
    }

    public Score score() {
        return score;
    }

    /** The notation of the same score after corrections, which keep every note's place in its part. */
    public Notation showing(Score corrected) {
        return new Notation(corrected, edition);
    }

    /** The same score, written from its notes alone: for a file that the engraver cannot draw. */
    public Notation fromNotes() {
        return of(score);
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
        List<PrintedPart> all = edition != null
                ? printed(edition, measures.size())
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
            Rests.clear(part);
            Tuplets.mend(part);
            Beams.mend(part);
            Accidentals.add(part);
        }
        return MusicXmlWriter.write(shown);
    }

    private List<PrintedPart> printed(Edition from, int bars) {
        if (from.parts().isEmpty()) {
            throw new CollaException(String.format(
                    Locale.ROOT,
                    "the score is too long to engrave: it has more than %,d elements of MusicXML, which is the limit. Open one movement at a time",
                    Edition.MOST_ELEMENTS));
        }
        List<PrintedPart> parts = new ArrayList<>();
        for (PartPrint print : from.parts()) {
            PrintedPart part = new PrintedPart(score.parts().get(parts.size()).name(), print.bars(bars));
            part.numbers().addAll(print.numbers());
            parts.add(part);
        }
        return parts;
    }

    /** Both staves of a keyboard keep their size whichever hand is played, so that a change of hand moves nothing. */
    private Set<Integer> withOtherHands(Set<Integer> own) {
        Set<Integer> all = new HashSet<>(own);
        for (List<Part> player : Players.of(score.parts())) {
            boolean together = edition == null || PartKinds.isKeyboard(player.get(0));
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
