package dev.colla.analysis.rhythm;

import dev.colla.engine.review.TakeAlignment.Played;
import dev.colla.score.Note;
import dev.colla.score.Score;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Judges the steps of a straight run against the player's own {@link LocalPulse}. A note is either displaced, so that the next
 * step makes up for it, or it shifts all that follows. The freer the playing is around it, the more it takes to be a fault.
 */
public final class RhythmJudge {
    /** No listener calls less than this a wrong rhythm. */
    private static final double LEAST_SECONDS = 0.08;

    // What a displaced note must be out by. The contrast is the logarithm of one step's stretch over the next one's.
    private static final double DISPLACED_SECONDS = 0.06;
    private static final double DISPLACED_BEATS = 0.13;
    private static final double DISPLACED_CONTRAST = 0.5;

    /** Its two steps make up for each other if no more than this share of the displacement is left over. */
    private static final double LEFT_OVER = 0.7;

    // What a step must be too short or too long by: in beats, and as the logarithm of its share of the due length.
    private static final double CUT_BEATS = 0.35;
    private static final double CUT_RATIO = 0.15;
    private static final double ADDED_BEATS = 0.6;
    private static final double ADDED_RATIO = 0.11;

    /** So much of a beat may an ornament, a roll or a grace note take from the note before or after it. */
    private static final double ORNAMENT_BEATS = 0.25;

    /** Those ratios grow by so many times the looseness, and that by this share of a written change of tempo nearby. */
    private static final double LOOSE = 1.5;

    private static final double TEMPO_CHANGE = 0.3;

    /** A gap is a hesitation in any playing if it is this many times as long as the pulse suggests, and a little more. */
    private static final double STOP_FACTOR = 2.5;

    private static final double STOP_SECONDS = 0.6;

    /** Time that is added is a miscount if it is this near to a whole beat. */
    private static final double WHOLE_BEAT = 0.25;

    private static final double OFF_STEADY_BEATS = 0.2;
    private static final double DOTTED = 3;

    private final WrittenTiming written;

    public RhythmJudge(Score score) {
        written = new WrittenTiming(score);
    }

    /** The steps that can be judged, of keys that go straight on through the score. */
    public List<Step> judge(List<Played> keys, SteadyBeat beat) {
        return new Run(PlayedOnset.of(keys).stream()
                        .filter(onset -> !written.isSwung(onset))
                        .toList())
                .steps(beat);
    }

    private final class Run {
        private final List<PlayedOnset> onsets;
        private final boolean[] free;
        private final LocalPulse[] pulses;

        Run(List<PlayedOnset> onsets) {
            this.onsets = onsets;
            free = new boolean[onsets.size()];
            for (int i = 1; i < free.length; i++) {
                free[i] = written.isFree(onsets.get(i - 1), onsets.get(i));
            }
            pulses = LocalPulse.along(onsets, free, written);
        }

        List<Step> steps(SteadyBeat beat) {
            List<Step> steps = new ArrayList<>();
            boolean madeUpFor = false;
            for (int i = 1; i < onsets.size(); i++) {
                if (!isJudged(i)) {
                    continue;
                }
                Fault fault = null;
                if (madeUpFor) {
                    madeUpFor = false;
                } else if (displacement(i) > 0 && !yieldsToNext(i)) {
                    fault = played(i) > expected(i) ? Fault.LATE : isAfterADot(i) ? Fault.EVENED : Fault.EARLY;
                    madeUpFor = true;
                } else if (!yieldsToNext(i)) {
                    fault = shift(i);
                }
                PlayedOnset onset = onsets.get(i);
                OptionalDouble due = beat.due(onset);
                steps.add(new Step(
                        onset,
                        quarters(i),
                        played(i),
                        played(i) / asWritten(i),
                        pulses[i].pace(),
                        due.isPresent() ? againstTheBeat(i, due.getAsDouble(), fault) : fault));
            }
            return steps;
        }

        private boolean isJudged(int i) {
            return i < onsets.size() && !free[i] && !Double.isNaN(pulses[i].pace());
        }

        private double quarters(int i) {
            return onsets.get(i).quarter() - onsets.get(i - 1).quarter();
        }

        private double asWritten(int i) {
            return written.seconds(onsets.get(i).quarter())
                    - written.seconds(onsets.get(i - 1).quarter());
        }

        private double expected(int i) {
            return asWritten(i) * pulses[i].pace();
        }

        private double played(int i) {
            return Math.max(0, onsets.get(i).seconds() - onsets.get(i - 1).seconds());
        }

        /** The length of a step that is nearest to the expected one, of all that its two onsets allow. */
        private double kindest(int i) {
            PlayedOnset from = onsets.get(i - 1);
            PlayedOnset to = onsets.get(i);
            return Math.max(
                    0.01, Math.max(to.earliest - from.latest, Math.min(to.latest - from.earliest, expected(i))));
        }

        private double beatSeconds(int i) {
            return expected(i) / quarters(i) * written.countQuarters(onsets.get(i));
        }

        private double looseness(int i) {
            return pulses[i].looseness() + TEMPO_CHANGE * written.tempoChange(onsets.get(i));
        }

        /** By how much an onset is further out of place between its neighbours than is allowed; 0 if it is not. */
        private double displacement(int i) {
            if (!isJudged(i) || !isJudged(i + 1)) {
                return 0;
            }
            double before = kindest(i) - expected(i);
            double after = kindest(i + 1) - expected(i + 1);
            double moved = Math.min(Math.abs(before), Math.abs(after));
            boolean cancels = before * after < 0 && Math.abs(before + after) < LEFT_OVER * moved;
            double contrast = Math.abs(Math.log(kindest(i) / expected(i) * expected(i + 1) / kindest(i + 1)));
            boolean adorned = onsets.get(i).adorned || onsets.get(i - 1).adorned;
            return cancels && !adorned && moved > Math.max(DISPLACED_SECONDS, DISPLACED_BEATS * beatSeconds(i))
                    ? Math.max(0, contrast - DISPLACED_CONTRAST - looseness(i))
                    : 0;
        }

        /** Where long and short steps take turns, it is the notes between the beats, or on the weak ones, that are out. */
        private boolean yieldsToNext(int i) {
            return displacement(i + 1) > 0 && (displacement(i) == 0 || weight(i) > weight(i + 1));
        }

        private int weight(int i) {
            PlayedOnset onset = onsets.get(i);
            double beats = (onset.quarter() - written.measure(onset).quarter()) / written.countQuarters(onset);
            return written.partOfBeat(onset) > WrittenTiming.SAME ? 0 : Math.round(beats) % 2 == 1 ? 1 : 2;
        }

        /** Whether a note of an onset follows a dotted one in its own hand. */
        private boolean isAfterADot(int i) {
            for (Note note : onsets.get(i).notes()) {
                for (int j = i - 1; j >= Math.max(0, i - 3); j--) {
                    double gap = note.quarter() - onsets.get(j).quarter();
                    if (onsets.get(j).notes().stream().anyMatch(other -> other.hand() == note.hand())) {
                        if (Math.abs(gap - DOTTED * note.lengthQuarters()) < WrittenTiming.SAME) {
                            return true;
                        }
                        break;
                    }
                }
            }
            return false;
        }

        private @Nullable Fault shift(int i) {
            PlayedOnset from = onsets.get(i - 1);
            PlayedOnset to = onsets.get(i);
            double error = kindest(i) - expected(i);
            double beats = error / beatSeconds(i);
            double ratio = Math.min(Math.abs(Math.log(kindest(i) / expected(i))), suddenness(i));
            if (error < 0) {
                boolean cut = -beats > CUT_BEATS + (from.adorned || to.adorned ? ORNAMENT_BEATS : 0)
                        && -error > 2 * LEAST_SECONDS
                        && ratio > CUT_RATIO + LOOSE * looseness(i);
                return !cut ? null : followsARest(i) ? Fault.REST_SKIPPED : Fault.CUT_SHORT;
            }
            if (written.mayBroaden(from, to) && (beats < 1 - WHOLE_BEAT || beats > 1 + WHOLE_BEAT)) {
                return null;
            }
            boolean stops = kindest(i) > STOP_FACTOR * expected(i) + STOP_SECONDS;
            boolean adds =
                    beats > ADDED_BEATS && error > 2 * LEAST_SECONDS && ratio > ADDED_RATIO + LOOSE * looseness(i);
            boolean counted = Math.abs(beats - 1) < WHOLE_BEAT || Math.abs(error / expected(i) - 1) < WHOLE_BEAT / 2;
            if (adds && counted && !from.stumbled && !to.stumbled) {
                return Fault.HELD_TOO_LONG;
            }
            return adds || stops ? Fault.HESITATION : null;
        }

        /** How far a step's pace is from the further of its neighbours', as a logarithm. Rubato comes gradually. */
        private double suddenness(int i) {
            double most = 0;
            for (int j = i - 1; j <= i + 1; j += 2) {
                if (j > 0 && isJudged(j)) {
                    most = Math.max(most, Math.abs(Math.log(kindest(i) / asWritten(i) * asWritten(j) / kindest(j))));
                }
            }
            return most == 0 ? Double.POSITIVE_INFINITY : most;
        }

        private boolean followsARest(int i) {
            double sounds = onsets.get(i - 1).notes().stream()
                    .mapToDouble(Note::lengthQuarters)
                    .max()
                    .orElse(0);
            return sounds < quarters(i) - WrittenTiming.SAME;
        }

        /** The beat says whether a note is out, and the player's own pulse may say why. */
        private @Nullable Fault againstTheBeat(int i, double due, @Nullable Fault own) {
            PlayedOnset onset = onsets.get(i);
            double error = Math.max(onset.earliest, Math.min(onset.latest, due)) - due;
            if (Math.abs(error) < Math.max(LEAST_SECONDS, OFF_STEADY_BEATS * beatSeconds(i))) {
                return null;
            }
            return own != null && own.isLate() == error > 0 ? own : error > 0 ? Fault.BEHIND : Fault.AHEAD;
        }
    }
}
