package dev.colla.notation.transcribe;

import dev.colla.score.xml.XmlElement;
import java.util.Arrays;
import java.util.List;

/** A clef, perhaps under an octave line. Each bar gets the one that needs few ledger lines and few changes. */
enum Register {
    TREBLE("G", 2, 64, 77, 0),
    BASS("F", 4, 43, 57, 0),
    ALTO("C", 3, 53, 67, 0),
    OCTAVE_UP("G", 2, 76, 89, 1),
    OCTAVE_DOWN("F", 4, 31, 45, -1);

    /** Two ledger lines are read as easily as none. */
    private static final int FREE_SEMITONES = 7;

    private static final double CHANGE_COST = 3;
    private static final double OTHER_CLEF_COST = 0.6;
    private static final double OCTAVE_LINE_COST = 3.2;

    final String sign;
    final int octaves;
    private final int line;
    private final int lowest;
    private final int highest;

    Register(String sign, int line, int lowest, int highest, int octaves) {
        this.sign = sign;
        this.line = line;
        this.lowest = lowest;
        this.highest = highest;
        this.octaves = octaves;
    }

    /** One for each bar, given the pitches in it. The first of the choices is the staff's usual one. */
    static List<Register> choose(List<List<Integer>> pitches, List<Register> choices) {
        double[][] fits = new double[pitches.size()][choices.size()];
        for (int bar = 0; bar < fits.length; bar++) {
            for (int i = 0; i < choices.size(); i++) {
                Register register = choices.get(i);
                double strain =
                        pitches.get(bar).stream().mapToDouble(register::strain).sum()
                                / Math.sqrt(Math.max(1, pitches.get(bar).size()));
                double unusual = register.octaves != 0 ? OCTAVE_LINE_COST : i > 0 ? OTHER_CLEF_COST : 0;
                fits[bar][i] =
                        -strain - (pitches.get(bar).isEmpty() ? (register.octaves != 0 ? 100 : unusual / 4) : unusual);
            }
        }
        return Arrays.stream(KeyFinder.bestPath(fits, bar -> CHANGE_COST))
                .mapToObj(choices::get)
                .toList();
    }

    private double strain(int pitch) {
        double beyond = Math.max(0, Math.max(lowest - pitch, pitch - highest) - FREE_SEMITONES);
        return beyond * beyond / 12;
    }

    int middle() {
        return (lowest + highest) / 2;
    }

    void writeClef(XmlElement attributes, int staff) {
        attributes.add("clef").set("number", staff).put("sign", sign).put("line", line);
    }
}
