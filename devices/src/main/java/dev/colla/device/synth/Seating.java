package dev.colla.device.synth;

import dev.colla.engine.MidiSink;
import dev.colla.midi.Messages;
import java.util.Arrays;

/**
 * Seats the instruments as an audience sees an orchestra, and keeps them in the room. A score's own pan and reverb
 * are obeyed, but not the centre and the none that notation programs write for every part. One thread at a time.
 */
public final class Seating implements MidiSink {
    private static final int CENTRE = 64;
    private static final int NOBODY = -1;

    /** General MIDI's own default. */
    static final int ROOM = 40;

    /** How far apart the first and last of one instrument sit, and those of a string or choral section. */
    private static final int DESK_WIDTH = 14;

    private static final int SECTION_WIDTH = 56;

    private final MidiSink synth;
    private final int[] programs = new int[Messages.CHANNELS];
    private final int[] asked = new int[Messages.CHANNELS];
    private final int[] sent = new int[Messages.CHANNELS];

    public Seating(MidiSink synth) {
        this.synth = synth;
        Arrays.fill(programs, NOBODY);
        Arrays.fill(asked, CENTRE);
        Arrays.fill(sent, CENTRE);
    }

    @Override
    public void send(long nanos, int status, int data1, int data2) {
        int channel = Messages.channel(status);
        if (Messages.isControl(status, data1, Messages.PAN)) {
            asked[channel] = data2;
            seat(nanos);
        } else if (Messages.isControl(status, data1, Messages.REVERB)) {
            synth.send(nanos, status, data1, data2 == 0 ? ROOM : data2);
        } else {
            synth.send(nanos, status, data1, data2);
            if (Messages.command(status) == Messages.PROGRAM && channel != Messages.DRUM_CHANNEL) {
                // A player who turns from the bow to pizzicato stays in the same chair.
                boolean technique = (data1 == 44 || data1 == 45) && isBowed(programs[channel]);
                programs[channel] = technique ? programs[channel] : data1;
                seat(nanos);
            }
        }
    }

    private void seat(long nanos) {
        for (int channel = 0; channel < Messages.CHANNELS; channel++) {
            int pan = asked[channel] == CENTRE && programs[channel] != NOBODY ? seatOf(channel) : asked[channel];
            if (pan != sent[channel]) {
                sent[channel] = pan;
                synth.send(nanos, Messages.CONTROL | channel, Messages.PAN, pan);
            }
        }
    }

    /** Parts with one sound spread out from left to right, in the score's order. Hands of a keyboard stay together. */
    private int seatOf(int channel) {
        int program = programs[channel];
        int before = 0;
        int others = 0;
        for (int other = 0; other < Messages.CHANNELS; other++) {
            if (other != channel && programs[other] == program) {
                before += other < channel ? 1 : 0;
                others++;
            }
        }
        boolean section = program == 44 || program == 45 || (program >= 48 && program <= 54);
        int width = program < 24 ? 0 : section ? SECTION_WIDTH : DESK_WIDTH;
        return chair(program) + (others == 0 ? 0 : width * before / others - width / 2);
    }

    private static boolean isBowed(int program) {
        return (program >= 40 && program <= 43) || (program >= 48 && program <= 51);
    }

    /** From 0 at the left to 127 at the right. */
    private static int chair(int program) {
        return switch (program) {
            case 46 -> 32; // Harp.
            case 8, 9, 10, 11, 12, 13, 14 -> 40; // Celesta, bells and mallets.
            case 40, 110 -> 42; // Violin and fiddle.
            case 60 -> 46; // Horn.
            case 24, 25, 26, 27, 28, 29, 30, 31 -> 50; // Guitars.
            case 72, 73, 74 -> 54; // Piccolo, flute and recorder.
            case 71 -> 58; // Clarinet.
            case 47 -> 60; // Timpani.
            case 68, 69 -> 72; // Oboe and cor anglais.
            case 41, 70 -> 76; // Viola and bassoon.
            case 56, 59, 61, 64, 65, 66, 67 -> 80; // Trumpets, brass and saxophones.
            case 42, 57 -> 86; // Cello and trombone.
            case 43, 58 -> 94; // Double bass and tuba.
            default -> CENTRE;
        };
    }
}
