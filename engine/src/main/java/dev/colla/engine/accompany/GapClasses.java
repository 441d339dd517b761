package dev.colla.engine.accompany;

import dev.colla.engine.chart.SoloLine;
import java.util.HashMap;
import java.util.Map;

/** Numbers the gaps between solo onsets so that gaps which a player is likely to time alike share a number. */
final class GapClasses {
    /** For each onset: its gap's class by the tune and rhythm around it. */
    final int[] figure;

    /** For each onset: its gap's class by length and position in the bar. */
    final int[] beat;

    /** For each onset: its gap's class by its length and that of the gap before. */
    final int[] rhythm;

    GapClasses(SoloLine line) {
        int onsets = line.onsets;
        figure = new int[onsets];
        beat = new int[onsets];
        rhythm = new int[onsets];
        long[] tops = new long[onsets + 4];
        long[] gaps = new long[onsets + 4];
        for (int o = 0; o < onsets; o++) {
            for (int note = line.firstNote[o]; note < line.firstNote[o + 1]; note++) {
                tops[o + 2] = Math.max(tops[o + 2], line.pitch[note]);
            }
            gaps[o + 2] = o + 1 < onsets
                    ? Math.round(line.gap[o + 1] * line.route.quartersPerMinuteAt(line.position[o]) * 2)
                    : 0;
        }
        Map<Long, Integer> figures = new HashMap<>();
        Map<Long, Integer> beats = new HashMap<>();
        Map<Long, Integer> rhythms = new HashMap<>();
        for (int o = 0; o < onsets; o++) {
            int at = o + 2;
            double offset =
                    line.note[line.firstNote[o]].quarter() - line.measure(o).quarter();
            long inBar = mix(gaps[at], Math.round(offset * 48));
            long tune = mix(mix(inBar, gaps[at - 1]), gaps[at + 1]);
            for (int i = at - 2; i < at + 2; i++) {
                tune = mix(tune, tops[i + 1] - tops[i]);
            }
            figure[o] = number(figures, tune);
            beat[o] = number(beats, inBar);
            rhythm[o] = number(rhythms, mix(gaps[at], gaps[at - 1]));
        }
    }

    private static long mix(long hash, long value) {
        return (hash * 0x9E3779B97F4A7C15L + value) * 0xBF58476D1CE4E5B9L;
    }

    private static int number(Map<Long, Integer> numbers, long hash) {
        Integer known = numbers.putIfAbsent(hash, numbers.size());
        return known == null ? numbers.size() - 1 : known;
    }
}
