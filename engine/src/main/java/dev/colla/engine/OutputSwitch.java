package dev.colla.engine;

/**
 * Stands between a live engine and its output. Code that was compiled for one class of output is thrown away when it
 * meets another, and that would happen at the first real note. So the engine only ever meets this class, and the
 * warm-up shows this one so many that the compiler bets on none.
 */
final class OutputSwitch implements MidiSink {
    private volatile MidiSink output;

    OutputSwitch(MidiSink output) {
        this.output = output;
    }

    void switchTo(MidiSink next) {
        output = next;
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
        output.send(nanos, status, data1, data2);
    }
}
