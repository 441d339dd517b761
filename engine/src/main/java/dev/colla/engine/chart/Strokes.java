package dev.colla.engine.chart;

import dev.colla.engine.chart.Stroke.Kind;
import dev.colla.midi.Messages;
import dev.colla.score.ChannelEvent;
import dev.colla.score.CollaException;
import dev.colla.score.Note;
import dev.colla.score.Ornament;
import dev.colla.score.Part;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** Writes out everything that the accompanist may have to play, along the {@link Route}. */
public final class Strokes {
    private static final double GRACE_SECONDS = 0.06;
    private static final double ROLL_SECONDS = 0.03;

    private static final int MOST_STROKES = 1_000_000;

    private final Route route;
    private final PartnerPlaying partner;
    private final List<Stroke> all = new ArrayList<>();

    private Strokes(Route route, PartnerPlaying partner) {
        this.route = route;
        this.partner = partner;
    }

    /**
     * The strokes in the order of playing.
     *
     * @param wanted the notes that may be the accompanist's
     * @param pianoOnly whether to keep to one channel, with no drums, programs or controllers but the pedal
     */
    public static List<Stroke> of(
            Route route,
            List<List<NoteRole>> roles,
            Predicate<NoteRole> wanted,
            boolean pianoOnly,
            PartnerPlaying partner) {
        List<List<NoteRole>> notes = new ArrayList<>();
        List<Part> parts = new ArrayList<>();
        for (List<NoteRole> part : roles) {
            List<NoteRole> kept = new ArrayList<>(part);
            kept.removeIf(wanted.negate());
            if (!kept.isEmpty() && !(pianoOnly && kept.get(0).part().drums())) {
                notes.add(kept);
                parts.add(kept.get(0).part());
            }
        }
        Strokes strokes = new Strokes(route, partner);
        ChannelPlan channels = new ChannelPlan(parts);
        BitSet programmed = new BitSet();
        for (int i = 0; i < parts.size(); i++) {
            int channel = pianoOnly ? ChannelPlan.PLAYER : channels.assign(parts.get(i));
            strokes.addMessages(parts.get(i), channel, !pianoOnly && !programmed.get(channel));
            strokes.addNotes(notes.get(i), channel);
            programmed.set(channel);
        }
        strokes.addBeats();
        strokes.all.sort(Stroke::compare);
        return strokes.all;
    }

    private void addMessages(Part part, int channel, boolean owner) {
        if (owner && !part.drums()) {
            addMessage(0, part, Messages.PROGRAM | channel, part.program(), 0);
        }
        List<PartnerPlaying.Pedal> pedalling = partner.pedalling(part);
        for (PartnerPlaying.Pedal pedal : pedalling) {
            addMessage(pedal.position(), part, Messages.CONTROL | channel, pedal.controller(), pedal.value());
        }
        for (ChannelEvent event : part.events()) {
            boolean sustain = Messages.isControl(event.command(), event.data1(), Messages.SUSTAIN);
            // Mode messages such as All Notes Off would undo the book-keeping of what sounds.
            boolean mode = Messages.isControl(event.command()) && event.data1() >= Messages.ALL_SOUND_OFF;
            if (owner ? !mode : sustain) {
                for (int bar : route.barsOf(route.score().measureAt(event.quarter()))) {
                    double position = route.positionOf(bar, event.quarter());
                    boolean replaced = sustain && !pedalling.isEmpty() && partner.covers(position);
                    if (!replaced && route.reaches(bar, event.quarter())) {
                        addMessage(position, part, event.command() | channel, event.data1(), event.data2());
                    }
                }
            }
        }
    }

    private void addMessage(double position, Part part, int status, int data1, int data2) {
        all.add(new Stroke(position, Kind.MESSAGE, part.number() - 1, status, data1, data2, 0, null));
    }

    private void addNotes(List<NoteRole> roles, int channel) {
        int rolled = 0;
        for (int i = 0; i < roles.size(); i++) {
            Note note = roles.get(i).note();
            Note before = roles.get(Math.max(0, i - 1)).note();
            boolean sameChord = i > 0 && before.quarter() == note.quarter() && before.grace() == note.grace();
            rolled = sameChord && before.rolled() ? rolled + 1 : 0;
            if (!doubled(roles, i)) {
                for (int bar : route.barsOf(note.measure())) {
                    if (route.plays(bar, note)) {
                        addNote(roles.get(i), channel, bar, note.rolled() ? rolled : 0, closingGraces(roles, i));
                    }
                }
            }
        }
    }

    private void addNote(NoteRole role, int channel, int bar, int rolled, int closingGraces) {
        Note note = role.note();
        double start = route.positionOf(bar, note.quarter());
        double end = route.cutAtJump(bar, route.positionOf(bar, note.quarter() + note.lengthQuarters()));
        PartnerPlaying.Touch touch = partner.touch(note, bar);
        Ornaments.Keys keys = (position, release, pitch, loudness) -> all.add(new Stroke(
                position,
                Kind.NOTE,
                role.part().number() - 1,
                channel,
                pitch,
                (int) Math.max(1, note.velocity() * loudness),
                touch != null && touch.seconds() > 0 ? route.cutAtJump(bar, position + touch.seconds()) : release,
                role,
                touch == null ? 0 : (float) (touch.velocity() * loudness)));
        if (note.grace() > 0) {
            // Grace notes come before the beat, but stay in their own pass through the measure.
            boolean entered = bar == 0 || route.measureIndex(bar - 1) != note.measure() - 1;
            double at = Math.max(entered ? route.start(bar) : 0, start - GRACE_SECONDS * note.grace());
            keys.strike(at, at + GRACE_SECONDS, note.pitch(), 0.85);
        } else {
            start += Math.min(rolled * ROLL_SECONDS, Math.max(0, end - start) / 2);
            end -= Math.min(closingGraces * GRACE_SECONDS, (end - start) / 2);
            Ornaments.play(note, start, Math.max(start, end), keys);
        }
        if (all.size() > MOST_STROKES) {
            throw new CollaException(
                    route.score().title() + " has more than 1,000,000 notes and controllers to accompany"
                            + " with, once its ornaments are played out; export one movement at a time");
        }
    }

    /** How many grace notes end a trill. They take their time from it. */
    private static int closingGraces(List<NoteRole> roles, int index) {
        Note trill = roles.get(index).note();
        double end = trill.quarter() + trill.lengthQuarters();
        for (int i = index + 1; trill.ornament().kind() == Ornament.Kind.TRILL && i < roles.size(); i++) {
            Note later = roles.get(i).note();
            if (later.quarter() > end + Route.SAME) {
                break;
            }
            if (later.quarter() > end - Route.SAME && later.hand() == trill.hand() && later.grace() > 0) {
                return later.grace();
            }
        }
        return 0;
    }

    /** Two voices of one hand in unison are one key, held for the longer of them. */
    private static boolean doubled(List<NoteRole> roles, int index) {
        Note note = roles.get(index).note();
        for (int step = -1; step <= 1; step += 2) {
            for (int i = index + step; i >= 0 && i < roles.size(); i += step) {
                Note other = roles.get(i).note();
                if (other.pitch() != note.pitch()
                        || other.quarter() != note.quarter()
                        || other.grace() != note.grace()) {
                    break;
                }
                if (other.hand() == note.hand()
                        && other.pedalboard() == note.pedalboard()
                        && other.passes() == note.passes()
                        && (other.lengthQuarters() > note.lengthQuarters()
                                || (other.lengthQuarters() == note.lengthQuarters() && step < 0))) {
                    return true;
                }
            }
        }
        return false;
    }

    private void addBeats() {
        for (int bar = 0; bar < route.bars(); bar++) {
            for (Route.Beat beat : route.beats(bar)) {
                double position = route.positionOf(bar, beat.quarter());
                all.add(new Stroke(position, Kind.BEAT, -1, ChannelPlan.DRUMS, beat.stressed() ? 1 : 0, 0, 0, null));
            }
        }
    }
}
