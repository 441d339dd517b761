package dev.colla.engine.pulse;

import dev.colla.engine.chart.Route;
import dev.colla.score.ChordSymbol;
import dev.colla.score.Measure;
import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.chords.Chord;
import dev.colla.score.chords.ChordFinder;
import dev.colla.score.chords.ChordNames;
import dev.colla.score.chords.PartRoles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A song's beats, chords and tune along its route, on a grid of {@link #TICKS} ticks to an ordinary beat. It is read-only
 * once built, and nothing allocates after that.
 */
public final class SongForm {
    public static final int TICKS = 12;

    /** A longer piece is no song: this is over an hour at 120 a minute. */
    private static final int MOST_QUARTERS = 8_000;

    /**
     * One beat as a band counts it, which in 2/2 is a quarter.
     *
     * @param bar its bar on the route
     * @param count its place in a full bar, from 0; -1 for the rest of a beat that an upbeat or a short bar leaves
     * @param counts how many beats a full bar has
     * @param quarter where it starts in the written score
     * @param quarters how long it is
     * @param tick where it starts on the grid
     * @param ticks how long it is there
     * @param seconds how long it is at the written tempo
     * @param inThrees whether it divides into three
     * @param afterPause whether a fermata or a caesura ends at it
     */
    public record Beat(
            int bar,
            int count,
            int counts,
            double quarter,
            double quarters,
            int tick,
            int ticks,
            double seconds,
            boolean inThrees,
            boolean afterPause) {
        /** The written tempo, in ticks a second. */
        public double speed() {
            return ticks / seconds;
        }

        /** Whether it is the first of its bar, or the first of the second half. */
        public boolean isStrong() {
            return count == 0 || (counts > 2 && 2 * count == counts);
        }
    }

    public final Route route;
    public final List<PartRoles.Role> roles;
    /** The sharps of the key that the chords suggest; negative for flats. */
    public final int signature;

    private final List<Beat> beats = new ArrayList<>();
    private final int[] firstBeats;
    private final int[] beatOfTick;
    private final Chord[] chords;
    private final @Nullable ChordSymbol[] symbols;
    private final @Nullable Note[] tune;
    private final int[] keys;
    private final int[] tuneRests;
    private final BitSet sections;

    /** Lays out a song, whose sections start at some measures. */
    public SongForm(Route route, BitSet sections) {
        this.route = route;
        this.sections = sections;
        Score score = route.score();
        roles = PartRoles.of(score);
        firstBeats = new int[score.playOrder().size() + 1];
        for (int bar = 0; bar < bars(); bar++) {
            addBeats(bar);
            firstBeats[bar + 1] = beats.size();
        }
        Beat last = beats.get(beats.size() - 1);
        beatOfTick = new int[last.tick + last.ticks];
        for (int i = 0; i < beats.size(); i++) {
            Arrays.fill(beatOfTick, beats.get(i).tick, beats.get(i).tick + beats.get(i).ticks, i);
        }
        chords = new Chord[ticks()];
        symbols = new ChordSymbol[ticks()];
        List<ChordSymbol> written = ChordFinder.of(score);
        signature = ChordNames.signature(written);
        layOutChords(written);
        keys = LocalKeys.of(beats.stream().map(beat -> chords[beat.tick]).toArray(Chord[]::new));
        tune = new Note[ticks()];
        int part = roles.indexOf(PartRoles.Role.TUNE);
        if (part >= 0) {
            layOutTune(score.parts().get(part));
        }
        tuneRests = new int[ticks() + 1];
        for (int tick = ticks() - 1; tick >= 0; tick--) {
            tuneRests[tick] = tune[tick] != null ? 0 : tuneRests[tick + 1] + 1;
        }
    }

    /** Whether a score is one that somebody might play from its chords. */
    public static boolean suits(Score score) {
        double quarters = 0;
        for (int measure : score.playOrder()) {
            quarters += Math.max(1, score.measures().get(measure).lengthQuarters());
        }
        return quarters <= MOST_QUARTERS && score.lengthQuarters() >= 1 && PartRoles.isSong(score);
    }

    private void addBeats(int bar) {
        Measure measure = route.measure(bar);
        boolean grouped = !measure.groups().isEmpty() && measure.beatType() >= 8;
        double unit = grouped || measure.beatType() < 4 ? 1 : Math.max(0.5, measure.beatQuarters());
        List<Double> bounds = new ArrayList<>(List.of(0.0));
        for (double at = 0; at < Math.max(measure.meterQuarters(), measure.lengthQuarters()) - 1e-3; bounds.add(at)) {
            at += grouped ? measure.beatQuarters(bounds.size() - 1) : unit;
        }
        int counts = grouped ? measure.groups().size() : (int) Math.max(1, Math.round(measure.meterQuarters() / unit));
        double origin = route.isPickup(bar) ? measure.endQuarter() - measure.meterQuarters() : measure.quarter();
        for (int count = 0; count + 1 < bounds.size(); count++) {
            double from = Math.max(measure.quarter(), origin + bounds.get(count));
            double quarters = Math.min(measure.endQuarter(), origin + bounds.get(count + 1)) - from;
            int ticks = (int) Math.round(TICKS * quarters / unit);
            boolean only = count + 2 == bounds.size() && beats.size() == firstBeats[bar];
            if ((ticks > 0 && route.reaches(bar, from)) || only) {
                double position = route.positionOf(bar, from);
                Beat before = beats.isEmpty() ? null : beats.get(beats.size() - 1);
                beats.add(new Beat(
                        bar,
                        ticks <= 0 || from > origin + bounds.get(count) + 1e-3 ? -1 : count % counts,
                        counts,
                        Math.min(from, measure.endQuarter()),
                        Math.max(1e-3, quarters),
                        before == null ? 0 : before.tick + before.ticks,
                        Math.max(1, ticks),
                        Math.max(1, ticks) * unit / TICKS * 60 / route.quartersPerMinuteAt(position),
                        unit == 1.5 || unit == 0.75 || bounds.get(count + 1) - bounds.get(count) == 1.5,
                        before != null && route.pausesBetween(route.positionOf(before.bar, before.quarter), position)));
            }
        }
    }

    /** A bar with no symbol at its start keeps the chord of the bar that it is reached from. */
    private void layOutChords(List<ChordSymbol> written) {
        TreeMap<Double, ChordSymbol> byQuarter = new TreeMap<>();
        written.forEach(symbol -> byQuarter.put(symbol.quarter(), symbol));
        ChordSymbol symbol = null;
        Chord chord = Chord.NONE;
        for (int tick = 0; tick < ticks(); tick++) {
            Map.Entry<Double, ChordSymbol> latest = byQuarter.floorEntry(quarterAt(tick) + 0.02);
            if (latest != null
                    && latest.getKey() > route.measure(beatAt(tick).bar).quarter() - 0.2
                    && !latest.getValue().equals(symbol)) {
                symbol = latest.getValue();
                chord = Chord.of(symbol);
            }
            symbols[tick] = symbol;
            chords[tick] = chord;
        }
    }

    private void layOutTune(Part part) {
        for (Note note : part.notes()) {
            for (int bar : route.barsOf(note.measure())) {
                if (bar < bars() && note.grace() == 0 && route.plays(bar, note)) {
                    tune[(int) Math.min(ticks() - 1, Math.round(tickOf(bar, note.quarter())))] = note;
                }
            }
        }
    }

    public int ticks() {
        return beatOfTick.length;
    }

    public int beats() {
        return beats.size();
    }

    public int bars() {
        return firstBeats.length - 1;
    }

    public Beat beat(int index) {
        return beats.get(index);
    }

    /** The index of the beat that holds a tick; the first or last for a tick outside the form. */
    public int beatIndex(double tick) {
        return beatOfTick[(int) Math.max(0, Math.min(ticks() - 1, tick))];
    }

    public Beat beatAt(double tick) {
        return beats.get(beatIndex(tick));
    }

    /** The tick at which a bar starts; for {@link #bars()} and beyond, where the form ends. */
    public int barTick(int bar) {
        return bar >= bars() ? ticks() : beats.get(firstBeats[bar]).tick;
    }

    /** The tick of a written quarter, on this pass through its measure. */
    public double tickOf(int bar, double quarter) {
        if (bar >= bars()) {
            return ticks() - 1;
        }
        int index = firstBeats[bar];
        while (index + 1 < firstBeats[bar + 1] && beats.get(index + 1).quarter <= quarter + 1e-6) {
            index++;
        }
        Beat beat = beats.get(index);
        return beat.tick + Math.max(0, quarter - beat.quarter) / beat.quarters * beat.ticks;
    }

    /** The tick of a position on the route. */
    public double tickAt(double position) {
        int bar = route.barAt(position);
        return Math.min(ticks() - 1, tickOf(bar, route.quarterAt(bar, position)));
    }

    public double quarterAt(double tick) {
        Beat beat = beatAt(tick);
        return beat.quarter + Math.max(0, Math.min(1 - 1e-4, (tick - beat.tick) / beat.ticks)) * beat.quarters;
    }

    /** The position on the route of a tick. */
    public double positionAt(double tick) {
        return route.positionOf(beatAt(tick).bar, quarterAt(tick));
    }

    public Chord chord(int tick) {
        return chords[tick];
    }

    /** The pitch classes of the key at a tick, as bits. */
    public int key(int tick) {
        return keys[beatOfTick[tick]];
    }

    public @Nullable ChordSymbol symbol(int tick) {
        return symbols[tick];
    }

    /** Whether a new chord starts at a tick. */
    public boolean changesAt(int tick) {
        Chord now = chords[tick];
        Chord before = tick == 0 ? Chord.NONE : chords[tick - 1];
        return now.root() != before.root() || now.tones() != before.tones() || now.bass() != before.bass();
    }

    /** The tune's highest note at a tick, if one starts there. */
    public @Nullable Note tune(int tick) {
        return tune[tick];
    }

    /** The ticks from one until the tune's next note, or until the end. */
    public int ticksToTune(int tick) {
        return tuneRests[tick];
    }

    public boolean hasTune() {
        return tuneRests[0] < ticks();
    }

    /** Whether a bar starts a section, or is reached by a jump. */
    public boolean opensSection(int bar) {
        return bar == 0
                || bar >= bars()
                || sections.get(route.measureIndex(bar))
                || route.measure(bar).opensSection()
                || route.measureIndex(bar) < route.measureIndex(bar - 1);
    }

    /** The tick that a further chorus starts at: after an introduction, and after an upbeat that the last bar has no room for. */
    public int chorusTick() {
        if (route.isPickup(0) && bars() > 1) {
            Measure last = route.measure(bars() - 1);
            return last.lengthQuarters() + route.measure(0).lengthQuarters() > last.meterQuarters() + 1e-3
                    ? barTick(1)
                    : 0;
        }
        int entry = hasTune() ? beatAt(ticksToTune(0)).bar : 0;
        // An introduction has an even number of bars, and the tune may come in with an upbeat in its last.
        return entry < 3 || 2 * entry > bars() ? 0 : barTick(entry + entry % 2);
    }
}
