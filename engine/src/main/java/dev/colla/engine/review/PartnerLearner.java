package dev.colla.engine.review;

import dev.colla.engine.chart.PartnerPlaying;
import dev.colla.engine.chart.PartnerPlaying.Pedal;
import dev.colla.engine.chart.PartnerPlaying.Touch;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.chart.Sorted;
import dev.colla.engine.follow.BestPath;
import dev.colla.midi.Messages;
import dev.colla.score.Note;
import dev.colla.score.Ornament;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads a recording of someone playing the accompaniment: how hard they struck each note, how long they held it and how
 * they pedalled. Only right notes in unbroken playing count, and where they played a passage again, the last try does.
 */
public final class PartnerLearner {
    /** A shorter stretch is a false start, or chance. */
    private static final int FEWEST_ONSETS = 6;

    /** A longer step between two onsets that were heard is a jump. */
    private static final int LONGEST_STEP = 8;

    /** How much a note's velocity owes to the rest of its chord, and to other passes, since no strike is quite as meant. */
    private static final double CHORD_SHARE = 0.25;

    private static final double OTHER_PASS_SHARE = 0.3;

    /** A key that was held through a hesitation sounds for at most this many times its written length. */
    private static final double LONGEST_HOLD = 2.5;

    private final SoloLine line;
    private final Take take;
    private final OfflineFollower offline;

    // For each note of the line: its velocity and written seconds in the recording, or 0.
    private final double[] velocities;
    private final double[] lengths;
    private final List<Pedal> pedals = new ArrayList<>();
    private final NavigableMap<Double, Double> spans = new TreeMap<>();

    private PartnerLearner(SoloLine line, BitSet sections, Take take) {
        this.line = line;
        this.take = take;
        offline = new OfflineFollower(line, sections, take);
        velocities = new double[line.note.length];
        lengths = new double[line.note.length];
    }

    /** What a recording of a line shows; {@link PartnerPlaying#NONE} if it holds nothing of it. */
    public static PartnerPlaying learn(SoloLine line, BitSet sections, Take take) {
        PartnerLearner learner = new PartnerLearner(line, sections, take);
        BestPath path = learner.offline.account;
        List<Integer> stretch = new ArrayList<>();
        int front = 0;
        for (int i = 0; i < path.note.length; i++) {
            int onset = path.note[i] < 0 ? -1 : line.onsetOf[path.note[i]];
            if (onset < 0 || path.startsStretch[i] || Math.abs(onset - front) > LONGEST_STEP) {
                learner.read(stretch);
                stretch.clear();
                front = onset;
            }
            if (onset >= 0 && path.reading[i] == Reading.RIGHT) {
                stretch.add(i);
                front = Math.max(front, onset);
            }
        }
        learner.read(stretch);
        return learner.spans.isEmpty() ? PartnerPlaying.NONE : learner.playing();
    }

    /** The recording's clock against the route's, over one stretch. */
    private static final class Clock {
        private final double[] times;
        private final double[] positions;

        Clock(double[] times, double[] positions) {
            this.times = times;
            this.positions = positions;
        }

        double positionAt(double time) {
            int last = times.length - 1;
            int i = Math.min(last - 1, Sorted.lastAtMost(times, times.length, time));
            double pace = time > times[last] || time < times[0]
                    ? (times[last] - times[0]) / (positions[last] - positions[0])
                    : (times[i + 1] - times[i]) / (positions[i + 1] - positions[i]);
            int from = time > times[last] ? last : i;
            return positions[from] + (time - times[from]) / pace;
        }
    }

    private void read(List<Integer> stretch) {
        double[] times = new double[stretch.size()];
        double[] positions = new double[stretch.size()];
        int onsets = 0;
        for (int played : stretch) {
            double position = line.position[line.onsetOf[offline.account.note[played]]];
            double time = seconds(offline.messages[played]);
            if (onsets == 0 || (position > positions[onsets - 1] && time > times[onsets - 1])) {
                times[onsets] = time;
                positions[onsets++] = position;
            }
        }
        if (onsets < FEWEST_ONSETS) {
            return;
        }
        Clock clock = new Clock(Arrays.copyOf(times, onsets), Arrays.copyOf(positions, onsets));
        double end = positions[onsets - 1];
        int lastMessage = 0;
        for (int played : stretch) {
            int note = offline.account.note[played];
            int strike = offline.messages[played];
            int release = releaseOf(strike);
            int onset = line.onsetOf[note];
            Note written = line.note[note];
            double full = line.route.positionOf(line.bar[onset], written.quarter() + written.lengthQuarters())
                    - line.position[onset];
            double held = clock.positionAt(seconds(release)) - clock.positionAt(seconds(strike));
            velocities[note] = take.data2(strike);
            lengths[note] = written.ornament().kind() == Ornament.Kind.NONE ? Math.min(held, LONGEST_HOLD * full) : 0;
            end = Math.max(end, line.position[onset] + Math.max(full, lengths[note]));
            lastMessage = Math.max(lastMessage, release);
        }
        readPedals(clock, offline.messages[stretch.get(0)], lastMessage, positions[0], end);
    }

    private double seconds(int message) {
        return take.nanos(message) * 1e-9;
    }

    private int releaseOf(int strike) {
        int i = strike + 1;
        while (i < take.size()
                && !(Messages.isKey(take.status(i))
                        && take.data1(i) == take.data1(strike)
                        && Messages.channel(take.status(i)) == Messages.channel(take.status(strike)))) {
            i++;
        }
        return Math.min(i, take.size() - 1);
    }

    /** Replaces the pedalling between two positions with that of the messages from one to another. */
    private void readPedals(Clock clock, int firstMessage, int lastMessage, double from, double to) {
        Map<Integer, Integer> before = new TreeMap<>();
        Map<Integer, Integer> after = new TreeMap<>();
        pedals.stream()
                .filter(pedal -> pedal.position() <= to)
                .forEach(pedal -> after.put(pedal.controller(), pedal.value()));
        pedals.removeIf(pedal -> pedal.position() >= from && pedal.position() <= to);
        List<Pedal> moves = new ArrayList<>();
        for (int i = 0; i <= lastMessage; i++) {
            if (Messages.isPedal(take.status(i), take.data1(i))) {
                after.putIfAbsent(take.data1(i), 0);
                if (i < firstMessage) {
                    before.put(take.data1(i), take.data2(i));
                } else if (clock.positionAt(seconds(i)) < to) {
                    moves.add(new Pedal(clock.positionAt(seconds(i)), take.data1(i), take.data2(i)));
                }
            }
        }
        before.forEach((controller, value) -> pedals.add(new Pedal(from, controller, value)));
        pedals.addAll(moves);
        after.forEach((controller, value) -> pedals.add(new Pedal(to, controller, value)));
        pedals.sort(Comparator.comparingDouble(Pedal::position));
        Map.Entry<Double, Double> earlier = spans.floorEntry(from);
        double start = earlier != null && earlier.getValue() >= from ? earlier.getKey() : from;
        Map<Double, Double> joined = spans.subMap(start, true, to, true);
        double end = joined.values().stream().reduce(to, Math::max);
        joined.clear();
        spans.put(start, end);
    }

    @SuppressWarnings("IdentityHashMapUsage") // Two parts may have equal notes.
    private PartnerPlaying playing() {
        Map<Note, List<Integer>> passes = new IdentityHashMap<>();
        BitSet parts = new BitSet();
        for (int note = 0; note < line.note.length; note++) {
            passes.computeIfAbsent(line.note[note], key -> new ArrayList<>()).add(note);
            parts.set(line.role[note].part().number());
        }
        Map<Note, Map<Integer, Touch>> touches = new IdentityHashMap<>();
        for (int note = 0; note < line.note.length; note++) {
            Touch touch = touch(note, passes.getOrDefault(line.note[note], List.of()));
            if (touch != null) {
                touches.computeIfAbsent(line.note[note], key -> new HashMap<>())
                        .put(line.bar[line.onsetOf[note]], touch);
            }
        }
        return new PartnerPlaying(touches, parts, List.copyOf(pedals), spans);
    }

    /** A note that is missing from the recording is played as on another pass, or else as the notes around it. */
    private @Nullable Touch touch(int note, List<Integer> passes) {
        int onset = line.onsetOf[note];
        double again = passes.stream()
                .filter(other -> other != note && velocities[other] > 0)
                .mapToDouble(other -> velocities[other])
                .average()
                .orElse(0);
        double around = meanVelocity(note, onset, onset);
        around = around > 0 ? around : meanVelocity(note, Math.max(0, onset - 2), Math.min(line.onsets - 1, onset + 2));
        if (velocities[note] == 0) {
            double length =
                    passes.stream().mapToDouble(other -> lengths[other]).max().orElse(0);
            return again > 0 ? new Touch(again, length) : around > 0 ? new Touch(around, 0) : null;
        }
        double velocity = velocities[note];
        velocity += around > 0 ? CHORD_SHARE * (around - velocity) : 0;
        velocity += again > 0 ? OTHER_PASS_SHARE * (again - velocity) : 0;
        return new Touch(velocity, lengths[note]);
    }

    /** The mean velocity of the other notes of the same hand over some onsets, or 0. */
    private double meanVelocity(int note, int firstOnset, int lastOnset) {
        double sum = 0;
        int count = 0;
        for (int other = line.firstNote[firstOnset]; other < line.firstNote[lastOnset + 1]; other++) {
            if (other != note && velocities[other] > 0 && line.left[other] == line.left[note]) {
                sum += velocities[other];
                count++;
            }
        }
        return count == 0 ? 0 : sum / count;
    }
}
