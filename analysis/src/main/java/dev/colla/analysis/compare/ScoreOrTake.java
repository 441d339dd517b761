package dev.colla.analysis.compare;

import dev.colla.analysis.find.ChordLine;
import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Tempo;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** A file that may be a score or a take. A score's places are told in bars, and a take's in minutes and seconds. */
public final class ScoreOrTake {
    /** Written notes fall on this grid, tuplets of five and seven aside. Played notes seldom do. */
    private static final int GRID_PER_QUARTER = 24;

    private static final double PLAYED_CHORD_SECONDS = 0.045;

    /**
     * A note as it sounds, with the repeats taken.
     *
     * @param quarter its written place
     */
    record Stroke(int pitch, double seconds, double quarter) {}

    private final Score score;
    private final boolean take;
    private final double[] tempoSeconds;

    /** Tells a take from a score by whether most of its notes are off the beat's subdivisions. */
    public ScoreOrTake(Score score) {
        this.score = score;
        List<Note> notes = notes();
        long onGrid = notes.stream()
                .mapToDouble(note -> note.quarter() * GRID_PER_QUARTER)
                .filter(steps -> Math.abs(steps - Math.rint(steps)) < 0.02)
                .count();
        take = score.jumps().isEmpty() && 2 * onGrid < notes.size();
        List<Tempo> tempos = score.tempos();
        tempoSeconds = new double[tempos.size()];
        for (int i = 1; i < tempos.size(); i++) {
            Tempo before = tempos.get(i - 1);
            tempoSeconds[i] = tempoSeconds[i - 1]
                    + (tempos.get(i).quarter() - before.quarter()) * 60 / before.quartersPerMinute();
        }
    }

    /** Reads a file. */
    public static ScoreOrTake read(Path file) {
        return new ScoreOrTake(Scores.read(file));
    }

    /** The file as a score. */
    public Score score() {
        return score;
    }

    /** Whether it was played rather than written. */
    public boolean isTake() {
        return take;
    }

    /** The time of a place, with no repeats. */
    public double secondsAt(double quarter) {
        List<Tempo> tempos = score.tempos();
        int low = 0;
        for (int high = tempos.size() - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (tempos.get(middle).quarter() <= quarter) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return tempoSeconds[low]
                + (quarter - tempos.get(low).quarter()) * 60 / tempos.get(low).quartersPerMinute();
    }

    /** The place at a time, with no repeats. */
    public double quarterAt(double seconds) {
        int index = 0;
        while (index + 1 < tempoSeconds.length && tempoSeconds[index + 1] <= seconds) {
            index++;
        }
        Tempo tempo = score.tempos().get(index);
        return tempo.quarter() + (seconds - tempoSeconds[index]) * tempo.quartersPerMinute() / 60;
    }

    /** The printed number of the bar that holds a place. */
    public String bar(double quarter) {
        return score.measures().get(score.measureAt(quarter)).label();
    }

    /** A stretch for people, both ends included: "bars 5-8", "bar 5" or "0:12-0:31". */
    public String describe(double firstQuarter, double lastQuarter) {
        String first = take ? clock(secondsAt(firstQuarter)) : bar(firstQuarter);
        String last = take ? clock(secondsAt(lastQuarter)) : bar(lastQuarter);
        return first.equals(last) ? (take ? "" : "bar ") + first : (take ? "" : "bars ") + first + "-" + last;
    }

    /** Minutes and seconds. */
    public static String clock(double seconds) {
        return String.format(Locale.ROOT, "%d:%02d", (long) seconds / 60, (long) seconds % 60);
    }

    /** Every note but the drums', by time, and each chord from low to high. */
    List<Stroke> strokes() {
        ChordLine line = new ChordLine(notes(), score.playOrder());
        List<Stroke> strokes = new ArrayList<>();
        double barSeconds = 0;
        int chord = 0;
        for (int index : score.playOrder()) {
            double offset = barSeconds - secondsAt(score.measures().get(index).quarter());
            for (int end = chord + line.chordsIn(index); chord < end; chord++) {
                for (int pitch : line.chord(chord)) {
                    strokes.add(new Stroke(pitch, offset + secondsAt(line.quarter(chord)), line.quarter(chord)));
                }
            }
            barSeconds = offset + secondsAt(score.measures().get(index).endQuarter());
        }
        return take ? inChords(strokes) : strokes;
    }

    private static List<Stroke> inChords(List<Stroke> strokes) {
        for (int start = 0, end = 0; start < strokes.size(); start = end) {
            while (end < strokes.size()
                    && strokes.get(end).seconds - strokes.get(start).seconds <= PLAYED_CHORD_SECONDS) {
                end++;
            }
            strokes.subList(start, end).sort(Comparator.comparingInt(Stroke::pitch));
        }
        return strokes;
    }

    private List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        for (Part part : score.parts()) {
            if (!part.drums()) {
                notes.addAll(part.notes());
            }
        }
        return notes;
    }
}
