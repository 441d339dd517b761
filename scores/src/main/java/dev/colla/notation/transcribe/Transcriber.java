package dev.colla.notation.transcribe;

import dev.colla.notation.print.PrintedPart;
import dev.colla.notation.print.SpelledPitch;
import dev.colla.notation.print.StaffSigns;
import dev.colla.score.CollaException;
import dev.colla.score.Hand;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.players.Players;
import dev.colla.score.xml.XmlElement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Writes the model's notes as music, in the model's own bars. Beams and accidentals are left to the tidying. */
public final class Transcriber {
    private static final int VIOLA = 41;

    /** The mean pitch under which a part on one staff starts in the bass clef. */
    private static final int BASS_BELOW = 58;

    private final Score score;
    private final Exactness exactness;
    private final List<BarGrid> bars;
    private final KeyFinder keys;
    private final Quantiser quantiser;

    public Transcriber(Score score) {
        this.score = score;
        exactness = Exactness.of(score);
        bars = BarGrid.of(score);
        keys = new KeyFinder(score);
        quantiser = new Quantiser(score, bars, exactness);
    }

    /**
     * The first {@code count} bars of each player who has one of the wanted parts, or of all if none is wanted.
     *
     * @throws CollaException if the notes keep to no beat, or are all drums
     */
    public List<PrintedPart> parts(Set<Integer> wanted, int count) {
        if (!exactness.hasBeat()) {
            throw new CollaException("this file is playing that keeps to no beat, so it has no bars to write");
        }
        List<PrintedPart> parts = new ArrayList<>();
        for (List<Part> player : Players.of(score.parts())) {
            if (!player.get(0).fromChordSymbols()
                    && (wanted.isEmpty() || wanted.contains(player.get(0).number()))) {
                parts.add(part(player, count));
            }
        }
        if (parts.isEmpty()) {
            throw new CollaException("drums in a MIDI file are not written as notes");
        }
        return parts;
    }

    /**
     * Adds the top line of some notes to the top staff of the bars from {@code first} on, in the octave that suits the
     * staff and at the pitch that its instrument reads.
     */
    public void writeTune(List<ScoreNote> notes, int first, List<XmlElement> measures, StaffSigns signs) {
        List<TimedNote> timed = quantiser.place(
                OrnamentFinder.withSigns(score, RollFinder.withRolls(score, notes, exactness.exact())),
                first,
                first + measures.size());
        List<Stem> tune = Voices.tune(timed);
        Register clef = signs.topClef().equals("F")
                ? Register.BASS
                : signs.topClef().equals("C") ? Register.ALTO : Register.TREBLE;
        double high =
                tune.stream().mapToDouble(Stem::pitch).average().orElse(0) - signs.transposition() - clef.middle();
        int shift = -12 * (int) (high / 11) - signs.transposition();
        VoiceWriter voice = new VoiceWriter(tune, Speller.spell(timed, keys, bar -> signs.signature(), shift), 1, 1);
        for (int i = 0; i < measures.size(); i++) {
            voice.write(measures.get(i), bars.get(first + i), List.of(), true);
        }
    }

    private PrintedPart part(List<Part> player, int count) {
        List<ScoreNote> notes = new ArrayList<>();
        player.forEach(part -> notes.addAll(ScoreNote.of(part)));
        notes.sort(Comparator.comparingDouble(each -> each.note().quarter()));
        Map<Integer, List<ScoreNote>> staves = new TreeMap<>();
        for (ScoreNote each : RollFinder.withRolls(score, notes, exactness.exact())) {
            int limb = each.note().pedalboard() ? 2 : each.note().hand() == Hand.LEFT ? 1 : 0;
            staves.computeIfAbsent(limb, none -> new ArrayList<>()).add(each);
        }
        List<XmlElement> measures = measures(count);
        int staff = 0;
        for (List<ScoreNote> own : staves.values()) {
            List<TimedNote> timed = quantiser.place(
                    OrnamentFinder.withSigns(
                            score,
                            own.stream()
                                    .filter(each -> each.note().measure() < count)
                                    .toList()),
                    0,
                    count);
            Map<String, SpelledPitch> spellings = Speller.spell(timed, keys, keys::signature, 0);
            double mean =
                    own.stream().mapToInt(each -> each.note().pitch()).average().orElse(0);
            List<Register> clefs = clefs(player.get(0).program(), staves.size() > 1 ? staff > 0 : mean < BASS_BELOW);
            StaffWriter.write(measures, bars.subList(0, count), ++staff, timed, spellings, clefs);
        }
        measures.get(0).child("attributes").put("staves", staff);
        measures.forEach(measure -> measure.children()
                .removeIf(child -> child.is("attributes") && child.children().isEmpty()));
        if (count == bars.size()) {
            measures.get(count - 1).add("barline").set("location", "right").put("bar-style", "light-heavy");
        }
        PrintedPart part = new PrintedPart(player.get(0).name(), measures);
        player.forEach(each -> part.numbers().add(each.number()));
        return part;
    }

    private static List<Register> clefs(int program, boolean low) {
        if (program == VIOLA) {
            return List.of(Register.ALTO, Register.TREBLE);
        }
        return low
                ? List.of(Register.BASS, Register.TREBLE, Register.OCTAVE_DOWN, Register.OCTAVE_UP)
                : List.of(Register.TREBLE, Register.BASS, Register.OCTAVE_UP);
    }

    private List<XmlElement> measures(int count) {
        List<XmlElement> measures = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            XmlElement measure = new XmlElement("measure");
            XmlElement attributes = measure.add("attributes");
            BarGrid bar = bars.get(i);
            if (i == 0 || keys.signature(i) != keys.signature(i - 1)) {
                attributes.add("key").put("fifths", keys.signature(i));
            }
            if (i == 0
                    || bar.beats() != bars.get(i - 1).beats()
                    || bar.beatType() != bars.get(i - 1).beatType()) {
                attributes.add("time").put("beats", bar.beats()).put("beat-type", bar.beatType());
            }
            measures.add(measure);
        }
        return measures;
    }
}
