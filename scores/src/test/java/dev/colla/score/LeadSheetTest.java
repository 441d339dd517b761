package dev.colla.score;

import static dev.colla.score.Xml.BACKWARD;
import static dev.colla.score.Xml.LOWER;
import static dev.colla.score.Xml.attributes;
import static dev.colla.score.Xml.backup;
import static dev.colla.score.Xml.ending;
import static dev.colla.score.Xml.ensemble;
import static dev.colla.score.Xml.measures;
import static dev.colla.score.Xml.name;
import static dev.colla.score.Xml.note;
import static dev.colla.score.Xml.parse;
import static dev.colla.score.Xml.played;
import static dev.colla.score.Xml.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.score.chords.Chord;
import dev.colla.score.chords.ChordFinder;
import dev.colla.score.chords.ChordNames;
import dev.colla.score.chords.PartRoles;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LeadSheetTest {
    private static final String TUNE = note("C5", 4);
    private static final String SLASH = note("B4", 2, "<stem>none</stem><notehead>slash</notehead>");

    private static String chord(String root, String kind, String... more) {
        return "<harmony><root><root-step>" + root + "</root-step></root><kind>" + kind + "</kind>"
                + String.join("", more) + "</harmony>";
    }

    private static Score sheet(String... bars) {
        Score score = parse(ensemble("Melody", measures(bars)));
        Promises.assertKept(score);
        return score;
    }

    /** The names of the notes that a part strikes in a measure, from C up. */
    private static String harmony(Part part, int measure) {
        return part.notes().stream()
                .filter(n -> n.measure() == measure)
                .map(n -> n.pitch() % 12)
                .distinct()
                .sorted()
                .map(pitch -> name(60 + pitch).replace("4", ""))
                .collect(Collectors.joining(" "));
    }

    private static List<Double> onsets(Score score, int part) {
        return score.parts().get(part).notes().stream()
                .filter(n -> n.measure() == 0)
                .map(Note::quarter)
                .distinct()
                .toList();
    }

    private static String spelled(String symbol) {
        return harmony(sheet(symbol + TUNE).parts().get(1), 0);
    }

    @Test
    void symbolsBecomeChordsAndABassThatAreNotInAll() {
        Score score =
                sheet(chord("C", "major") + TUNE, TUNE, chord("G", "dominant") + TUNE, chord("C", "major") + TUNE);
        assertEquals(
                List.of("Melody", "Chords", "Bass"),
                score.parts().stream().map(Part::name).toList());
        assertEquals(
                List.of(false, true, true),
                score.parts().stream().map(Part::fromChordSymbols).toList());
        assertEquals(
                List.of("C E G", "C E G", "D F G B", "C E G"),
                IntStream.range(0, 4)
                        .mapToObj(m -> harmony(score.parts().get(1), m))
                        .toList());
        assertEquals("C2@0+4 C2@4+4 G2@8+4 C2@12+4", played(score.parts().get(2).notes()));
        assertEquals("1", Solo.parse(score, "all").spec());
        assertEquals("[1, 2,3, 2, 1,2]", Solo.choices(score).toString());
    }

    @Test
    void chordsMoveLittleAndStayUnderTheTune() {
        Score score = sheet(Stream.of("C", "F", "G", "A", "D", "E", "C")
                .map(root -> chord(root, "major") + TUNE)
                .toArray(String[]::new));
        int top = 0;
        for (int measure = 0; measure < 7; measure++) {
            int bar = measure;
            int next = score.parts().get(1).notes().stream()
                    .filter(n -> n.measure() == bar)
                    .mapToInt(Note::pitch)
                    .max()
                    .orElseThrow();
            assertTrue(next < 72 && next > 55 && (top == 0 || Math.abs(next - top) <= 4), top + " to " + next);
            top = next;
        }
    }

    @Test
    void aChangeOffTheBeatIsHeardAndNoChordIsSilent() {
        Score score = sheet(
                chord("C", "major")
                        + note("C5", 1.5)
                        + chord("F", "major")
                        + note("C5", 1.5)
                        + chord("C", "none")
                        + note("C5", 1),
                TUNE);
        assertEquals(List.of(0.0, 1.5), onsets(score, 1));
        assertEquals("C2@0+1.5 F2@1.5+1.5", played(score.parts().get(2).notes()));
    }

    @Test
    void kindsDegreesAndBassNotesAreSpelled() {
        String degree =
                "<degree><degree-value>%d</degree-value><degree-alter>%d</degree-alter><degree-type>%s</degree-type></degree>";
        assertEquals("D F A B", spelled(chord("B", "half-diminished")));
        assertEquals("C F G", spelled(chord("C", "suspended-fourth")));
        assertEquals("D E A Bb", spelled(chord("C", "dominant-13th")));
        assertEquals("C E F# Bb", spelled(chord("C", "dominant", degree.formatted(5, -1, "alter"))));
        assertEquals("C C# E Bb", spelled(chord("C", "dominant", degree.formatted(9, -1, "add"))));
        assertEquals("C G", spelled(chord("C", "minor", degree.formatted(3, 0, "subtract"))));
        assertEquals(
                "E",
                harmony(
                        sheet(chord("C", "major", "<bass><bass-step>E</bass-step></bass>") + TUNE, TUNE)
                                .parts()
                                .get(2),
                        0));
        assertEquals(
                "C E G", spelled(attributes("<transpose><chromatic>-2</chromatic></transpose>") + chord("D", "major")));
    }

    @Test
    void symbolsOverOneLongNoteShareItsBeatsUnlessEveryPlaceHasTwo() {
        String two = chord("D", "minor") + chord("G", "major");
        String one = chord("C", "major") + TUNE;
        Score score = sheet(one, two + TUNE, chord("F", "major") + two + TUNE, one);
        assertEquals(List.of("C", "Dm", "G", "F", "Dm", "G", "C"), names(score));
        assertEquals(
                List.of(0.0, 4.0, 6.0, 8.0, 10.0, 11.0, 12.0),
                ChordFinder.of(score).stream().map(ChordSymbol::quarter).toList());
        assertEquals(List.of("Dm", "Dm"), names(sheet(two + TUNE, two + TUNE)));
    }

    private static List<String> names(Score score) {
        return ChordFinder.of(score).stream().map(ChordSymbol::name).toList();
    }

    private static String other(String root, String text) {
        return chord(root, "other").replace("<kind>", "<kind text='" + text + "'>");
    }

    @Test
    void printedNamesAreReadInTheirUsualSpellings() {
        for (String same : List.of(
                "Cm7b5 Cø C-7(b5) Cmi7-5 Ch7",
                "Cmaj7 CΔ CM7 Cma7 C^7",
                "C7#5 C+7 C7+ Caug7",
                "Cdim7 Co7 C°7",
                "C7sus4 C7sus",
                "C6/9 C69 C6add9",
                "Cm(maj7) C-Δ7 CmM7",
                "F#m/C# F♯min/C♯")) {
            String[] spellings = same.split(" ", -1);
            for (String spelling : spellings) {
                Chord chord = ChordNames.parse(spelling);
                assertEquals(spellings[0].replace("/C#", "/Db"), chord == null ? "" : ChordNames.name(chord), spelling);
            }
        }
        assertEquals("Bbm7/Ab", ChordNames.transposed("Am7/G", 0, 1));
        assertEquals("Gb7", ChordNames.transposed("F7", -1, 1));
        assertEquals("G#m/D#", ChordNames.transposed("Em/B", 0, 4));
        assertEquals("A", ChordNames.transposed("Ab", 0, 1));
        assertEquals("D E G# Bb", spelled(chord("C", "augmented-ninth")).replace("Ab", "G#"));
        assertEquals("C F G Bb", spelled(other("C", "7sus")));
    }

    @Test
    void aSymbolThatIsNotUnderstoodIsNamed() {
        Score score = sheet(chord("C", "major") + TUNE, other("D", "m7lyd") + TUNE, words("A7D7") + TUNE);
        assertEquals(
                List.of(
                        "bar 2: the chord symbol 'Dm7lyd' is not understood, and is played as Dm7",
                        "bar 3: the chord symbol 'A7D7' is not understood, and is not played"),
                score.warnings());
    }

    @Test
    void symbolsTypedAsWordsCountButLabelsDoNot() {
        assertEquals(
                List.of("C", "Eb7/Bb"),
                names(sheet(
                        chord("C", "major") + TUNE, words("B") + TUNE, words("Eb 7/Bb") + TUNE, words("Fine") + TUNE)));
        assertEquals(
                List.of("C", "Am", "Dm7", "G7", "C6"),
                names(sheet(Stream.of("C", "Am", "Dm7", "G7", "C6")
                        .map(name -> words(name) + TUNE)
                        .toArray(String[]::new))));
        assertEquals(
                List.of(),
                sheet(words("A") + TUNE, words("B") + TUNE, words("A2") + TUNE)
                        .markings()
                        .chords());
    }

    @Test
    void diamondsThatHoldAChordsPlaceAreNoTune() {
        String diamond = note("B4", 4, "<notehead>diamond</notehead>");
        Score chart = sheet(words("Bossa") + chord("F", "major") + diamond, chord("C", "dominant") + diamond);
        assertEquals(List.of(), chart.parts().get(0).notes());
        assertEquals("Bossa", chart.markings().feel());
        assertEquals("B4@0+4", played(sheet(diamond).parts().get(0).notes()));
    }

    @Test
    void chordsAreReadFromNotesWhereThereAreNoSymbols() {
        Score song = parse(ensemble(
                "Melody",
                        measures(
                                note("E5", 2) + note("D5", 1) + note("G5", 1),
                                note("C5", 4),
                                note("F5", 4),
                                note("B4", 2) + note("F5", 2)),
                "Violin", measures(note("G4", 4), note("E4", 4), note("A4", 4), note("D4", 2) + note("F4", 2)),
                "Electric Bass", measures(note("C2", 4), note("A2", 4), note("D2", 4), note("G2", 4))));
        assertEquals(List.of("C", "Am", "Dm", "G7"), names(song));
        assertEquals("[TUNE, OTHER, BASS]", PartRoles.of(song).toString());
        assertTrue(PartRoles.isSong(song));
    }

    @Test
    void aSecondEndingKeepsTheChordThatLeadsToIt() {
        assertEquals(
                "C F A",
                harmony(
                        sheet(
                                        chord("F", "major") + TUNE,
                                        ending("1", chord("G", "major") + TUNE + BACKWARD),
                                        ending("2", TUNE))
                                .parts()
                                .get(1),
                        2));
    }

    @Test
    void nothingIsAddedToAWrittenAccompanimentOrToAWrittenBass() {
        String tune = measures(chord("C", "major") + TUNE);
        assertEquals(
                2,
                parse(ensemble("Voice", tune, "Piano", measures(note("E4", 4) + backup(4) + note("C3", 4, LOWER))))
                        .parts()
                        .size());
        assertEquals(
                List.of("Voice", "Cello", "Chords"),
                parse(ensemble("Voice", tune, "Cello", measures(note("C2", 4)))).parts().stream()
                        .map(Part::name)
                        .toList());
    }

    @Test
    void aSlashIsTheChordTheRootOrSilenceByItsInstrument() {
        String slashes = measures(chord("F", "major") + SLASH + SLASH);
        Score band = parse(ensemble("Trumpet", slashes, "Guitar", slashes, "Electric Bass", slashes));
        assertEquals(
                List.of("", "C F A", "F"),
                band.parts().stream().map(part -> harmony(part, 0)).toList());
        assertEquals(List.of(0.0, 2.0), onsets(band, 1));
        assertEquals("C5@0+4", played(parse(ensemble("Guitar", measures(TUNE, SLASH + SLASH)))));
    }
}
