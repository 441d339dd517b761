package dev.colla.app.page;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HandlerType;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lets in only Colla's own page. Any site that is open in the browser can send requests to a loopback port. */
final class RequestGuard {
    private static final Pattern HOST = Pattern.compile("(\\[[^]]*]|[^:]*)(?::(\\d{1,5}))?");
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127\\.0\\.0\\.1|\\[::1]");

    /** A name from public DNS could be pointed at this computer by whoever owns it. These cannot. */
    private static final Pattern NEARBY = Pattern.compile("localhost|[\\d.]+|\\[[\\da-f:]+]|[a-z\\d-]+\\.local");

    /** Without the letters that are mistaken for digits, since it may have to be typed. 16 of them are 80 bits. */
    private static final String LETTERS = "abcdefghijkmnpqrstuvwxyz23456789";

    private static final int TOKEN_LENGTH = 16;

    private static final String POLICY =
            "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline';"
                    + " img-src 'self' data:; connect-src 'self' %s://%s; frame-src 'self'; frame-ancestors 'self';"
                    + " base-uri 'none'; form-action 'none'";

    private final String token;

    /** With {@code shared}, other computers may ask, and every request needs the token. */
    RequestGuard(boolean shared) {
        StringBuilder letters = new StringBuilder();
        if (shared) {
            new SecureRandom().ints(TOKEN_LENGTH, 0, LETTERS.length()).forEach(i -> letters.append(LETTERS.charAt(i)));
        }
        token = letters.toString();
    }

    /** What follows the port in the page's address. */
    String path() {
        return token.isEmpty() ? "/" : "/?token=" + token;
    }

    void checkRequest(Context request) {
        check(request, !request.method().equals(HandlerType.GET));
        request.header(
                "Content-Security-Policy",
                POLICY.formatted(request.req().isSecure() ? "wss" : "ws", request.header("Host")));
        request.header("X-Content-Type-Options", "nosniff");
        request.header("Referrer-Policy", "same-origin");
        request.header("Cross-Origin-Resource-Policy", "same-origin");
        request.header("Cache-Control", "no-store");
        if (!token.isEmpty() && isToken(request.queryParam("token"))) {
            request.header("Set-Cookie", cookie(request) + "=" + token + "; Path=/; HttpOnly; SameSite=Lax");
        }
    }

    void checkSocket(Context request) {
        check(request, true);
    }

    private void check(Context request, boolean changes) {
        String host = String.valueOf(request.header("Host")).toLowerCase(Locale.ROOT);
        Matcher parts = HOST.matcher(host);
        // The port is not compared, so that the page also works through a tunnel.
        if (!parts.matches()
                || !(token.isEmpty() ? LOOPBACK : NEARBY)
                        .matcher(parts.group(1))
                        .matches()) {
            throw new ForbiddenResponse("Colla does not answer to that name. Use the address that it printed.");
        }
        String origin = request.header("Origin");
        String site = request.header("Sec-Fetch-Site");
        boolean foreign = origin == null
                ? changes
                : !origin.equalsIgnoreCase((request.req().isSecure() ? "https://" : "http://") + host);
        // A link from elsewhere, such as a saved report, may lead to the page but to nothing within it.
        boolean linked = site != null && !site.equals("same-origin") && !site.equals("none");
        if (foreign || (linked && !request.path().equals("/"))) {
            throw new ForbiddenResponse("Colla answers only its own page.");
        }
        if (!token.isEmpty() && !isToken(request.queryParam("token")) && !isToken(request.cookie(cookie(request)))) {
            throw new ForbiddenResponse("This needs the whole address that Colla printed, with its token.");
        }
    }

    private boolean isToken(@Nullable String given) {
        return given != null
                && MessageDigest.isEqual(
                        given.getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8));
    }

    /** Cookies are shared among a host's ports. */
    private static String cookie(Context request) {
        return "colla-" + request.req().getLocalPort();
    }
}
