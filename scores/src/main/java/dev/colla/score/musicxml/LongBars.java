package dev.colla.score.musicxml;

import dev.colla.score.read.FileText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Mends a voice that overruns its bar by a slip, as scanners leave them: a stray dot or rest, a missed flag or triplet.
 * Left alone, it would put a silence into every other part. A cadenza keeps its length.
 */
final class LongBars {
    /** The notes of one voice in one bar, and where it starts and ends with its rests. */
    record Voice(List<WrittenNote> notes, double startQuarters, double endQuarters) {}

    /** A span of a voice that is to take less time, or none. */
    private record Squeeze(double from, double to, double quarters, double likelihood) {
        double moved(double offset) {
            return WrittenBar.snap(offset - quarters * Math.max(0, Math.min(1, (offset - from) / (to - from))));
        }
    }

    private static final double NEAR = WrittenBar.ROUNDING_QUARTERS;
    /** A longer voice is no slip, and would take long to search. */
    private static final int MOST_NOTES = 64;

    private static final String[] SCANNERS = {
        " audiveris",
        " photoscore",
        " smartscore",
        " sharpeye",
        " scanscore",
        " playscore",
        " capella scan",
        " pdftomusic",
        " oemer",
        " homr",
        " omr ",
        " scan "
    };

    private LongBars() {}

    /** Whether a program's name is that of one which reads pictures of music. */
    static boolean isScanner(String software) {
        return FileText.hasAny(FileText.folded(software), SCANNERS);
    }

    /**
     * Works on a bar that has its meter and is not yet laid out. In a scan, no other voice need show the right length.
     *
     * @param alike whether a bar beside it is just as long, which shows a time signature that was missed
     */
    static void mend(WrittenBar bar, boolean scanned, boolean alike, List<Doubt> doubts) {
        double meter = bar.meterQuarters();
        if (bar.filledQuarters < meter + NEAR || bar.filledQuarters > 1.5 * meter + NEAR || bar.implicit || bar.held) {
            return;
        }
        List<Voice> overlong = new ArrayList<>();
        Set<Double> beats = new HashSet<>();
        int exact = 0;
        for (Voice voice : bar.voices) {
            boolean fills = Math.abs(voice.endQuarters - voice.startQuarters - meter) < NEAR;
            exact += fills || Math.abs(voice.endQuarters - meter) < NEAR ? 1 : 0;
            if (voice.endQuarters > meter + NEAR) {
                overlong.add(voice);
            }
            for (WrittenNote note : voice.notes) {
                if (voice.endQuarters <= meter + NEAR) {
                    beats.add(WrittenBar.snap(note.offsetQuarters));
                } else if (note.small || voice.notes.size() > MOST_NOTES) {
                    return;
                }
            }
        }
        boolean outvoted = exact > 0 && 2 * exact >= overlong.size();
        if (overlong.isEmpty() || !((outvoted && bar.soundedQuarters > meter + NEAR) || (scanned && !alike))) {
            return;
        }
        for (Voice voice : overlong) {
            Squeeze squeeze = likeliest(voice, voice.endQuarters - meter, beats, bar);
            for (WrittenNote note : voice.notes) {
                double end = Math.min(meter, squeeze.moved(note.offsetQuarters + note.lengthQuarters));
                note.offsetQuarters = squeeze.moved(note.offsetQuarters);
                note.lengthQuarters = WrittenBar.snap(Math.max(0, end - note.offsetQuarters));
            }
        }
        bar.filledQuarters = meter;
        bar.soundedQuarters = Math.min(bar.soundedQuarters, meter);
        bar.lastOnsetQuarters = 0;
        for (Voice voice : bar.voices) {
            voice.notes.forEach(bar::hold);
        }
        doubts.add(new Doubt(bar.index, 0, "a voice has too many beats, so it is shortened to fit the bar"));
    }

    /** The one that puts most notes on beats, and with the other voices. */
    private static Squeeze likeliest(Voice voice, double excess, Set<Double> others, WrittenBar bar) {
        Squeeze best = new Squeeze(0, voice.endQuarters, excess, 0);
        double most = fit(best, voice, others, bar);
        for (Squeeze squeeze : candidates(voice, excess)) {
            double fit = fit(squeeze, voice, others, bar);
            if (fit > most + 1e-9) {
                most = fit;
                best = squeeze;
            }
        }
        return best;
    }

    /** From the end of the bar back, since a late slip moves fewest notes. */
    private static List<Squeeze> candidates(Voice voice, double excess) {
        List<Squeeze> found = new ArrayList<>();
        TreeMap<Double, WrittenNote> chords = new TreeMap<>();
        for (WrittenNote note : voice.notes) {
            if (!note.grace) {
                chords.putIfAbsent(note.offsetQuarters, note);
            }
        }
        double next = voice.endQuarters;
        for (WrittenNote note : chords.descendingMap().values()) {
            double start = note.offsetQuarters;
            double end = start + note.lengthQuarters;
            if (next - end > excess - NEAR) {
                found.add(new Squeeze(next - excess, next, excess, 0.6));
            }
            if (note.lengthQuarters > excess + NEAR) {
                boolean dot = Math.abs(note.lengthQuarters - 3 * excess) < NEAR;
                boolean flag = Math.abs(note.lengthQuarters - 2 * excess) < NEAR;
                found.add(new Squeeze(end - excess, end, excess, dot ? 1 : flag ? 0.3 : 0));
            }
            // Triplets that were read as plain notes take half as long again.
            NavigableMap<Double, WrittenNote> group =
                    chords.subMap(start - NEAR, true, start + 3 * excess - NEAR, false);
            boolean even = group.size() % 3 == 0 && Math.abs(group.size() * note.lengthQuarters - 3 * excess) < NEAR;
            if (even && group.values().stream().allMatch(each -> each.lengthQuarters == note.lengthQuarters)) {
                found.add(new Squeeze(start, start + 3 * excess, excess, 0.6 + 0.6 * group.size()));
            }
            next = start;
        }
        if (next > excess - NEAR) {
            found.add(new Squeeze(0, excess, excess, 0.6));
        }
        return found;
    }

    private static double fit(Squeeze squeeze, Voice voice, Set<Double> others, WrittenBar bar) {
        double beat = bar.beatType >= 8 && bar.beats % 3 == 0 ? 12.0 / bar.beatType : 4.0 / bar.beatType;
        double fit = squeeze.likelihood;
        Set<Double> onsets = new HashSet<>();
        for (WrittenNote note : voice.notes) {
            double at = squeeze.moved(note.offsetQuarters);
            if (onsets.add(at)) {
                fit += (at % beat == 0 ? 1 : at % 0.125 == 0 ? 0.5 : 0) + (others.contains(at) ? 0.5 : 0);
            }
        }
        return fit;
    }
}
