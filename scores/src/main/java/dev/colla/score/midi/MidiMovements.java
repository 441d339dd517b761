package dev.colla.score.midi;

import dev.colla.score.Measure;
import dev.colla.score.Movement;
import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Tempo;
import dev.colla.score.read.FileText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the movements of a MIDI file. One begins after a silence in all parts: a short one with a marker that names a
 * movement, or a long one with both a time signature and a new tempo.
 */
final class MidiMovements {
    private static final double MARKED_SILENCE_SECONDS = 0.4;
    private static final double SILENCE_SECONDS = 2;
    private static final double NEW_TEMPO_RATIO = 1.1;
    /** Without a marker, anything shorter is an introduction or a coda. */
    private static final int FEWEST_BARS = 12;

    private MidiMovements() {}

    static List<Movement> find(List<Part> parts, List<Measure> measures, List<Tempo> tempos, MetaEvents metas) {
        if (!metas.statesMeter(1e-3, Double.MAX_VALUE)
                && metas.marker(1e-3, Double.MAX_VALUE).isEmpty()) {
            return List.of(new Movement("", 0, measures.size() - 1, false));
        }
        double[] firstOnsets = new double[measures.size()];
        double[] lastEnds = new double[measures.size()];
        Arrays.fill(firstOnsets, Double.MAX_VALUE);
        for (Part part : parts) {
            for (Note note : part.notes()) {
                firstOnsets[note.measure()] = Math.min(firstOnsets[note.measure()], note.quarter());
                lastEnds[note.measure()] = Math.max(lastEnds[note.measure()], note.quarter() + note.lengthQuarters());
            }
        }
        List<Movement> movements = new ArrayList<>();
        int first = 0;
        String title = metas.marker(0, measures.get(0).endQuarter() - 1e-6);
        double end = 0;
        double lastBar = 0;
        Tempo opening = tempos.get(0);
        for (int bar = 0, tempo = 0; bar < measures.size(); end = Math.max(end, lastEnds[bar++])) {
            double onset = firstOnsets[bar];
            if (onset == Double.MAX_VALUE) {
                continue;
            }
            double silence = 0;
            for (double at = end; tempo < tempos.size(); tempo++) {
                double to = tempo + 1 < tempos.size()
                        ? Math.min(onset, tempos.get(tempo + 1).quarter())
                        : onset;
                silence += Math.max(0, to - at) * 60 / tempos.get(tempo).quartersPerMinute();
                at = Math.max(at, to);
                if (tempo + 1 == tempos.size() || tempos.get(tempo + 1).quarter() > onset) {
                    break;
                }
            }
            if (end == 0) {
                opening = tempos.get(tempo);
            } else if (silence >= MARKED_SILENCE_SECONDS) {
                String marker = metas.marker(lastBar + 1e-3, onset);
                double ratio = tempos.get(tempo).quartersPerMinute() / opening.quartersPerMinute();
                boolean fresh = silence >= SILENCE_SECONDS
                        && bar - first >= FEWEST_BARS
                        && measures.size() - bar >= FEWEST_BARS
                        && metas.statesMeter(lastBar + 1e-3, onset)
                        && Math.max(ratio, 1 / ratio) >= NEW_TEMPO_RATIO;
                if (fresh || namesMovement(marker)) {
                    movements.add(new Movement(title, first, bar - 1, false));
                    first = bar;
                    title = marker;
                    opening = tempos.get(tempo);
                }
            }
            lastBar = measures.get(bar).quarter();
        }
        movements.add(new Movement(movements.isEmpty() ? "" : title, first, measures.size() - 1, false));
        return movements;
    }

    private static boolean namesMovement(String marker) {
        return FileText.hasAny(
                        FileText.folded(marker), " movement ", " mvt ", " mvmt ", " mov ", " satz ", " mouvement ")
                || marker.matches("(II|III|IV|V|VI)[.:] .*");
    }
}
