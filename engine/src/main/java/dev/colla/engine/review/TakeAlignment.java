package dev.colla.engine.review;

import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.follow.BestPath;
import dev.colla.score.Note;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A take laid against its score with hindsight, which positions the first notes after a restart too.
 *
 * @param played every note of the take, in order
 * @param missed each written note that a stretch of playing passed over with no key for it, once for each time
 */
public record TakeAlignment(List<Played> played, List<Missed> missed) {
    /** Written ways off the route skip more onsets than a player misses. */
    private static final int LONGEST_SKIP = 24;

    /**
     * One played note.
     *
     * @param note the written note that it is, stands for or stands beside; null where it is not in the piece
     * @param stretch which run of unbroken playing it is in, from 0; it goes up at each restart or skip
     * @param transposition semitones from the score to the player
     */
    public record Played(
            long nanos,
            int pitch,
            int velocity,
            @Nullable Note note,
            Reading reading,
            int stretch,
            int transposition) {}

    /** A written note that was left out in a stretch. */
    public record Missed(Note note, int stretch) {}

    /** Aligns a take, in whatever key it is. */
    public static TakeAlignment of(Score score, Solo solo, Take take) {
        SoloLine line = new SoloLine(new Route(score), solo);
        OfflineFollower hindsight = new OfflineFollower(line, new BitSet(), take);
        BestPath account = hindsight.account;
        List<Played> played = new ArrayList<>();
        List<Missed> missed = new ArrayList<>();
        BitSet passed = new BitSet();
        BitSet heard = new BitSet();
        int stretch = -1;
        int front = -1;
        boolean starts = true;
        for (int i = 0; i < account.note.length; i++) {
            int note = account.note[i];
            // The note that a stretch starts with may itself have no place.
            starts |= account.startsStretch[i];
            if (note >= 0) {
                int onset = line.onsetOf[note];
                boolean turns = front >= 0 && (onset < front - LONGEST_SKIP / 2 || turns(line, front, onset));
                int top = hindsight.loopTops[i];
                turns |= top >= 0 && onset <= top + 1 && onset < front - 1;
                if (starts || turns) {
                    collect(line, passed, heard, stretch, missed);
                    stretch += starts ? 1 : 0;
                    starts = false;
                    front = onset;
                }
                if (onset > front) {
                    passed.set(line.firstNote[front], line.firstNote[onset]);
                    front = onset;
                }
                heard.set(note, heard.get(note) || account.reading[i] != Reading.EXTRA);
            }
            int at = hindsight.messages[i];
            Note written = note < 0 ? null : line.note[note];
            played.add(new Played(
                    take.nanos(at),
                    take.data1(at),
                    take.data2(at),
                    written,
                    account.reading[i],
                    Math.max(0, stretch),
                    account.key[i]));
        }
        collect(line, passed, heard, stretch, missed);
        return new TakeAlignment(List.copyOf(played), List.copyOf(missed));
    }

    private static boolean turns(SoloLine line, int from, int to) {
        for (int edge = line.branches.first[from];
                edge < line.branches.first[Math.min(from + 3, line.onsets)];
                edge++) {
            if (line.branches.target[edge] == to && to != from && to != from + 1) {
                return true;
            }
        }
        return to - from > LONGEST_SKIP;
    }

    private static void collect(SoloLine line, BitSet passed, BitSet heard, int stretch, List<Missed> missed) {
        passed.andNot(heard);
        passed.stream()
                .filter(note -> !line.grace[note])
                .forEach(note -> missed.add(new Missed(line.note[note], stretch)));
        passed.clear();
        heard.clear();
    }
}
