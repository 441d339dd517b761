package dev.colla.score.musicxml;

import java.util.ArrayList;
import java.util.List;

/**
 * Chord symbols that one part has at one place. Many programs save the changes under a long note like that, so they share
 * the beats up to the next symbol or the bar line. Where most places have several, they are alternatives, as for a capo.
 */
final class StackedChords {
    private StackedChords() {}

    /** A part's real symbols, each at the place where it is played. */
    static List<WrittenChordSymbol> spread(List<WrittenChordSymbol> symbols) {
        List<List<WrittenChordSymbol>> stacks = new ArrayList<>();
        WrittenChordSymbol last = null;
        for (WrittenChordSymbol symbol : symbols) {
            if (last == null
                    || last.bar().index != symbol.bar().index
                    || last.offsetQuarters() != symbol.offsetQuarters()) {
                stacks.add(new ArrayList<>(List.of(symbol)));
            } else if (!last.name().equals(symbol.name())) {
                stacks.get(stacks.size() - 1).add(symbol);
            }
            last = symbol;
        }
        if (2 * stacks.stream().filter(stack -> stack.size() > 1).count() > stacks.size()) {
            return symbols;
        }
        List<WrittenChordSymbol> spread = new ArrayList<>();
        for (int i = 0; i < stacks.size(); i++) {
            WrittenChordSymbol first = stacks.get(i).get(0);
            WrittenChordSymbol next = i + 1 < stacks.size() ? stacks.get(i + 1).get(0) : first;
            boolean follows = next.bar().index == first.bar().index && next.offsetQuarters() > first.offsetQuarters();
            share(stacks.get(i), follows ? next.offsetQuarters() : first.bar().lengthQuarters, spread);
        }
        return spread;
    }

    /** Each gets whole beats if there are enough, and the earlier ones the longer shares. */
    private static void share(List<WrittenChordSymbol> stack, double endQuarters, List<WrittenChordSymbol> spread) {
        WrittenChordSymbol first = stack.get(0);
        double each = Math.max(0, endQuarters - first.offsetQuarters()) / stack.size();
        double beat = 4.0 / Math.max(4, first.bar().beatType);
        spread.add(first);
        for (int i = 1; i < stack.size(); i++) {
            WrittenChordSymbol symbol = stack.get(i);
            double offset = first.offsetQuarters() + i * each;
            spread.add(new WrittenChordSymbol(
                    symbol.bar(),
                    each < beat ? offset : beat * Math.ceil(offset / beat - 1e-6),
                    symbol.name(),
                    symbol.chord(),
                    symbol.understood(),
                    false));
        }
    }
}
