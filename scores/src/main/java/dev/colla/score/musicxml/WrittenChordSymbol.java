package dev.colla.score.musicxml;

import dev.colla.score.chords.Chord;
import dev.colla.score.chords.ChordNames;
import dev.colla.score.read.FileText;
import dev.colla.score.xml.XmlElement;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A chord symbol at its place: a {@code <harmony>}, or words that look like one.
 *
 * @param name as it is printed
 * @param chord as it sounds; null where nothing can be made of it
 * @param understood false where the chord is only a guess, or missing
 * @param typed whether it is plain words
 */
record WrittenChordSymbol(
        WrittenBar bar,
        double offsetQuarters,
        String name,
        @Nullable Chord chord,
        boolean understood,
        boolean typed) {
    private static final int LONGEST_NAME = 16;
    /** A root and a figure, with no space but between them: words that can hardly be anything but a chord. */
    private static final Pattern CHORD_LIKE = Pattern.compile("[A-G][#b♯♭]? ?(m|mi|min|maj|dim|aug|sus)?\\d\\S*");

    /** Adds an element's symbol. Roman numerals and other analysis have no root, and add nothing. */
    static void read(
            XmlElement harmony, WrittenBar bar, double offset, StaffSettings staves, List<WrittenChordSymbol> symbols) {
        XmlElement kind = harmony.child("kind");
        String root = note(harmony.child("root"), "root");
        if (kind.text().equals("none")) {
            symbols.add(new WrittenChordSymbol(bar, offset, ChordNames.NO_CHORD, Chord.NONE, true, false));
        } else if (!root.isEmpty() && !harmony.attribute("type").equals("alternate")) {
            String bass = note(harmony.child("bass"), "bass");
            int tones = tones(harmony);
            boolean understood = tones != ChordNames.UNKNOWN;
            String text = FileText.line(kind.attribute("text"));
            String suffix = understood ? ChordNames.suffix(tones) : text.isEmpty() ? " " + kind.text() : text;
            int staff = StaffSettings.index(harmony.text("staff"));
            int pitch = pitchClass(harmony.child("root"), "root", staves, staff);
            Chord chord = new Chord(
                    pitch,
                    bass.isEmpty() ? pitch : pitchClass(harmony.child("bass"), "bass", staves, staff),
                    understood ? tones : nearest(text));
            String name = FileText.line(root + suffix + (bass.isEmpty() ? "" : "/" + bass));
            symbols.add(new WrittenChordSymbol(bar, offset, name, chord, understood, false));
        }
    }

    /** Adds the words of a direction, if they look like a chord's name. */
    static void readWords(
            XmlElement direction,
            WrittenBar bar,
            double offset,
            StaffSettings staves,
            List<WrittenChordSymbol> symbols) {
        String text = FileText.line(direction.child("direction-type").text("words"));
        if (text.isEmpty() || text.length() > LONGEST_NAME || "ABCDEFGN".indexOf(text.charAt(0)) < 0) {
            return;
        }
        Chord written = text.equals("Do") || text.equals("Go") ? null : ChordNames.parse(text);
        if (written != null) {
            int shift = staves.pitch(StaffSettings.index(direction.text("staff")), 0, 0);
            Chord chord = new Chord(
                    Math.floorMod(written.root() + shift, 12),
                    Math.floorMod(written.bass() + shift, 12),
                    written.tones());
            symbols.add(new WrittenChordSymbol(bar, offset, text.replace(" ", ""), chord, true, true));
        } else if (CHORD_LIKE.matcher(text).matches()) {
            symbols.add(new WrittenChordSymbol(bar, offset, text, null, false, true));
        }
    }

    /** The letter and accidentals of a root or bass; empty if there is none. */
    private static String note(XmlElement note, String name) {
        String step = note.text(name.concat("-step"));
        int alter = Math.max(-2, Math.min(2, alter(note, name)));
        return step.length() == 1 && "ABCDEFG".contains(step)
                ? step + (alter < 0 ? "b" : "#").repeat(Math.abs(alter))
                : "";
    }

    private static int alter(XmlElement note, String name) {
        return StaffSettings.semitones(XmlElement.parse(note.text(name.concat("-alter")), 0));
    }

    private static int pitchClass(XmlElement note, String name, StaffSettings staves, int staff) {
        int degree = StaffSettings.degree(note.child(name.concat("-step")), 4);
        return Math.floorMod(staves.pitch(staff, degree, alter(note, name)), 12);
    }

    /** The printed text counts where the kind is no known one, or where the text alone has the alterations. */
    private static int tones(XmlElement harmony) {
        XmlElement kind = harmony.child("kind");
        String text = FileText.line(kind.attribute("text"));
        String suffix = suffix(kind.text());
        int printed = text.isEmpty() ? ChordNames.UNKNOWN : ChordNames.tones(text);
        boolean saysMore = !harmony.has("degree")
                && !kind.attribute("use-symbols").equals("yes")
                && FileText.hasAny(text, "b", "#", "♭", "♯", "sus", "add", "alt", "/");
        int tones = suffix == null || (saysMore && printed != ChordNames.UNKNOWN) ? printed : ChordNames.tones(suffix);
        if (tones == ChordNames.UNKNOWN && text.isEmpty() && harmony.has("degree")) {
            tones = 1;
        }
        for (XmlElement degree : harmony.children()) {
            tones = degree.is("degree") && tones != ChordNames.UNKNOWN ? changed(tones, degree) : tones;
        }
        return tones;
    }

    private static @Nullable String suffix(String kind) {
        return switch (kind) {
            case "major", "Neapolitan" -> "";
            case "minor" -> "m";
            case "augmented" -> "+";
            case "diminished" -> "dim";
            case "dominant", "dominant-seventh", "German" -> "7";
            case "major-seventh" -> "maj7";
            case "minor-seventh" -> "m7";
            case "diminished-seventh" -> "dim7";
            case "augmented-seventh" -> "+7";
            case "augmented-ninth" -> "+9";
            case "half-diminished", "Tristan" -> "m7b5";
            case "major-minor", "minor-major" -> "mmaj7";
            case "major-sixth" -> "6";
            case "minor-sixth" -> "m6";
            case "dominant-ninth" -> "9";
            case "major-ninth" -> "maj9";
            case "minor-ninth" -> "m9";
            case "dominant-11th" -> "11";
            case "major-11th" -> "maj11";
            case "minor-11th" -> "m11";
            case "dominant-13th" -> "13";
            case "major-13th" -> "maj13";
            case "minor-13th" -> "m13";
            case "suspended-second" -> "sus2";
            case "suspended-fourth" -> "sus4";
            case "Italian" -> "7no5";
            case "French" -> "7b5";
            case "power" -> "5";
            case "pedal" -> "no3no5";
            default -> null;
        };
    }

    /** The chord of the longest start of a text that is understood. */
    private static int nearest(String text) {
        for (int length = Math.min(text.length(), LONGEST_NAME); length > 0; length--) {
            int tones = ChordNames.tones(text.substring(0, length));
            if (tones != ChordNames.UNKNOWN) {
                return tones;
            }
        }
        return ChordNames.tones("");
    }

    private static int changed(int tones, XmlElement degree) {
        int value = (int) XmlElement.parse(degree.text("degree-value"), 1);
        int alter = StaffSettings.semitones(XmlElement.parse(degree.text("degree-alter"), 0));
        return switch (degree.text("degree-type")) {
            case "subtract" -> ChordNames.without(tones, value);
            case "alter" -> ChordNames.altered(tones, value, alter);
            default -> ChordNames.added(tones, value, alter);
        };
    }
}
