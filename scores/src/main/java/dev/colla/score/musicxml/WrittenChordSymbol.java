package dev.colla.score.musicxml;

import dev.colla.score.chords.Chord;
import dev.colla.score.read.FileText;
import dev.colla.score.xml.XmlElement;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A {@code <harmony>} at its place. */
record WrittenChordSymbol(WrittenBar bar, double offsetQuarters, Chord chord) {
    /** The semitones above the root of each degree of a dominant thirteenth, which added degrees are measured against. */
    private static final int[] DEGREES = {0, 2, 4, 5, 7, 9, 10};

    /** Adds an element's symbol, as it sounds. Roman numerals and other analysis have no root, and add nothing. */
    static void read(
            XmlElement harmony, WrittenBar bar, double offset, StaffSettings staves, List<WrittenChordSymbol> symbols) {
        XmlElement kind = harmony.child("kind");
        int staff = StaffSettings.index(harmony.text("staff"));
        int root = pitchClass(harmony.child("root"), "root", staves, staff);
        if (kind.text().equals("none")) {
            symbols.add(new WrittenChordSymbol(bar, offset, Chord.NONE));
        } else if (root >= 0 && !harmony.attribute("type").equals("alternate")) {
            int bass = pitchClass(harmony.child("bass"), "bass", staves, staff);
            int tones = tones(kind.text().equals("other") ? kindOfText(kind.attribute("text")) : kind.text());
            for (XmlElement degree : harmony.children()) {
                tones = degree.is("degree") ? changed(tones, degree) : tones;
            }
            symbols.add(new WrittenChordSymbol(bar, offset, new Chord(root, bass < 0 ? root : bass, tones)));
        }
    }

    /** The symbols of all parts by quarter. Where two parts have one at a place, the upper part's counts. */
    static NavigableMap<Double, Chord> byQuarter(List<PartReader> parts) {
        NavigableMap<Double, Chord> all = new TreeMap<>();
        for (PartReader part : parts) {
            for (WrittenChordSymbol symbol : part.symbols) {
                all.putIfAbsent(symbol.bar.at(symbol.offsetQuarters), symbol.chord);
            }
        }
        return all;
    }

    private static int pitchClass(XmlElement note, String name, StaffSettings staves, int staff) {
        XmlElement step = note.child(name.concat("-step"));
        if (step.text().length() != 1 || !"ABCDEFG".contains(step.text())) {
            return -1;
        }
        int alter = StaffSettings.semitones(XmlElement.parse(note.text(name.concat("-alter")), 0));
        return Math.floorMod(staves.pitch(staff, StaffSettings.degree(step, 4), alter), 12);
    }

    private static int tones(String kind) {
        return switch (kind) {
            case "minor" -> bits(3, 7);
            case "augmented" -> bits(4, 8);
            case "diminished" -> bits(3, 6);
            case "dominant", "dominant-seventh", "German" -> bits(4, 7, 10);
            case "major-seventh" -> bits(4, 7, 11);
            case "minor-seventh" -> bits(3, 7, 10);
            case "diminished-seventh" -> bits(3, 6, 9);
            case "augmented-seventh" -> bits(4, 8, 10);
            case "half-diminished", "Tristan" -> bits(3, 6, 10);
            case "major-minor", "minor-major" -> bits(3, 7, 11);
            case "major-sixth" -> bits(4, 7, 9);
            case "minor-sixth" -> bits(3, 7, 9);
            case "dominant-ninth" -> bits(4, 7, 10, 2);
            case "major-ninth" -> bits(4, 7, 11, 2);
            case "minor-ninth" -> bits(3, 7, 10, 2);
            // An eleventh replaces the major third that it would clash with, and a thirteenth does without the
            // eleventh.
            case "dominant-11th" -> bits(7, 10, 2, 5);
            case "major-11th" -> bits(7, 11, 2, 5);
            case "minor-11th" -> bits(3, 7, 10, 2, 5);
            case "dominant-13th" -> bits(4, 7, 10, 2, 9);
            case "major-13th" -> bits(4, 7, 11, 2, 9);
            case "minor-13th" -> bits(3, 7, 10, 2, 9);
            case "suspended-second" -> bits(2, 7);
            case "suspended-fourth" -> bits(5, 7);
            case "Italian" -> bits(4, 10);
            case "French" -> bits(4, 6, 10);
            case "power" -> bits(7);
            case "pedal", "other" -> bits();
            default -> bits(4, 7);
        };
    }

    /** The nearest kind to a symbol that a program did not understand itself. */
    private static String kindOfText(String text) {
        boolean seventh = FileText.hasAny(text, "7", "9", "11", "13") && !text.contains("add");
        if (FileText.hasAny(text, "dim", "°")) {
            return seventh ? "diminished-seventh" : "diminished";
        }
        if (text.contains("sus")) {
            return text.contains("sus2") ? "suspended-second" : "suspended-fourth";
        }
        if (text.startsWith("ma") || text.startsWith("M") || text.startsWith("Δ")) {
            return seventh ? "major-seventh" : "major";
        }
        if (text.startsWith("m") || text.startsWith("-")) {
            return seventh ? "minor-seventh" : "minor";
        }
        return text.isEmpty() ? "other" : seventh ? "dominant" : "major";
    }

    private static int changed(int tones, XmlElement degree) {
        int step = Math.floorMod((int) XmlElement.parse(degree.text("degree-value"), 1) - 1, DEGREES.length);
        int alter = StaffSettings.semitones(XmlElement.parse(degree.text("degree-alter"), 0));
        int present = DEGREES[step];
        // The chord's own third, fifth or seventh may be another than the dominant's.
        if ((tones & 1 << present) == 0 && step % 2 == 0 && step > 0) {
            present = step == 2 ? 3 : step == 4 ? (tones & 1 << 6) != 0 ? 6 : 8 : 11;
        }
        return switch (degree.text("degree-type")) {
            case "subtract" -> tones & ~(1 << present);
            case "alter" ->
                (tones & ~(1 << present))
                        | 1 << Math.floorMod(((tones & 1 << present) != 0 ? present : DEGREES[step]) + alter, 12);
            default -> tones | 1 << Math.floorMod(DEGREES[step] + alter, 12);
        };
    }

    private static int bits(int... semitones) {
        int bits = 1;
        for (int semitone : semitones) {
            bits |= 1 << semitone;
        }
        return bits;
    }
}
