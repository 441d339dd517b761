package dev.colla.score.midi;

import dev.colla.midi.Messages;
import dev.colla.score.read.Instruments;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The sound of each channel as a file plays: its program, and whether it is drums under GM, GM2, GS or XG. */
final class ChannelSounds {

    private static final int GM2_DRUM_BANK = 120;
    private static final int GM2_MELODY_BANK = 121;
    private static final int XG_FIRST_DRUM_BANK = 126;

    private final MidiFile file;
    private final int[] programs = new int[Messages.CHANNELS];
    private final boolean[] drums = new boolean[Messages.CHANNELS];
    /** A file with more parts than channels uses a channel again on another port, so a track's own program wins. */
    private final Map<Integer, Integer> programsByLane = new HashMap<>();

    private boolean xg;

    /** Starts with the set-up at tick 0, which may stand in a later track than the first notes. */
    ChannelSounds(MidiFile file) {
        this.file = file;
        Arrays.fill(programs, Instruments.UNKNOWN);
        drums[Messages.DRUM_CHANNEL] = true;
        for (int event = 0; event < file.size() && file.tick(event) == 0; event++) {
            play(event);
        }
    }

    /** A number for an event's track and channel, which sorts by track. */
    static int laneKey(MidiFile file, int event) {
        return file.track(event) * Messages.CHANNELS + Messages.channel(file.status(event));
    }

    /** Takes in the file's next event. */
    void play(int event) {
        if (file.isMeta(event)) {
            exclusive(file.meta(event));
            return;
        }
        int channel = Messages.channel(file.status(event));
        if (Messages.command(file.status(event)) == Messages.PROGRAM) {
            programs[channel] = file.data1(event);
            programsByLane.put(laneKey(file, event), file.data1(event));
        } else if (Messages.isControl(file.status(event), file.data1(event), Messages.BANK)) {
            int bank = file.data2(event);
            if (bank == GM2_DRUM_BANK || (xg && bank >= XG_FIRST_DRUM_BANK)) {
                drums[channel] = true;
            } else if (bank == GM2_MELODY_BANK || (xg && channel != Messages.DRUM_CHANNEL)) {
                drums[channel] = false;
            }
        }
    }

    private void exclusive(MidiFile.Meta meta) {
        xg |= meta.type() == MidiFile.XG_ON;
        if (meta.type() == MidiFile.GS_RHYTHM_PART) {
            // GS numbers its parts with the drum channel first. The data are 1x 15 and the drum map, 0 for none.
            int part = file.number(meta, 1) & 0x0F;
            drums[part == 0 ? Messages.DRUM_CHANNEL : part <= Messages.DRUM_CHANNEL ? part - 1 : part] =
                    (file.number(meta, 3) & 0xFF) != 0;
        }
    }

    boolean isDrums(int channel) {
        return drums[channel];
    }

    boolean hasOwnProgram(int laneKey) {
        return programsByLane.containsKey(laneKey);
    }

    /** The program in force, or {@link Instruments#UNKNOWN}. */
    int program(int laneKey) {
        return programsByLane.getOrDefault(laneKey, programs[laneKey % Messages.CHANNELS]);
    }
}
