package dev.colla.engine.chart;

import dev.colla.midi.Messages;
import dev.colla.score.Part;
import java.util.ArrayList;
import java.util.List;

/** Gives each accompanying part a MIDI channel. ChannelPlan count from 0 here. */
public final class ChannelPlan {
    /** The player's own channel, whose sound the accompaniment leaves alone. */
    public static final int PLAYER = 0;

    public static final int DRUMS = Messages.DRUM_CHANNEL;

    private static final int AVAILABLE = 14;

    private final List<Integer> programs = new ArrayList<>();
    private final boolean crowded;

    ChannelPlan(List<Part> parts) {
        crowded = parts.stream().filter(part -> !part.drums()).count() > AVAILABLE;
    }

    /** Where there are more parts than channels, parts share by sound: the same program, or else the nearest. */
    int assign(Part part) {
        if (part.drums()) {
            return DRUMS;
        }
        int slot = crowded ? programs.indexOf(part.program()) : -1;
        if (slot < 0 && programs.size() < AVAILABLE) {
            slot = programs.size();
            programs.add(part.program());
        } else if (slot < 0) {
            slot = 0;
            for (int i = 1; i < AVAILABLE; i++) {
                if (unlikeness(programs.get(i), part.program()) < unlikeness(programs.get(slot), part.program())) {
                    slot = i;
                }
            }
        }
        return slot + 1 < DRUMS ? slot + 1 : slot + 2;
    }

    /** General MIDI's programs come in families of eight. */
    private static int unlikeness(int a, int b) {
        return 8 * Math.abs(a / 8 - b / 8) + Math.abs(a - b);
    }
}
