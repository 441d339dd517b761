package dev.colla.bench.fit;

import dev.colla.midi.Messages;
import dev.colla.score.Take;

/**
 * The figures of a take's first and last seconds, which a mean over its notes hides and a player remembers.
 *
 * <pre>
 *   opening    covered, for the partner's notes in the three seconds from the player's first key
 *   blurted    stray, for Colla's notes until then
 *   balance    the mean distance from the partner's velocities in those seconds
 *   closing    covered, from three seconds before the player's last key
 *   overhang   the ms for which Colla's last note outlasts both the player's keys and the partner's last strike
 * </pre>
 */
final class TakeEnds {
    private static final double MILLIS = 3000;

    private TakeEnds() {}

    static void score(Outcome outcome, Take sent) {
        CorpusCase played = outcome.played;
        double first = played.solo.get(0).millis;
        double last = played.solo.get(played.solo.size() - 1).millis;
        Mean opening = new Mean();
        Mean balance = new Mean();
        Mean closing = new Mean();
        Mean blurted = new Mean();
        double end = lastRelease(played.take);
        for (int i = 0; i < outcome.answers.length; i++) {
            TrueNote note = played.partner.get(i);
            Outcome.Sound answer = outcome.answers[i];
            end = Math.max(end, note.millis);
            if (outcome.counts(i) && note.millis < first + MILLIS) {
                opening.count(answer != null);
                if (answer != null) {
                    balance.add(Math.abs(answer.velocity - note.velocity));
                }
            } else if (outcome.counts(i) && note.millis > last - MILLIS) {
                closing.count(answer != null);
            }
        }
        outcome.sounds.stream()
                .filter(sound -> sound.millis < first + MILLIS)
                .forEach(sound -> blurted.count(!sound.matched));
        opening.into(outcome.figures, "opening");
        blurted.into(outcome.figures, "blurted");
        balance.into(outcome.figures, "balance");
        closing.into(outcome.figures, "closing");
        outcome.figures.put("overhang", Math.max(0, lastRelease(sent) - end));
    }

    private static double lastRelease(Take take) {
        for (int i = take.size() - 1; i >= 0; i--) {
            if (Messages.isRelease(take.status(i), take.data2(i))) {
                return take.nanos(i) / 1e6;
            }
        }
        return 0;
    }
}
