package dev.colla.engine;

import dev.colla.midi.Messages;

/**
 * Stands between a live engine and its output. Code that was compiled for one class of output is thrown away when it
 * meets another, and that would happen at the first real note. So the engine only ever meets this class, and the
 * warm-up shows this one so many that the compiler bets on none.
 */
final class OutputSwitch implements MidiSink {
    private volatile MidiSink output;
    private boolean dropsNotes;

    OutputSwitch(MidiSink output) {
        this.output = output;
    }

    void switchTo(MidiSink next) {
        output = next;
    }

    /** For the engine thread: lets only programs and controllers pass, or everything again. */
    void dropNotes(boolean on) {
        dropsNotes = on;
    }

    @Override
    public void holdUntil(long nanoTime) {
        output.holdUntil(nanoTime);
    }

    @Override
    public void endHold() {
        output.endHold();
    }

    @Override
    public void send(long nanos, int status, int data1, int data2) {
        if (!dropsNotes || !Messages.isKey(status)) {
            output.send(nanos, status, data1, data2);
        }
    }
}
