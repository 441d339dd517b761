package dev.colla.score.read;

import java.util.Locale;

/** Names that a program gave a part, and which say nothing of the music. */
public final class ExporterNames {
    private static final String[] LIBRARIES = {
        " aria player ",
        " garritan ",
        " kontakt ",
        " noteperformer ",
        " note performer ",
        " halion",
        " vienna ensemble ",
        " vienna instruments ",
        " synchron ",
        " eastwest ",
        " spitfire ",
        " muse sounds "
    };
    private static final String[] GENERAL_SYNTHS = {
        " smartmusic ",
        " softsynth ",
        " general midi ",
        " wavetable ",
        " quicktime ",
        " dlsmusicdevice ",
        " dls synth",
        " fluidsynth ",
        " midi mapper "
    };
    /** A name that has only these words and numbers is a place in a list. */
    private static final String COUNTING =
            " musicxml part staff stave track trk instrument instr inst unnamed untitled unknown default new midi channel ch bank program"
                    + " device port out uniquecontext p spur piste pista traccia notenzeile portee ";

    private ExporterNames() {}

    /** Whether a text names a sample library, whose programs and keys are not General MIDI's. */
    public static boolean isLibrary(String text) {
        return FileText.hasAny(FileText.folded(text), LIBRARIES);
    }

    /** Whether a text names a General MIDI synthesizer. */
    public static boolean isGeneralSynth(String text) {
        return FileText.hasAny(FileText.folded(text), GENERAL_SYNTHS);
    }

    /** What a person put into a name, which may be nothing. LilyPond joins a staff's name and a voice's with a colon. */
    public static String meant(String name) {
        int colon = name.indexOf(':');
        if (colon >= 0 && !name.contains(": ") && (colon == 0 || colon == name.length() - 1 || name.indexOf(' ') < 0)) {
            String staff = meant(name.substring(0, colon));
            String voice = meant(name.substring(colon + 1));
            String joined = (staff.equalsIgnoreCase(voice) ? staff : staff + " " + voice).strip();
            return joined.isEmpty() ? "" : joined.substring(0, 1).toUpperCase(Locale.ROOT) + joined.substring(1);
        }
        if ((isLibrary(name) || isGeneralSynth(name)) && Instruments.program(name) == Instruments.UNKNOWN) {
            return "";
        }
        StringBuilder word = new StringBuilder(" ");
        String words = FileText.folded(name);
        for (int i = 0; i < words.length(); i++) {
            char c = words.charAt(i);
            if (Character.isLetter(c)) {
                word.append(c);
            } else if (word.length() > 1 && !COUNTING.contains(word.append(' '))) {
                return name;
            } else {
                word.setLength(1);
            }
        }
        return "";
    }
}
