package dev.colla.bench.synth;

import dev.colla.device.MidiOutput;
import dev.colla.device.SynthSettings;
import dev.colla.midi.Messages;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntConsumer;

/** Times piano notes from {@link MidiOutput#send} to their first loud sample, beside a bare tone. */
public final class SynthDelay {
    /** A player takes as long to begin, and the buffer finds its length meanwhile. */
    static final int SETTLING_MILLIS = 4000;

    private static final int NOTES = 60;

    private SynthDelay() {}

    /** Takes the synth's buffer in milliseconds, optionally. */
    public static void main(String[] args) throws InterruptedException {
        int buffer = args.length > 0 ? Integer.parseInt(args[0]) : 0;
        Recording recording = Recording.start();
        System.out.printf("%-24s%8s%8s%8s%8s%8s%n", "to sound, ms", "notes", "least", "p50", "p90", "most");
        SynthSettings settings = settings(buffer);
        try (MidiOutput synth =
                MidiOutput.open(MidiOutput.SYNTH, null, settings, event -> System.err.println(event.message()))) {
            synth.warmUp();
            synth.send(0, Messages.CONTROL, Messages.REVERB, 1); // Or each note would wait for the last to die away.
            time(
                    "piano",
                    recording,
                    note -> synth.send(0, Messages.NOTE_ON, 60 + note % 12, 90),
                    () -> synth.send(0, Messages.CONTROL, Messages.ALL_SOUND_OFF, 0));
            System.out.printf(
                    Locale.ROOT, "%-40s%8.1f%n", "  allowed for by the accompanist", synth.delayNanos() / 1e6);
        }
        try (BareTone tone = new BareTone(buffer)) {
            time("floor: a bare tone", recording, note -> tone.sound(true), () -> tone.sound(false));
        }
    }

    /** The defaults, for 0. */
    static SynthSettings settings(int bufferMillis) {
        return bufferMillis == 0
                ? SynthSettings.defaults()
                : SynthSettings.defaults().withBufferMillis(bufferMillis);
    }

    private static void time(String name, Recording recording, IntConsumer begin, Runnable end)
            throws InterruptedException {
        double[] millis = new double[NOTES];
        Thread.sleep(SETTLING_MILLIS);
        for (int i = 0; i < NOTES; i++) {
            int note = i;
            millis[i] = recording.millisToSound(() -> begin.accept(note));
            end.run();
            Thread.sleep(130 + i % 23); // Uneven, to meet the buffer at every phase.
        }
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "%-24s%8d%8.1f%8.1f%8.1f%8.1f%n",
                "  " + name,
                NOTES,
                millis[0],
                millis[NOTES / 2],
                millis[NOTES * 9 / 10],
                millis[NOTES - 1]);
    }
}
