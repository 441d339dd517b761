package dev.colla.device;

import java.util.function.IntConsumer;

/** Says that sounds are being decoded, and then about once a second how far that has come. */
final class DecodingProgress implements IntConsumer {
    private static final long EVERY_NANOS = 1_000_000_000;

    private final Notifier notifier;
    private boolean begun;
    private long toldNanos;

    DecodingProgress(Notifier notifier) {
        this.notifier = notifier;
    }

    @Override
    public void accept(int percent) {
        long now = System.nanoTime();
        if (!begun || now - toldNanos >= EVERY_NANOS) {
            String how = begun ? ": " + percent + "%" : ", which is needed only the first time";
            notifier.tell(DeviceEvent.Kind.NOTICE, "preparing the instruments" + how);
            begun = true;
            toldNanos = now;
        }
    }
}
