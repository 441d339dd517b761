package dev.colla.app.page;

import dev.colla.analysis.find.Library;
import dev.colla.analysis.find.Progress;
import dev.colla.app.session.FolderListener;
import dev.colla.app.session.FolderListener.Found;
import dev.colla.engine.MidiSink;
import dev.colla.score.CollaException;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Listens for any piece of a folder while none is open. Reading and searching are done on a thread of its own. */
final class Recognition implements MidiSink, AutoCloseable {
    private final Semaphore keys = new Semaphore(0);
    private final Thread thread;
    private volatile @Nullable FolderListener listener;
    private volatile String stage = "reading";

    Recognition(Path folder, Runnable onStage, Consumer<Found> found, Consumer<String> say) {
        thread = new Thread(() -> listen(folder, onStage, found, say), "colla-recognition");
        thread.setDaemon(true);
        thread.start();
    }

    /** Takes a key. Any thread may call, and none waits. */
    @Override
    public void send(long nanos, int status, int data1, int data2) {
        FolderListener ready = listener;
        if (ready != null) {
            ready.send(nanos, status, data1, data2);
            keys.release();
        }
    }

    /** For the page: {@code reading}, then {@code listening}, or {@code off} if the folder has nothing to know. */
    String stage() {
        return stage;
    }

    private void listen(Path folder, Runnable onStage, Consumer<Found> found, Consumer<String> say) {
        try {
            // A file that cannot be read says why when it is chosen.
            FolderListener ready = new FolderListener(Library.load(folder, unreadable -> {}, Progress.NONE));
            listener = ready;
            stage = "listening";
            onStage.run();
            while (true) {
                keys.acquire();
                ready.recognise().ifPresent(piece -> {
                    ready.forget();
                    found.accept(piece);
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
