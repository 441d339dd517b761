package dev.colla.score;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes small MusicXML scores, and shows what was read, in words that a musician can check. */
final class Xml {
    static final String FORWARD = "<barline location='left'><repeat direction='forward'/></barline>";
    static final String BACKWARD = "<barline location='right'><repeat direction='backward'/></barline>";
    static final String TIE_START = "<tie type='start'/>";
    static final String TIE_STOP = "<tie type='stop'/>";
    static final String CHORD = "<chord/>";
    static final String LOWER = "<voice>5</voice><staff>2</staff>";
    private static final int DIVISIONS = 12;
    private static final String[] NAMES = {"C", "C#", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B"};

    private Xml() {}

    /** A note such as "F#4", lasting some quarters; 0 makes a grace note. */
    static String note(String name, double quarters, String... more) {
        int alter = name.contains("#") ? 1 : name.contains("b") ? -1 : 0;
        return "<note><pitch><step>" + name.charAt(0) + "</step><alter>" + alter + "</alter><octave>"
                + name.charAt(name.length() - 1) + "</octave></pitch>"
                + (quarters == 0 ? "<grace/>" : duration(quarters))
                + String.join("", more) + "</note>";
    }

    static String hidden(String note) {
        return note.replace("<note>", "<note print-object='no'>");
    }

    static String rest(double quarters) {
        return "<note><rest/>" + duration(quarters) + "<type>quarter</type></note>";
    }

    static String backup(double quarters) {
        return "<backup>" + duration(quarters) + "</backup>";
    }

    static String duration(double quarters) {
        return "<duration>" + Math.round(quarters * DIVISIONS) + "</duration>";
    }

    static String notations(String signs) {
        return "<notations>" + signs + "</notations>";
    }

    static String direction(String sign) {
        return "<direction><direction-type>" + sign + "</direction-type></direction>";
    }

    static String words(String text) {
        return direction("<words>" + text + "</words>");
    }

    static String attributes(String content) {
        return "<attributes>" + content + "</attributes>";
    }

    static String meter(int beats, int beatType) {
        return attributes("<time><beats>" + beats + "</beats><beat-type>" + beatType + "</beat-type></time>");
    }

    static String ending(String numbers, String music) {
        return "<barline location='left'><ending type='start' number='" + numbers + "'/></barline>" + music
                + "<barline><ending type='stop' number='" + numbers + "'/></barline>";
    }

    static String measures(String... bars) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < bars.length; i++) {
            text.append("<measure number='").append(i + 1).append("'>");
            text.append(i == 0 ? attributes("<divisions>" + DIVISIONS + "</divisions>") : "");
            text.append(bars[i]).append("</measure>\n");
        }
        return text.toString();
    }

    /** A score from the name and the measures of each part in turn. */
    static String ensemble(String... namesAndMeasures) {
        StringBuilder list = new StringBuilder();
        StringBuilder parts = new StringBuilder();
        for (int i = 0; i < namesAndMeasures.length; i += 2) {
            list.append("<score-part id='P" + i + "'><part-name>" + namesAndMeasures[i] + "</part-name></score-part>");
            parts.append("<part id='P" + i + "'>" + namesAndMeasures[i + 1] + "</part>");
        }
        return "<score-partwise><part-list>" + list + "</part-list>\n" + parts + "</score-partwise>";
    }

    static String piano(String... bars) {
        return ensemble("Piano", measures(bars));
    }

    static Score parse(String document) {
        return Scores.read("test.musicxml", document.getBytes(UTF_8));
    }

    static Score read(String... bars) {
        return parse(piano(bars));
    }

    static List<Note> notes(Score score) {
        return score.parts().get(0).notes();
    }

    /** The first part as "C4@0+1": pitch, place and length. */
    static String played(Score score) {
        return played(notes(score));
    }

    static String played(List<Note> notes) {
        return notes.stream()
                .map(n -> name(n.pitch()) + "@" + number(n.quarter()) + "+" + number(n.lengthQuarters()))
                .collect(Collectors.joining(" "));
    }

    static String pitches(Part part, Hand hand) {
        return part.notes().stream()
                .filter(n -> n.hand() == hand)
                .map(n -> name(n.pitch()))
                .collect(Collectors.joining(" "));
    }

    /** The bars in playing order, from 1. */
    static String order(Score score) {
        StringJoiner text = new StringJoiner(" ");
        score.playOrder().forEach(index -> text.add(Integer.toString(index + 1)));
        return text.toString();
    }

    static String name(int pitch) {
        return NAMES[pitch % 12] + (pitch / 12 - 1);
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
