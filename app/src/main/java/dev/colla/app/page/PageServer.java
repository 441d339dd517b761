package dev.colla.app.page;

import dev.colla.app.piece.Bundled;
import dev.colla.problem.Problem;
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

    private final PageSession page;
    private final RequestGuard guard;
    private final String host;
    private final @Nullable PageCertificate certificate;
    private final Javalin server;

    /**
     * Where to listen.
     *
     * @param port null for the usual one, or any if that is busy; 0 for any
     * @param shared an address of this computer at which others may ask, with the token; null for loopback only
     * @param certificate what to encrypt with; null for plain HTTP
     */
    public record Binding(
            @Nullable Integer port,
            @Nullable String shared,
            @Nullable PageCertificate certificate) {}

    private PageServer(PageSession page, Binding binding, boolean demo) {
        this.page = page;
        guard = new RequestGuard(binding.shared() != null);
        host = binding.shared() == null ? LOOPBACK : binding.shared();
        certificate = binding.certificate();
        server = listen(binding.port(), host, certificate, guard, new PageSocket(page, demo), new Routes(page));
    }

    /** Opens the score that was named, or lets the page choose one. */
    public static PageServer start(PageLaunch launch, Binding binding) {
        return start(launch, binding, null);
    }

    /** Opens a bundled piece, which a simulated player begins as soon as a tab shows it. */
    public static PageServer demo(PageLaunch launch, Binding binding, Bundled piece) {
        return start(launch, binding, piece);
    }

    private static PageServer start(PageLaunch launch, Binding binding, @Nullable Bundled demo) {
        PageSession page = new PageSession(launch);
        try {
            page.begin(demo);
            return new PageServer(page, binding, demo != null);
        } catch (RuntimeException failure) {
            page.close();
            throw failure;
        }
    }

    private static Javalin listen(
            @Nullable Integer port,
            String host,
            @Nullable PageCertificate certificate,
            RequestGuard guard,
            PageSocket sockets,
            Routes routes) {
        int number = port == null ? USUAL_PORT : port;
        try {
            return Javalin.create(config -> {
                        configure(config, guard, sockets, routes);
                        if (certificate != null) {
                            certificate.listen(config, host, number);
                        }
                    })
                    .start(host, number);
        } catch (JavalinException refused) {
            if (port == null) {
                return listen(0, host, certificate, guard, sockets, routes);
            }
            throw new CollaException(
                    "cannot listen on " + host + " port " + port
                            + "; the port is in use or not allowed, or the address is not this computer's",
                    refused);
        }
    }

    private static void configure(JavalinConfig config, RequestGuard guard, PageSocket sockets, Routes routes) {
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
            Routes.text(request, "text/plain", PageAdvice.line(Problem.of(problem)));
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
        return (certificate == null ? "http://" : "https://") + (name.contains(":") ? "[" + name + "]" : name) + ":"
                + server.port() + guard.path();
    }

    /** Waits until a tab has asked Colla to quit. */
    public void awaitQuit() throws InterruptedException {
        page.quit.await();
    }

    /** Falls silent and completes the take first, and then stops serving. */
    @Override
    public void close() {
        page.close();
        server.stop();
    }
}
