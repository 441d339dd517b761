package dev.colla.analysis.review;

import dev.colla.engine.Event;
import dev.colla.engine.Piece;
import dev.colla.engine.Replay;
import dev.colla.engine.State;
import dev.colla.engine.review.Reading;
import dev.colla.engine.review.TakeAlignment;
import dev.colla.engine.review.TakeAlignment.Played;
import dev.colla.score.CollaException;
import dev.colla.score.Hand;
import dev.colla.score.Note;
import dev.colla.score.Ornament;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Finds where in a take the player made up their own notes from the chords, by replaying it to the band. */
final class OwnNotes {
    /** Own notes are recognised some keys after they begin, and a few written ones among them are only chance. */
    private static final int NOTICED_KEYS = 8;

    private static final int FEWEST_WRITTEN = 16;
    /** Fewer own notes than this among written ones are slips. */
    private static final int FEWEST_OWN = 8;

    private final List<Played> keys = new ArrayList<>();
    private final BitSet own = new BitSet();
    private int stretch;

    private OwnNotes() {}

    /** The spans of a take. Those in which the written notes were played are left to {@code written}. */
    static List<SoloSpan> spans(Score score, Take take, Function<Take, List<SoloSpan>> written) {
        OwnNotes found = new OwnNotes();
        if (!Piece.hasBand(score) || !found.hears(score, take)) {
            return written.apply(take);
        }
        List<SoloSpan> spans = new ArrayList<>();
        for (int from = 0, to; from < found.keys.size(); from = to) {
            boolean own = found.own.get(from);
            to = own ? found.own.nextClearBit(from) : found.own.nextSetBit(from);
            to = to < 0 ? found.keys.size() : to;
            spans.addAll(
                    own
                            ? List.of(new SoloSpan(
                                    Solo.choose(score),
                                    new TakeAlignment(found.keys.subList(from, to), List.of()),
                                    true))
                            : written.apply(SoloSpan.slice(take, from, to)));
        }
        return spans;
    }

    /** Replays a take, and says whether it has own notes. */
    private boolean hears(Score score, Take take) {
        List<Played> placed = new ArrayList<>();
        BitSet flagged = new BitSet();
        try {
            Replay.run(Piece.of(score), List.of(), take, event -> {
                if (event.kind() == Event.Kind.SOLO) {
                    flagged.set(placed.size(), event.ownNotes());
                    placed.add(played(event));
                } else if (event.kind() == Event.Kind.STATUS && event.state() == State.WAITING && event.ownNotes()) {
                    stretch += event.ended() ? 0 : 1;
                }
            });
        } catch (CollaException fromALaterRelease) {
            return false;
        }
        // The engine passes over what no finger played, such as a keyboard's own drums.
        int next = 0;
        for (int i : IntStream.range(0, take.size()).filter(take::isNoteOn).toArray()) {
            boolean heard = next < placed.size()
                    && placed.get(next).pitch() == take.data1(i)
                    && placed.get(next).nanos() <= take.nanos(i);
            own.set(keys.size(), flagged.get(heard ? next : Math.max(0, next - 1)));
            keys.add(
                    heard
                            ? placed.get(next++)
                            : new Played(take.nanos(i), take.data1(i), take.data2(i), null, Reading.EXTRA, stretch, 0));
        }
        withHindsight();
        return !own.isEmpty();
    }

    private void withHindsight() {
        for (int from = own.nextSetBit(0), last = 0, to; from >= 0; from = own.nextSetBit(to)) {
            to = own.nextClearBit(from);
            if (to - from < FEWEST_OWN && (last == 0 || from - last >= FEWEST_WRITTEN)) {
                own.clear(from, to);
            } else {
                own.set(from - last < FEWEST_WRITTEN ? last : from - NOTICED_KEYS, from);
                last = to;
            }
        }
    }

    /** An own note stands for itself, at the place where it was played. */
    private Played played(Event key) {
        Note note = key.hasPlace()
                ? new Note(
                        key.quarter(),
                        0,
                        key.measure(),
                        key.data1(),
                        key.data2(),
                        Hand.RIGHT,
                        1,
                        0,
                        Ornament.NONE,
                        false)
                : null;
        return new Played(key.nanos(), key.data1(), key.data2(), note, Reading.ORNAMENT, stretch, key.transposition());
    }
}
