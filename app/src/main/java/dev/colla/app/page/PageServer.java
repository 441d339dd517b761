package dev.colla.app.page;

import dev.colla.score.CollaException;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/** The rehearsal page, served until it is closed. */
public final class PageServer implements AutoCloseable {
    /** Tried first, so that bookmarks and saved reports find the page. */
    public static final int USUAL_PORT = 7440;

    /** The address that stands for every network. */
    public static final String EVERYWHERE = "0.0.0.0";

    private static final String LOOPBACK = "127.0.0.1";
    private static final int MOST_THREADS = 24;

    private final Stand stand;
    private final RequestGuard guard;
    private final String host;
    private final Javalin server;

    /**
     * Where to listen.
     *
     * @param port null for the usual one, or any if that is busy; 0 for any
     * @param shared an address of this computer at which others may ask, with the token; null for loopback only
     */
    public record Door(@Nullable Integer port, @Nullable String shared) {}

    private PageServer(Stand stand, Tabs tabs, Routes routes, Door door, boolean demo) {
        this.stand = stand;
        guard = new RequestGuard(door.shared() != null);
        host = door.shared() == null ? LOOPBACK : door.shared();
        Sockets sockets = new Sockets(stand, tabs, demo);
        server = listen(door.port(), host, guard, sockets, routes);
    }

    /** Opens the score that was named, or lets the page choose one. */
    public static PageServer start(SessionOptions launch, Door door) {
        return start(launch, door, false);
    }

    /** Opens the bundled piece, which a simulated player begins as soon as a tab shows it. */
    public static PageServer demo(SessionOptions launch, Door door) {
        return start(launch, door, true);
    }

    private static PageServer start(SessionOptions launch, Door door, boolean demo) {
        Tabs tabs = new Tabs();
        Stand stand = new Stand(launch, tabs);
        Path place = launch.place();
        try {
            stand.await(() -> {
                if (demo) {
                    stand.open(ScoreCatalog.BUNDLED, true);
                } else if (place == null || Files.isDirectory(place)) {
                    stand.clear();
                } else {
                    stand.open(stand.shelf.chosen().get(0), true);
                }
            });
            return new PageServer(stand, tabs, new Routes(stand, launch.synth()), door, demo);
        } catch (RuntimeException failure) {
            stand.close();
            throw failure;
        }
    }

    private static Javalin listen(
            @Nullable Integer port, String host, RequestGuard guard, Sockets sockets, Routes routes) {
        try {
            return Javalin.create(config -> configure(config, guard, sockets, routes))
                    .start(host, port == null ? USUAL_PORT : port);
        } catch (JavalinException refused) {
            if (port == null) {
                return listen(0, host, guard, sockets, routes);
            }
            throw new CollaException(
                    "cannot listen on " + host + " port " + port
                            + "; the port is in use or not allowed, or the address is not this computer's",
                    refused);
        }
    }

    private static void configure(JavalinConfig config, RequestGuard guard, Sockets sockets, Routes routes) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.jetty.threadPool = new QueuedThreadPool(MOST_THREADS, 2);
        config.routes.before(guard::checkRequest);
        config.routes.wsBeforeUpgrade(guard::checkSocket);
        config.routes.ws("/socket", sockets::configure);
        routes.addTo(config.routes);
        config.routes.exception(Exception.class, (problem, request) -> {
            request.status(
                    problem instanceof CollaException ? HttpStatus.BAD_REQUEST : HttpStatus.INTERNAL_SERVER_ERROR);
            Routes.text(request, "text/plain", SerialExecutor.describe(problem));
        });
    }

    /** The page's address on this computer. */
    public String address() {
        return address(host.equals(EVERYWHERE) ? LOOPBACK : host);
    }

    /** The page's addresses for other devices, if it listens on every network. */
    public List<String> otherAddresses() {
        if (!host.equals(EVERYWHERE)) {
            return List.of();
        }
        try {
            return NetworkInterface.networkInterfaces()
                    .flatMap(NetworkInterface::inetAddresses)
                    .filter(address -> address instanceof Inet4Address && !address.isLoopbackAddress())
                    .map(InetAddress::getHostAddress)
                    .map(this::address)
                    .toList();
        } catch (SocketException noNetwork) {
            return List.of();
        }
    }

    private String address(String name) {
        return "http://" + (name.contains(":") ? "[" + name + "]" : name) + ":" + server.port() + guard.path();
    }

    /** Falls silent and completes the take first, and then stops serving. */
    @Override
    public void close() {
        stand.close();
        server.stop();
    }
}
