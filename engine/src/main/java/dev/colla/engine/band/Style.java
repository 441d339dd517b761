package dev.colla.engine.band;

import dev.colla.engine.pulse.Firmness;
import dev.colla.engine.pulse.SongForm;
import java.util.ArrayList;
import java.util.List;

/** One way of playing a song, as {@code styles.txt} describes it. It is read-only once {@link Styles} has read it. */
public final class Style {
    /** The patterns for one meter. */
    record Meter(int counts, boolean inThrees, List<Pattern> patterns) {}

    final String name;
    final List<String> words = new ArrayList<>();
    final List<String> titles = new ArrayList<>();
    final List<Meter> meters = new ArrayList<>();
    Firmness time = Firmness.PLIANT;
    boolean swung;
    boolean rootless;
    boolean verses;
    int chordsProgram;
    int bassProgram;

    Style(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    /** The General MIDI programs that it plays on. */
    public List<Integer> programs() {
        return List.of(chordsProgram, bassProgram);
    }

    /** The patterns that suit a beat's meter best. */
    List<Pattern> patterns(SongForm.Beat beat) {
        Meter best = meters.get(0);
        for (int i = 1; i < meters.size(); i++) {
            best = fit(meters.get(i), beat) > fit(best, beat) ? meters.get(i) : best;
        }
        return best.patterns;
    }

    private static int fit(Meter meter, SongForm.Beat beat) {
        boolean inThrees = beat.inThrees() && beat.ticks() == SongForm.TICKS;
        return (meter.inThrees == inThrees ? 2 : 0) + (beat.counts() % meter.counts == 0 ? 1 : 0);
    }
}
