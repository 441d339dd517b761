package dev.colla.app.page;

import dev.colla.app.library.Hit;
import dev.colla.app.library.Library;
import dev.colla.app.library.Progress;
import dev.colla.app.library.Recogniser;
import dev.colla.score.CollaException;
import java.nio.file.Path;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Consumer;

/** Listens for any piece of a folder while none is open. Reading and searching are done on a thread of its own. */
final class Recognition implements AutoCloseable {
    private record Key(long nanos, int pitch) {}

    private final BlockingQueue<Key> keys = new ArrayBlockingQueue<>(256);
    private final Thread thread;
    private volatile String stage = "reading";

    Recognition(Path folder, Runnable onStage, Consumer<Hit> found, Consumer<String> say) {
        thread = new Thread(() -> listen(folder, onStage, found, say), "colla-recognition");
        thread.setDaemon(true);
        thread.start();
    }

    /** Takes a struck key. Any thread may call, and none waits. */
    void hear(long nanos, int pitch) {
        keys.offer(new Key(nanos, pitch));
    }

    /** For the page: {@code reading}, then {@code listening}, or {@code off} if the folder has nothing to know. */
    String stage() {
        return stage;
    }

    private void listen(Path folder, Runnable onStage, Consumer<Hit> found, Consumer<String> say) {
        try {
            // A file that cannot be read says why when it is chosen.
            Recogniser recogniser = new Recogniser(Library.load(folder, unreadable -> {}, Progress.NONE));
            stage = "listening";
            onStage.run();
            while (true) {
                for (Key key = keys.take(); key != null; key = keys.poll()) {
                    recogniser.hear(key.nanos(), key.pitch());
                }
                recogniser.decide().ifPresent(hit -> {
                    recogniser.reset();
                    found.accept(hit);
                });
            }
        } catch (InterruptedException closed) {
            stage = "off";
        } catch (CollaException nothingToKnow) {
            if (!Thread.currentThread().isInterrupted()) {
                stage = "off";
                say.accept("" + nothingToKnow.getMessage());
                onStage.run();
            }
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
