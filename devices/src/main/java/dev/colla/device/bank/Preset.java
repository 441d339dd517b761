package dev.colla.device.bank;

import java.util.List;

/** A bank's sound for a General MIDI program, or its drum kit of that number. */
public record Preset(int program, boolean drums, List<Zone> zones) {
    /** The bank number of drum kits. */
    static final int DRUM_BANK = 128;

    public List<Sample> samples() {
        return zones.stream().map(Zone::sample).distinct().toList();
    }
}
