package dev.colla.device.synth;

import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** Says that sounds are being decoded, and then about once a second how far that has come. */
final class DecodingProgress implements IntConsumer {
    private static final long EVERY_NANOS = 1_000_000_000;

    private final Consumer<String> notices;
    private boolean begun;
    private long toldNanos;

    DecodingProgress(Consumer<String> notices) {
        this.notices = notices;
    }

    @Override
    public void accept(int percent) {
        long now = System.nanoTime();
        if (!begun || now - toldNanos >= EVERY_NANOS) {
            String how = begun ? ": " + percent + "%" : ", which is needed only the first time";
            notices.accept("preparing the instruments" + how);
            begun = true;
            toldNanos = now;
        }
    }
}
