package dev.colla.engine.follow;

import dev.colla.engine.chart.Branches;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.review.Reading;
import dev.colla.engine.tuning.FollowerCosts;

/** The DP's recurrence: every way in which one played note can take a cell into the next column. */
final class Moves {
    /** After this many misses in a row, a hand is taken not to be playing. */
    static final int HAND_ABSENT = 8;

    private static final int LONGEST_RUN = 63;
    private static final int TWIN_NOTES = 8;
    private static final int LONG_SKIP = 4;
    private static final int REACH = 6;
    private static final int REACH_IN_TRILL = 256;

    /** A trill that is held for longer than this many strokes costs no more. */
    private static final int STROKES_COUNTED = 8;

    private static final int REACH_WITH_ONE_HAND = 24;

    /** Beyond the next two, onsets are not tried whose gap is this many times what has gone by, and some seconds more. */
    private static final double FAR_TOO_EARLY = 4;

    private static final double EARLY_SECONDS = 0.25;

    /** A note further back in the window than this is no longer waited for. */
    private static final long AWAITED = 0xFFFF_FFFFL;

    /** How quickly a cell learns, and forgets, that the player is playing the accompaniment's notes too. */
    private static final double DOUBLING_RATE = 0.04;

    /** Whether a hand may rest at little cost. */
    final boolean eitherHand;

    /** {@link #HAND_ABSENT}, or where no hand may rest, more than can be counted. */
    final int absent;

    final Liberties liberties;
    private final boolean addsOthers;

    private final SoloLine line;
    private final FollowerCosts costs;
    private final TimingCosts timing;
    private final Stumbles stumbles;

    private final double[] choice = new double[65];

    private int loopFirst = -1;
    private int loopLast = -1;
    private double loopGap;

    /** Whether the edge being taken is a slip, which starts a new stretch as a jump does. */
    private boolean slipping;

    Moves(SoloLine line, Follower.Latitude latitude, FollowerCosts costs) {
        this.costs = costs;
        eitherHand = latitude.restsAHand();
        addsOthers = latitude.addsOthers();
        absent = eitherHand ? HAND_ABSENT : LONGEST_RUN + 1;
        this.line = line;
        timing = new TimingCosts(line, costs);
        liberties = new Liberties(line, costs);
        stumbles = new Stumbles(line, costs);

        for (int n = 1; n < choice.length; n++) {
            choice[n] = costs.choice * StrictMath.log(n);
        }
    }

    /** Adds an edge of {@code seconds} from a loop's last onset to its first; -1 for no loop. */
    void loop(int first, int last, double seconds) {
        loopFirst = first;
        loopLast = last;
        loopGap = seconds;
    }

    /** Fills a column from the one before it. */
    void step(Column from, PlayedNote played, Column to) {
        for (int i = 0; i < from.size(); i++) {
            Cell cell = from.get(i);
            // A jump that has long done no better than simply going on is only a passage that sounds the same.
            if (cell.root > from.get(0).root && played.number - cell.root > TWIN_NOTES) {
                cell.cost += costs.twin;
            }
            int pitch = played.pitch - cell.key;
            fillIn(cell, played, pitch, to);
            goOn(cell, played, pitch, to);
            addExtra(cell, played, pitch, to);
            tryAgain(cell, played, pitch, to);
        }
        to.settle();
    }

    /** Starts a stretch at an onset with a played note, after paying {@code cost} to get there. */
    void start(PlayedNote played, int onset, int key, double cost, Column to) {
        int pitch = played.pitch - key;
        int note = nearest(onset, all(onset), pitch);
        boolean right = line.pitch[note] == pitch;
        Cell cell = to.draft(played.before, cost + (right ? choice[line.size(onset)] : instead(played, note, pitch)));
        cell.onset = onset;
        cell.key = key;
        cell.open = all(onset);
        cell.excused = 0;
        cell.onsetTime = played.time;
        cell.noteTime = played.time;
        timing.startAfresh(cell);
        stumbles.restarted(cell, played, played.before.onset);
        if (!played.goesOnAt(onset, key)) {
            cell.beginStretch(played, played.stopped > 0.5 ? Start.AFTER_STOP : Start.IN_STRIDE, played.before.onset);
            if (Math.abs(line.position[onset] - line.position[played.before.onset]) > costs.nearSeconds) {
                cell.root = played.number + 1;
            }
        }
        hear(cell, note, right, to);
    }

    /** The note is one that is still open, or a wrong key for one. */
    private void fillIn(Cell cell, PlayedNote played, int pitch, Column to) {
        int last = line.firstNote[cell.onset + 1] - 1;
        long chord = cell.open & all(cell.onset);
        if (chord != 0) {
            int note = nearest(cell.onset, chord, pitch);
            boolean right = line.pitch[note] == pitch;
            double cost = cell.cost + (right ? choice[Long.bitCount(chord)] : instead(played, note, pitch));
            if ((right || (cell.excused >>> (last - note) & 1) == 0) && cost < to.limit() + 2) {
                cost += timing.chord(cell, played);
                if (cost < to.limit()) {
                    Cell next = to.draft(cell, cost);
                    next.onsetTime += timing.pull(cell, played) * (played.time - cell.onsetTime);
                    next.noteTime = played.time;
                    if (right && played.completesOctave && cell.note == note) {
                        liberties.heardOctave(next);
                    }
                    hear(next, note, right, line.accepts(note, pitch), to);
                }
            }
        }
        for (long earlier = cell.open & AWAITED & ~chord; earlier != 0; earlier &= earlier - 1) {
            int bit = Long.numberOfTrailingZeros(earlier);
            int note = last - bit;
            if (line.pitch[note] == pitch) {
                double cost = cell.cost + timing.late(cell, played, note);
                if (cost < to.limit()) {
                    hear(to.draft(cell, cost), note, true, to);
                }
                return;
            }
        }
    }

    /** The note is the first of a later onset, along the route or by a written way off it. */
    private void goOn(Cell cell, PlayedNote played, int pitch, Column to) {
        int reach = Math.max(cell.leftMisses, cell.rightMisses) >= absent ? REACH_WITH_ONE_HAND : REACH;
        Branches branches = line.branches;
        int onset = cell.onset;
        long unheard = cell.open & ~cell.excused & all(onset);
        double cost = cell.cost + stumbles.leaveUnmended(cell);
        double written = 0;
        int rights = cell.rightMisses;
        int lefts = cell.leftMisses;
        boolean held = played.held();
        double furthest = (FAR_TOO_EARLY * (played.time - cell.onsetTime) + EARLY_SECONDS) / cell.pace;
        for (int passed = 0; passed < reach && (passed < 2 || written < furthest); passed++) {
            long strokes = passed > 0 && held && line.inTrill[onset] ? unheard : unheard & line.strokeWindow[onset];
            cost += held && passed > STROKES_COUNTED ? 0 : costs.missOrnament * Long.bitCount(strokes);
            unheard = liberties.required(unheard & ~strokes, onset, cell.key);
            double leftOut =
                    passed == 0 || unheard == 0 ? Double.POSITIVE_INFINITY : liberties.leaveOut(cell, played, passed);
            if (unheard != 0
                    && leftOut < played.missScale * costs.miss * Long.bitCount(unheard) + costs.skip
                    && Math.max(lefts, rights) < absent) {
                cost += leftOut;
                reach = Math.max(reach, Math.min(REACH_WITH_ONE_HAND, passed + 2));
            } else if (unheard != 0) {
                long graces = unheard & line.graceWindow[onset];
                int left = Long.bitCount(unheard & ~graces & line.leftWindow[onset]);
                int right = Long.bitCount(unheard & ~graces) - left;
                int misses = counted(lefts, left) + counted(rights, right);
                cost += played.missScale * costs.miss * misses + costs.missOrnament * Long.bitCount(graces);
                boolean resting = (left == 0 || lefts >= absent) && (right == 0 || rights >= absent);
                boolean mute = line.repeats[onset] && line.gap[onset] * cell.pace < costs.repeatSeconds;
                cost += passed == 0 || resting || mute ? 0 : costs.skip;
                lefts = Math.min(LONGEST_RUN, lefts + left);
                rights = Math.min(LONGEST_RUN, rights + right);
            }
            if (passed > 0 && unheard != 0) {
                // A late key that fits the slow note which is next is that note after a breath, not its twin further
                // on.
                boolean breath =
                        passed == 1 && line.has(onset, pitch) && line.gap[onset] * cell.pace > costs.repeatSeconds;
                cost += stumbles.forward(cell) + (breath ? played.missScale * (costs.miss + costs.skip) : 0);
            }
            if (cost > to.limit() + 1) {
                return;
            }
            if (onset == loopLast) {
                enter(cell, played, pitch, loopFirst, written + loopGap, cost, rights, lefts, to);
                cost += costs.againstSigns;
            }
            for (int edge = branches.first[onset]; edge < branches.first[onset + 1]; edge++) {
                double paid = cost
                        + (branches.slip[edge]
                                ? costs.barSlip
                                        + played.concertCost / 2
                                        + (branches.target[edge] > onset ? stumbles.forward(cell) : 0)
                                : branches.target[edge] <= onset ? costs.againstSigns : 0);
                if (paid < to.limit() + 1) {
                    slipping = branches.slip[edge];
                    enter(
                            cell,
                            played,
                            pitch,
                            branches.target[edge],
                            written + branches.gap[edge],
                            paid,
                            rights,
                            lefts,
                            to);
                    slipping = false;
                }
            }
            if (++onset == line.onsets) {
                return;
            }
            written += line.gap[onset];
            if (passed < 2 || line.has(onset, pitch) || line.alternatives.has(onset, pitch)) {
                enter(cell, played, pitch, onset, written, cost, rights, lefts, to);
            }
            unheard = all(onset);
            if (((unheard & ~line.strokeWindow[onset]) == 0 || line.inTrill[onset])
                    && reach < (held ? REACH_IN_TRILL : REACH_WITH_ONE_HAND)) {
                reach++;
            }
        }
    }

    /** How many of some further misses cost anything, in a hand that has missed so many in a row. */
    private int counted(int before, int further) {
        return Math.max(0, Math.min(further, absent - before));
    }

    private void enter(
            Cell cell,
            PlayedNote played,
            int pitch,
            int onset,
            double written,
            double paid,
            int rights,
            int lefts,
            Column to) {
        boolean right = line.has(onset, pitch);
        if (!right
                && line.ornaments[2 * onset] < 0
                && !liberties.playsOctaves(cell)
                && !line.alternatives.has(onset, pitch)
                && paid + costs.neighbourInstead + played.wrongBias > to.limit() + 1) {
            return;
        }
        int note = nearest(onset, all(onset), pitch);
        boolean octave = liberties.playsOctaves(cell) && Math.abs(line.pitch[note] - pitch) == 12;
        double cost = paid
                + (right
                        ? choice[line.size(onset)]
                        : octave ? liberties.leadingOctave(cell) : instead(played, note, pitch));
        cost += timing.advance(cell, played, onset, written);
        cost += onset > cell.onset + 2 && line.metre[onset] == 0 ? costs.leaveOutOffBeat : 0;
        if (cost >= to.limit()) {
            return;
        }
        Cell next = to.draft(cell, cost);
        timing.arrive(next, played, onset, written);
        int shift = line.firstNote[onset + 1] - line.firstNote[cell.onset + 1];
        boolean adjoining = shift > 0 && line.position[onset] - line.position[cell.onset] <= written + 1e-3;
        next.turns += adjoining ? 0 : 1;
        next.run = adjoining && onset > cell.onset + LONG_SKIP ? 0 : next.run;

        next.open = adjoining && shift < 64 ? cell.open << shift | ((1L << shift) - 1) : all(onset);
        next.excused = 0;
        next.onset = onset;
        if (slipping) {
            next.beginStretch(played, Start.IN_STRIDE, cell.onset);
        }
        stumbles.wentOn(next, played);
        int missed = (rights < absent ? rights - cell.rightMisses : 0) + (lefts < absent ? lefts - cell.leftMisses : 0);
        next.errorRate += costs.errorMemory * Math.min(2, missed) * (1 - next.errorRate);
        next.rightMisses = rights;
        next.leftMisses = lefts;
        liberties.wentOn(next, adjoining && played.held() ? onset - cell.onset - 1 : 0);
        hear(next, note, right, octave || line.accepts(note, pitch), to);
    }

    /** The note leaves the cell where it is: an ornament or a slip. */
    private void addExtra(Cell cell, PlayedNote played, int pitch, Column to) {
        double cost = played.alternating ? costs.extraTrill : played.beside ? costs.extraBeside : costs.extra;
        boolean goesOn = played.beside && cell.reading != Reading.RIGHT;
        cost += played.wrongBias - (goesOn ? costs.ornamentGoesOn : 0);
        Reading reading = played.alternating ? Reading.ORNAMENT : Reading.EXTRA;
        int note = -1;
        for (int slot = 2 * cell.onset; slot < 2 * cell.onset + 2; slot++) {
            if (line.ornaments[slot] >= 0 && line.adorns(line.ornaments[slot], pitch)) {
                note = line.ornaments[slot];
                // Strokes come quickly: after a break the note is more likely a new start.
                cost = Math.min(
                        cost,
                        costs.ornament * (line.closesTrill(note, pitch) ? 2 : 1) + 4 * Math.max(0, played.gap - 0.25));
                reading = Reading.ORNAMENT;
            }
        }
        if (line.alternatives.has(cell.onset, pitch)) {
            cost = Math.min(cost, costs.ornament);
            reading = Reading.ORNAMENT;
        }
        boolean doubles = addsOthers && line.otherParts.has(cell.onset, pitch);
        if (doubles && cell.doubling > DOUBLING_RATE) {
            cost = Math.min(cost, Liberties.habit(4 * cell.doubling, cost, costs.ornament));
            reading = Reading.ORNAMENT;
        }

        cost += cell.cost + cost < to.limit() ? timing.stay(cell, played) : 0;
        if (cell.cost + cost < to.limit()) {
            Cell next = to.draft(cell, cell.cost + cost);
            next.note = note >= 0 ? note : nearest(cell.onset, all(cell.onset), pitch);
            next.reading = reading;
            next.run = reading == Reading.EXTRA ? 0 : next.run + 1;
            next.sinceSlip = reading == Reading.EXTRA ? 0 : next.sinceSlip;
            next.doubling += doubles ? DOUBLING_RATE * (1 - next.doubling) : 0;
            next.errorRate += costs.errorMemory * ((reading == Reading.EXTRA ? 1 : 0) - next.errorRate);
            to.keepDraft();
        }
        addOctave(cell, played, pitch, to);
    }

    /** The note is a second try: at the onset that the cell is at, or from a few notes back. */
    private void tryAgain(Cell cell, PlayedNote played, int pitch, Column to) {
        double cost = cell.cost + stumbles.retry(cell, played);
        if (cost >= to.limit()) {
            return;
        }
        int onset = cell.onset;
        boolean right = line.has(onset, pitch);
        if (right || cell.reading == Reading.WRONG) {
            int note = nearest(onset, all(onset), pitch);
            boolean corrects = cell.sinceSlip == 0 && (cell.open & all(onset)) != 0;
            Cell next = to.draft(
                    cell,
                    cost + (!right ? instead(played, note, pitch) - costs.wrongAgain : corrects ? 0 : costs.onBeat));
            next.excused = all(onset) & ~cell.open;
            next.open |= all(onset);
            next.mended = played.number;
            next.run = 0;
            strikeAgain(next, played, note, right, to);
        }
        for (int back = stumbles.earliest(onset); back < onset; back++) {
            if (line.has(back, pitch) && cost + stumbles.back(onset, back) < to.limit()) {
                Cell next = to.draft(cell, cost + stumbles.back(onset, back) + choice[line.size(back)]);
                next.onset = back;
                next.open = all(back);
                next.excused = 0;
                next.beginStretch(played, Start.RETRY, onset);
                strikeAgain(next, played, nearest(back, all(back), pitch), true, to);
            }
        }
    }

    private void strikeAgain(Cell draft, PlayedNote played, int note, boolean right, Column to) {
        draft.onsetTime = played.time;
        draft.noteTime = played.time;
        if (played.afterBreak) {
            timing.startAfresh(draft);
        }
        if (right) {
            stumbles.triedAgain(draft, played);
        }
        hear(draft, note, right, to);
    }

    /** The note doubles one of the chord's at the octave. */
    private void addOctave(Cell cell, PlayedNote played, int pitch, Column to) {
        if (line.has(cell.onset, pitch) || !(line.has(cell.onset, pitch - 12) || line.has(cell.onset, pitch + 12))) {
            return;
        }
        int note = nearest(cell.onset, all(cell.onset), line.has(cell.onset, pitch - 12) ? pitch - 12 : pitch + 12);
        double cost = cell.cost + liberties.addedOctave(cell) + timing.chord(cell, played);
        if (cost < to.limit()) {
            Cell next = to.draft(cell, cost);
            next.note = note;
            next.reading = Reading.ORNAMENT;
            liberties.heardOctave(next);
            to.keepDraft();
        }
    }

    private void hear(Cell draft, int note, boolean right, Column to) {
        hear(draft, note, right, false, to);
    }

    /** Ticks off a written note in the draft, as played or as stood in for, and keeps the draft. */
    private void hear(Cell draft, int note, boolean right, boolean liberty, Column to) {
        long bit = 1L << (line.firstNote[draft.onset + 1] - 1 - note);
        draft.note = note;
        if (right) {
            draft.open &= ~bit;
            draft.reading = Reading.RIGHT;
            draft.doubling *= 1 - DOUBLING_RATE;
            if (line.left[note]) {
                draft.leftMisses = 0;
            } else {
                draft.rightMisses = 0;
            }
        } else {
            draft.excused |= bit;
            draft.reading = !liberty && !line.isAdorned(note) ? Reading.WRONG : Reading.ORNAMENT;
        }
        draft.run = draft.reading == Reading.WRONG ? 0 : draft.run + 1;
        draft.sinceSlip = draft.reading == Reading.WRONG ? 0 : draft.sinceSlip;
        draft.errorRate += costs.errorMemory * ((draft.reading == Reading.WRONG ? 1 : 0) - draft.errorRate);
        to.keepDraft();
    }

    private double instead(PlayedNote played, int note, int pitch) {
        if (line.accepts(note, pitch) || (line.spread[line.onsetOf[note]] && line.adorns(note, pitch))) {
            return costs.ornament;
        }
        // The next finger strikes a key up to a third away.
        double far = Math.max(0, Math.min(1, (Math.abs(line.pitch[note] - pitch) - 2) / 3.0));
        return played.wrongBias + costs.neighbourInstead + far * (costs.otherInstead - costs.neighbourInstead);
    }

    /** Among the notes of an onset that are in a window, the one that a key was most likely meant for. */
    private int nearest(int onset, long window, int pitch) {
        int last = line.firstNote[onset + 1] - 1;
        int best = last;
        int least = Integer.MAX_VALUE;
        for (long rest = window; rest != 0; rest &= rest - 1) {
            int note = last - Long.numberOfTrailingZeros(rest);
            int distance = Math.abs(line.pitch[note] - pitch);
            distance = distance == 12 ? 3 : distance <= 2 ? distance : distance + 1;
            if (distance <= least) {
                least = distance;
                best = note;
            }
        }
        return best;
    }

    /** The window of an onset's own notes. */
    private long all(int onset) {
        return (1L << line.size(onset)) - 1;
    }
}
