package dev.colla.engine.pulse;

import java.util.Arrays;

/** Where a player may start, or start again, and how likely each place is before a key has been heard. */
final class StartPlaces {
    private static final int MOST = 24;
    /** After a stop, players go back by up to so many bars more often than elsewhere. */
    private static final int BARS_BACK = 8;

    private final KeyOdds odds;
    private final SongForm form;
    private final Laps laps;
    private final int[] ticks = new int[MOST];
    private final double[] chances = new double[MOST];
    private final double[] ranks = new double[MOST];
    private int size;
    private int pitch;

    StartPlaces(KeyOdds odds, Laps laps) {
        this.odds = odds;
        this.laps = laps;
        form = odds.form;
    }

    int size() {
        return size;
    }

    int tick(int index) {
        return ticks[index];
    }

    double chance(int index) {
        return chances[index];
    }

    /** Lists the likeliest places for a key, from a player who is expected at a tick or soon after it. */
    void list(int expected, int key) {
        pitch = key;
        size = 0;
        Arrays.fill(ranks, 0);
        int bar = form.beatAt(expected).bar();
        offer(expected, 0.3);
        offer(expected + form.ticksToTune(expected), 0.25);
        for (int tick = expected + 1; tick < Math.min(laps.end(), expected + 8 * SongForm.TICKS); tick++) {
            Slot slot = odds.slots[tick];
            double near = tick <= expected + SongForm.TICKS ? 3 : 1;
            offer(tick, near * (slot == Slot.STRONG ? 0.02 : slot == Slot.BEAT ? 0.01 : slot == Slot.HALF ? 0.005 : 0));
        }
        for (int other = 0; other < form.bars(); other++) {
            double chance = chanceOfBar(other, bar);
            int tick = form.barTick(other);
            offer(tick, chance);
            if (form.ticksToTune(tick) > 0 && tick + form.ticksToTune(tick) < form.barTick(other + 1)) {
                offer(tick + form.ticksToTune(tick), chance / 2);
            }
        }
    }

    /** The chance of starting at one bar, for a player who is expected at another. */
    double chanceOfBar(int bar, int expected) {
        boolean top = bar == 0 || form.barTick(bar) == laps.top();
        boolean justBehind = bar <= expected && bar > expected - BARS_BACK;
        return (top ? 0.1 : 0) + (justBehind ? 0.03 : 0) + (form.opensSection(bar) ? 0.5 : 0.1) / form.bars();
    }

    private void offer(int tick, double chance) {
        if (tick >= laps.end() || chance == 0 || (laps.isLooped() && tick < laps.top())) {
            return;
        }
        double fit =
                odds.inVoicing(tick, pitch, KeyOdds.PUSHED) + odds.inLine(tick, pitch) + odds.asTune(tick, pitch) / 2;
        int index = 0;
        for (int i = 0; i < Math.min(MOST, size + 1); i++) {
            if (i < size && ticks[i] == tick) {
                chances[i] += chance;
                ranks[i] += chance * fit;
                return;
            }
            index = ranks[i] < ranks[index] ? i : index;
        }
        if (chance * fit > ranks[index]) {
            ticks[index] = tick;
            chances[index] = chance;
            ranks[index] = chance * fit;
            size = Math.max(size, index + 1);
        }
    }
}
