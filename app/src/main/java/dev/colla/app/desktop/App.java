package dev.colla.app.desktop;

import dev.colla.app.page.PageAdvice;
import dev.colla.app.page.PageLaunch;
import dev.colla.app.page.PageServer;
import dev.colla.app.session.SessionOptions;
import dev.colla.app.settings.DataFolder;
import dev.colla.app.terminal.Teardown;
import dev.colla.problem.Problem;
import dev.colla.score.CollaException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One start of the app. It serves the page until Quit, or else shows the page of the app that is running already. */
final class App {
    private static final long LOOK_AGAIN_MILLIS = 100;

    private final DataFolder data;
    private final SessionOptions options;
    private final Screen screen;
    private final Duration patience;
    private final AppLog log;
    private final CompletableFuture<RunningPage> page = new CompletableFuture<>();

    /** {@code patience} is how long to wait for another app that is starting or quitting. */
    App(DataFolder data, SessionOptions options, Screen screen, Duration patience) {
        this.data = data;
        this.options = options;
        this.screen = screen;
        this.patience = patience;
        log = new AppLog(data.root());
    }

    AppLog log() {
        return log;
    }

    /** Returns the exit status. */
    int run(@Nullable Path score) {
        try (InstanceLock lock = new InstanceLock(data.root())) {
            long end = System.nanoTime() + patience.toNanos();
            while (!lock.take()) {
                Optional<RunningPage> other = lock.announced().map(RunningPage::new);
                if (other.isPresent() && other.get().answers()) {
                    page.complete(other.get());
                    return show(score) ? 0 : 1;
                }
                if (System.nanoTime() - end > 0) {
                    throw new CollaException("another Colla is running and does not answer; end it, or log in again");
                }
                Thread.sleep(LOOK_AGAIN_MILLIS);
            }
            serve(lock, score);
            return 0;
        } catch (IOException problem) {
            fail("Colla could not start", DataFolder.cannotWrite(data.root(), problem));
        } catch (InterruptedException stopped) {
            return 0;
        } catch (RuntimeException | LinkageError failure) {
            fail("Colla could not start", failure);
        }
        return 1;
    }

    private void serve(InstanceLock lock, @Nullable Path score) throws IOException, InterruptedException {
        log.add("starting Colla " + App.class.getPackage().getImplementationVersion() + " on Java " + Runtime.version()
                + ", " + System.getProperty("os.name") + " " + System.getProperty("os.version"));
        try (Teardown teardown = new Teardown()) {
            PageServer server = PageServer.start(
                    new PageLaunch(null, data, options, log::add), new PageServer.Binding(null, null, null));
            teardown.add(() -> log.add("ended"));
            teardown.add(server::close);
            URI address = URI.create(server.address());
            lock.announce(address);
            log.add("ready: the page is at " + address);
            page.complete(new RunningPage(address));
            showSoon(score);
            server.awaitQuit();
            lock.withdraw();
        }
    }

    /** Shows the page once there is one, on another thread, so that neither a slow score nor a message holds up Quit. */
    void showSoon(@Nullable Path score) {
        Thread thread = new Thread(() -> show(score), "colla-show");
        thread.setDaemon(true);
        thread.start();
    }

    private boolean show(@Nullable Path score) {
        RunningPage running = page.join();
        try {
            boolean shown = screen.browse(running.address().toString());
            try {
                if (score != null) {
                    running.open(score);
                }
            } catch (CollaException refused) {
                fail("Colla could not open the score", refused);
                return false;
            } finally {
                if (!shown) {
                    String message = "Colla is running, but found no browser. Open this address in one: ";
                    log.add(message + running.address());
                    screen.tell(message + running.address());
                }
            }
            return true;
        } catch (InterruptedException stopped) {
            return false;
        }
    }

    private void fail(String what, Throwable failure) {
        String message = what + ": " + PageAdvice.line(Problem.of(failure));
        boolean logged = log.add(message) && (failure instanceof CollaException || log.add(failure));
        screen.tell(message + (logged ? "\n\nThe log is " + log.file() : ""));
    }
}
