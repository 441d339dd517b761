package dev.colla.engine.chart;

import dev.colla.score.Note;
import dev.colla.score.Part;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How a recorded partner played the accompaniment, with their timing taken out.
 *
 * @param touches for each written note that is known, by identity: how it was played in each bar that passes through it
 * @param parts the numbers of the parts that they played
 * @param pedals their pedalling, by position
 * @param spans from the start of each stretch that they played to its end, as positions
 */
public record PartnerPlaying(
        Map<Note, Map<Integer, Touch>> touches, BitSet parts, List<Pedal> pedals, NavigableMap<Double, Double> spans) {
    /** No recording. */
    public static final PartnerPlaying NONE = new PartnerPlaying(Map.of(), new BitSet(), List.of(), new TreeMap<>());

    /**
     * One note.
     *
     * @param velocity how hard it was struck
     * @param seconds for how many written seconds it was held; 0 for as written
     */
    public record Touch(double velocity, double seconds) {}

    /** One move of a pedal. */
    public record Pedal(double position, int controller, int value) {}

    @Nullable
    Touch touch(Note note, int bar) {
        return touches.isEmpty() ? null : touches.getOrDefault(note, Map.of()).get(bar);
    }

    List<Pedal> pedalling(Part part) {
        return parts.get(part.number()) ? pedals : List.of();
    }

    boolean covers(double position) {
        Map.Entry<Double, Double> span = spans.floorEntry(position + Route.SAME);
        return span != null && position < span.getValue();
    }
}
