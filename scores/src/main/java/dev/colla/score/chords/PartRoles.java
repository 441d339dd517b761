package dev.colla.score.chords;

import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.players.PartKinds;
import dev.colla.score.read.FileText;
import dev.colla.score.read.Instruments;
import dev.colla.score.read.Notes;
import dev.colla.score.read.PartName;
import java.util.ArrayList;
import java.util.List;

/** What each part of a song does in a band. */
public final class PartRoles {
    /** A job in a band. */
    public enum Role {
        TUNE,
        /** A keyboard's accompaniment, which a player of chords replaces. */
        KEYS,
        BASS,
        DRUMS,
        OTHER
    }

    /** A line that lies below this on average is a bass line. */
    static final int BASS_PITCH = 52;

    /** A line has at most this many notes for each of its onsets. */
    private static final double LINE_NOTES = 1.25;

    /** An orchestra has drums and more parts than this, and is no band. */
    private static final int MOST_PARTS = 16;

    private PartRoles() {}

    /** Whether somebody might play a score from its chords: it has chord symbols, a named tune, or a rhythm section. */
    public static boolean isSong(Score score) {
        if (!score.markings().chords().isEmpty()) {
            return true;
        }
        boolean drums = false;
        boolean bass = false;
        boolean tune = false;
        int pitched = 0;
        for (Part part : score.parts()) {
            drums |= part.drums();
            bass |= !part.drums() && Instruments.isBassGuitar(part.program());
            tune |= isNamedTune(part);
            pitched += PartKinds.isPitched(part) ? 1 : 0;
        }
        return pitched > 1
                && score.movements().size() == 1
                && (tune || bass || (drums && score.parts().size() <= MOST_PARTS));
    }

    /** The role of each part. At most one has the tune. */
    public static List<Role> of(Score score) {
        List<Role> roles = new ArrayList<>();
        int tune = -1;
        double bestFit = 0;
        for (Part part : score.parts()) {
            Role role = role(part);
            double fit =
                    role == Role.BASS || !PartKinds.isPitched(part) || part.fromChordSymbols() ? 0 : fit(part, score);
            if (fit > bestFit) {
                bestFit = fit;
                tune = roles.size();
            }
            roles.add(role);
        }
        if (tune >= 0) {
            roles.set(tune, Role.TUNE);
        }
        return roles;
    }

    private static Role role(Part part) {
        if (!PartKinds.isPitched(part)) {
            return part.drums() ? Role.DRUMS : Role.OTHER;
        }
        if (Instruments.isBassGuitar(part.program())
                || (isLine(part) && !isNamedTune(part) && Notes.meanPitch(part.notes()) < BASS_PITCH)) {
            return Role.BASS;
        }
        boolean keys = PartKinds.isNamedKeyboard(part) || (PartKinds.isKeyboard(part) && !isLine(part));
        return keys || part.fromChordSymbols() ? Role.KEYS : Role.OTHER;
    }

    /** How much a part looks like the tune: by its name, and else by how many bars it has a single line in. */
    private static double fit(Part part, Score score) {
        if (isNamedTune(part) || PartKinds.isVoice(part)) {
            return isNamedTune(part) ? 4 : 3;
        }
        if (part.number() == 1 && !score.markings().chords().isEmpty() && !part.hasTwoHands()) {
            return 2;
        }
        double bars = part.notes().stream().mapToInt(Note::measure).distinct().count();
        return isLine(part) ? bars / score.measures().size() : 0;
    }

    private static boolean isNamedTune(Part part) {
        return PartKinds.isPitched(part)
                && (PartName.of(part.name()).role() == PartName.Role.MELODY
                        || FileText.hasAny(FileText.folded(part.name()), " vocal", " vox "));
    }

    private static boolean isLine(Part part) {
        int onsets = 0;
        double last = Double.NEGATIVE_INFINITY;
        for (Note note : part.notes()) {
            onsets += note.quarter() > last + 0.05 ? 1 : 0;
            last = note.quarter();
        }
        return part.notes().size() <= LINE_NOTES * onsets;
    }
}
