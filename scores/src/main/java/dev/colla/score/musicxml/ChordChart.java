package dev.colla.score.musicxml;

import dev.colla.score.ChordSymbol;
import dev.colla.score.Measure;
import dev.colla.score.chords.Chord;
import dev.colla.score.chords.ChordNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The chord symbols of all parts. Where two stand at one place, the upper part's counts, and a real one before words. */
final class ChordChart {
    /** Fewer chord-like words than this, in a score with no real symbol, are labels or fingerings. */
    private static final int FEWEST_TYPED = 4;

    private static final int MOST_NAMED = 8;

    private final NavigableMap<Double, Chord> chords = new TreeMap<>();
    private final NavigableMap<Double, ChordSymbol> symbols = new TreeMap<>();
    /** The first of each name that was not understood. */
    private final Map<String, WrittenChordSymbol> unknown = new LinkedHashMap<>();

    ChordChart(List<PartReader> parts) {
        List<WrittenChordSymbol> typed = new ArrayList<>();
        int withSuffix = 0;
        for (PartReader part : parts) {
            for (WrittenChordSymbol symbol : part.symbols) {
                if (symbol.typed()) {
                    typed.add(symbol);
                    withSuffix += symbol.understood() && !isLetter(symbol) ? 1 : 0;
                }
            }
            StackedChords.spread(part.symbols.stream()
                            .filter(symbol -> !symbol.typed())
                            .toList())
                    .forEach(this::add);
        }
        boolean onlyTyped = chords.isEmpty();
        if (!onlyTyped
                || (withSuffix >= FEWEST_TYPED
                        && 4 * typed.size() >= parts.get(0).barCount())) {
            for (WrittenChordSymbol symbol : typed) {
                // Among real symbols, a bare letter is a rehearsal mark.
                if (onlyTyped || !isLetter(symbol)) {
                    add(symbol);
                }
            }
        }
    }

    private static boolean isLetter(WrittenChordSymbol symbol) {
        return symbol.name().length() == 1;
    }

    private void add(WrittenChordSymbol symbol) {
        double quarter = symbol.bar().at(symbol.offsetQuarters());
        Chord chord = symbol.chord();
        if (chord != null && chords.putIfAbsent(quarter, chord) == null) {
            symbols.put(quarter, new ChordSymbol(quarter, symbol.name(), chord.root(), chord.bass(), chord.tones()));
        }
        if (!symbol.understood()) {
            unknown.putIfAbsent(symbol.name(), symbol);
        }
    }

    NavigableMap<Double, Chord> chords() {
        return chords;
    }

    List<ChordSymbol> symbols() {
        return List.copyOf(symbols.values());
    }

    /** A line for each symbol that was not understood, with the bar where it first stands. */
    List<String> warnings(List<Measure> measures) {
        List<String> warnings = new ArrayList<>();
        for (WrittenChordSymbol symbol : unknown.values()) {
            if (warnings.size() == MOST_NAMED) {
                warnings.add((unknown.size() - MOST_NAMED) + " more chord symbols are not understood");
                break;
            }
            Chord chord = symbol.chord();
            warnings.add("bar " + measures.get(symbol.bar().index).label() + ": the chord symbol '" + symbol.name()
                    + "' is not understood, and is "
                    + (chord == null ? "not played" : "played as " + ChordNames.name(chord)));
        }
        return warnings;
    }
}
