package dev.colla.form;

import dev.colla.score.Measure;
import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The form of a piece, from the music that returns in it and from its repeat signs and double bars. The work is bounded:
 * in very long or very repetitive music, the shorter returns are overlooked.
 */
public final class Sections {
    /** How long a quarter is taken to be in the sections of a take. */
    public static final double TAKE_QUARTER_SECONDS = 0.5;

    /** Notes that are nearer than this to the first of them are a chord. It is less than a 64th. */
    private static final double WRITTEN_CHORD_QUARTERS = 0.04;

    private static final double PLAYED_CHORD_QUARTERS = 0.045 / TAKE_QUARTER_SECONDS;
    /** Places are sorted as whole numbers of these. */
    private static final double STEPS_PER_QUARTER = 1 << 16;

    private Sections() {}

    /** The sections as written, each once, in order. They fill the score, and there is at least one. */
    public static List<Section> of(Score score) {
        int count = 0;
        for (Part part : score.parts()) {
            count += part.notes().size();
        }
        long[] notes = new long[count];
        count = 0;
        for (Part part : score.parts()) {
            for (Note note : part.notes()) {
                if (!part.drums()) {
                    notes[count++] = key(note.quarter(), note.pitch());
                }
            }
        }
        SymbolSequence spelling = spell(Arrays.copyOf(notes, count), WRITTEN_CHORD_QUARTERS);
        return build(spelling, PrintedForm.of(score), new WrittenBars(score), score.lengthQuarters());
    }

    /** The sections of a take, in order. They fill it, and there is at least one. */
    public static List<Section> of(Take take) {
        double quarterNanos = TAKE_QUARTER_SECONDS * 1e9;
        long[] notes = new long[take.size()];
        int count = 0;
        for (int i = 0; i < take.size(); i++) {
            if (take.isNoteOn(i)) {
                notes[count++] = key((double) take.nanos(i) / quarterNanos, take.data1(i));
            }
        }
        SymbolSequence spelling = spell(Arrays.copyOf(notes, count), PLAYED_CHORD_QUARTERS);
        return build(spelling, PrintedForm.none(), new NoBars(), (double) take.lengthNanos() / quarterNanos);
    }

    /**
     * A score's sections in the order that its signs ask for, so that a repeated one is listed twice. Where a repeat
     * goes back to the middle of a section, the section is not listed again.
     *
     * @param sections what {@link #of(Score)} gave for this score
     */
    public static List<Section> asPlayed(Score score, List<Section> sections) {
        Section[] byMeasure = new Section[score.measures().size()];
        for (Section section : sections) {
            Arrays.fill(byMeasure, section.firstMeasure(), section.lastMeasure() + 1, section);
        }
        List<Section> played = new ArrayList<>();
        int firstOfCurrent = -1;
        for (int measure : score.playOrder()) {
            Section section = byMeasure[measure];
            if (section.firstMeasure() != firstOfCurrent || measure == firstOfCurrent) {
                played.add(section);
                firstOfCurrent = section.firstMeasure();
            }
        }
        return played;
    }

    /** The section or subsection of this name, in upper or lower case. */
    public static Optional<Section> named(List<Section> sections, String name) {
        for (Section section : sections) {
            Optional<Section> found =
                    section.name().equalsIgnoreCase(name) ? Optional.of(section) : named(section.subsections(), name);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static long key(double quarter, int pitch) {
        return Math.round(quarter * STEPS_PER_QUARTER) << 7 | pitch;
    }

    /** Gathers the notes into chords, each from low to high and with no pitch twice. */
    private static SymbolSequence spell(long[] notes, double chordQuarters) {
        Arrays.sort(notes);
        int[] pitches = new int[notes.length];
        double[] quarters = new double[notes.length];
        int count = 0;
        for (int at = 0; at < notes.length; ) {
            double quarter = (double) (notes[at] >> 7) / STEPS_PER_QUARTER;
            long[] keys = new long[2];
            for (; at < notes.length && (double) (notes[at] >> 7) / STEPS_PER_QUARTER < quarter + chordQuarters; at++) {
                keys[(int) (notes[at] >> 6 & 1)] |= 1L << notes[at];
            }
            for (int half = 0; half < 2; half++) {
                for (long rest = keys[half]; rest != 0; rest &= rest - 1) {
                    pitches[count] = 64 * half + Long.numberOfTrailingZeros(rest);
                    quarters[count++] = quarter;
                }
            }
        }
        return SymbolSequence.of(Arrays.copyOf(pitches, count), Arrays.copyOf(quarters, count));
    }

    private static List<Section> build(SymbolSequence spelling, PrintedForm signs, Bars bars, double endQuarter) {
        SectionLevels outline = new SectionLevels(spelling, signs, bars.measureAt(endQuarter) + 1);
        List<Region> regions = outline.sections();
        if (regions.isEmpty()) {
            return List.of(bars.section("A", "A", 0, endQuarter, List.of()));
        }
        List<List<Region>> parts = outline.subsections(regions);
        double[] starts = starts(regions, spelling, signs, bars, 0, endQuarter);
        SectionLabels letters = new SectionLabels();
        SectionLabels smallLetters = new SectionLabels();
        Map<String, Integer> uses = new HashMap<>();
        List<Section> sections = new ArrayList<>();
        for (int i = 0; i < regions.size(); i++) {
            if (starts[i] < starts[i + 1] || regions.size() == 1) {
                String label = letters.of(regions.get(i).label());
                int use = uses.getOrDefault(label, 0) + 1;
                uses.put(label, use);
                String name = use == 1 ? label : label.concat(Integer.toString(use));
                double[] partStarts = starts(parts.get(i), spelling, signs, bars, starts[i], starts[i + 1]);
                List<Section> within = subsections(name, parts.get(i), partStarts, smallLetters, bars);
                sections.add(bars.section(label, name, starts[i], starts[i + 1], within));
            }
        }
        return List.copyOf(sections);
    }

    private static List<Section> subsections(
            String parent, List<Region> regions, double[] starts, SectionLabels letters, Bars bars) {
        List<Section> subsections = new ArrayList<>();
        for (int i = 0; i < regions.size(); i++) {
            if (starts[i] < starts[i + 1] && starts[i + 1] - starts[i] < starts[regions.size()] - starts[0]) {
                String label = letters.of(regions.get(i).label()).toLowerCase(Locale.ROOT);
                String name = String.join(".", parent, Integer.toString(subsections.size() + 1));
                subsections.add(bars.section(label, name, starts[i], starts[i + 1], List.of()));
            }
        }
        return subsections;
    }

    /** Where each region starts, and the last ends. One that is shorter than a bar can come out empty. */
    private static double[] starts(
            List<Region> regions, SymbolSequence spelling, PrintedForm signs, Bars bars, double from, double to) {
        double[] starts = new double[regions.size() + 1];
        starts[0] = from;
        for (int i = 1; i < regions.size(); i++) {
            int index = regions.get(i).start();
            double first = spelling.quarterOf(index);
            // A sign that stands before rests is still where the section starts.
            Double cut = signs.cuts().floor(first + 1e-4);
            Double sign = cut != null && spelling.indexAt(cut) == index
                    ? cut
                    : signs.marks().floor(first + 1e-4);
            double start = sign != null && spelling.indexAt(sign) == index ? sign : bars.nearestStart(first);
            starts[i] = Math.min(to, Math.max(starts[i - 1], start));
        }
        starts[regions.size()] = to;
        return starts;
    }

    /** How places relate to bars. */
    private interface Bars {
        /** The nearest place at which a section may start. */
        double nearestStart(double quarter);

        int measureAt(double quarter);

        default Section section(String label, String name, double start, double end, List<Section> within) {
            return new Section(
                    label, name, start, end, measureAt(start), measureAt(Math.max(start, end - 1e-4)), within);
        }
    }

    private record WrittenBars(Score score) implements Bars {
        @Override
        public double nearestStart(double quarter) {
            Measure measure = score.measures().get(measureAt(quarter));
            return quarter - measure.quarter() < measure.lengthQuarters() / 2
                    ? measure.quarter()
                    : measure.endQuarter();
        }

        @Override
        public int measureAt(double quarter) {
            return score.measureAt(quarter + 2e-5);
        }
    }

    private record NoBars() implements Bars {
        @Override
        public double nearestStart(double quarter) {
            return quarter;
        }

        @Override
        public int measureAt(double quarter) {
            return (int) (quarter / 4);
        }
    }
}
