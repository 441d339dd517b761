package dev.colla.engine;

import dev.colla.engine.Event.Kind;
import dev.colla.engine.Event.Notice;
import dev.colla.engine.accompany.Accompanist;
import dev.colla.engine.band.BandLeader;
import dev.colla.engine.chart.NoteRole;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.Stroke;
import dev.colla.score.Note;
import org.jspecify.annotations.Nullable;

/** Fills in the one event object and hands it to the listener. */
final class EventReporter {
    private final Route route;
    private final Listener listener;
    private final @Nullable BandStand band;
    private final Event event = new Event();
    private double settled = Route.justBefore(0);

    EventReporter(Route route, Listener listener, @Nullable BandStand band) {
        this.band = band;
        this.route = route;
        this.listener = listener;
    }

    /** Sets what the following events say of how things stand. */
    void standing(State state, Pipeline pipeline) {
        Accompanist accompanist = pipeline.accompanist;

        event.state = state;
        event.quartersPerMinute = route.quartersPerMinuteAt(accompanist.position()) / accompanist.pace();
        event.transposition = accompanist.transposition();
        event.ended = accompanist.finished();
        event.arrangement = pipeline.arrangement;
        event.awaitedNotes = accompanist.awaitedNotes();
        event.awaitedOnset = event.awaitedNotes == 0 ? 0 : accompanist.awaitedOnset();
        if (band != null && band.leader.keepsTime()) {
            event.quartersPerMinute = band.leader.quartersPerMinute();
            event.ended = band.leader.hasEnded();
        }
        event.ownNotes = band != null && band.leader.ownNotes();
    }

    void part(long nanos) {
        begin(Kind.PART, nanos, 0, 0);
        listener.on(event);
    }

    void message(Kind kind, long nanos, int status, int data1, int data2) {
        begin(kind, nanos, data1, data2).status = status;
        listener.on(event);
    }

    void control(long nanos, Control control) {
        begin(Kind.CONTROL, nanos, 0, 0).control = control;
        listener.on(event);
    }

    void solo(long nanos, int pitch, int velocity, @Nullable NoteRole role, double confidence, boolean mistake) {
        begin(Kind.SOLO, nanos, pitch, velocity).confidence = confidence;
        event.mistake = mistake;
        place(role);
        listener.on(event);
    }

    /** Reports a key that is placed by the pulse. */
    void soloInTime(long nanos, int pitch, int velocity, BandLeader leader) {
        begin(Kind.SOLO, nanos, pitch, velocity).mistake = leader.isLost() || leader.keySlipped();
        if (!leader.isLost()) {
            event.confidence = leader.confidence();
            place(leader.keyPosition());
            Note note = leader.keyNote();
            if (note != null) {
                event.note = note;
                event.part = leader.tunePart();
                event.measure = note.measure();
                event.quarter = note.quarter();
            }
        }
        listener.on(event);
    }

    void accomp(long nanos, Stroke stroke, int pitch, int velocity) {
        begin(Kind.ACCOMP, nanos, pitch, velocity).part = stroke.part() + 1;
        if (stroke.role() != null) {
            place(stroke.role());
        } else if (!Double.isNaN(stroke.position())) {
            place(stroke.position());
        } else if (band != null && !Double.isNaN(band.notePosition())) {
            place(band.notePosition());
        }
        listener.on(event);
    }

    void status(long nanos, double place) {
        begin(Kind.STATUS, nanos, 0, 0);
        place(place);
        listener.on(event);
    }

    /** Reports the settled place, unless it has not moved. */
    void settled(long nanos, double position) {
        if (position != settled) {
            settled = position;
            begin(Kind.PLACE, nanos, 0, 0);
            place(position);
            listener.on(event);
        }
    }

    void notice(long nanos, Notice notice, long count, @Nullable Throwable fault) {
        begin(Kind.NOTICE, nanos, 0, 0).notice = notice;
        event.count = count;
        event.fault = fault;
        listener.on(event);
    }

    private Event begin(Kind kind, long nanos, int data1, int data2) {
        event.kind = kind;
        event.nanos = nanos;
        event.status = 0;
        event.data1 = data1;
        event.data2 = data2;
        event.part = 0;
        event.note = null;
        event.measure = -1;
        event.quarter = 0;
        event.confidence = 0;
        event.mistake = false;
        return event;
    }

    private void place(@Nullable NoteRole role) {
        if (role != null) {
            Note note = role.note();
            event.note = note;
            event.part = role.part().number();
            event.measure = note.measure();
            event.quarter = note.quarter();
        }
    }

    private void place(double place) {
        if (band != null && event.kind != Kind.ACCOMP) {
            boolean heard = band.leader.isHeard();
            event.style = heard ? band.leader.style() : "";
            event.chord = heard ? band.leader.symbolAt(place) : null;
            event.signature = band.leader.signature();
            event.chorus = heard ? band.leader.chorus() : 0;
        }
        int bar = route.barAt(place);
        event.measure = route.measureIndex(bar);
        event.quarter = Math.max(route.measure(bar).quarter(), route.quarterAt(bar, place));
    }
}
