package dev.colla.engine.follow;

import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.search.OnsetSearch;
import dev.colla.engine.tuning.FollowerCosts;
import org.jspecify.annotations.Nullable;

/**
 * Brings jumps into the DP. When the last few notes have cost more than a jump would have, it searches the score for
 * them, and plays them through the DP again from each of the likeliest positions. While the player goes on as written it
 * does nothing, so the work for a note does not depend on the score's length.
 */
final class JumpSeeder {
    /** The keys in which the score is searched. */
    enum Keys {
        /** The one that is set. */
        SET,
        /** Others too, since the keyboard may have been left transposed. */
        SUSPECTED,
        /** Any, since the player has said so. */
        ANY
    }

    /** The furthest transposition that is looked for, in semitones. */
    static final int FURTHEST_KEY = 24;

    private static final int SEEDS = 24;

    /** Fewer notes than this fit almost anywhere in some key, or in one hand. */
    private static final int NOTES_FOR_WIDE_SEARCH = 5;

    /** A generous time for one word of one search, allowing for its being done from several notes. */
    private static final double SECONDS_PER_WORD = 200e-9;

    /** A generous time for trying out what was found, which is the same in a score of any length. */
    private static final double SECONDS_TO_TRY = 300e-6;

    private final SoloLine line;
    private final FollowerCosts costs;

    /** What the search takes one mismatch to cost: an onset passed over. */
    private final double mismatch;

    private final Moves moves;
    private final RecentNotes history;
    private final JumpPrior prior;
    private final @Nullable Backpointers backpointers;

    /** The whole solo, then each hand alone where there are two. */
    private final OnsetSearch[] searches;

    private final int[] pitches = new int[OnsetSearch.LONGEST];
    private final double[] gaps = new double[OnsetSearch.LONGEST];
    private final Shortlist shortlist = new Shortlist(SEEDS);
    private Column scratch;
    private Column spare;

    JumpSeeder(
            SoloLine line,
            Moves moves,
            RecentNotes history,
            JumpPrior prior,
            @Nullable Backpointers backpointers,
            FollowerCosts costs) {
        this.costs = costs;
        this.line = line;
        this.moves = moves;
        mismatch = costs.miss + costs.skip;
        this.history = history;
        this.prior = prior;
        this.backpointers = backpointers;
        OnsetSearch whole = new OnsetSearch(line.pitch, line.onsetOf, note -> true);
        OnsetSearch right = new OnsetSearch(line.pitch, line.onsetOf, note -> moves.eitherHand && !line.left[note]);
        OnsetSearch left = new OnsetSearch(line.pitch, line.onsetOf, note -> moves.eitherHand && line.left[note]);
        searches = right.words() > 0 && left.words() > 0
                ? new OnsetSearch[] {whole, right, left}
                : new OnsetSearch[] {whole};
        scratch = new Column(line, 2 * SEEDS);
        spare = new Column(line, 2 * SEEDS);
    }

    /**
     * Adds to the latest column the jumps that could compete with {@code best}.
     *
     * @param earliest the number of the first note at which a jump may be placed
     * @param spareSeconds the time until a note is due; a search that might take longer waits for the next note
     */
    void seed(Column column, double best, long earliest, boolean lost, Keys keys, double spareSeconds) {
        long now = history.count() - 1;
        long likeliest = -1;
        long latestBreak = -1;
        double most = prior.least() - costs.seedMargin;
        for (long number = now; number >= Math.max(earliest, now + 1 - OnsetSearch.LONGEST); number--) {
            PlayedNote played = history.get(number);
            double room = room(played, best);
            if (played.afterBreak && latestBreak < 0 && room > prior.least() - costs.seedMargin) {
                latestBreak = number;
            }
            if (room > most) {
                most = room;
                likeliest = number;
            }
        }
        if (likeliest < 0 || spareSeconds < secondsFor(keys)) {
            return;
        }
        seedFrom(likeliest, column, best, keys);
        for (long number = Math.max(earliest, now + 1 - OnsetSearch.LONGEST); number <= now; number++) {
            boolean atBreak = latestBreak >= 0 && (number == latestBreak || number == latestBreak + 1);
            if (number != likeliest && (atBreak || (lost && number == now - NOTES_FOR_WIDE_SEARCH))) {
                seedFrom(number, column, best, keys);
            }
        }
    }

    /** How long a search may take. */
    private double secondsFor(Keys keys) {
        return SECONDS_TO_TRY + SECONDS_PER_WORD * searches[0].words() * (keys != Keys.SET ? 2 * FURTHEST_KEY + 4 : 3);
    }

    /** What a jump made with this note could pay for its position, and still be as good as the best. */
    private double room(PlayedNote played, double best) {
        return best - played.jumpCost - costs.advance * (history.count() - played.number);
    }

    private int load(long from) {
        int length = (int) (history.count() - from);
        for (int i = 0; i < length; i++) {
            pitches[i] = history.get(from + i).pitch;
            gaps[i] = history.get(from + i).gap;
        }
        return length;
    }

    private void seedFrom(long from, Column column, double bestBefore, Keys keys) {
        boolean anyKey = keys != Keys.SET;
        double keyCost = prior.begun() || keys == Keys.SUSPECTED ? costs.newKey : costs.firstKey;
        double best = column.size() == 0 ? bestBefore : Math.min(bestBefore, column.get(0).cost);
        PlayedNote first = history.get(from);
        Cell before = first.before;
        int length = load(from);
        shortlist.clear(room(first, best) + costs.seedMargin);
        boolean oneHand = Math.max(before.leftMisses, before.rightMisses) >= moves.absent;
        for (int s = 0; s < (length >= NOTES_FOR_WIDE_SEARCH || oneHand ? searches.length : 1); s++) {
            collect(s, length, first, before.key, s == 0 || oneHand ? 0 : mismatch);
        }
        if (!prior.begun()) {
            // The first note may be wrong, or in any key: try the expected position without asking the search.
            int onset = prior.expected();
            shortlist.offer(onset, before.key, 0, 0, 0);
            for (int note = line.firstNote[onset]; anyKey && note < line.firstNote[onset + 1]; note++) {
                int key = first.pitch - line.pitch[note];
                if (key != before.key && Math.abs(key) <= FURTHEST_KEY) {
                    shortlist.offer(onset, key, 0, keyCost, 0);
                }
            }
        }
        for (int key = -FURTHEST_KEY; anyKey && length >= NOTES_FOR_WIDE_SEARCH && key <= FURTHEST_KEY; key++) {
            if (key != before.key) {
                collect(0, length, first, key, keyCost);
            }
        }
        if (shortlist.size() > 0) {
            replay(first, column);
            column.settle();
        }
    }

    private void collect(int hands, int length, PlayedNote first, int key, double surcharge) {
        OnsetSearch search = searches[hands];
        double least = prior.least();
        int most = Math.min(2, length / 3);
        while (most >= 0 && surcharge + most * mismatch + least >= shortlist.limit()) {
            most--;
        }
        if (most < 0) {
            return;
        }
        search.run(pitches, gaps, length, key, most);
        for (int mismatches = 0; mismatches <= most; mismatches++) {
            double errors = mismatches * mismatch;
            for (int word = search.nextWord(0, mismatches);
                    word < search.words() && surcharge + errors + least < shortlist.limit();
                    word = search.nextWord(word + 1, mismatches)) {
                for (long bits = search.starts(word, mismatches); bits != 0; bits &= bits - 1) {
                    int onset = search.onset(word, Long.numberOfTrailingZeros(bits));
                    shortlist.offer(onset, key, hands, surcharge + prior.cost(first, onset), errors);
                }
            }
        }
    }

    /** Plays the notes from {@code first} on through the DP from each position on the shortlist. */
    private void replay(PlayedNote first, Column column) {
        Cell before = first.before;
        int rightMisses = before.rightMisses;
        int leftMisses = before.leftMisses;

        scratch.clear(costs.beam, Double.POSITIVE_INFINITY);
        for (int i = 0; i < shortlist.size(); i++) {
            before.leftMisses = shortlist.hands(i) == 1 ? 2 * Moves.HAND_ABSENT : 0;
            before.rightMisses = shortlist.hands(i) == 2 ? 2 * Moves.HAND_ABSENT : 0;
            moves.start(first, shortlist.onset(i), shortlist.key(i), first.jumpCost + shortlist.cost(i), scratch);
        }
        before.rightMisses = rightMisses;
        before.leftMisses = leftMisses;
        scratch.settle();
        for (long number = first.number; ; ) {
            if (backpointers != null) {
                backpointers.extend(scratch, number);
            }
            if (++number == history.count()) {
                break;
            }
            Column next = spare;
            next.clear(costs.beam, column.limit());
            moves.step(scratch, history.get(number), next);
            spare = scratch;
            scratch = next;
        }
        for (int i = 0; i < scratch.size(); i++) {
            Cell cell = scratch.get(i);
            if (cell.cost < column.limit()) {
                column.draft(cell, cell.cost);
                column.keepDraft();
            }
        }
    }
}
