package dev.colla.score.midi;

import dev.colla.midi.Messages;
import dev.colla.score.ChannelEvent;
import dev.colla.score.Hand;
import dev.colla.score.Markings;
import dev.colla.score.Measure;
import dev.colla.score.Note;
import dev.colla.score.Ornament;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Tempo;
import dev.colla.score.players.Players;
import dev.colla.score.players.SharedTracks;
import dev.colla.score.read.ExporterNames;
import dev.colla.score.read.FileText;
import dev.colla.score.read.Instruments;
import dev.colla.score.read.Limits;
import dev.colla.score.read.Notes;
import dev.colla.score.read.Percussion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads a MIDI file as a score. Parts are the tracks that have notes, or the channels where only one track has. */
public final class MidiScoreReader {

    /** Two channels of a track whose mean pitches are this far apart are two hands. */
    private static final int HANDS_APART_SEMITONES = 5;

    private static final int ORCHESTRA_KIT = 48;
    private static final int TIMPANI = 47;

    private final MidiFile file;
    private final MetaEvents metas;
    /** By track, then channel. */
    private final Map<Integer, TrackChannel> lanes = new TreeMap<>();
    /** Controllers, programs and bends by track and channel, which may have no notes. */
    private final Map<Integer, List<ChannelEvent>> controls = new TreeMap<>();

    private final ChannelSounds channels;
    private int controlCount;

    private MidiScoreReader(MidiFile file) {
        this.file = file;
        this.metas = new MetaEvents(file);
        this.channels = new ChannelSounds(file);
    }

    /** The score in a file's bytes, with a title to use if it has none. */
    public static Score read(byte[] bytes, String untitled) {
        return new MidiScoreReader(MidiFile.parse(bytes)).score(untitled);
    }

    private Score score(String untitled) {
        findLanes();
        fillLanes();
        long firstOn = Long.MAX_VALUE;
        long lastOn = 0;
        long lastOff = 0;
        for (TrackChannel lane : lanes.values()) {
            lane.finish(file.endTick(lane.track));
            for (TrackChannel.TickNote stroke : lane.strokes) {
                firstOn = Math.min(firstOn, stroke.onTick);
                lastOn = Math.max(lastOn, stroke.onTick);
                lastOff = Math.max(lastOff, stroke.offTick);
            }
        }
        List<Measure> measures = metas.measures(metas.quarter(firstOn), metas.quarter(lastOn), metas.quarter(lastOff));
        List<Integer> order = new ArrayList<>();
        for (int i = 0; i < measures.size(); i++) {
            order.add(i);
        }
        List<List<TrackChannel>> groups = groups();
        boolean byChannel = groups.size() > 1 && isOneTrack();
        List<Part> parts = new ArrayList<>();
        for (List<TrackChannel> group : groups) {
            parts.add(part(parts.size() + 1, group, byChannel, measures));
        }
        parts = SharedTracks.parted(parts);
        String title = metas.karaokeTitle();
        if (title.isEmpty() && (groups.get(0).get(0).track > 0 || isOneTrack())) {
            title = isTitle(metas.trackName(0)) ? metas.trackName(0) : "";
        }
        List<Tempo> tempos = metas.tempos(measures);
        return new Score(
                title.isEmpty() ? untitled : title,
                Players.assign(parts),
                measures,
                tempos,
                List.of(),
                List.of(),
                order,
                "",
                MidiMovements.find(parts, measures, tempos, metas),
                Markings.NONE,
                file.warnings());
    }

    /** The first track's name is the title by convention, but sequencers leave their own words there. */
    private static boolean isTitle(String name) {
        String words = FileText.folded(name);
        boolean instrument = words.strip().indexOf(' ') < 0 && Instruments.program(name) != Instruments.UNKNOWN;
        return !instrument
                && !FileText.hasAny(words, " track ", " untitled ", " conductor ")
                && !words.equals(" tempo ");
    }

    private void findLanes() {
        int notes = 0;
        for (int i = 0; i < file.size(); i++) {
            if (isNoteOn(i)) {
                Limits.check(++notes, Limits.NOTES, "notes");
                if (!lanes.containsKey(laneKey(i))) {
                    lanes.put(laneKey(i), new TrackChannel(file.track(i), Messages.channel(file.status(i))));
                    Limits.check(lanes.size(), Limits.PARTS, "parts");
                }
            }
        }
        if (notes == 0) {
            throw Notes.none();
        }
        for (int i = 0; i < file.size(); i++) {
            TrackChannel lane = isNote(i) ? lanes.get(laneKey(i)) : null;
            if (lane != null) {
                lane.count(file.data1(i), isNoteOn(i));
            }
        }
    }

    private void fillLanes() {
        for (int i = 0; i < file.size(); i++) {
            channels.play(i);
            if (file.isMeta(i)) {
                continue;
            }
            int command = Messages.command(file.status(i));
            TrackChannel lane = lanes.get(laneKey(i));
            if (command == Messages.BEND || (command == Messages.CONTROL && file.data1(i) < Messages.ALL_SOUND_OFF)) {
                addControl(
                        laneKey(i),
                        new ChannelEvent(metas.quarter(file.tick(i)), command, file.data1(i), file.data2(i)));
            } else if (lane != null && isNoteOn(i)) {
                lane.drums = lane.strokes.isEmpty() ? channels.isDrums(lane.channel) : lane.drums;
                lane.strike(file.tick(i), file.data1(i), file.data2(i), channels.program(laneKey(i)));
            } else if (lane != null && isNote(i)) {
                lane.release(file.tick(i), file.data1(i));
            }
        }
    }

    private void addControl(int laneKey, ChannelEvent event) {
        List<ChannelEvent> events = controls.get(laneKey);
        if (events == null) {
            Limits.check(controls.size() + 1, Limits.PARTS * Messages.CHANNELS, "channels with controllers");
            events = new ArrayList<>();
            controls.put(laneKey, events);
        }
        events.add(event);
    }

    /** The lanes of each part. Drums that share a track with pitched notes go last, so that tracks keep their numbers. */
    private List<List<TrackChannel>> groups() {
        boolean byChannel = isOneTrack();
        List<List<TrackChannel>> groups = new ArrayList<>();
        List<List<TrackChannel>> extraDrums = new ArrayList<>();
        int track = -1;
        for (TrackChannel lane : lanes.values()) {
            if (byChannel || lane.track != track) {
                groups.add(new ArrayList<>());
            }
            track = lane.track;
            groups.get(groups.size() - 1).add(lane);
        }
        for (List<TrackChannel> group : groups) {
            List<TrackChannel> drums = new ArrayList<>();
            for (TrackChannel lane : group) {
                if (lane.drums) {
                    drums.add(lane);
                }
            }
            if (!drums.isEmpty() && drums.size() < group.size()) {
                group.removeAll(drums);
                extraDrums.add(drums);
            }
        }
        groups.addAll(extraDrums);
        return groups;
    }

    private boolean isOneTrack() {
        int track = lanes.values().iterator().next().track;
        for (TrackChannel lane : lanes.values()) {
            if (lane.track != track) {
                return false;
            }
        }
        return true;
    }

    private Part part(int number, List<TrackChannel> group, boolean byChannel, List<Measure> measures) {
        TrackChannel first = group.get(0);
        List<TrackChannel.TickNote> strokes = new ArrayList<>();
        for (TrackChannel lane : group) {
            strokes.addAll(lane.strokes);
        }
        if (group.size() > 1) {
            strokes.sort(Comparator.comparingLong(stroke -> stroke.onTick));
        }
        String name = byChannel ? "" : ExporterNames.meant(metas.trackName(first.track));
        name = name.isEmpty() && !byChannel ? ExporterNames.meant(metas.instrumentName(first.track)) : name;
        int program = strokes.get(0).program;
        boolean timpani = first.drums && program == ORCHESTRA_KIT && areTimpani(strokes);
        boolean drums =
                first.drums ? !timpani : program == Instruments.UNKNOWN && Percussion.key(name) != Instruments.UNKNOWN;
        program = timpani
                ? TIMPANI
                : program == Instruments.UNKNOWN && !drums
                        ? Instruments.amongOthers(name, Instruments.program(name), metas.trackNames())
                        : program;
        program = Math.max(program, 0);
        if (name.isEmpty()) {
            name = drums ? "Drums" : Instruments.name(program);
        }
        List<Note> notes = new ArrayList<>(strokes.size());
        for (TrackChannel lane : group) {
            boolean left = group.size() == 2
                    && Instruments.isKeyboard(program)
                    && lane.meanPitch() + HANDS_APART_SEMITONES
                            < group.get(lane == first ? 1 : 0).meanPitch();
            addNotes(lane, left ? Hand.LEFT : Hand.RIGHT, measures, notes);
        }
        notes.sort(Notes.ORDER);
        List<ChannelEvent> events = events(group, strokes, timpani ? ORCHESTRA_KIT : program);
        if (timpani) {
            events.removeIf(event -> event.command() != Messages.CONTROL || event.data1() == Messages.BANK);
        }
        return new Part(number, name, program, drums, notes, events);
    }

    /** The orchestra kit has tuned timpani on these keys, where any other has toms and hi-hats. */
    private static boolean areTimpani(List<TrackChannel.TickNote> strokes) {
        for (TrackChannel.TickNote stroke : strokes) {
            if (stroke.pitch < 41 || stroke.pitch > 53) {
                return false;
            }
        }
        return true;
    }

    private void addNotes(TrackChannel lane, Hand hand, List<Measure> measures, List<Note> notes) {
        int measure = 0;
        for (TrackChannel.TickNote stroke : lane.strokes) {
            double quarter = metas.quarter(stroke.onTick);
            while (measure + 1 < measures.size() && measures.get(measure + 1).quarter() <= quarter + 1e-6) {
                measure++;
            }
            double length = metas.quarter(stroke.offTick - stroke.onTick);
            notes.add(new Note(
                    quarter, length, measure, stroke.pitch, stroke.velocity, hand, 1, 0, Ornament.NONE, false));
        }
    }

    /**
     * A part's own controls, and those of its channels in tracks without notes; a track that sets nothing up shares
     * all of its channel's. A part has one sound at a time, so a program change stands before each note with another.
     */
    private List<ChannelEvent> events(List<TrackChannel> group, List<TrackChannel.TickNote> strokes, int firstProgram) {
        List<ChannelEvent> events = new ArrayList<>();
        for (TrackChannel lane : group) {
            int own = lane.track * Messages.CHANNELS + lane.channel;
            boolean borrows = !controls.containsKey(own) && !channels.hasOwnProgram(own);
            for (Map.Entry<Integer, List<ChannelEvent>> entry : controls.entrySet()) {
                int key = entry.getKey();
                if (key % Messages.CHANNELS == lane.channel && (key == own || borrows || !lanes.containsKey(key))) {
                    controlCount += entry.getValue().size();
                    Limits.check(controlCount, Limits.MIDI_MESSAGES, "MIDI messages");
                    events.addAll(entry.getValue());
                }
            }
        }
        int program = firstProgram;
        long tick = strokes.get(0).onTick;
        for (TrackChannel.TickNote stroke : strokes) {
            if (stroke.onTick > tick && stroke.program != program && stroke.program != Instruments.UNKNOWN) {
                program = stroke.program;
                events.add(new ChannelEvent(metas.quarter(stroke.onTick), Messages.PROGRAM, program, 0));
            }
            tick = stroke.onTick;
        }
        events.sort(Notes.EVENT_ORDER);
        return events;
    }

    private int laneKey(int event) {
        return ChannelSounds.laneKey(file, event);
    }

    private boolean isNote(int event) {
        return !file.isMeta(event) && Messages.isKey(file.status(event));
    }

    private boolean isNoteOn(int event) {
        return !file.isMeta(event) && Messages.isStrike(file.status(event), file.data2(event));
    }
}
