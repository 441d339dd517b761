package dev.colla.score.musicxml;

import dev.colla.score.Ornament;
import dev.colla.score.xml.XmlElement;

/** Reads the signs that are attached to one note. */
final class NoteSigns {
    private static final int NO_ACCIDENTAL = 99;

    private final XmlElement source;
    private final WrittenNote note;
    private final StaffSettings staves;
    private final int degree;

    private NoteSigns(XmlElement source, WrittenNote note, StaffSettings staves, int degree) {
        this.source = source;
        this.note = note;
        this.staves = staves;
        this.degree = degree;
    }

    /** Gives a note, which stands at a degree of the scale, the signs of its element. */
    static void read(XmlElement source, WrittenNote note, StaffSettings staves, int degree) {
        NoteSigns notations = new NoteSigns(source, note, staves, degree);
        note.stepUp = notations.step(1, NO_ACCIDENTAL);
        note.stepDown = notations.step(-1, NO_ACCIDENTAL);
        for (XmlElement child : source.children()) {
            if (child.is("tie")) {
                notations.tie(child);
            } else if (child.is("notations")) {
                for (XmlElement sign : child.children()) {
                    notations.read(sign);
                }
            }
        }
    }

    /** The quarters in a note value such as "eighth", or 0. */
    static double quarters(String type) {
        return switch (type) {
            case "maxima" -> 32;
            case "long" -> 16;
            case "breve" -> 8;
            case "whole" -> 4;
            case "half" -> 2;
            case "quarter" -> 1;
            case "eighth" -> 0.5;
            default -> XmlElement.firstNumber(type, 0) >= 1 ? 4 / XmlElement.firstNumber(type, 0) : 0;
        };
    }

    /** How much shorter a tuplet makes a note. */
    static double tupletRatio(XmlElement note) {
        XmlElement tuplet = note.child("time-modification");
        double actual = XmlElement.parse(tuplet.text("actual-notes"), 0);
        double normal = XmlElement.parse(tuplet.text("normal-notes"), 0);
        return actual >= 1 && normal >= 1 ? normal / actual : 1;
    }

    private void read(XmlElement sign) {
        switch (sign.name) {
            case "tied" -> tie(sign);
            case "slur" -> {
                note.chord.slurStart |= sign.attribute("type").equals("start");
                note.chord.slurStop |= sign.attribute("type").equals("stop");
            }
            case "arpeggiate" -> note.rolled = true;
            case "glissando", "slide" -> {
                int number = (int) Math.max(1, XmlElement.parse(sign.attribute("number"), 1));
                note.glissandoStart = sign.attribute("type").equals("start") ? number : note.glissandoStart;
                note.glissandoStop = sign.attribute("type").equals("stop") ? number : note.glissandoStop;
            }
            case "technical" -> note.pizzicato |= sign.has("snap-pizzicato");
            case "articulations" -> {
                for (XmlElement articulation : sign.children()) {
                    articulate(articulation.name);
                }
            }
            case "ornaments" -> ornaments(sign);
            default -> {}
        }
    }

    private void tie(XmlElement tie) {
        String type = tie.attribute("type");
        note.tieStart |= type.equals("start");
        note.tieSounds |= type.equals("start") && tie.is("tie");
        note.tieStop |= type.equals("stop");
    }

    private void articulate(String name) {
        WrittenNote.Chord chord = note.chord;
        switch (name) {
            case "staccato" ->
                chord.gate = chord.gate == 1 || chord.gate == Phrasing.PORTATO ? Phrasing.PORTATO : Phrasing.STACCATO;
            case "tenuto" -> chord.gate = chord.gate == 0 || chord.gate == 1 ? 1 : Phrasing.PORTATO;
            case "staccatissimo", "spiccato" -> chord.gate = Phrasing.STACCATISSIMO;
            case "detached-legato" -> chord.gate = Phrasing.PORTATO;
            case "breath-mark" -> chord.breath = true;
            case "accent" -> chord.accent = Math.max(chord.accent, 14);
            case "strong-accent" -> chord.accent = 22;
            case "stress", "soft-accent" -> chord.accent = Math.max(chord.accent, 7);
            default -> {}
        }
    }

    private void ornaments(XmlElement ornaments) {
        int accidentals = 0;
        for (XmlElement sign : ornaments.children()) {
            switch (sign.name) {
                case "trill-mark", "shake" -> note.ornament = Ornament.Kind.TRILL;
                case "mordent" -> note.ornament = Ornament.Kind.MORDENT;
                case "inverted-mordent" -> note.ornament = Ornament.Kind.INVERTED_MORDENT;
                case "turn", "delayed-turn", "vertical-turn", "haydn" -> note.ornament = Ornament.Kind.TURN;
                case "inverted-turn", "delayed-inverted-turn", "inverted-vertical-turn" ->
                    note.ornament = Ornament.Kind.INVERTED_TURN;
                case "wavy-line" -> {
                    note.waveStart |= sign.attribute("type").equals("start");
                    note.waveStop |= sign.attribute("type").equals("stop");
                }
                case "tremolo" -> tremolo(sign);
                case "accidental-mark" -> accidental(sign, accidentals++);
                default -> {}
            }
            note.ornamentFrom = sign.name.startsWith("delayed") ? note.lengthQuarters / 2 : note.ornamentFrom;
            note.ornamentBelow |=
                    !sign.is("accidental-mark") && sign.attribute("placement").equals("below");
            switch (sign.attribute("trill-step")) {
                case "half" -> note.stepUp = 1;
                case "whole" -> note.stepUp = 2;
                default -> {}
            }
        }
    }

    /** A mordent has only a lower neighbour and a trill only an upper one; on a turn the mark's side decides. */
    private void accidental(XmlElement mark, int earlier) {
        int alter = switch (mark.text()) {
            case "natural" -> 0;
            case "sharp", "natural-sharp" -> 1;
            case "flat", "natural-flat" -> -1;
            case "double-sharp", "sharp-sharp" -> 2;
            case "flat-flat" -> -2;
            default -> NO_ACCIDENTAL;
        };
        String side = mark.attribute("placement");
        boolean turn = note.ornament == Ornament.Kind.TURN || note.ornament == Ornament.Kind.INVERTED_TURN;
        if (turn ? side.equals("below") || (side.isEmpty() && earlier > 0) : note.ornament == Ornament.Kind.MORDENT) {
            note.stepDown = step(-1, alter);
        } else {
            note.stepUp = step(1, alter);
        }
    }

    private int step(int direction, int alter) {
        int neighbour = alter == NO_ACCIDENTAL
                ? staves.plainPitch(note.staff, degree + direction)
                : staves.pitch(note.staff, degree + direction, alter);
        return Math.max(1, Math.min(3, direction * (neighbour - note.pitch)));
    }

    /** A stroke has the tremolo's beams, and those of the note's own value. */
    private void tremolo(XmlElement sign) {
        String type = sign.attribute("type");
        Ornament.Kind kind = switch (type) {
            case "start" -> Ornament.Kind.ALTERNATION_FIRST;
            case "stop" -> Ornament.Kind.ALTERNATION_SECOND;
            default -> Ornament.Kind.TREMOLO;
        };
        double beams = Math.min(8, XmlElement.parse(sign.text(), 3));
        double value = quarters(source.text("type"));
        double ratio = tupletRatio(source);
        ratio *= kind != Ornament.Kind.TREMOLO && ratio <= 0.5 ? 2 : 1;
        double stroke = (value > 0 ? Math.min(1, value) : 1) * ratio / Math.pow(2, beams);
        note.chord.tremolo =
                new Ornament(kind, 0, 0, type.equals("unmeasured") || beams < 1 ? 0 : Math.max(stroke, 1.0 / 64));
    }
}
