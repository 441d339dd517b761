package dev.colla.engine.accompany;

import dev.colla.engine.chart.Backing;
import dev.colla.engine.chart.ChannelPlan;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.Sorted;
import dev.colla.engine.chart.Stroke;
import java.util.Arrays;

/** What is sounding and which controllers are set. Every note that goes out is entered here, so none can hang. */
final class SoundingNotes {
    private static final int CAPACITY = 256;
    private static final int UNSENT = -1;
    private static final int SUSTAIN = 64;
    private static final int SOSTENUTO = 66;
    private static final int SOFT = 67;
    private static final int HIGH_CLICK = 76;
    private static final int LOW_CLICK = 77;
    private static final double CLICK_SECONDS = 0.05;
    private static final double PASSED = Double.NEGATIVE_INFINITY;

    private final Backing backing;
    private final Mixer mixer;
    private final AccompanimentOutput output;

    // For each sounding note: channel and pitch, part, the position where it ends or PASSED, and its earliest release.
    private final int[] keys = new int[CAPACITY];
    private final int[] parts = new int[CAPACITY];
    private final double[] ends = new double[CAPACITY];
    private final double[] earliest = new double[CAPACITY];
    private int sounding;

    private final int[] sent = new int[4096];
    private int transposition;

    SoundingNotes(Backing backing, Mixer mixer, AccompanimentOutput output) {
        this.backing = backing;
        this.mixer = mixer;
        this.output = output;
        Arrays.fill(sent, UNSENT);
    }

    int transposition() {
        return transposition;
    }

    void transpose(int semitones) {
        transposition = semitones;
    }

    /** Sounds a note until the playhead passes its end, and at least until {@code notBefore}. */
    void strike(Stroke note, double notBefore) {
        int velocity = mixer.velocity(note.part(), note.data2());
        int pitch = note.data1() + (note.status() == ChannelPlan.DRUMS ? 0 : transposition);
        while (pitch < 0 || pitch > 127) {
            pitch += pitch < 0 ? 12 : -12;
        }
        if (velocity > 0) {
            sound(note, pitch, velocity, note.end(), notBefore);
        }
    }

    void click(Stroke beat, boolean first, double now) {
        sound(beat, first ? HIGH_CLICK : LOW_CLICK, first ? 110 : 85, PASSED, now + CLICK_SECONDS);
    }

    private void sound(Stroke stroke, int pitch, int velocity, double end, double notBefore) {
        int key = stroke.status() << 8 | pitch;
        double until = end;
        for (int i = 0; i < sounding; i++) {
            if (keys[i] == key) {
                until = Math.max(end, ends[i]);
                release(i);
                break;
            }
        }
        if (sounding == CAPACITY) {
            release(0);
        }
        keys[sounding] = key;
        parts[sounding] = stroke.part();
        ends[sounding] = until;
        earliest[sounding++] = notBefore;
        output.send(0x90 | stroke.status(), pitch, velocity);
        output.sounded(stroke, pitch, velocity);
    }

    /** Releases the notes that end at or before a position, or will once they have sounded long enough. */
    void pass(double position, double now) {
        for (int i = sounding - 1; i >= 0; i--) {
            if (ends[i] <= position + Route.SAME) {
                ends[i] = PASSED;
                if (earliest[i] <= now) {
                    release(i);
                }
            }
        }
    }

    /** The first position at which a note ends, of those not yet passed. */
    double nextEnd() {
        double next = Double.POSITIVE_INFINITY;
        for (int i = 0; i < sounding; i++) {
            next = ends[i] == PASSED ? next : Math.min(next, ends[i]);
        }
        return next;
    }

    /** The first time at which a passed note has sounded long enough. */
    double nextRelease() {
        double next = Double.POSITIVE_INFINITY;
        for (int i = 0; i < sounding; i++) {
            next = ends[i] == PASSED ? Math.min(next, earliest[i]) : next;
        }
        return next;
    }

    void releasePart(int part) {
        for (int i = sounding - 1; i >= 0; i--) {
            if (parts[i] == part) {
                release(i);
            }
        }
    }

    /** Releases every note and every pedal that holds notes. */
    void silence() {
        while (sounding > 0) {
            release(sounding - 1);
        }
        for (int status = 0xB0; status <= 0xBF; status++) {
            for (int pedal = SUSTAIN; pedal <= SOSTENUTO; pedal += 2) {
                if (sent[Backing.laneOf(status, pedal)] > pedal << 8) {
                    set(status, pedal, 0);
                }
            }
        }
    }

    private void release(int index) {
        int key = keys[index];
        sounding--;
        keys[index] = keys[sounding];
        parts[index] = parts[sounding];
        ends[index] = ends[sounding];
        earliest[index] = earliest[sounding];
        output.send(0x80 | key >> 8, key & 0x7F, 0);
    }

    /** Sends a controller, program or bend, unless it is in force already. */
    void set(int status, int data1, int data2) {
        int lane = Backing.laneOf(status, data1);
        int value = data1 << 8 | data2;
        // Data entry means something new after each parameter number, and a program after each bank.
        boolean controller = (status & 0xF0) == 0xB0;
        if (sent[lane] != value || (controller && (data1 == 6 || data1 == 38))) {
            sent[lane] = value;
            if (controller && (data1 == 0 || data1 == 32)) {
                sent[Backing.laneOf(0xC0 | (status & 0x0F), 0)] = UNSENT;
            }
            output.send(status, data1, data2);
        }
    }

    /** Sets the programs, controllers and, if asked, pedals that are in force at a position. */
    void chase(double position, boolean pedals) {
        for (Backing.Lane lane : backing.lanes) {
            Stroke message =
                    lane.strokes[Sorted.lastAtMost(lane.positions, lane.positions.length, position + Route.SAME)];
            int status = message.status();
            int data1 = message.data1();
            boolean controller = (status & 0xF0) == 0xB0;
            if (message.position() <= position + Route.SAME) {
                if (pedals || !controller || data1 < SUSTAIN || data1 > SOFT) {
                    set(status, data1, message.data2());
                }
            } else if (sent[Backing.laneOf(status, data1)] != UNSENT) {
                // It was set further on in the piece: back to what a synth starts with.
                if (!controller) {
                    set(status, 0, (status & 0xF0) == 0xE0 ? 64 : 0);
                } else if (restingValue(data1) >= 0) {
                    set(status, data1, restingValue(data1));
                }
            }
        }
    }

    private static int restingValue(int controller) {
        return switch (controller) {
            case 1, 64, 65, 66, 67 -> 0;
            case 7 -> 100;
            case 10 -> 64;
            case 11 -> 127;
            default -> -1;
        };
    }
}
