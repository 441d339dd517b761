package dev.colla.notation.transcribe;

import static dev.colla.notation.print.NoteValue.QUARTER;

import dev.colla.notation.print.NoteValue;
import dev.colla.score.Measure;
import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Score;
import java.util.ArrayList;
import java.util.List;

/**
 * A bar as it will be written.
 *
 * @param start ticks from the start of the score
 * @param lead the ticks that an upbeat lacks at its start
 */
record BarGrid(long start, int ticks, int lead, int beats, int beatType) {
    private static final int GRAIN = QUARTER / 16;

    /** How much more must start in the middle of the bar than on its other beats, for 3/4 to be read as 6/8. */
    private static final double COMPOUND_EVIDENCE = 1.5;

    static List<BarGrid> of(Score score) {
        List<Measure> measures = score.measures();
        boolean compound = isCompound(score);
        List<BarGrid> bars = new ArrayList<>();
        long start = 0;
        Measure meter = measures.get(0);
        boolean completes = false;
        for (int i = 0; i < measures.size(); i++) {
            Measure measure = measures.get(i);
            // Files give each half of a bar that a repeat sign splits, and a short last bar, a meter of its own.
            double lacking = meter.meterQuarters() - measure.lengthQuarters();
            boolean last = i + 1 == measures.size();
            boolean split = !completes
                    && lacking > 0.01
                    && (last || Math.abs(measures.get(i + 1).lengthQuarters() - lacking) < 0.01);
            meter = split || completes ? meter : measure;
            int ticks = GRAIN * (int) Math.max(1, Math.round(measure.lengthQuarters() * QUARTER / GRAIN));
            int lead = i == 0 || completes
                    ? Math.max(0, (int) (meter.meterQuarters() * QUARTER) / GRAIN * GRAIN - ticks)
                    : 0;
            int twice = compound && isTriple(meter) ? 2 : 1;
            bars.add(new BarGrid(start, ticks, lead, twice * meter.beats(), twice * meter.beatType()));
            start += ticks;
            completes = split && i > 0;
        }
        return bars;
    }

    private static boolean isTriple(Measure measure) {
        return measure.beatType() == 4 && measure.beats() % 3 == 0;
    }

    /** Some programs write 6/8 as 3/4, and 12/8 as 6/4. */
    private static boolean isCompound(Score score) {
        double middle = 0;
        double beats = 0;
        for (Part part : score.parts()) {
            for (Note note : part.notes()) {
                Measure measure = score.measures().get(note.measure());
                if (isTriple(measure) && measure.lengthQuarters() == measure.meterQuarters()) {
                    long sixteenth = Math.round(4 * (note.quarter() - measure.quarter())) % 12;
                    double weight = Math.min(1.5, note.lengthQuarters());
                    middle += sixteenth == 6 ? weight : 0;
                    beats += sixteenth == 4 || sixteenth == 8 ? weight / 2 : 0;
                }
            }
        }
        return middle > COMPOUND_EVIDENCE * beats + 6;
    }

    long end() {
        return start + ticks;
    }

    boolean isShort() {
        return ticks < 4L * QUARTER * beats / beatType;
    }

    boolean isCompound() {
        return beatType >= 8 && beatType <= 16 && beats % 3 == 0;
    }

    int beatTicks() {
        return isCompound() ? 12 * QUARTER / beatType : QUARTER;
    }

    /** The starts of its beats, and its end, in ticks from its start. A part of a beat is cut into plain values. */
    List<Integer> cells() {
        List<Integer> edges = new ArrayList<>();
        int beat = beatTicks();
        for (int at = 0; at < ticks; ) {
            edges.add(at);
            int room = Math.min(ticks - at, beat - (at + lead) % beat);
            int plain = NoteValue.within(room).plainTicks();
            // An upbeat begins with its shortest piece, and a bar that is cut short ends with it.
            at += room == beat
                    ? beat
                    : (at + lead + room) % beat == 0 ? GRAIN * Integer.lowestOneBit(room / GRAIN) : plain;
        }
        edges.add(ticks);
        return edges;
    }

    /** Whether a span divides into three plain values, as a dotted note does. */
    static boolean isDotted(long span) {
        return span % (3 * NoteValue.SHORTEST) == 0;
    }
}
