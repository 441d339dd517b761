package dev.colla.score.midi;

import dev.colla.score.Measure;
import dev.colla.score.Tempo;
import dev.colla.score.read.FileText;
import dev.colla.score.read.Limits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/** What a MIDI file's meta events say: tempo, meter, sections and names. */
final class MetaEvents {
    private static final double EPSILON = 1e-6;

    /** A time signature this soon after a bar line moves the bar line, and makes no bar of its own. */
    private static final double LATE_METER_QUARTERS = 1 / 32.0;

    private final double ticksPerQuarter;
    private final List<Tempo> tempos = new ArrayList<>();
    /** Beats above the power of two of the beat type, by quarter. */
    private final TreeMap<Double, Integer> meters = new TreeMap<>();

    private final TreeSet<Double> sectionQuarters = new TreeSet<>();
    private final Map<Integer, String> trackNames = new HashMap<>();
    private final Map<Integer, String> instrumentNames = new HashMap<>();
    private final TreeMap<Double, MidiFile.Meta> markers = new TreeMap<>();
    private final MidiFile file;
    private String karaokeTitle = "";

    MetaEvents(MidiFile file) {
        this.file = file;
        int micros = file.isSmpte() ? firstTempo(file) : MidiFile.DEFAULT_MICROS_PER_QUARTER;
        ticksPerQuarter = file.ticksPerQuarter(micros);
        tempos.add(new Tempo(0, 60e6 / micros));
        meters.put(0.0, (4 << 8) | 2);
        int key = 0;
        for (int i = 0; i < file.size(); i++) {
            if (!file.isMeta(i)) {
                continue;
            }
            MidiFile.Meta meta = file.meta(i);
            double quarter = quarter(file.tick(i));
            switch (meta.type()) {
                case MidiFile.TEMPO -> {
                    if (!file.isSmpte()) {
                        addTempo(new Tempo(quarter, 60e6 / file.number(meta, 3)));
                    }
                }
                case MidiFile.METER -> meters.put(quarter, file.number(meta, 2));
                case MidiFile.MARKER -> {
                    sectionQuarters.add(quarter);
                    markers.put(quarter, meta);
                }
                case MidiFile.KEY -> {
                    if (file.number(meta, 1) != key) {
                        key = file.number(meta, 1);
                        sectionQuarters.add(quarter);
                    }
                }
                case MidiFile.TEXT, MidiFile.TRACK_NAME, MidiFile.INSTRUMENT_NAME ->
                    addText(meta.type(), file.track(i), FileText.line(file.text(meta)));
                default -> {}
            }
        }
    }

    private static int firstTempo(MidiFile file) {
        for (int i = 0; i < file.size(); i++) {
            if (file.isMeta(i) && file.meta(i).type() == MidiFile.TEMPO) {
                return file.number(file.meta(i), 3);
            }
        }
        return MidiFile.DEFAULT_MICROS_PER_QUARTER;
    }

    private void addTempo(Tempo tempo) {
        Tempo last = tempos.get(tempos.size() - 1);
        if (last.quarter() == tempo.quarter()) {
            tempos.set(tempos.size() - 1, tempo);
        } else if (last.quartersPerMinute() != tempo.quartersPerMinute()) {
            tempos.add(tempo);
        }
    }

    private void addText(int type, int track, String text) {
        if (type != MidiFile.TEXT && !text.isEmpty()) {
            (type == MidiFile.TRACK_NAME ? trackNames : instrumentNames).putIfAbsent(track, text);
        } else if (text.startsWith("@T") && karaokeTitle.isEmpty()) {
            karaokeTitle = text.substring(2).strip();
        }
    }

    double quarter(long tick) {
        return tick / ticksPerQuarter;
    }

    /** The tempos, each counted in the beat of its bar. */
    List<Tempo> tempos(List<Measure> measures) {
        List<Tempo> counted = new ArrayList<>(tempos.size());
        int measure = 0;
        for (Tempo tempo : tempos) {
            while (measure + 1 < measures.size() && measures.get(measure + 1).quarter() <= tempo.quarter() + EPSILON) {
                measure++;
            }
            counted.add(new Tempo(
                    tempo.quarter(),
                    tempo.quartersPerMinute(),
                    measures.get(measure).beatQuarters()));
        }
        return counted;
    }

    /** The text of the last marker from one place up to another, or nothing. */
    String marker(double from, double to) {
        Map.Entry<Double, MidiFile.Meta> marker = markers.floorEntry(to);
        return marker == null || marker.getKey() < from ? "" : FileText.line(file.text(marker.getValue()));
    }

    /** Whether a time signature stands from one place up to another. */
    boolean statesMeter(double from, double to) {
        return !meters.subMap(from, true, to, true).isEmpty();
    }

    String karaokeTitle() {
        return karaokeTitle;
    }

    String trackName(int track) {
        return trackNames.getOrDefault(track, "");
    }

    Collection<String> trackNames() {
        return trackNames.values();
    }

    String instrumentName(int track) {
        return instrumentNames.getOrDefault(track, "");
    }

    /** Bars that cover every note. A time signature starts a bar, even where the one before it is not full. */
    List<Measure> measures(double firstOnsetQuarter, double lastOnsetQuarter, double endQuarter) {
        List<Measure> measures = new ArrayList<>();
        int meter = 0;
        int number = 0;
        for (double quarter = 0; quarter <= lastOnsetQuarter + EPSILON || quarter < endQuarter - EPSILON; ) {
            Limits.check(measures.size() + 1, Limits.MEASURES, "bars");
            meter = meters.floorEntry(quarter + EPSILON).getValue();
            double end = quarter + length(meter);
            boolean pickup = false;
            Double change = meters.higherKey(quarter + EPSILON);
            if (change != null && change < end + LATE_METER_QUARTERS) {
                end = change;
                // Notation programs write a pickup as one short bar in a meter of its own, and do not count it.
                if (quarter <= firstOnsetQuarter + EPSILON
                        && end - quarter < length(meters.floorEntry(change).getValue())) {
                    meter = meters.floorEntry(change).getValue();
                    pickup = true;
                }
            }
            // Nor do editions count a sequencer's empty set-up bar, or a pickup that it pads out with rests.
            boolean counted = number > 0 || !(pickup || firstOnsetQuarter > (quarter + end) / 2 - EPSILON);
            Double section = sectionQuarters.ceiling(quarter - EPSILON);
            boolean opens = quarter == 0 || (section != null && section < end - EPSILON);
            String label = Integer.toString(counted ? ++number : 0);
            measures.add(new Measure(label, quarter, end - quarter, meter >> 8, 1 << (meter & 0xFF), opens));
            quarter = end;
        }
        return measures;
    }

    private static double length(int meter) {
        return 4.0 * (meter >> 8) / (1 << (meter & 0xFF));
    }
}
